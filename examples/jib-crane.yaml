# A pillar jib crane for 1 t at 3 m. Loads include a hoisting factor of 1.25.
design: JC-1000
revision: C
title: Pillar jib crane, 1 t
elements:
  - id: hook
    kind: curved-beam
    material: AISI-4140-annealed
    section: {shape: trapezoid, depth: 45 mm, innerWidth: 34 mm, outerWidth: 14 mm}
    innerRadius: 25 mm
    force: 12.3 kN

  - id: jib
    kind: beam
    material: S355
    length: 3.2 m
    section: {shape: box, width: 150 mm, depth: 250 mm, thickness: 8 mm}
    supports: [{position: 0, type: fixed}]
    selfWeight: true
    spanDeflectionRatio: 250
    loadCases:
      - {name: full-reach, loads: [{position: 3 m, force: 13 kN}]}
      - {name: half-reach, loads: [{position: 1.5 m, force: 13 kN}]}

  - id: pillar
    kind: column
    material: S355
    section: {shape: tube, outsideDiameter: 273 mm, thickness: 10 mm}
    length: 3.5 m
    endCondition: fixed-free
    load: 14.5 kN
    eccentricity: 2.86 m
    deflectionLimit: 25 mm

  - id: jib-root
    kind: weld
    joint: tee
    pattern: box
    width: 150 mm
    depth: 250 mm
    legSize: 10 mm
    electrode: E7018
    material: S355
    thickness: 8 mm
    supportThickness: 20 mm
    shearY: -14.5 kN
    momentX: 41.5 kN*m
    fatigue: {cycles: 63000, loadRatio: 0.06, detail: transverse-fillet}

  - id: pillar-base
    kind: weld
    joint: tee
    pattern: circle
    diameter: 273 mm
    legSize: 8 mm
    electrode: E7018
    material: S355
    thickness: 10 mm
    supportThickness: 25 mm
    axialForce: -16.8 kN
    momentX: 41.5 kN*m

  - id: anchor-bolts
    kind: bolted-joint
    thread: M20
    grade: iso-8.8
    boltCount: 8
    boltCircleDiameter: 450 mm
    length: 90 mm
    layers: [{thickness: 25 mm, material: S355}, {thickness: 30 mm, material: S355}]
    bendingMoment: 41.5 kN*m

case: Impossible pressure parts
source: The stated input errors
basis: derived
design:
  elements:
    - &shell {id: eaten, kind: vessel-shell, material: {allowableStress: 20 ksi}, outsideDiameter: 16 in, thickness: 0.4 in, millTolerance: 12.5%, corrosionAllowance: 0.35 in, jointEfficiency: 1, designPressure: 100 psi}
    - {<<: *shell, id: solid, thickness: 8 in}
    - {<<: *shell, id: twice, insideDiameter: 15 in, jointType: 1}
    - {<<: *shell, id: ball, shape: sphere, girthJointEfficiency: 0.5}
    - {<<: *shell, id: percent, jointEfficiency: 85}
    - {id: lid, kind: vessel-head, shape: flat, attachmentFactor: 0.09, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, thickness: 1 in, jointEfficiency: 1, designPressure: 100 psi}
    - {id: line, kind: pipe, material: SA-106-B, nominalSize: 4, schedule: 20, designPressure: 100 psi}
    - {id: opening, kind: nozzle, material: SA-106-B, nominalSize: 24, schedule: STD, hostInsideDiameter: 20 in, hostThickness: 1 in, designPressure: 100 psi}
expect:
  - verdict: INVALID
    errors:
      elements.1.corrosionAllowance: uses up the whole wall
      elements.2.thickness: leaves no bore
      elements.3.outsideDiameter: are alternatives
      elements.3.jointType: are alternatives
      elements.4.girthJointEfficiency: has no use on a sphere
      elements.5.jointEfficiency: did you mean `85%`?
      elements.6.attachmentFactor: less than 0.10
      elements.7.schedule: no schedule `20`
      elements.8.hostInsideDiameter: larger than the host
---
case: Impossible machine parts
source: The stated input errors
basis: derived
design:
  elements:
    - {id: a, kind: weld, weldType: pjp, joint: lap, throat: 5 mm, pattern: line, length: 100 mm, width: 5 mm, shearY: 1 kN}
    - {id: b, kind: weld, legSize: 5 mm, pattern: line, length: 100 mm, shearY: 1 kN, electrode: E4818}
    - {id: c, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 16 mm, ends: squared-ground, totalCoils: 10, freeLength: 20 mm, minLoad: 5 N}
    - {id: d, kind: column, material: S355, section: {shape: custom, area: 100 mm^2, rx: 5 mm}, length: 1 m, endConditionX: pinned-pinned, load: 1 kN}
    - {id: e, kind: shaft, material: S355, section: {shape: round, diameter: 40 mm, area: 1 mm^2}, power: 5 kW}
    - {id: f, kind: beam, material: S355, length: 1 m, section: {shape: round, diameter: 40 mm}, supports: [{position: 0}, {position: 1.1 m}]}
    - {id: g, kind: bolted-joint, thread: 1/2-13 UNF, grade: sae-5}
    - {id: h, kind: plate, material: S355, outsideDiameter: 300 mm, thickness: 10 mm, outerEdge: guided, pressure: 1 bar}
    - {id: i, kind: contact, material: S355, geometry: spheres, diameter: 20 mm, matingDiameter: -20 mm, force: 1 N}
    - {id: j, kind: cylinder, material: S355, insideDiameter: 50 mm, outsideDiameter: 60 mm, thickness: 5 mm, internalPressure: 1 bar}
    - {id: k, kind: bar, material: S355, section: {shape: box, width: 40 mm, depth: 40 mm, thickness: 20 mm}, length: 1 m}
    - {id: l, kind: curved-beam, material: S355, section: {shape: round, diameter: 40 mm}, innerRadius: 50 mm, arcAngle: 90 deg, force: 1 kN}
    - {id: m, kind: stress-point, material: S355, criterion: coulomb-mohr}
expect:
  - verdict: INVALID
    errors:
      elements.1.width: has no use for the pattern line
      elements.2.electrode: unknown electrode
      elements.3.freeLength: already solid
      elements.3.load: is needed with `minLoad`
      elements.4.endCondition: give `endCondition`
      elements.5.speed: needs a `speed`
      elements.5.section.area: the dimensions alone count
      elements.6.supports.2.position: beyond the beam's end
      elements.7.thread: unknown thread
      elements.8.outerEdge: nothing supports the plate
      elements.9.diameter: smaller than its seat
      elements.10.thickness: exactly two
      elements.11.section.thickness: fill the whole
      elements.12.force: has no use with `arcAngle`
      elements.13.stressX: give `stressX`
      elements.13.criterion: ductile

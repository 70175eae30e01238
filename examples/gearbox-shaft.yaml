# The output shaft of a 30 kW reducer, with its gear and the bolts of its bearing cap.
design: GB-220
revision: A
title: Reducer output shaft
elements:
  - id: shaft-deflection
    kind: beam
    material: AISI-4140-QT540
    segments:
      - {length: 60 mm, section: {shape: round, diameter: 50 mm}}
      - {length: 180 mm, section: {shape: round, diameter: 60 mm}}
      - {length: 60 mm, section: {shape: round, diameter: 50 mm}}
    supports: [{position: 0}, {position: 300 mm}]
    loads: [{position: 120 mm, force: 8.5 kN}]
    deflectionLimit: 0.08 mm      # at the gear
    supportSlopeLimit: 0.001 rad  # deep-groove ball bearings

  - id: bearing-shoulder
    kind: shaft
    material: AISI-4140-QT540
    section: {shape: round, diameter: 50 mm}
    notch: {type: shoulder, largeDiameter: 60 mm, radius: 2 mm}
    surface: ground
    bendingMoment: 306 N*m
    power: 30 kW
    speed: 290 rpm
    loadCases:
      - {name: running}
      - {name: peak, torque: 1500 N*m, bendingMoment: 465 N*m}

  - id: gear-seat
    kind: press-fit
    shaftMaterial: AISI-4140-QT540
    hubMaterial: AISI-4140-QT540
    diameter: 60 mm
    length: 80 mm
    hubOutsideDiameter: 110 mm
    fit: H7/u6
    hubRoughness: 6.3 um
    shaftRoughness: 4 um
    frictionPair: shrunk-steel
    torque: 1500 N*m
    speed: 290 rpm
    assemblyTemperatureLimit: 300 degC

  - id: bearing-cap-bolts
    kind: bolted-joint
    thread: M10
    grade: iso-8.8
    boltCount: 6
    boltCircleDiameter: 140 mm
    length: 35 mm
    layers: [{thickness: 16 mm, material: A48-30}]
    tapped: {thickness: 25 mm, material: A48-30}
    axialForce: 12 kN
    minAxialForce: 0

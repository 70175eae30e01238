design: PV-1042
revision: B
title: Air receiver, 48 in
standards: [asme-viii-1]
elements:
  - id: shell
    kind: vessel-shell
    material: SA-516-70
    insideDiameter: 48 in
    thickness: 1/2 in
    corrosionAllowance: 1/16 in
    jointType: 1
    radiography: spot
    service: air-steam-water
    designPressure: 250 psi
    temperature: 400 degF
    testPressure: 325 psi

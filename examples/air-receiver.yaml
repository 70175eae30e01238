# A horizontal air receiver: shell, two heads, an inlet and a manway.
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
    jointType: 1
    radiography: spot
    designPressure: 250 psi
    temperature: 400 degF
    corrosionAllowance: 1/16 in
    service: air-steam-water
    testPressure: 330 psi

  - id: heads
    kind: vessel-head
    shape: ellipsoidal
    material: SA-516-70
    insideDiameter: 48 in
    thickness: 0.45 in            # 1/2 in plate, after forming
    jointType: seamless
    radiography: full
    designPressure: 250 psi
    temperature: 400 degF
    corrosionAllowance: 1/16 in
    service: air-steam-water

  - id: inlet
    kind: nozzle
    material: SA-106-B
    nominalSize: 4
    schedule: 160
    weldLeg: 3/8 in
    hostMaterial: SA-516-70
    hostInsideDiameter: 48 in
    hostThickness: 1/2 in
    designPressure: 250 psi
    temperature: 400 degF
    corrosionAllowance: 1/16 in
    service: air-steam-water

  - id: manway
    kind: nozzle
    material: SA-516-70
    outsideDiameter: 18 in
    thickness: 1/2 in
    millTolerance: 0              # rolled from plate
    jointEfficiency: 0.85
    accessOpening: true
    padDiameter: 26 in
    padThickness: 3/8 in
    weldLeg: 3/8 in
    padWeldLeg: 1/4 in
    hostShape: ellipsoidal
    hostInsideDiameter: 48 in
    hostThickness: 0.45 in
    designPressure: 250 psi
    temperature: 400 degF
    corrosionAllowance: 1/16 in
    service: air-steam-water
metadata:
  owner: plant-7
  site: inland

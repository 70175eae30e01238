case: Pin near an edge
source: Kutz, Mechanical Engineers' Handbook, Eq. 10.116 to 10.118, with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: within, kind: socket, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 3 kN, edgeDistance: 20 mm, allowableBearingPressure: 40 MPa}
    - {id: beyond, kind: socket, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 6 kN, edgeDistance: 20 mm, allowableBearingPressure: 40 MPa}
expect:
  - {element: within, verdict: PASS, values: {lineLoad: 637.5 N/mm, bearingPressure: 31.875 MPa, backBearingPressure: 24.375 MPa, hoopStress: 53.125 MPa, eyeStress: 111.1 MPa, pinMoment: 97.644 N*m, pinShearForce: 4225 N, pinVonMisesStress: 124.32 MPa, matingVonMisesStress: 111.1 MPa, vonMisesStress: 124.32 MPa}, findings: {machine-design/yield: {status: PASS, utilization: 0.7104}, machine-design/bearing-pressure: {status: PASS, utilization: 0.7969}, method/socket-edge: ABSENT, method/socket-rigid-pin: ABSENT}}
  - {element: beyond, verdict: FAIL, findings: {machine-design/yield: {status: FAIL, utilization: 1.421}, machine-design/bearing-pressure: {status: FAIL, utilization: 1.594}}}
---
case: Press fit and other materials
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: iron-frame, kind: socket, designFactor: 2, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, matingMaterial: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 3 kN, edgeDistance: 30 mm, fitPressure: 25 MPa}
    - {id: massive, kind: socket, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 3 kN}
    - {id: iron-pin-pass, kind: socket, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 2 kN}
    - {id: iron-pin-fail, kind: socket, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 3 kN}
expect:
  - {element: iron-frame, verdict: FAIL, values: {hoopStress: 71.094 MPa, eyeStress: 106.18 MPa, safetyFactor: 1.8836}, findings: {machine-design/yield: {status: PASS, utilization: 0.7104}, machine-design/rupture: {status: FAIL, utilization: 1.062}}}
  - {element: massive, verdict: PASS, values: {hoopStress: 31.875 MPa, matingVonMisesStress: 56.841 MPa}}
  - {element: iron-pin-pass, findings: {machine-design/rupture: {status: PASS, utilization: 0.8288}}}
  - {element: iron-pin-fail, findings: {machine-design/rupture: {status: FAIL, utilization: 1.243}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: thin-wall, kind: socket, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, pinDiameter: 20 mm, engagement: 40 mm, loadDistance: 30 mm, force: 1 kN, edgeDistance: 15 mm}
    - {id: deep, kind: socket, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, pinDiameter: 20 mm, engagement: 100 mm, loadDistance: 30 mm, force: 1 kN}
expect:
  - {element: thin-wall, verdict: INCOMPLETE, findings: {method/socket-edge: INCOMPLETE}}
  - {element: deep, verdict: INCOMPLETE, findings: {method/socket-rigid-pin: INCOMPLETE}}

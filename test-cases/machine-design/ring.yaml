case: Thin ring
source: Fernandes, Complements of Machine Elements (2024), Example 2 (0.318 Pr, 0.149 and 0.137 Pr^3/EI), with numbers put in
basis: derived
design:
  elements:
    - {id: ring, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, force: 100 N, deflectionLimit: 2 mm}
    - {id: squeezed, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, force: -200 N, deflectionLimit: 2 mm}
expect:
  - {element: ring, verdict: PASS, values: {loadPointMoment: -3.18 N*m, sideMoment: 1.8169 N*m, thinDiameterChange: 1.3496 mm, diameterChange: 1.3496 mm, thinCrossDiameterChange: -1.2409 mm}, findings: {machine-design/yield: {status: PASS, utilization: 0.6912}, machine-design/deflection: {status: PASS, utilization: 0.6755}, method/ring-thickness: ABSENT, method/small-deflection: ABSENT}}
  - {element: squeezed, verdict: FAIL, values: {loadPointInnerStress: 241.92 MPa, springRate: 74.017 N/mm}, findings: {machine-design/yield: {status: FAIL, utilization: 1.382}, machine-design/deflection: {status: FAIL, utilization: 1.351}}}
---
case: Thick lifting ring
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: link, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 30 mm}, innerRadius: 35 mm, force: 10 kN}
expect:
  - {element: link, verdict: PASS, values: {loadPointMoment: -155.49 N*m, sideMoment: 94.51 N*m, diameterChange: 0.031446 mm, crossDiameterChange: -0.022615 mm, loadPointInnerStress: -75.584 MPa, loadPointOuterStress: 47.468 MPa, sideInnerStress: 53.016 MPa, sideOuterStress: -21.778 MPa}, findings: {machine-design/yield: {status: PASS, utilization: 0.4319}}}
---
case: Brittle ring
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: light, kind: ring, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 30 mm, flangeWidth: 30 mm, flangeThickness: 10 mm, webThickness: 15 mm}, innerRadius: 80 mm, force: -5 kN}
    - {id: heavy, kind: ring, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 30 mm, flangeWidth: 30 mm, flangeThickness: 10 mm, webThickness: 15 mm}, innerRadius: 80 mm, force: -15 kN}
expect:
  - {element: light, verdict: PASS, values: {maxTensileStress: 44.071 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.4407}, method/curved-flange: ABSENT}}
  - {element: heavy, verdict: FAIL, values: {maxTensileStress: 132.21 MPa}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.322}, method/curved-flange: ABSENT}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: washer, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 20 mm}, innerRadius: 10 mm, force: 1 kN}
    - {id: band, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 1500 MPa}, section: {shape: rectangle, width: 10 mm, depth: 0.5 mm}, centroidRadius: 100 mm, force: -3 N}
    - {id: thin-flanges, kind: ring, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: i-shape, depth: 40 mm, flangeWidth: 80 mm, flangeThickness: 2 mm, webThickness: 3 mm}, centroidRadius: 200 mm, force: 1 kN}
expect:
  - {element: washer, verdict: INCOMPLETE, findings: {method/ring-thickness: INCOMPLETE}}
  - {element: band, verdict: INCOMPLETE, findings: {method/small-deflection: INCOMPLETE}}
  - {element: thin-flanges, verdict: INCOMPLETE, findings: {method/curved-flange: INCOMPLETE}}

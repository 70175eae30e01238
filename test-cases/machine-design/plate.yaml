case: Solid plates, cases 1 to 6
source: Kutz, Mechanical Engineers' Handbook, Table 10.12, with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: case-1, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: simply-supported, pressure: 20 kPa}
    - {id: case-2, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: fixed, pressure: 20 kPa}
    - {id: case-3, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: simply-supported, loads: [{type: patch, diameter: 240 mm, force: 5 kN}]}
    - {id: case-4, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: simply-supported, loads: [{type: ring, diameter: 240 mm, force: 5 kN}]}
    - {id: case-5, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: fixed, loads: [{type: patch, diameter: 240 mm, force: 5 kN}]}
    - {id: case-6, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: fixed, loads: [{type: ring, diameter: 240 mm, force: 5 kN}]}
expect:
  - {element: case-1, verdict: PASS, values: {innerRadialStress: 15.469 MPa, innerDeflection: 0.31505 mm}}
  - {element: case-2, verdict: PASS, values: {innerRadialStress: 6.0938 MPa, outerRadialStress: -9.375 MPa, vonMisesStress: 8.3327 MPa, innerDeflection: 0.077276 mm}}
  - {element: case-3, verdict: PASS, values: {innerRadialStress: 35.863 MPa, innerDeflection: 0.58728 mm}}
  - {element: case-4, verdict: PASS, values: {innerRadialStress: 24.622 MPa, innerDeflection: 0.50264 mm}}
  - {element: case-5, verdict: PASS, values: {innerRadialStress: 20.61 MPa, outerRadialStress: -15.252 MPa, innerDeflection: 0.20044 mm}}
  - {element: case-6, verdict: PASS, values: {innerRadialStress: 10.696 MPa, outerRadialStress: -13.926 MPa, innerDeflection: 0.14944 mm}}
---
case: Annular plates, cases 7 to 14
source: Kutz, Mechanical Engineers' Handbook, Table 10.12, with its misprints corrected, with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: case-7, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: simply-supported, pressure: 20 kPa}
    - {id: case-8, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: simply-supported, loads: [{type: ring, diameter: 200 mm, force: 5 kN}]}
    - {id: case-9, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: free, supportDiameter: 540 mm, loads: [{type: ring, diameter: 240 mm, force: 5 kN}]}
    - {id: case-10, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: free, innerEdge: simply-supported, pressure: 20 kPa}
    - {id: case-11, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: fixed, pressure: 20 kPa}
    - {id: case-12, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: fixed, loads: [{type: ring, diameter: 200 mm, force: 5 kN}]}
    - {id: case-13, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: fixed, innerEdgeMoment: 1000 N*m/m}
    - {id: case-14, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: simply-supported, outerEdgeMoment: 1000 N*m/m, innerEdgeMoment: 400 N*m/m}
expect:
  - {element: case-7, verdict: PASS, values: {innerTangentialStress: 23.514 MPa, innerDeflection: 0.37305 mm}}
  - {element: case-8, verdict: PASS, values: {innerTangentialStress: 64.88 MPa, innerDeflection: 0.923 mm}}
  - {element: case-9, verdict: PASS, values: {innerTangentialStress: 47.81 MPa}}
  - {element: case-10, verdict: PASS, values: {innerTangentialStress: -41.71 MPa, outerDeflection: 0.55485 mm}}
  - {element: case-11, verdict: PASS, values: {innerTangentialStress: 5.0452 MPa, outerRadialStress: -8.2082 MPa, innerDeflection: 0.058682 mm}}
  - {element: case-12, verdict: PASS, values: {outerRadialStress: -18.447 MPa, innerDeflection: 0.21651 mm}}
  - {element: case-13, verdict: PASS, values: {innerRadialStress: 41.667 MPa, outerRadialStress: 10.965 MPa, innerDeflection: -0.2365 mm}}
  - {element: case-14, verdict: PASS, values: {innerTangentialStress: 72.917 MPa, innerDeflection: 1.3332 mm}}
---
case: Circular plate, three load cases
source: github.com/ansys/pymapdl-examples, verification manual VM15 (Timoshenko); the yield strength is added
basis: published
tolerance: 0.1%
design:
  elements:
    - {id: clamped, kind: plate, material: {elasticModulus: 30 Mpsi, yieldStrength: 36 ksi, poissonRatio: 0.3}, outsideDiameter: 80 in, thickness: 1 in, outerEdge: fixed, pressure: 6 psi}
    - {id: point-load, kind: plate, material: {elasticModulus: 30 Mpsi, yieldStrength: 36 ksi, poissonRatio: 0.3}, outsideDiameter: 80 in, thickness: 1 in, outerEdge: fixed, loads: [{type: patch, force: 7539.82 lbf}]}
    - {id: supported, kind: plate, material: {elasticModulus: 30 Mpsi, yieldStrength: 36 ksi, poissonRatio: 0.3}, outsideDiameter: 80 in, thickness: 1 in, outerEdge: simply-supported, pressure: 1.5 psi}
expect:
  - {element: clamped, values: {maxDeflection: 0.08736 in, maxBendingStress: 7200 psi}}
  - {element: point-load, values: {maxDeflection: 0.08736 in, outerRadialStress: -3600 psi}}
  - {element: supported, values: {maxDeflection: 0.08904 in, maxBendingStress: 2970 psi}}
---
case: Limits, point loads and superposition
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: within, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: fixed, pressure: 0.2 MPa, deflectionLimit: 2 mm, slopeLimit: 0.5 deg}
    - {id: beyond, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: simply-supported, pressure: 0.3 MPa, deflectionLimit: 2 mm, slopeLimit: 0.5 deg}
    - {id: point, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, outerEdge: simply-supported, loads: [{type: patch, diameter: 0 mm, force: 5 kN}]}
    - {id: mixed, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: simply-supported, innerEdge: guided, loads: [{type: band, pressure: 0.1 MPa, fromDiameter: 300 mm, toDiameter: 500 mm}, {type: ring, diameter: 200 mm, force: -4 kN}]}
    - {id: hub, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 12 mm, insideDiameter: 200 mm, outerEdge: free, innerEdge: fixed, loads: [{type: ring, diameter: 600 mm, force: 5 kN}]}
    - {id: iron-pass, kind: plate, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, outsideDiameter: 300 mm, thickness: 15 mm, outerEdge: fixed, pressure: 1 MPa}
    - {id: iron-fail, kind: plate, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, outsideDiameter: 300 mm, thickness: 15 mm, outerEdge: fixed, pressure: 1.5 MPa}
expect:
  - {element: within, verdict: PASS, findings: {machine-design/yield: {status: PASS, utilization: 0.4762}, machine-design/deflection: {status: PASS, utilization: 0.3864}, machine-design/slope: {status: PASS, utilization: 0.4544}, method/plate-thickness: ABSENT, method/small-deflection: ABSENT}}
  - {element: beyond, verdict: FAIL, findings: {machine-design/yield: {status: FAIL, utilization: 1.326}, machine-design/deflection: {status: FAIL, utilization: 2.363}, machine-design/slope: {status: FAIL, utilization: 2.757}}}
  - {element: point, values: {maxBendingStress: 110.18 MPa}}
  - {element: mixed, values: {totalLoad: 8.5664 kN, maxDeflection: 0.18934 mm, maxRadialStress: 18.279 MPa, maxTangentialStress: 11.752 MPa, maxTransverseShearStress: 0.79577 MPa, vonMisesStress: 15.942 MPa}}
  - {element: hub, values: {outerDeflection: 0.26355 mm, innerRadialStress: -41.858 MPa}}
  - {element: iron-pass, verdict: PASS, values: {modifiedMohrStress: 75 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.75}}}
  - {element: iron-fail, verdict: FAIL, values: {modifiedMohrStress: 112.5 MPa}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.125}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: block, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 100 mm, thickness: 30 mm, outerEdge: fixed, pressure: 5 MPa}
    - {id: diaphragm, kind: plate, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 300 mm, thickness: 1 mm, outerEdge: fixed, pressure: 5 kPa}
expect:
  - {element: block, verdict: INCOMPLETE, findings: {method/plate-thickness: INCOMPLETE}}
  - {element: diaphragm, verdict: INCOMPLETE, findings: {machine-design/yield: {status: PASS, utilization: 0.4285}, method/small-deflection: INCOMPLETE}}

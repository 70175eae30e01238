case: Coefficients
source: Exact thin-plate solution. Kutz, Mechanical Engineers' Handbook, Eq. 10.114 and 10.115, gives only 4.35 and 6.37 for the stress coefficient at b/a = 0.1
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: supported-small, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 40 mm, outerEdge: simply-supported, bendingMoment: 500 N*m}
    - {id: fixed-small, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 40 mm, outerEdge: fixed, bendingMoment: 500 N*m}
    - {id: supported-large, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 200 mm, outerEdge: simply-supported, bendingMoment: 500 N*m}
    - {id: fixed-large, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 200 mm, outerEdge: fixed, bendingMoment: 500 N*m}
expect:
  - {element: supported-small, verdict: PASS, values: {stressCoefficient: 9.4737, rotationCoefficient: 1.4021, radialStress: 105.26 MPa, rotation: 0.057495 deg, maxDeflection: 0.036606 mm, vonMisesStress: 93.56 MPa}}
  - {element: fixed-small, verdict: PASS, values: {stressCoefficient: 9.3602, rotationCoefficient: 1.1491, radialStress: 104 MPa, rotation: 0.047122 deg, maxDeflection: 0.026445 mm, vonMisesStress: 92.439 MPa}}
  - {element: supported-large, verdict: PASS, values: {stressCoefficient: 1.4886, rotationCoefficient: 0.16865, radialStress: 16.54 MPa, rotation: 0.0069159 deg, maxDeflection: 0.012916 mm, vonMisesStress: 14.701 MPa}}
  - {element: fixed-large, verdict: PASS, values: {stressCoefficient: 1.1459, rotationCoefficient: 0.080944, radialStress: 12.732 MPa, rotation: 0.0033192 deg, maxDeflection: 0.0060406 mm, vonMisesStress: 11.317 MPa}}
---
case: Strength and rotation
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: pass, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 80 mm, outerEdge: simply-supported, bendingMoment: 1 kN*m, slopeLimit: 0.1 deg}
    - {id: fail, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 80 mm, outerEdge: simply-supported, bendingMoment: 2.5 kN*m, slopeLimit: 0.1 deg}
    - {id: iron-pass, kind: trunnion, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 80 mm, outerEdge: simply-supported, bendingMoment: 0.8 kN*m}
    - {id: iron-fail, kind: trunnion, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, outsideDiameter: 400 mm, thickness: 15 mm, trunnionDiameter: 80 mm, outerEdge: simply-supported, bendingMoment: 1.2 kN*m}
    - {id: shaft-governs, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 400 mm, thickness: 30 mm, trunnionDiameter: 25 mm, outerEdge: fixed, bendingMoment: 400 N*m}
expect:
  - {element: pass, verdict: PASS, findings: {machine-design/yield: {status: PASS, utilization: 0.5216}, machine-design/slope: {status: PASS, utilization: 0.6728}, method/plate-thickness: ABSENT, method/small-deflection: ABSENT}}
  - {element: fail, verdict: FAIL, findings: {machine-design/yield: {status: FAIL, utilization: 1.304}, machine-design/slope: {status: FAIL, utilization: 1.682}, method/plate-thickness: ABSENT, method/small-deflection: ABSENT}}
  - {element: iron-pass, verdict: PASS, findings: {machine-design/rupture: {status: PASS, utilization: 0.8221}}}
  - {element: iron-fail, verdict: FAIL, findings: {machine-design/rupture: {status: FAIL, utilization: 1.233}}}
  - {element: shaft-governs, values: {vonMisesStress: 260.76 MPa}, findings: {machine-design/yield: {status: FAIL, utilization: 1.49}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: thick, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 200 mm, thickness: 20 mm, trunnionDiameter: 100 mm, outerEdge: fixed, bendingMoment: 1 kN*m}
    - {id: sheet, kind: trunnion, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, outsideDiameter: 600 mm, thickness: 1 mm, trunnionDiameter: 120 mm, outerEdge: simply-supported, bendingMoment: 6 N*m}
expect:
  - {element: thick, verdict: INCOMPLETE, findings: {method/plate-thickness: INCOMPLETE}}
  - {element: sheet, verdict: INCOMPLETE, findings: {method/small-deflection: INCOMPLETE}}

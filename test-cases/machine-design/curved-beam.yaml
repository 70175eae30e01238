case: Rectangular crane hook
source: Budynas & Nisbett, Shigley's Mechanical Engineering Design, 9th ed., Example 3-15 and Figure 3-35; the yield strength is added
basis: published
design:
  elements:
    - {id: hook, kind: curved-beam, material: {yieldStrength: 60 ksi}, section: {shape: rectangle, width: 0.75 in, depth: 4 in}, innerRadius: 2 in, force: 5000 lbf}
expect:
  - {element: hook, verdict: PASS, values: {innerStress: 16.9 ksi, outerStress: -5.63 ksi}, findings: {machine-design/yield: PASS, method/curved-sharpness: ABSENT}}
---
case: Round hook
source: Fernandes, Complements of Machine Elements (2024), crane-hook formulas (F/A) h/(2 m r), with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: hook, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, centroidRadius: 75 mm, force: 25 kN}
expect:
  - {element: hook, verdict: FAIL, values: {innerStress: 216.26 MPa, outerStress: -108.13 MPa, wilsonQuereauFactor: 1.3436, innerFactor: 1.3321}, findings: {machine-design/yield: {status: FAIL, utilization: 1.236}}}
---
case: Sections
source: Fernandes, Complements of Machine Elements (2024), section formulas (the I-section corrected), with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: trapezoid, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: trapezoid, depth: 60 mm, innerWidth: 50 mm, outerWidth: 20 mm}, innerRadius: 50 mm, bendingMoment: 2 kN*m}
    - {id: tee, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: tee, depth: 60 mm, flangeWidth: 50 mm, flangeThickness: 15 mm, webThickness: 20 mm}, innerRadius: 80 mm, bendingMoment: 2 kN*m}
    - {id: i-shape, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: i-shape, depth: 80 mm, flangeWidth: 50 mm, flangeThickness: 15 mm, webThickness: 16 mm, outerFlangeWidth: 30 mm, outerFlangeThickness: 10 mm}, innerRadius: 100 mm, bendingMoment: 2 kN*m}
    - {id: box, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 50 mm, depth: 70 mm, thickness: 10 mm}, innerRadius: 100 mm, bendingMoment: 2 kN*m}
expect:
  - {element: trapezoid, values: {neutralShift: 3.6343 mm, innerStress: 115.72 MPa, outerStress: -90.337 MPa}}
  - {element: tee, values: {neutralShift: 2.9328 mm, innerStress: 108.13 MPa, outerStress: -115.34 MPa}, findings: {method/curved-flange: ABSENT}}
  - {element: i-shape, values: {neutralShift: 4.9117 mm, innerStress: 61.266 MPa, outerStress: -59.732 MPa}}
  - {element: box, values: {neutralShift: 4.2008 mm, innerStress: 73.318 MPa, outerStress: -54.893 MPa}}
---
case: Very slight curvature tends to the straight beam
source: Fernandes, Complements of Machine Elements (2024), e = h^2/(12 r)
basis: derived
tolerance: 0.01%
design:
  elements:
    - {id: rectangle, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 10 mm}, centroidRadius: 1000000 m, bendingMoment: 10 N*m}
    - {id: round, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 10 mm}, centroidRadius: 1000000 m, bendingMoment: 10 N*m}
expect:
  - {element: rectangle, values: {innerStress: 60 MPa, outerStress: -60 MPa, innerFactor: 1}}
  - {element: round, values: {innerStress: 101.86 MPa, outerStress: -101.86 MPa, innerFactor: 1}}
---
case: Thin arcs
source: Fernandes, Complements of Machine Elements (2024), Example 1 and Exercises 1 and 2; Hijazi, class notes on Shigley 10th ed., ch. 4, curved-beam examples (R^2 there is a misprint for R^3); numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: quarter, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, arcAngle: 90 deg, radialForce: 10 N, deflectionLimit: 1 mm}
    - {id: half-radial, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, arcAngle: 180 deg, radialForce: 10 N, deflectionLimit: 1 mm}
    - {id: half-tangential, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, arcAngle: 180 deg, tangentialForce: 10 N}
    - {id: radial-leg, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, arcAngle: 90 deg, legLength: 80 mm, legDirection: radial, tangentialForce: 10 N}
    - {id: half-of-a-u, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 4 mm}, centroidRadius: 100 mm, arcAngle: 90 deg, legLength: 80 mm, radialForce: 10 N}
expect:
  - {element: quarter, verdict: PASS, values: {thinRadialDeflection: 0.71141 mm, thinTangentialDeflection: -0.4529 mm, deflection: 0.84349 mm, springRate: 14.054 N/mm}, findings: {machine-design/deflection: {status: PASS, utilization: 0.8435}, method/small-deflection: ABSENT}}
  - {element: half-radial, verdict: FAIL, values: {thinRadialDeflection: 1.4228 mm, radialDeflection: 1.4231 mm, sectionMoment: 1 N*m}, findings: {machine-design/deflection: {status: FAIL, utilization: 2.303}}}
  - {element: half-tangential, values: {thinTangentialDeflection: 4.2685 mm, sectionMoment: -2 N*m, innerStress: -76.262 MPa}}
  - {element: radial-leg, values: {thinTangentialDeflection: 2.2151 mm}}
  - {element: half-of-a-u, values: {thinRadialDeflection: 3.2259 mm}}
---
case: Thick arc, where shear and extension count
source: Hijazi, class notes on Shigley 10th ed., ch. 4, strain energy of a curved beam
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: clamp, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 20 mm, depth: 40 mm}, innerRadius: 30 mm, arcAngle: 225 deg, legLength: 50 mm, radialForce: 5 kN, tangentialForce: -2 kN}
expect:
  - {element: clamp, values: {radialDeflection: 0.32676 mm, tangentialDeflection: -0.24601 mm, thinRadialDeflection: 0.33471 mm, innerStress: 165.82 MPa, outerStress: -83.566 MPa}, findings: {machine-design/yield: {status: PASS, utilization: 0.9475}}}
---
case: Cast-iron press frame
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: rated, kind: curved-beam, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 120 mm, flangeWidth: 90 mm, flangeThickness: 30 mm, webThickness: 50 mm}, innerRadius: 100 mm, loadOffset: 150 mm, force: 35 kN}
    - {id: overloaded, kind: curved-beam, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 120 mm, flangeWidth: 90 mm, flangeThickness: 30 mm, webThickness: 50 mm}, innerRadius: 100 mm, loadOffset: 150 mm, force: 70 kN}
expect:
  - {element: rated, verdict: PASS, values: {innerStress: 83.599 MPa, outerStress: -56.432 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.836}}}
  - {element: overloaded, verdict: FAIL, findings: {machine-design/rupture: {status: FAIL, utilization: 1.672}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: notch, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 20 mm, depth: 50 mm}, innerRadius: 2 mm, bendingMoment: 100 N*m}
    - {id: thin-flanges, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: i-shape, depth: 100 mm, flangeWidth: 100 mm, flangeThickness: 4 mm, webThickness: 4 mm}, innerRadius: 100 mm, bendingMoment: 1 kN*m}
    - {id: wire, kind: curved-beam, material: {elasticModulus: 207 GPa, yieldStrength: 1500 MPa}, section: {shape: round, diameter: 1 mm}, centroidRadius: 50 mm, arcAngle: 180 deg, tangentialForce: 0.3 N}
expect:
  - {element: notch, verdict: INCOMPLETE, findings: {method/curved-sharpness: INCOMPLETE}}
  - {element: thin-flanges, verdict: INCOMPLETE, findings: {method/curved-flange: INCOMPLETE}}
  - {element: wire, verdict: INCOMPLETE, findings: {method/small-deflection: INCOMPLETE}}

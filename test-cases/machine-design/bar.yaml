case: Spring rates and limits
source: Hijazi, class notes on Shigley 10th ed., ch. 4, k = AE/L and GJ/L, with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: within, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: round, diameter: 40 mm}, axialForce: 50 kN, torque: 500 N*m, elongationLimit: 0.25 mm, twistLimit: 2 deg, twistRateLimit: 2 deg/m}
    - {id: beyond, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: round, diameter: 40 mm}, axialForce: 100 kN, torque: -1200 N*m, elongationLimit: 0.25 mm, twistLimit: 2 deg, twistRateLimit: 2 deg/m}
expect:
  - {element: within, verdict: PASS, values: {axialStiffness: 260120 N/mm, torsionalStiffness: 20010 N*m/rad, torsionalStress: 39.789 MPa, vonMisesStress: 79.577 MPa, strainEnergy: 11.052 J}, findings: {machine-design/yield: {status: PASS, utilization: 0.4547}, machine-design/elongation: {status: PASS, utilization: 0.7689}, machine-design/twist: {status: PASS, utilization: 0.7159}, machine-design/twist-rate: {status: PASS, utilization: 0.7159}}}
  - {element: beyond, verdict: FAIL, values: {twist: -3.4361 deg}, findings: {machine-design/yield: {status: FAIL, utilization: 1.049}, machine-design/elongation: {status: FAIL, utilization: 1.538}, machine-design/twist: {status: FAIL, utilization: 1.718}, machine-design/twist-rate: {status: FAIL, utilization: 1.718}}}
---
case: The sections of the torsion table
source: Kutz, Mechanical Engineers' Handbook, Table 10.8; the hexagon and the hollow ellipse are corrected, and the rectangle is exact
basis: derived
tolerance: 0.1%
design:
  elements:
    - {id: tube, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: tube, outsideDiameter: 40 mm, thickness: 5 mm}, torque: 10 N*m}
    - {id: split-tube, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: split-tube, outsideDiameter: 43 mm, thickness: 3 mm}, torque: 10 N*m}
    - {id: ellipse, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: ellipse, width: 20 mm, depth: 40 mm}, torque: 10 N*m}
    - {id: hollow-ellipse, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: hollow-ellipse, width: 40 mm, depth: 20 mm, insideRatio: 0.8}, torque: 10 N*m}
    - {id: triangle, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: triangle, side: 30 mm}, torque: 10 N*m}
    - {id: hexagon, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: hexagon, acrossFlats: 30 mm}, torque: 10 N*m}
    - {id: square, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: rectangle, width: 20 mm, depth: 20 mm}, torque: 10 N*m}
    - {id: rectangle, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: rectangle, width: 40 mm, depth: 20 mm}, torque: 10 N*m}
    - {id: box, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: box, width: 60 mm, depth: 40 mm, flangeThickness: 4 mm, webThickness: 2 mm}, torque: 10 N*m}
    - {id: cell, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: thin-closed, enclosedArea: 600 mm^2, walls: [{length: 30 mm, thickness: 1 mm}, {length: 40 mm, thickness: 2 mm}, {length: 50 mm, thickness: 2 mm}]}, torque: 10 N*m}
expect:
  - {element: tube, values: {torsionConstant: 171810 mm^4, torsionalStress: 1.1641 MPa}, findings: {method/bar-shear-buckling: ABSENT}}
  - {element: split-tube, values: {torsionConstant: 1131 mm^4, torsionalStress: 26.526 MPa}, findings: {method/bar-thick-wall: ABSENT}}
  - {element: ellipse, values: {torsionConstant: 50265 mm^4, torsionalStress: 3.1831 MPa}}
  - {element: hollow-ellipse, values: {torsionConstant: 29677 mm^4, torsionalStress: 5.3914 MPa}}
  - {element: triangle, values: {torsionConstant: 17537 mm^4, torsionalStress: 7.4074 MPa}}
  - {element: hexagon, values: {torsionConstant: 93150 mm^4, torsionalStress: 1.9738 MPa}}
  - {element: square, values: {torsionConstant: 22496 mm^4, torsionalStress: 6.005 MPa}}
  - {element: rectangle, values: {torsionConstant: 73184 mm^4, torsionalStress: 2.5417 MPa}}
  - {element: box, values: {torsionConstant: 268290 mm^4, torsionalStress: 1.1973 MPa}}
  - {element: cell, values: {torsionConstant: 19200 mm^4, torsionalStress: 8.3333 MPa}}
---
case: Open sections
source: Kutz, Mechanical Engineers' Handbook, Table 10.8 (continued)
basis: derived
design:
  elements:
    - {id: i-shape, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: i-shape, depth: 100 mm, flangeWidth: 60 mm, flangeThickness: 10 mm, webThickness: 6 mm, filletRadius: 8 mm}, torque: 100 N*m}
    - {id: tee, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: tee, depth: 100 mm, flangeWidth: 60 mm, flangeThickness: 10 mm, webThickness: 6 mm, filletRadius: 8 mm}, torque: 100 N*m}
    - {id: channel, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: channel, depth: 100 mm, flangeWidth: 60 mm, flangeThickness: 10 mm, webThickness: 6 mm, filletRadius: 8 mm}, torque: 100 N*m}
    - {id: angle, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: angle, depth: 100 mm, flangeWidth: 60 mm, flangeThickness: 10 mm, webThickness: 6 mm, filletRadius: 8 mm}, torque: 100 N*m}
expect:
  - {element: i-shape, verdict: PASS, values: {torsionConstant: 54287 mm^4, torsionalStress: 26.764 MPa, filletShearStress: 32.722 MPa}, findings: {method/bar-open-section: ABSENT, method/bar-sharp-corner: ABSENT}}
  - {element: tee, verdict: PASS, values: {torsionConstant: 30607 mm^4, torsionalStress: 47.005 MPa, filletShearStress: 57.367 MPa}, findings: {method/bar-open-section: ABSENT, method/bar-sharp-corner: ABSENT}}
  - {element: channel, verdict: PASS, values: {torsionConstant: 45216 mm^4, torsionalStress: 27.204 MPa, filletShearStress: 32.386 MPa}, findings: {method/bar-open-section: ABSENT, method/bar-sharp-corner: ABSENT}}
  - {element: angle, verdict: PASS, values: {torsionConstant: 26072 mm^4, torsionalStress: 46.943 MPa, filletShearStress: 55.834 MPa}, findings: {method/bar-open-section: ABSENT, method/bar-sharp-corner: ABSENT}}
---
case: Welded rectangular tube
source: Budynas & Nisbett, Shigley's Mechanical Engineering Design, 9th ed., Example 3-10
basis: published
design:
  elements:
    - {id: tube, kind: bar, material: {shearModulus: 11.5 Mpsi}, section: {shape: box, width: 3.6 in, depth: 2.5 in, thickness: 1/8 in}, length: 40 in, torque: 23730 lbf*in}
expect:
  - {element: tube, values: {torsionalStress: 11500 psi, twist: 0.0284 rad}}
---
case: Brittle bars
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: twisted, kind: bar, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: round, diameter: 40 mm}, length: 150 mm, torque: 1400 N*m}
    - {id: twisted-and-pressed, kind: bar, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: round, diameter: 40 mm}, length: 150 mm, torque: 1000 N*m, axialForce: -200 kN}
    - {id: sharp, kind: bar, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 100 mm, flangeWidth: 60 mm, flangeThickness: 10 mm, webThickness: 10 mm}, length: 1 m, torque: 50 N*m}
expect:
  - {element: twisted, values: {modifiedMohrStress: 111.41 MPa}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.114}}}
  - {element: twisted-and-pressed, verdict: PASS, values: {modifiedMohrStress: 75.403 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.754}, method/compression-stability: ABSENT}}
  - {element: sharp, verdict: INCOMPLETE, findings: {method/bar-sharp-corner: INCOMPLETE}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: slender, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: round, diameter: 10 mm}, axialForce: -5 kN}
    - {id: thick-box, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: box, width: 40 mm, depth: 40 mm, thickness: 10 mm}, torque: 100 N*m}
    - {id: duct, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: box, width: 200 mm, depth: 200 mm, thickness: 0.5 mm}, torque: 500 N*m}
    - {id: stubby, kind: bar, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, length: 1 m, section: {shape: angle, depth: 25 mm, flangeWidth: 25 mm, flangeThickness: 10 mm, webThickness: 10 mm}, torque: 10 N*m}
expect:
  - {element: slender, verdict: INCOMPLETE, findings: {machine-design/yield: {status: PASS, utilization: 0.3638}, method/compression-stability: INCOMPLETE}}
  - {element: thick-box, verdict: INCOMPLETE, findings: {method/bar-thick-wall: INCOMPLETE}}
  - {element: duct, verdict: INCOMPLETE, findings: {machine-design/yield: {status: PASS, utilization: 0.1243}, method/bar-shear-buckling: INCOMPLETE}}
  - {element: stubby, verdict: INCOMPLETE, findings: {method/bar-open-section: INCOMPLETE, method/bar-sharp-corner: WARN}}

---
case: A custom section under torque
source: "By hand: 100 N*m over 10000 mm^3 is 10 MPa"
basis: derived
design:
  elements:
    - {id: rail, kind: bar, section: {shape: custom, area: 1000 mm^2, j: 200000 mm^4, torsionModulus: 10000 mm^3}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa, elasticModulus: 200 GPa, poissonRatio: 0.3}, designFactor: 2, length: 1 m, torque: 100 N*m}
expect:
  - {element: rail, values: {torsionalStress: 10 MPa}}

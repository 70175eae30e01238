case: Fixed-free aluminium bar, round
source: Hijazi, class notes on Shigley 10th ed., ch. 4, column example (a)
basis: published
tolerance: 0.1%
design:
  elements:
    - {id: round, kind: column, material: {elasticModulus: 72 GPa, yieldStrength: 97 MPa}, section: {shape: round, diameter: 27.64 mm}, length: 2.5 m, endCondition: fixed-free, load: 250 N}
expect:
  - {element: round, verdict: PASS, values: {slenderness: 361.8, limitingSlenderness: 60.52, criticalLoad: 814.4 N, columnType: euler}, findings: {machine-design/column-buckling: PASS, machine-design/column-secant: ABSENT}}
---
case: Fixed-free aluminium bar, square of equal area
source: Hijazi, class notes on Shigley 10th ed., ch. 4, column example (b); the figures are worked out
basis: derived
design:
  elements:
    - {id: square, kind: column, material: {elasticModulus: 72 GPa, yieldStrength: 97 MPa}, section: {shape: rectangle, width: 24.495 mm, depth: 24.495 mm}, length: 2.5 m, endCondition: fixed-free, load: 300 N}
expect:
  - {element: square, verdict: FAIL, values: {criticalLoad: 852.73 N, governingAxis: x}, findings: {machine-design/column-buckling: {status: FAIL, utilization: 1.055}, machine-design/yield: {status: PASS, utilization: 0.01546}}}
---
case: Round Euler column, design factor 4
source: Budynas & Nisbett, Shigley's Mechanical Engineering Design, 9th ed., Example 4-17
basis: published
design:
  elements:
    - {id: chosen, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 500 MPa}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, load: 22 kN, designFactor: 4}
    - {id: least, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 500 MPa}, section: {shape: round, diameter: 37.48 mm}, length: 1.5 m, endCondition: pinned-pinned, load: 22 kN, designFactor: 4}
expect:
  - {element: chosen, values: {slenderness: 150, limitingSlenderness: 90.4, columnType: euler}, findings: {machine-design/column-buckling: PASS}}
  - {element: least, values: {criticalLoad: 88 kN}}
---
case: Clamp strut
source: Budynas & Nisbett, Shigley's Mechanical Engineering Design, 9th ed., Example 4-20; the yield strength is added
basis: published
design:
  elements:
    - {id: strut, kind: column, material: {elasticModulus: 30 Mpsi, yieldStrength: 36 ksi}, section: {shape: rectangle, width: 1 in, depth: 1 in}, length: 4 in, endCondition: pinned-pinned, load: 1000 lbf, eccentricity: 0.1 in}
expect:
  - {element: strut, verdict: PASS, values: {slenderness: 13.9, strutSlendernessLimit: 48.8, strutStress: 1600 psi, maxCompressiveStress: 1600 psi, bendingType: strut}}
---
case: End constants and the Johnson parabola
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: default, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 20 mm}, length: 400 mm, load: 25 kN, endCondition: fixed-fixed}
    - {id: recommended, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 20 mm}, length: 400 mm, load: 25 kN, endCondition: fixed-pinned, endConstantBasis: recommended}
    - {id: theoretical, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 20 mm}, length: 400 mm, load: 25 kN, endCondition: fixed-fixed, endConstantBasis: theoretical}
    - {id: factor, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 20 mm}, length: 400 mm, load: 25 kN, effectiveLengthFactor: 2.1}
    - {id: constant, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 20 mm}, length: 400 mm, load: 25 kN, endConstant: 2.046}
expect:
  - {element: default, values: {columnType: johnson, criticalLoad: 79816 N}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.9397}}}
  - {element: recommended, values: {columnType: johnson, criticalLoad: 84840 N}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.884}}}
  - {element: theoretical, values: {columnType: johnson, criticalLoad: 102420 N}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.7323}}}
  - {element: factor, values: {columnType: euler, criticalLoad: 22741 N}, findings: {machine-design/column-buckling: {status: FAIL, utilization: 3.298}}}
  - {element: constant, values: {columnType: johnson, criticalLoad: 95225 N}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.7876}}}
---
case: The strong axis can govern
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: link, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 25 mm}, length: 900 mm, lengthY: 450 mm, endCondition: pinned-pinned, endConstantY: 4, load: 10 kN, slendernessLimit: 200}
    - {id: unbraced, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 10 mm, depth: 25 mm}, length: 900 mm, endCondition: pinned-pinned, load: 1 kN, slendernessLimit: 200}
expect:
  - {element: link, values: {governingAxis: x, criticalLoadX: 32.842 kN, criticalLoadY: 64.734 kN, effectiveSlenderness: 124.71}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.9135}, machine-design/column-slenderness: {status: PASS, utilization: 0.6235}}}
  - {element: unbraced, verdict: FAIL, values: {governingAxis: 'y'}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.5709}, machine-design/column-slenderness: {status: FAIL, utilization: 1.559}}}
---
case: Euler and Johnson meet at half the yield strength
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: johnson, kind: column, material: {elasticModulus: 200 GPa, yieldStrength: 400 MPa}, section: {shape: round, diameter: 40 mm}, length: 993.4 mm, endCondition: pinned-pinned, load: 50 kN}
    - {id: euler, kind: column, material: {elasticModulus: 200 GPa, yieldStrength: 400 MPa}, section: {shape: round, diameter: 40 mm}, length: 993.5 mm, endCondition: pinned-pinned, load: 50 kN}
expect:
  - {element: johnson, values: {columnType: johnson, criticalStress: 200 MPa}}
  - {element: euler, values: {columnType: euler, criticalStress: 200 MPa}}
---
case: 'Secant formula: the design factor goes on the load'
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: light, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, eccentricity: 10 mm, load: 15 kN, deflectionLimit: 3 mm}
    - {id: stress-looks-fine, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, eccentricity: 10 mm, load: 28 kN, deflectionLimit: 3 mm}
    - {id: overstressed, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, eccentricity: 10 mm, load: 60 kN}
    - {id: past-euler, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, eccentricity: 10 mm, load: 150 kN}
    - {id: tiny-offset, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, eccentricity: 0.001 mm, load: 15 kN}
    - {id: imperfection, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 40 mm}, length: 1.5 m, endCondition: pinned-pinned, initialEccentricityRatio: 0.25, load: 15 kN}
expect:
  - {element: light, verdict: PASS, values: {bendingType: secant, eccentricityRatio: 2, yieldLoad: 66.967 kN, maxCompressiveStress: 40.284 MPa, maxTensileStress: 16.411 MPa, lateralDeflection: 1.8743 mm, allowableLoad: 22.322 kN}, findings: {machine-design/column-secant: {status: PASS, utilization: 0.672}, machine-design/deflection: {status: PASS, utilization: 0.6248}}}
  - {element: stress-looks-fine, verdict: FAIL, values: {safetyFactor: 4.1249, loadSafetyFactor: 2.3917}, findings: {machine-design/yield: {status: PASS, utilization: 0.7273}, machine-design/column-buckling: {status: PASS, utilization: 0.7362}, machine-design/column-secant: {status: FAIL, utilization: 1.254}, machine-design/deflection: {status: FAIL, utilization: 1.347}}}
  - {element: overstressed, findings: {machine-design/yield: {status: FAIL, utilization: 2.365}}}
  - {element: past-euler, verdict: FAIL, values: {yieldLoad: 66.967 kN}, findings: {machine-design/column-buckling: {status: FAIL, utilization: 3.944}, machine-design/column-secant: {status: FAIL, utilization: 6.72}, machine-design/yield: ABSENT}}
  - {element: tiny-offset, values: {yieldLoad: 114.09 kN, eulerLoad: 114.1 kN}, findings: {machine-design/column-secant: {status: PASS, utilization: 0.3944}}}
  - {element: imperfection, values: {eccentricityRatio: 0.25, yieldLoad: 103.23 kN}, findings: {machine-design/column-secant: {status: PASS, utilization: 0.4359}}}
---
case: Cross-bending
source: Kutz, Mechanical Engineers' Handbook, Eq. 10.93
basis: derived
design:
  elements:
    - {id: pinned, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 60 mm, depth: 80 mm, thickness: 5 mm}, length: 2 m, load: 20 kN, endCondition: pinned-pinned, transverseForce: 1 kN, transverseLoad: 0.5 kN/m, eccentricity: 5 mm}
    - {id: flagpole, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 60 mm, depth: 80 mm, thickness: 5 mm}, length: 2 m, load: 20 kN, endCondition: fixed-free, transverseForce: 1 kN, bendingAxis: 'y'}
    - {id: unknown-moment, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 60 mm, depth: 80 mm, thickness: 5 mm}, length: 2 m, load: 20 kN, endCondition: fixed-pinned, transverseForce: 1 kN}
    - {id: given-moment, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 60 mm, depth: 80 mm, thickness: 5 mm}, length: 2 m, load: 20 kN, endCondition: fixed-pinned, bendingMoment: 375 N*m, bendingDeflection: 0.32 mm}
expect:
  - {element: pinned, verdict: PASS, values: {maxMoment: 878.59 N*m, yieldLoad: 129.76 kN, lateralDeflection: 1.42 mm}, findings: {machine-design/column-secant: {status: PASS, utilization: 0.4624}, method/column-cross-bending: ABSENT, method/local-buckling: ABSENT}}
  - {element: flagpole, values: {maxMoment: 2489.6 N*m, yieldLoad: 42.02 kN}, findings: {machine-design/column-secant: {status: FAIL, utilization: 1.428}}}
  - {element: unknown-moment, verdict: INCOMPLETE, findings: {method/column-cross-bending: INCOMPLETE}}
  - {element: given-moment, verdict: PASS, values: {maxMoment: 381.68 N*m}, findings: {method/column-cross-bending: ABSENT}}
---
case: Tube walls
source: Hijazi, class notes on Shigley 10th ed., ch. 4 (classical stress); NASA SP-8007 (knock-down)
basis: derived
design:
  elements:
    - {id: pipe, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: tube, outsideDiameter: 60 mm, thickness: 4 mm}, length: 1 m, endCondition: pinned-pinned, load: 50 kN}
    - {id: can, kind: column, material: {elasticModulus: 70 GPa, yieldStrength: 280 MPa, poissonRatio: 0.33}, section: {shape: tube, outsideDiameter: 300.5 mm, thickness: 0.5 mm}, length: 1 m, endCondition: pinned-pinned, load: 12 kN}
    - {id: tested-can, kind: column, material: {elasticModulus: 70 GPa, yieldStrength: 280 MPa, poissonRatio: 0.33}, section: {shape: tube, outsideDiameter: 300.5 mm, thickness: 0.5 mm}, length: 1 m, endCondition: pinned-pinned, load: 12 kN, knockdownFactor: 0.7, eccentricity: 10 mm}
expect:
  - {element: pipe, verdict: PASS, findings: {machine-design/column-wall-buckling: {status: PASS, utilization: 0.01381}, method/local-buckling: ABSENT}}
  - {element: can, verdict: FAIL, values: {classicalWallStress: 142.71 MPa, knockdownFactor: 0.4042, wallBucklingLoad: 27.183 kN}, findings: {machine-design/column-buckling: {status: PASS, utilization: 0.2753}, machine-design/column-wall-buckling: {status: FAIL, utilization: 1.324}, method/local-buckling: ABSENT}}
  - {element: tested-can, values: {wallBucklingLoad: 41.46 kN}, findings: {machine-design/column-wall-buckling: {status: PASS, utilization: 0.8683}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: thin-box, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: box, width: 100 mm, depth: 100 mm, thickness: 1 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: tee, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: tee, depth: 60 mm, flangeWidth: 60 mm, flangeThickness: 8 mm, webThickness: 8 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN, eccentricity: -10 mm}
    - {id: iron, kind: column, designFactor: 3, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: round, diameter: 40 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: iron-eccentric, kind: column, designFactor: 3, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: round, diameter: 40 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN, eccentricity: 50 mm}
    - {id: no-strength, kind: column, material: {elasticModulus: 207 GPa}, section: {shape: round, diameter: 40 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: no-modulus, kind: column, material: {yieldStrength: 350 MPa}, section: {shape: round, diameter: 40 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: thin-tube, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa}, section: {shape: tube, outsideDiameter: 100 mm, thickness: 1 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: blade, kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa}, section: {shape: rectangle, width: 5 mm, depth: 100 mm}, length: 1 m, endCondition: pinned-pinned, load: 500 N, eccentricity: 200 mm}
expect:
  - {element: thin-box, verdict: INCOMPLETE, findings: {method/local-buckling: INCOMPLETE}}
  - {element: tee, verdict: INCOMPLETE, values: {maxCompressiveStress: 25.626 MPa}, findings: {method/column-torsional-buckling: INCOMPLETE}}
  - {element: iron, verdict: INCOMPLETE, findings: {method/column-brittle: INCOMPLETE, machine-design/rupture: {status: PASS, utilization: 0.03183}}}
  - {element: iron-eccentric, verdict: FAIL, values: {yieldLoad: 21.63 kN}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.204}, machine-design/column-secant: {status: FAIL, utilization: 1.387}}}
  - {element: no-strength, verdict: INCOMPLETE, values: {eulerLoad: 256.73 kN}, findings: {machine-design/column-buckling: INCOMPLETE}}
  - {element: no-modulus, verdict: INCOMPLETE, findings: {method/material-data: INCOMPLETE}}
  - {element: thin-tube, verdict: INCOMPLETE, findings: {machine-design/column-wall-buckling: PASS, method/local-buckling: INCOMPLETE}}
  - {element: blade, verdict: INCOMPLETE, values: {lateralBucklingMoment: 449.3 N*m}, findings: {machine-design/column-buckling: PASS, method/lateral-buckling: INCOMPLETE}}

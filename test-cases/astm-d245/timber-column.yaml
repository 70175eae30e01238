case: Limiting slenderness K
source: Kutz, Mechanical Engineers' Handbook, Table 10.10, continuously dry; E from Table 10.9, and the round working stresses that the table implies
basis: published
tolerance: 0.3%
design:
  elements:
    - {id: redcedar-select, kind: timber-column, material: {allowableStress: 700 psi, elasticModulus: 1000000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: redcedar-common, kind: timber-column, material: {allowableStress: 560 psi, elasticModulus: 1000000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: douglas-fir-select, kind: timber-column, material: {allowableStress: 1175 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: douglas-fir-common, kind: timber-column, material: {allowableStress: 880 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: oak-select, kind: timber-column, material: {allowableStress: 1000 psi, elasticModulus: 1500000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: oak-common, kind: timber-column, material: {allowableStress: 800 psi, elasticModulus: 1500000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: redwood-select, kind: timber-column, material: {allowableStress: 1000 psi, elasticModulus: 1200000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
    - {id: hemlock-select, kind: timber-column, material: {allowableStress: 900 psi, elasticModulus: 1400000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 150 in}
expect:
  - {element: redcedar-select, values: {limitingSideSlenderness: 24.2}}
  - {element: redcedar-common, values: {limitingSideSlenderness: 27.1}}
  - {element: douglas-fir-select, values: {limitingSideSlenderness: 23.7}}
  - {element: douglas-fir-common, values: {limitingSideSlenderness: 27.3}}
  - {element: oak-select, values: {limitingSideSlenderness: 24.8}}
  - {element: oak-common, values: {limitingSideSlenderness: 27.8}}
  - {element: redwood-select, values: {limitingSideSlenderness: 22.2}}
  - {element: hemlock-select, values: {limitingSideSlenderness: 25.3}}
---
case: Strength of intermediate columns
source: Kutz, Mechanical Engineers' Handbook, Table 10.11; the working stress is chosen to give the K of each row
basis: published
tolerance: 0.7%
design:
  elements:
    - {id: k22-at-12, kind: timber-column, material: {allowableStress: 1359.45 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 120 in}
    - {id: k22-at-20, kind: timber-column, material: {allowableStress: 1359.45 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 200 in}
    - {id: k24-at-18, kind: timber-column, material: {allowableStress: 1142.32 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 180 in}
    - {id: k25-at-25, kind: timber-column, material: {allowableStress: 1052.76 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 250 in}
    - {id: k28-at-24, kind: timber-column, material: {allowableStress: 839.252 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 240 in}
    - {id: k31-at-28, kind: timber-column, material: {allowableStress: 684.676 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 280 in}
expect:
  - {element: k22-at-12, values: {strengthFraction: 0.97}}
  - {element: k22-at-20, values: {strengthFraction: 0.77}}
  - {element: k24-at-18, values: {strengthFraction: 0.89}}
  - {element: k25-at-25, values: {strengthFraction: 0.67}}
  - {element: k28-at-24, values: {strengthFraction: 0.82}}
  - {element: k31-at-28, values: {strengthFraction: 0.78}}
---
case: A misprinted entry
source: Kutz, Mechanical Engineers' Handbook, Table 10.11 prints 74 % for K = 27, l/d = 25
basis: derived
design:
  elements:
    - {id: post, kind: timber-column, material: {allowableStress: 902.57 psi, elasticModulus: 1600000 psi}, section: {shape: rectangle, width: 10 in, depth: 10 in}, load: 10 kip, length: 250 in}
expect:
  - {element: post, values: {strengthFraction: 0.755}}
---
case: Short, intermediate and long
source: Kutz, Mechanical Engineers' Handbook, Eq. 10.94 and 10.95 (corrected)
basis: derived
design:
  elements:
    - {id: short-pass, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 88 in, load: 92.8 kip}
    - {id: short-fail, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 88 in, load: 95 kip}
    - {id: intermediate-pass, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 160 in, load: 70 kip}
    - {id: intermediate-fail, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 160 in, load: 80 kip}
    - {id: long-pass, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 400 in, load: 12 kip}
    - {id: long-fail, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 400 in, load: 15 kip}
expect:
  - {element: short-pass, verdict: PASS, values: {columnType: short, allowableLoad: 92800 lbf}, findings: {astm-d245/short-column: {status: PASS, utilization: 1.0}, astm-d245/slenderness: {status: PASS, utilization: 0.22}, astm-d245/historic: WARN, method/material-data: ABSENT}}
  - {element: short-fail, verdict: FAIL, values: {columnType: short, allowableLoad: 92800 lbf}, findings: {astm-d245/short-column: {status: FAIL, utilization: 1.024}, astm-d245/slenderness: {status: PASS, utilization: 0.22}, astm-d245/historic: WARN, method/material-data: ABSENT}}
  - {element: intermediate-pass, verdict: PASS, values: {columnType: intermediate, allowableLoad: 77417 lbf}, findings: {astm-d245/intermediate-column: {status: PASS, utilization: 0.9042}, astm-d245/slenderness: {status: PASS, utilization: 0.4}, astm-d245/historic: WARN, method/material-data: ABSENT}}
  - {element: intermediate-fail, verdict: FAIL, values: {columnType: intermediate, allowableLoad: 77417 lbf}, findings: {astm-d245/intermediate-column: {status: FAIL, utilization: 1.033}, astm-d245/slenderness: {status: PASS, utilization: 0.4}, astm-d245/historic: WARN, method/material-data: ABSENT}}
  - {element: long-pass, verdict: PASS, values: {columnType: long, allowableLoad: 14037 lbf}, findings: {astm-d245/long-column: {status: PASS, utilization: 0.8549}, astm-d245/slenderness: {status: PASS, utilization: 1.0}, astm-d245/historic: WARN, method/material-data: ABSENT}}
  - {element: long-fail, verdict: FAIL, values: {columnType: long, allowableLoad: 14037 lbf}, findings: {astm-d245/long-column: {status: FAIL, utilization: 1.069}, astm-d245/slenderness: {status: PASS, utilization: 1.0}, astm-d245/historic: WARN, method/material-data: ABSENT}}
---
case: Shapes, bracing and limits
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: pole, kind: timber-column, species: pine-southern, strengthRatio: 0.75, section: {shape: round, diameter: 250 mm}, length: 2.5 m, effectiveLengthFactor: 2, load: 200 kN}
    - {id: braced-stud, kind: timber-column, species: spruce-red-white-sitka, strengthRatio: 0.6, section: {shape: rectangle, width: 1.5 in, depth: 5.5 in}, lengthX: 10 ft, lengthY: 2 ft, load: 3 kip}
    - {id: too-slender, kind: timber-column, species: douglas-fir-coast, strengthRatio: 0.8, section: {shape: rectangle, width: 8 in, depth: 10 in}, length: 34 ft, load: 1 kip}
    - {id: ungraded, kind: timber-column, species: redwood, section: {shape: rectangle, width: 8 in, depth: 8 in}, length: 8 ft, load: 1 kip}
expect:
  - {element: pole, values: {sideSlenderness: 22.568, allowableLoad: 281.13 kN}, findings: {astm-d245/intermediate-column: {status: PASS, utilization: 0.7114}}}
  - {element: braced-stud, verdict: PASS, values: {sideSlenderness: 21.82, allowableLoad: 4.5576 kip}}
  - {element: too-slender, verdict: FAIL, values: {sideSlenderness: 51}, findings: {astm-d245/slenderness: {status: FAIL, utilization: 1.02}}}
  - {element: ungraded, verdict: INCOMPLETE, findings: {method/material-data: INCOMPLETE, astm-d245/intermediate-column: ABSENT}}

case: NPS 12 steam line
source: Pipe Wall Thickness Sample Calculation, scribd.com/doc/276950575
basis: published
tolerance: 0.2%
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 16500 psi}, nominalSize: 12, temperature: 700 degF, corrosionAllowance: 1/8 in, jointEfficiency: 1, designPressure: 550 psi, schedule: 40}
expect:
  - element: pipe
    verdict: PASS
    values: {pressureThickness: 0.2097 in, requiredThickness: 0.335 in, requiredNominalThickness: 0.383 in, thickness: 0.406 in, availableThickness: 0.355 in}
    findings: {asme-b31-3/304-1-2: PASS}
---
case: The same line in standard wall
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 16500 psi}, nominalSize: 12, temperature: 700 degF, corrosionAllowance: 1/8 in, jointEfficiency: 1, designPressure: 550 psi, schedule: STD}
expect:
  - element: pipe
    verdict: FAIL
    values: {mawp: 532.52 psi}
    findings: {asme-b31-3/304-1-2: {status: FAIL, utilization: 1.02}}
---
case: Threaded pipe, stress from the table, leak test
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {specification: SA-106-B}, nominalSize: 1 1/2, schedule: 80, temperature: 260 degC, corrosionAllowance: 1.5 mm, mechanicalAllowance: 1.8 mm, jointEfficiency: 1, designPressure: 50 bar, testPressure: 80 bar}
expect:
  - element: pipe
    verdict: PASS
    values: {allowableStress: 19 ksi, outsideDiameter: 1.9 in, requiredThickness: 4.2071 mm, mawp: 63.364 bar, requiredTestPressure: 78.947 bar}
    findings: {asme-b31-3/304-1-2: {status: PASS, utilization: 0.9465}, asme-b31-3/345-4-2: {status: PASS, utilization: 0.9868}}
---
case: Leak test too low
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {specification: SA-106-B}, nominalSize: 1 1/2, schedule: 80, temperature: 260 degC, corrosionAllowance: 1.5 mm, mechanicalAllowance: 1.8 mm, jointEfficiency: 1, designPressure: 50 bar, testPressure: 75 bar}
expect:
  - element: pipe
    verdict: FAIL
    findings: {asme-b31-3/345-4-2: {status: FAIL, utilization: 1.053}}
---
case: Welded stainless tube by its dimensions
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 115 MPa}, outsideDiameter: 219.1 mm, thickness: 4 mm, millTolerance: 10%, jointEfficiency: 0.8, designPressure: 25 bar}
expect:
  - element: pipe
    verdict: PASS
    values: {requiredThickness: 2.9449 mm, mawp: 30.635 bar}
    findings: {asme-b31-3/304-1-2: {status: PASS, utilization: 0.818}}
---
case: Grey iron has Y = 0
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 4 ksi, ductile: false}, outsideDiameter: 6.9 in, thickness: 0.4 in, millTolerance: 0, jointEfficiency: 1, designPressure: 400 psi}
expect:
  - element: pipe
    verdict: PASS
    values: {requiredThickness: 0.345 in}
    findings: {asme-b31-3/304-1-2: {status: PASS, utilization: 0.8625}}
---
case: Creep range with the default factors
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 8 ksi}, nominalSize: 8, schedule: 120, temperature: 1000 degF, jointEfficiency: 1, designPressure: 900 psi}
expect:
  - element: pipe
    verdict: INCOMPLETE
    findings: {method/creep-range: INCOMPLETE}
---
case: Creep range with its own factors
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 8 ksi}, nominalSize: 8, schedule: 120, temperature: 1000 degF, jointEfficiency: 1, designPressure: 900 psi, yCoefficient: 0.7, weldStrengthFactor: 0.82}
expect:
  - element: pipe
    verdict: PASS
    values: {requiredThickness: 0.53981 in}
    findings: {asme-b31-3/304-1-2: {status: PASS, utilization: 0.858}}
---
case: Thicker than D/6
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 20 ksi}, nominalSize: 1, schedule: XXS, jointEfficiency: 1, designPressure: 8 ksi}
expect:
  - element: pipe
    verdict: INCOMPLETE
    findings: {asme-b31-3/304-1-2: PASS, method/thick-pipe: INCOMPLETE}
---
case: Jacketed pipe
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 20 ksi}, nominalSize: 4, schedule: 10S, jointEfficiency: 1, designPressure: 100 psi, externalPressure: 150 psi}
expect:
  - element: pipe
    verdict: INCOMPLETE
    findings: {method/external-pressure: INCOMPLETE}
---
case: No quality factor is assumed
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-b31-3]
  elements:
    - {id: pipe, kind: pipe, material: {allowableStress: 20 ksi}, nominalSize: 4, schedule: 40, designPressure: 100 psi}
expect:
  - element: pipe
    verdict: INCOMPLETE
    findings: {asme-b31-3/304-1-2: INCOMPLETE}

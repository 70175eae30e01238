case: Air receiver
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 0.85, designPressure: 250 psi}
expect:
  - element: shell
    verdict: PASS
    values: {requiredThickness: 0.35608 in, longitudinalThickness: 0.17595 in, hoopStress: 12150 psi, mawp: 349.79 psi, requiredTestPressure: 325 psi, wall: thin}
    findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 0.7122}, asme-viii-1/ug-27c2: {status: PASS, utilization: 0.3519}, asme-viii-1/ug-16b: {status: PASS, utilization: 0.125}, asme-viii-1/app-1-2: ABSENT, asme-viii-1/app-1-1: ABSENT, asme-viii-1/ug-99b: ABSENT, asme-viii-1/uw-12: ABSENT}
---
case: Corroded shell
source: ASME PTB-4-2013, example E4.3.1; figures quoted at second hand
basis: published
tolerance: 0.05%
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 90 in, thickness: 1.125 in, corrosionAllowance: 0.125 in, jointEfficiency: 1, designPressure: 356 psi}
expect:
  - element: shell
    verdict: PASS
    values: {pressureThickness: 0.8119 in}
    findings: {asme-viii-1/ug-27c1: PASS}
---
case: Static head adds to the pressure and comes off the MAWP
source: Codeware COMPRESS 2022 demo vessel report, cylinder 2; figures quoted at second hand
basis: published
tolerance: 0.02%
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 24 in, thickness: 0.1875 in, jointEfficiency: 1, designPressure: 100 psi, staticHead: 0.87 psi}
expect:
  - element: shell
    verdict: PASS
    values: {requiredThickness: {value: 0.0608 in, tolerance: 0.2%}, mawp: 308.73 psi}
    findings: {asme-viii-1/ug-27c1: PASS}
---
case: Shell sized to the limit
source: Pressure Vessel Engineering, Comparison of Four Head Types (2016), cylinder; figures quoted at second hand
basis: published
tolerance: 0.02%
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 47 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 420 psi}
expect:
  - element: shell
    verdict: PASS
    values: {requiredThickness: 0.4998 in, mawp: 420.17 psi}
    findings: {asme-viii-1/ug-27c1: PASS}
---
case: Vertical boiler shell
source: Boardman, ASME Section I and VIII Fundamentals part 3, example 5. It prints 2.052 in from 2SE in the denominator; the cylinder formula has SE
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 15 ksi}, insideDiameter: 96 in, thickness: 2.125 in, corrosionAllowance: 0.125 in, jointEfficiency: 0.85, designPressure: 1000 psi}
expect:
  - element: shell
    verdict: FAIL
    values: {requiredThickness: 4.0859 in}
    findings: {asme-viii-1/ug-27c1: {status: FAIL, utilization: 1.923}}
---
case: Equality passes in mixed units
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20.3 ksi}, insideDiameter: 1016 mm, thickness: 1/2 in, jointEfficiency: 1, designPressure: 500 psi}
expect:
  - element: shell
    verdict: PASS
    values: {mawp: 500 psi}
    findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 1.0}}
---
case: Weak girth seam governs
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 1, girthJointEfficiency: 0.45, designPressure: 400 psi}
expect:
  - element: shell
    verdict: FAIL
    values: {requiredThickness: 0.52863 in, mawp: 378.15 psi}
    findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 0.9717}, asme-viii-1/ug-27c2: {status: FAIL, utilization: 1.057}}
---
case: Shell made of pipe, outside diameter
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 17.1 ksi}, outsideDiameter: 16 in, thickness: 0.375 in, millTolerance: 12.5%, corrosionAllowance: 1/16 in, jointType: seamless, radiography: full, designPressure: 550 psi}
expect:
  - element: shell
    verdict: PASS
    values: {jointEfficiency: 1, availableThickness: 0.32812 in, requiredThickness: 0.31654 in, mawp: 575.42 psi}
    findings: {asme-viii-1/app-1-1: {status: PASS, utilization: 0.9647}, asme-viii-1/ug-27c1: ABSENT, asme-viii-1/ug-27c2: {status: PASS, utilization: 0.5739}, asme-viii-1/uw-12: PASS}
---
case: The same pipe shell without radiography
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 17.1 ksi}, outsideDiameter: 16 in, thickness: 0.375 in, millTolerance: 12.5%, corrosionAllowance: 1/16 in, jointType: seamless, designPressure: 550 psi}
expect:
  - element: shell
    verdict: FAIL
    values: {jointEfficiency: 0.85}
    findings: {asme-viii-1/app-1-1: {status: FAIL, utilization: 1.099}}
---
case: Storage sphere
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, shape: sphere, material: {allowableStress: 138 MPa}, insideDiameter: 6 m, corrosionAllowance: 2 mm, jointType: 2, radiography: full, designPressure: 18 bar, thickness: 25 mm}
expect:
  - element: shell
    verdict: PASS
    values: {jointEfficiency: 0.9, requiredThickness: 23.785 mm, mawp: 19.002 bar, hoopStress: 117.65 MPa}
    findings: {asme-viii-1/ug-27d: {status: PASS, utilization: 0.9514}, asme-viii-1/ug-27c1: ABSENT, asme-viii-1/ug-27c2: ABSENT, asme-viii-1/uw-12: PASS}
---
case: Storage sphere too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, shape: sphere, material: {allowableStress: 138 MPa}, insideDiameter: 6 m, corrosionAllowance: 2 mm, jointType: 2, radiography: full, designPressure: 18 bar, thickness: 22 mm}
expect:
  - element: shell
    verdict: FAIL
    findings: {asme-viii-1/ug-27d: {status: FAIL, utilization: 1.081}}
---
case: Sphere by outside diameter
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, shape: sphere, material: {allowableStress: 20 ksi}, outsideDiameter: 60 in, thickness: 1 in, jointEfficiency: 1, designPressure: 1200 psi}
expect:
  - element: shell
    verdict: PASS
    values: {requiredThickness: 0.87891 in, mawp: 1369.9 psi}
    findings: {asme-viii-1/app-1-1: {status: PASS, utilization: 0.8789}, asme-viii-1/ug-27d: ABSENT}
---
case: Exactly 0.385 SE is still thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, thickness: 2.75 in, designPressure: 7700 psi}
expect:
  - element: shell
    verdict: PASS
    values: {wall: thin, requiredThickness: 2.5033 in}
    findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 0.9103}, asme-viii-1/app-1-2: ABSENT, method/high-pressure: WARN}
---
case: Thick cylinder
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, thickness: 3.5 in, designPressure: 10 ksi}
expect:
  - element: shell
    verdict: PASS
    values: {wall: thick, requiredThickness: 3.2436 in, mawp: 10613 psi, hoopStress: 18846 psi}
    findings: {asme-viii-1/app-1-2: {status: PASS, utilization: 0.9267}, asme-viii-1/ug-27c1: ABSENT, asme-viii-1/ug-27c2: {status: PASS, utilization: 0.3247}}
---
case: Thick cylinder by outside diameter, too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, outsideDiameter: 16 in, thickness: 3 in, jointEfficiency: 1, designPressure: 10 ksi}
expect:
  - element: shell
    verdict: FAIL
    values: {requiredThickness: 3.1478 in, mawp: 9400.1 psi}
    findings: {asme-viii-1/app-1-2: {status: FAIL, utilization: 1.049}, asme-viii-1/app-1-1: ABSENT}
---
case: Thick formula for the girth seam
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, girthJointEfficiency: 0.6, thickness: 6.5 in, designPressure: 16 ksi}
expect:
  - element: shell
    verdict: PASS
    values: {longitudinalThickness: 2.6376 in}
    findings: {asme-viii-1/app-1-2: {status: PASS, utilization: 0.9427}, asme-viii-1/app-1-2-longitudinal: {status: PASS, utilization: 0.4058}, asme-viii-1/ug-27c2: ABSENT}
---
case: Both thick formulas fail
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, thickness: 2 in, designPressure: 26 ksi}
expect:
  - element: shell
    verdict: FAIL
    findings: {asme-viii-1/app-1-2: {status: FAIL, utilization: 6.673}, asme-viii-1/app-1-2-longitudinal: {status: FAIL, utilization: 1.291}}
---
case: Thick sphere
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, shape: sphere, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, thickness: 2.5 in, designPressure: 15 ksi}
expect:
  - element: shell
    verdict: PASS
    values: {wall: thick, requiredThickness: 2.275 in, mawp: 16219 psi}
    findings: {asme-viii-1/app-1-3: {status: PASS, utilization: 0.91}, asme-viii-1/ug-27d: ABSENT}
---
case: Thick sphere too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, shape: sphere, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, jointEfficiency: 1, thickness: 2 in, designPressure: 15 ksi}
expect:
  - element: shell
    verdict: FAIL
    findings: {asme-viii-1/app-1-3: {status: FAIL, utilization: 1.137}}
---
case: Minimum wall in compressed-air service
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 8 in, thickness: 3 mm, corrosionAllowance: 1 mm, service: air-steam-water, jointEfficiency: 0.7, designPressure: 100 psi}
expect:
  - element: shell
    verdict: FAIL
    findings: {asme-viii-1/ug-27c1: PASS, asme-viii-1/ug-16b: {status: FAIL, utilization: 1.127}}
---
case: Type 3 joint as a longitudinal seam
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 3, radiography: full, designPressure: 100 psi}
expect:
  - element: shell
    verdict: FAIL
    values: {jointEfficiency: 0.6}
    findings: {asme-viii-1/uw-12: FAIL, asme-viii-1/ug-27c1: PASS}
---
case: Lap seam in plate over 3/8 in
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 4, designPressure: 100 psi}
expect:
  - element: shell
    verdict: FAIL
    values: {jointEfficiency: 0.55}
    findings: {asme-viii-1/uw-12: {status: FAIL, utilization: 1.333}}
---
case: Allowable stress interpolated; test pressure raised by the stress ratio
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {specification: SA-516-70}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 1, radiography: spot, designPressure: 250 psi, temperature: 625 degF, testPressure: 345 psi}
expect:
  - element: shell
    verdict: PASS
    values: {allowableStress: 19.1 ksi, requiredTestPressure: 340.31 psi}
    findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 0.746}, asme-viii-1/ug-99b: {status: PASS, utilization: 0.9864}}
---
case: Test pressure ignores the stress ratio
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {specification: SA-516-70}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 1, radiography: spot, designPressure: 250 psi, temperature: 625 degF, testPressure: 325 psi}
expect:
  - element: shell
    verdict: FAIL
    findings: {asme-viii-1/ug-99b: {status: FAIL, utilization: 1.047}}
---
case: Hotter than the stress table
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {specification: SA-516-70}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 1, radiography: spot, designPressure: 250 psi, temperature: 450 degC}
expect:
  - element: shell
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-27c1: INCOMPLETE, asme-viii-1/ug-27c2: INCOMPLETE, asme-viii-1/ug-16b: PASS}
---
case: Cold service
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {specification: SA-516-70}, insideDiameter: 48 in, thickness: 1/2 in, jointType: 1, radiography: spot, designPressure: 250 psi, temperature: -46 degC}
expect:
  - element: shell
    verdict: INCOMPLETE
    values: {allowableStress: 20 ksi}
    findings: {method/low-temperature: INCOMPLETE}
---
case: No joint efficiency is assumed
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, designPressure: 250 psi}
expect:
  - element: shell
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-27c1: INCOMPLETE}
---
case: Vacuum is not checked
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 0.85, designPressure: 250 psi, externalPressure: 15 psi}
expect:
  - element: shell
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-27c1: PASS, method/external-pressure: INCOMPLETE}
---
case: Shells whose thickness alone would pass
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: cold-and-thick, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, designPressure: 250 psi, thickness: 1 in, jointEfficiency: 1, temperature: 0 degF}
    - {id: thick-spot, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, designPressure: 250 psi, thickness: 1.5 in, jointType: 1, radiography: spot, temperature: 200 degF}
    - {id: thick-full, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, designPressure: 250 psi, thickness: 1.5 in, jointType: 1, radiography: full, temperature: 200 degF}
    - {id: overtested, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, designPressure: 250 psi, thickness: 1/2 in, jointEfficiency: 1, temperature: 100 degF, testPressure: 700 psi}
    - {id: cold-stress-used-hot, kind: vessel-shell, material: {base: SA-516-70, allowableStress: 20 ksi}, insideDiameter: 48 in, designPressure: 250 psi, thickness: 1/2 in, jointEfficiency: 1, temperature: 650 degF}
    - {id: of-pipe, kind: vessel-shell, material: SA-106-B, outsideDiameter: 16 in, designPressure: 250 psi, thickness: 1/2 in, jointType: seamless, radiography: spot, temperature: 100 degF}
expect:
  - {element: cold-and-thick, verdict: INCOMPLETE, findings: {method/low-temperature: INCOMPLETE}}
  - {element: thick-spot, verdict: FAIL, findings: {asme-viii-1/uw-11: FAIL, asme-viii-1/ug-27c1: PASS}}
  - {element: thick-full, verdict: PASS, findings: {asme-viii-1/uw-11: PASS}}
  - {element: overtested, verdict: PASS, values: {mawp: 411.5 psi}, findings: {method/test-overstress: WARN}}
  - {element: cold-stress-used-hot, verdict: INCOMPLETE, findings: {method/allowable-stress: INCOMPLETE}}
  - {element: of-pipe, verdict: PASS, values: {availableThickness: 0.4375 in, jointEfficiency: 0.85}}

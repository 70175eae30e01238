case: Thin cylinder and pure shear at their limits
source: Mischke and Shigley, Standard Handbook of Machine Design, ch. 28, Examples 1 and 2, with numbers put to their ratios 2/sqrt(3) and 0.577
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: cylinder, kind: stress-point, material: {yieldStrength: 300 MPa}, stressX: 173.2 MPa, stressY: 86.6 MPa}
    - {id: shear, kind: stress-point, material: {yieldStrength: 100 ksi}, shearXY: 57.7 ksi, designFactor: 1}
expect:
  - element: cylinder
    verdict: PASS
    values: {vonMisesStress: 150 MPa, safetyFactor: 2}
    findings: {machine-design/yield: {status: PASS, utilization: 1}, machine-design/tresca: ABSENT}
  - element: shear
    verdict: PASS
    values: {safetyFactor: 1.0006, trescaSafetyFactor: 0.86655, octahedralShearStress: 47.112 ksi}
    findings: {machine-design/yield: PASS}
---
case: Cast-iron pin, from its stresses
source: Mischke and Shigley, Standard Handbook of Machine Design, ch. 28, Example 3; the book prints -41.25 for -41.75 ksi
basis: derived
tolerance: 0.4%
design:
  standards: [machine-design]
  elements:
    - {id: a, kind: stress-point, material: {ductile: false, tensileStrength: 40 ksi, compressiveStrength: 125 ksi}, stressX: -16.3 ksi, shearXY: 32.6 ksi, designFactor: 1.25, criterion: coulomb-mohr}
expect:
  - element: a
    verdict: FAIL
    values: {principalStress1: 25.45 ksi, principalStress3: -41.75 ksi, safetyFactor: 1.3, coulombMohrSafetyFactor: 1.0305}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.95842}, machine-design/coulomb-mohr: {status: FAIL, utilization: 1.2129}, machine-design/yield: ABSENT}
---
case: Plane stress by von Mises and Tresca
source: Shigley's Mechanical Engineering Design, 10th ed., Example 5-1 b, as quoted by the Cruncha templates
basis: published
tolerance: 0.3%
design:
  standards: [machine-design]
  elements:
    - {id: a, kind: stress-point, material: {yieldStrength: 100 ksi}, stressX: 60 ksi, stressY: 40 ksi, shearXY: -15 ksi, designFactor: 1.5, criterion: tresca}
expect:
  - element: a
    verdict: FAIL
    values: {principalStress1: 68.03 ksi, principalStress2: 31.97 ksi, safetyFactor: 1.7, trescaSafetyFactor: 1.47}
    findings: {machine-design/yield: PASS, machine-design/tresca: FAIL}
---
case: A full tensor in three materials
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: strong, kind: stress-point, material: {yieldStrength: 530 MPa}, criterion: tresca, stressX: 110 MPa, stressY: -45 MPa, stressZ: 30 MPa, shearXY: 25 MPa, shearYZ: -60 MPa, shearZX: 12 MPa}
    - {id: weak, kind: stress-point, material: {yieldStrength: 36 ksi}, stressX: 110 MPa, stressY: -45 MPa, stressZ: 30 MPa, shearXY: 25 MPa, shearYZ: -60 MPa, shearZX: 12 MPa}
    - {id: brittle, kind: stress-point, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, stressX: 110 MPa, stressY: -45 MPa, stressZ: 30 MPa, shearXY: 25 MPa, shearYZ: -60 MPa, shearZX: 12 MPa}
    - {id: brittle-compressed, kind: stress-point, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, stressX: -200 MPa, stressY: -80 MPa, criterion: coulomb-mohr}
expect:
  - element: strong
    verdict: PASS
    values: {principalStress1: 114.04 MPa, principalStress2: 63.204 MPa, principalStress3: -82.242 MPa, vonMisesStress: 176.44 MPa, octahedralShearStress: 83.176 MPa, maxShearStress: 98.14 MPa, hydrostaticStress: 31.667 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.66582}, machine-design/tresca: {status: PASS, utilization: 0.74068}}
  - element: weak
    verdict: FAIL
    values: {safetyFactor: 1.4068}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.4217}}
  - element: brittle
    verdict: FAIL
    values: {modifiedMohrStress: 114.04 MPa, coulombMohrStress: 137.56 MPa}
    findings: {machine-design/rupture: {status: FAIL, utilization: 1.6527}}
  - element: brittle-compressed
    verdict: PASS
    values: {safetyFactor: 4.825}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.82902}, machine-design/coulomb-mohr: {status: PASS, utilization: 0.82902}}
---
case: Service temperature
source: Kutz, Mechanical Engineers' Handbook, 10.12.1, with the minus sign of the patented-wire row restored
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: wire-at-room, kind: stress-point, material: {family: patented-wire, yieldStrength: 300 MPa}, stressX: 50 MPa, temperature: 20 degC}
    - {id: aluminum-on-the-limit, kind: stress-point, material: {family: aluminum, yieldStrength: 300 MPa, ratedTemperature: 400 degF}, stressX: 50 MPa, temperature: 400 degF}
    - {id: hot-bronze, kind: stress-point, material: {family: bronze, yieldStrength: 300 MPa}, stressX: 50 MPa, temperature: 100 degC}
    - {id: cold-spring-steel, kind: stress-point, material: {family: spring-steel, yieldStrength: 300 MPa}, stressX: 50 MPa, temperature: -40 degC}
    - {id: hot-nickel, kind: stress-point, material: {family: nickel-alloy, yieldStrength: 300 MPa}, stressX: 50 MPa, temperature: 500 degC}
    - {id: unlisted-family, kind: stress-point, material: {family: carbon-steel, yieldStrength: 300 MPa, ratedTemperature: 250 degC}, stressX: 50 MPa, temperature: 250 degC}
expect:
  - element: wire-at-room
    verdict: PASS
    findings: {machine-design/temperature: PASS}
  - element: aluminum-on-the-limit
    verdict: PASS
    findings: {machine-design/temperature: PASS}
  - element: hot-bronze
    verdict: INCOMPLETE
    findings: {machine-design/temperature: WARN}
  - element: cold-spring-steel
    verdict: PASS
    findings: {machine-design/temperature: WARN}
  - element: hot-nickel
    verdict: PASS
    findings: {machine-design/temperature: PASS}
  - element: unlisted-family
    verdict: PASS
    findings: {machine-design/temperature: WARN}
---
case: Limits of the stress-point method
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: on-the-limit, kind: stress-point, material: {yieldStrength: 36 ksi}, stressY: -18000 psi}
    - {id: no-yield-strength, kind: stress-point, material: {tensileStrength: 400 MPa}, stressX: 50 MPa}
    - {id: triaxial-tension, kind: stress-point, material: {yieldStrength: 250 MPa}, stressX: 400 MPa, stressY: 390 MPa, stressZ: 380 MPa}
expect:
  - element: on-the-limit
    verdict: PASS
    findings: {machine-design/yield: {status: PASS, utilization: 1}, machine-design/temperature: ABSENT}
  - element: no-yield-strength
    verdict: INCOMPLETE
    findings: {machine-design/yield: INCOMPLETE}
  - element: triaxial-tension
    verdict: INCOMPLETE
    values: {vonMisesStress: 17.321 MPa}
    findings: {machine-design/yield: PASS, method/triaxial-tension: INCOMPLETE}

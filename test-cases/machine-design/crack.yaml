case: Ship deck plate with a centre crack
source: Shigley's Mechanical Engineering Design, 9th ed., Example 5-6
basis: published
tolerance: 0.3%
design:
  standards: [machine-design]
  elements:
    - {id: a, kind: crack, material: {yieldStrength: 240 MPa, fractureToughness: 28.3 MPa*m^0.5}, geometry: center, width: 12 m, thickness: 30 mm, crackLength: 65 mm, stress: 50 MPa}
expect:
  - element: a
    verdict: FAIL
    values: {geometryFactor: 1, stressIntensity: 16.0 MPa*m^0.5, fractureSafetyFactor: 1.77}
    findings: {machine-design/fracture: FAIL, machine-design/yield: PASS}
---
case: One edge crack in the two 4340 steels of the toughness table
source: Mischke and Shigley, Standard Handbook of Machine Design, Table 28.1, and the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: tough, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: edge, width: 80 mm, thickness: 20 mm, crackLength: 10 mm, axialForce: 280 kN}
    - {id: strong, kind: crack, material: {yieldStrength: 1515 MPa, fractureToughness: 60 MPa*m^0.5}, geometry: edge, width: 80 mm, thickness: 20 mm, crackLength: 10 mm, axialForce: 280 kN}
    - {id: bent, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: edge, width: 80 mm, thickness: 20 mm, crackLength: 10 mm, bendingMoment: 4 kN*m}
    - {id: bent-and-compressed, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: edge, width: 80 mm, thickness: 20 mm, crackLength: 10 mm, bendingStress: 187.5 MPa, stress: -40 MPa}
expect:
  - element: tough
    verdict: PASS
    values: {geometryFactor: 1.2289, stressIntensity: 38.116 MPa*m^0.5, criticalCrackLength: 28.563 mm, netSectionStress: 285.71 MPa, planeStrainThickness: 33.129 mm, lefmSize: 2.5011 mm}
    findings: {machine-design/fracture: {status: PASS, utilization: 0.77003}, machine-design/yield: {status: PASS, utilization: 0.66445}}
  - element: strong
    verdict: FAIL
    values: {criticalCrackLength: 18.213 mm}
    findings: {machine-design/fracture: {status: FAIL, utilization: 1.2705}, machine-design/yield: {status: PASS, utilization: 0.37718}}
  - element: bent
    verdict: PASS
    values: {bendingStress: 187.5 MPa, bendingGeometryFactor: 1.0329, stressIntensity: 34.328 MPa*m^0.5, netSectionStress: 244.9 MPa}
    findings: {machine-design/fracture: {status: PASS, utilization: 0.69349}}
  - element: bent-and-compressed
    verdict: PASS
    values: {stressIntensity: 34.328 MPa*m^0.5, netSectionStress: 271.02 MPa}
---
case: Centre crack in a narrow strip
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: a, kind: crack, material: {yieldStrength: 72 ksi, fractureToughness: 22 ksi*in^0.5}, geometry: center, width: 4 in, thickness: 0.5 in, crackLength: 1.5 in, axialForce: 12 kip}
expect:
  - element: a
    verdict: PASS
    values: {nominalStress: 6 ksi, geometryFactor: 1.0941, stressIntensity: 10.077 ksi*in^0.5, criticalCrackLength: 3.0581 in, netSectionStress: 9.6 ksi}
    findings: {machine-design/fracture: {status: PASS, utilization: 0.91607}}
---
case: Axial cracks in a pressurised cylinder
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: inside, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: cylinder-inside, insideDiameter: 200 mm, thickness: 25 mm, crackLength: 6 mm, internalPressure: 40 MPa}
    - {id: outside, kind: crack, material: {yieldStrength: 495 MPa, fractureToughness: 24 MPa*m^0.5}, geometry: cylinder-outside, outsideDiameter: 14 in, thickness: 1 in, crackLength: 0.3 in, internalPressure: 2000 psi}
expect:
  - element: inside
    verdict: PASS
    values: {nominalStress: 222.22 MPa, geometryFactor: 1.3257, stressIntensity: 40.447 MPa*m^0.5, netSectionStress: 242.61 MPa, criticalCrackLength: 13.646 mm}
    findings: {machine-design/fracture: {status: PASS, utilization: 0.81711}, machine-design/yield: {status: PASS, utilization: 0.56421}}
  - element: outside
    verdict: FAIL
    values: {nominalStress: 11077 psi, geometryFactor: 1.605, stressIntensity: 18.966 MPa*m^0.5, netSectionStress: 18124 psi}
    findings: {machine-design/fracture: {status: FAIL, utilization: 1.5805}}
---
case: Limits of linear elastic fracture mechanics
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: yield-governs, kind: crack, material: {yieldStrength: 250 MPa, fractureToughness: 150 MPa*m^0.5}, geometry: center, width: 200 mm, crackLength: 4 mm, stress: 200 MPa}
    - {id: plastic-and-near-critical, kind: crack, material: {yieldStrength: 500 MPa, fractureToughness: 40 MPa*m^0.5}, geometry: center, width: 200 mm, crackLength: 4 mm, stress: 420 MPa, designFactor: 1.1}
    - {id: too-deep, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: cylinder-inside, insideDiameter: 200 mm, thickness: 10 mm, crackLength: 7 mm, internalPressure: 2 MPa}
    - {id: own-factor, kind: crack, material: {yieldStrength: 860 MPa, fractureToughness: 99 MPa*m^0.5}, geometry: cylinder-inside, insideDiameter: 200 mm, thickness: 10 mm, crackLength: 7 mm, internalPressure: 2 MPa, geometryFactor: 4.2}
    - {id: no-toughness, kind: crack, material: {yieldStrength: 250 MPa}, geometry: center, width: 200 mm, crackLength: 4 mm, stress: 50 MPa}
    - {id: brittle, kind: crack, material: {ductile: false, tensileStrength: 138 MPa, fractureToughness: 10 MPa*m^0.5}, geometry: center, width: 200 mm, crackLength: 4 mm, stress: 25 MPa}
expect:
  - element: yield-governs
    verdict: FAIL
    findings: {machine-design/yield: {status: FAIL, utilization: 1.6327}, machine-design/fracture: {status: PASS, utilization: 0.21143}, method/lefm: WARN}
  - element: plastic-and-near-critical
    verdict: INCOMPLETE
    findings: {machine-design/yield: PASS, machine-design/fracture: {status: PASS, utilization: 0.91575}, method/lefm: INCOMPLETE}
  - element: too-deep
    verdict: INCOMPLETE
    findings: {method/crack-range: INCOMPLETE, machine-design/fracture: ABSENT}
  - element: own-factor
    verdict: PASS
    values: {stressIntensity: 14.355 MPa*m^0.5}
    findings: {machine-design/fracture: {status: PASS, utilization: 0.29}}
  - element: no-toughness
    verdict: INCOMPLETE
    findings: {machine-design/fracture: INCOMPLETE, machine-design/yield: PASS}
  - element: brittle
    verdict: PASS
    findings: {machine-design/fracture: {status: PASS, utilization: 0.79285}, machine-design/rupture: {status: PASS, utilization: 0.73943}, machine-design/yield: ABSENT}

case: Cast-iron pin in compression and torsion
source: Mischke and Shigley, Standard Handbook of Machine Design, ch. 28, Example 3; the length is added
basis: published
tolerance: 0.4%
design:
  standards: [machine-design]
  elements:
    - {id: pin, kind: shaft, material: {ductile: false, tensileStrength: 40 ksi, compressiveStrength: 125 ksi}, section: {shape: round, diameter: 1/4 in}, length: 1 in, axialForce: -800 lbf, torque: 100 lbf*in, designFactor: 1.25}
expect:
  - element: pin
    verdict: PASS
    values: {axialStress: -16.3 ksi, torsionalStress: 32.6 ksi, principalStress1: 25.45 ksi, safetyFactor: 1.3}
    findings: {machine-design/rupture: PASS, machine-design/yield: ABSENT, method/compression-stability: ABSENT}
---
case: Power, twist, and bending with torsion
source: Kutz, Mechanical Engineers' Handbook, eqs. 10.77 to 10.79, 10.85 and 10.87, with numbers put to them
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: solid, kind: shaft, material: {yieldStrength: 54 ksi, shearModulus: 12 Mpsi}, section: {shape: round, diameter: 2 in}, power: 100 hp, speed: 500 rpm, length: 5 ft, twistLimit: 3 deg, twistRateLimit: 0.5 deg/ft}
    - {id: hollow, kind: shaft, material: {yieldStrength: 54 ksi, shearModulus: 12 Mpsi}, section: {shape: tube, outsideDiameter: 2 in, insideDiameter: 1.5 in}, power: 100 hp, speed: 500 rpm, length: 5 ft, twistLimit: 3 deg, twistRateLimit: 0.5 deg/ft}
    - {id: combined, kind: shaft, material: {yieldStrength: 54 ksi, shearModulus: 12 Mpsi}, section: {shape: round, diameter: 1 in}, bendingMoment: 3000 lbf*in, torque: 4000 lbf*in}
expect:
  - element: solid
    verdict: PASS
    values: {torque: 12605 lbf*in, torsionalStress: 8025 psi, twist: 2.2989 deg}
    findings: {machine-design/yield: {status: PASS, utilization: 0.51478}, machine-design/twist: {status: PASS, utilization: 0.7663}, machine-design/twist-rate: {status: PASS, utilization: 0.91956}, machine-design/fatigue: ABSENT}
  - element: hollow
    verdict: FAIL
    values: {torsionalStress: 11739 psi, twistRate: 0.67259 deg/ft}
    findings: {machine-design/twist: {status: FAIL, utilization: 1.121}, machine-design/twist-rate: {status: FAIL, utilization: 1.3452}}
  - element: combined
    verdict: FAIL
    values: {maxShearStress: 25465 psi, vonMisesStress: 46678 psi}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.7288}}
---
case: Rotating shaft at a shoulder
source: Shigley's Mechanical Engineering Design, 10th ed., Example 7-1, as quoted by the Cruncha templates; the book reads its notch factors off charts
basis: published
tolerance: 0.4%
design:
  standards: [machine-design]
  elements:
    - {id: chart-factors, kind: shaft, material: {family: carbon-steel, yieldStrength: 82 ksi, tensileStrength: 105 ksi}, section: {shape: round, diameter: 1.1 in}, bendingMoment: 1260 lbf*in, rotating: true, torque: 1100 lbf*in, designFactor: 1.5, notch: {type: custom, kf: 1.58, kfs: 1.37}}
    - {id: fitted-factors, kind: shaft, material: {family: carbon-steel, yieldStrength: 82 ksi, tensileStrength: 105 ksi}, section: {shape: round, diameter: 1.1 in}, bendingMoment: 1260 lbf*in, rotating: true, torque: 1100 lbf*in, designFactor: 1.5, notch: {type: shoulder, largeDiameter: 1.65 in, radius: 0.11 in}}
expect:
  - element: chart-factors
    verdict: PASS
    values: {enduranceLimit: 29.3 ksi, alternatingStress: 15235 psi, meanStress: 9988 psi, fatigueSafetyFactor: 1.63, vonMisesStress: 18220 psi, safetyFactor: 4.5}
    findings: {machine-design/fatigue: PASS, machine-design/yield: PASS}
  - element: fitted-factors
    verdict: PASS
    values: {kfBending: {value: 1.58, tolerance: 4%}, kfs: {value: 1.37, tolerance: 2%}, fatigueSafetyFactor: {value: 1.63, tolerance: 3%}}
---
case: Hollow stepped shaft by the Kurajian-West equivalent
source: Mischke and Shigley, Standard Handbook of Machine Design, eq. 28.7, and the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: a, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: tube, outsideDiameter: 40 mm, insideDiameter: 24 mm}, notch: {type: shoulder, largeDiameter: 50 mm, radius: 2.5 mm}, bendingMoment: 180 N*m, power: 30 kW, speed: 1450 rpm, axialForce: 4 kN, surface: ground, reliability: 0.9}
expect:
  - element: a
    verdict: PASS
    values: {equivalentLargeDiameter: 49.099 mm, equivalentDiameter: 38.191 mm, ktAxial: 1.9589, ktBending: 1.8863, kts: 1.5087, notchSensitivity: 0.817, shearNotchSensitivity: 0.85549, surfaceFactor: 0.91351, sizeFactor: 0.83743, reliabilityFactor: 0.89748, enduranceLimit: 216.27 MPa, goodmanStress: 72.458 MPa, notchStress: 85.949 MPa}
    findings: {machine-design/fatigue: {status: PASS, utilization: 0.67007}, machine-design/yield: {status: PASS, utilization: 0.30004}}
---
case: Groove, cross hole and sharp shoulder
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: groove, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 60 mm}, notch: {type: groove, largeDiameter: 70 mm, radius: 1.5 mm}, alternatingMoment: 700 N*m, bendingMoment: 200 N*m, torque: 900 N*m, alternatingTorque: 150 N*m, alternatingAxialForce: 10 kN, axialForce: 15 kN, temperature: 300 degC}
    - {id: hole-ductile, kind: shaft, rotating: false, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 30 mm}, notch: {type: hole, holeDiameter: 6 mm}, bendingMoment: 150 N*m, torque: 200 N*m, axialForce: 8 kN}
    - {id: hole-brittle, kind: shaft, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, section: {shape: tube, outsideDiameter: 30 mm, insideDiameter: 15 mm}, notch: {type: hole, holeDiameter: 6 mm}, torque: 120 N*m}
    - {id: hardened, kind: shaft, rotating: false, material: {family: carbon-steel, yieldStrength: 1400 MPa, tensileStrength: 1550 MPa}, section: {shape: round, diameter: 20 mm}, notch: {type: shoulder, largeDiameter: 28 mm, radius: 0.5 mm, staticSensitivity: 0.15}, bendingMoment: 250 N*m, torque: 200 N*m}
expect:
  - element: groove
    verdict: FAIL
    values: {ktAxial: 3.5947, ktBending: 3.186, kts: 2.173, kfAxial: 3.0127, sizeFactor: 0.79398, temperatureFactor: 0.97678, alternatingStress: 102.23 MPa, meanStress: 83.188 MPa}
    findings: {machine-design/fatigue: {status: FAIL, utilization: 1.5224}, machine-design/yield: {status: PASS, utilization: 0.61983}}
  - element: hole-ductile
    verdict: PASS
    values: {axialStress: 15.184 MPa, bendingStress: 85.679 MPa, torsionalStress: 45.44 MPa, ktAxial: 2.6383, ktBending: 2.0012, kts: 1.8181, vonMisesStress: 127.94 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.48278}}
  - element: hole-brittle
    verdict: FAIL
    values: {kts: 3.2958, modifiedMohrStress: 94.558 MPa}
    findings: {machine-design/rupture: {status: FAIL, utilization: 1.3704}}
  - element: hardened
    verdict: PASS
    values: {ktBending: 2.6703, kts: 1.9264, vonMisesStress: 470.68 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.6724}, method/sharp-notch: WARN}
---
case: Limits of the shaft method
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: outside-the-fit-static, kind: shaft, rotating: false, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 30 mm}, bendingMoment: 60 N*m, notch: {type: shoulder, largeDiameter: 40 mm, radius: 0.1 mm}}
    - {id: outside-the-fit-rotating, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 30 mm}, bendingMoment: 60 N*m, speed: 900 rpm, notch: {type: shoulder, largeDiameter: 40 mm, radius: 0.1 mm}}
    - {id: keyseat, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 30 mm}, bendingMoment: 60 N*m, speed: 900 rpm, torque: 80 N*m, notch: {type: custom, kt: 2.14, kts: 3}}
    - {id: aluminum-rotating, kind: shaft, material: {family: aluminum, yieldStrength: 241 MPa, tensileStrength: 262 MPa}, section: {shape: round, diameter: 30 mm}, bendingMoment: 60 N*m, rotating: true}
    - {id: no-shear-modulus, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: round, diameter: 30 mm}, bendingMoment: 60 N*m, torque: 50 N*m, length: 1 m, twistLimit: 1 deg}
    - {id: thin-tube, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: tube, outsideDiameter: 120 mm, thickness: 1 mm}, torque: 500 N*m}
    - {id: square, kind: shaft, material: {family: carbon-steel, yieldStrength: 530 MPa, tensileStrength: 630 MPa}, section: {shape: rectangle, width: 30 mm, depth: 30 mm}, torque: 50 N*m}
expect:
  - element: outside-the-fit-static
    verdict: PASS
    values: {vonMisesStress: 22.635 MPa}
    findings: {method/notch-factor: ABSENT}
  - element: outside-the-fit-rotating
    verdict: INCOMPLETE
    findings: {method/notch-factor: INCOMPLETE, machine-design/fatigue: ABSENT}
  - element: keyseat
    verdict: PASS
    values: {kfBending: 2.14, kfs: 3}
    findings: {machine-design/fatigue: {status: PASS, utilization: 0.78433}}
  - element: aluminum-rotating
    verdict: INCOMPLETE
    findings: {method/fatigue-data: INCOMPLETE, machine-design/fatigue: ABSENT, machine-design/yield: PASS}
  - element: no-shear-modulus
    verdict: INCOMPLETE
    findings: {machine-design/twist: INCOMPLETE}
  - element: thin-tube
    verdict: INCOMPLETE
    findings: {method/local-buckling: INCOMPLETE}
  - element: square
    verdict: INCOMPLETE
    findings: {method/shaft-section: INCOMPLETE, machine-design/yield: ABSENT}
---
case: A shaft is taken to rotate unless told otherwise
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: unstated, kind: shaft, material: AISI-1045-CD, section: {shape: round, diameter: 20 mm}, bendingMoment: 150 N*m}
    - {id: axle, kind: shaft, material: AISI-1045-CD, section: {shape: round, diameter: 20 mm}, bendingMoment: 150 N*m, rotating: false}
expect:
  - {element: unstated, verdict: FAIL, findings: {machine-design/yield: PASS}}
  - {element: axle, verdict: PASS}

case: "Ellipsoidal 2:1 head at 650 F"
source: Codeware COMPRESS 2023 demo vessel report, ellipsoidal head 1; figures quoted at second hand
basis: published
tolerance: 0.05%
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 18800 psi}, insideDiameter: 36 in, thickness: 0.1007 in, jointEfficiency: 1, designPressure: 100 psi}
expect:
  - element: head
    verdict: PASS
    values: {requiredThickness: 0.0958 in, mawp: 105.12 psi}
    findings: {asme-viii-1/ug-32-ellipsoidal: PASS, asme-viii-1/ug-16b: PASS}
---
case: Flanged and dished head
source: Pressure Vessel Engineering, Comparison of Four Head Types (2016); figures quoted at second hand
basis: published
tolerance: 0.02%
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: torispherical, material: {allowableStress: 20 ksi}, insideDiameter: 47 in, crownRadius: 48 in, knuckleRadius: 2.9273 in, thickness: 0.8901 in, jointEfficiency: 1, designPressure: 420 psi}
expect:
  - element: head
    verdict: PASS
    values: {shapeFactor: 1.7623, requiredThickness: 0.8901 in, mawp: 420.01 psi}
    findings: {asme-viii-1/ug-32-torispherical: PASS, asme-viii-1/ug-32-crown: PASS, asme-viii-1/ug-32-knuckle: PASS}
---
case: Welded flat head
source: Pressure Vessel Engineering, Comparison of Four Head Types (2016); figures quoted at second hand; plate rounded up to 4 in
basis: published
tolerance: 0.02%
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: flat, material: {allowableStress: 20 ksi}, insideDiameter: 47 in, attachmentFactor: 0.3299, thickness: 4 in, jointEfficiency: 1, designPressure: 420 psi}
expect:
  - element: head
    verdict: PASS
    values: {requiredThickness: 3.912 in}
    findings: {asme-viii-1/ug-34: PASS, asme-viii-1/ug-34-seating: ABSENT}
---
case: Conical shell
source: ASME PTB-4-2013, example E4.3.2; figures quoted at second hand; wall chosen here
basis: published
tolerance: 0.05%
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: conical, material: {allowableStress: 20 ksi}, insideDiameter: 150 in, halfApexAngle: 21.0375 deg, junctionsChecked: true, thickness: 1.9375 in, corrosionAllowance: 0.125 in, jointEfficiency: 1, designPressure: 356 psi}
expect:
  - element: head
    verdict: PASS
    values: {pressureThickness: 1.448 in}
    findings: {asme-viii-1/ug-32-conical: PASS, method/cone-junction: WARN}
---
case: Shallow ellipsoidal head by outside diameter
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, axisRatio: 2.5, outsideDiameter: 1500 mm, thickness: 16 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: FAIL
    values: {shapeFactor: 1.375, requiredThickness: 17.859 mm, mawp: 14.091 bar}
    findings: {asme-viii-1/ug-32-ellipsoidal: {status: FAIL, utilization: 1.116}}
---
case: Torispherical head with bad radii
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: torispherical, insideDiameter: 1500 mm, crownRadius: 1700 mm, knuckleRadius: 80 mm, thickness: 20 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: FAIL
    values: {shapeFactor: 1.889, requiredThickness: 27.256 mm}
    findings: {asme-viii-1/ug-32-torispherical: {status: FAIL, utilization: 1.363}, asme-viii-1/ug-32-crown: {status: FAIL, utilization: 1.104}, asme-viii-1/ug-32-knuckle: {status: FAIL, utilization: 1.155}}
---
case: High-strength plate earns no credit in a torispherical head
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: torispherical, material: {allowableStress: 25 ksi}, insideDiameter: 60 in, crownRadius: 60 in, knuckleRadius: 6 in, thickness: 0.4 in, jointEfficiency: 1, designPressure: 200 psi}
expect:
  - element: head
    verdict: FAIL
    values: {allowableStress: 20 ksi, requiredThickness: 0.46263 in}
    findings: {asme-viii-1/ug-32-torispherical: {status: FAIL, utilization: 1.157}}
---
case: Hemispherical head
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: hemispherical, insideDiameter: 1500 mm, thickness: 8 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: PASS
    values: {requiredThickness: 7.9073 mm, mawp: 16.251 bar}
    findings: {asme-viii-1/ug-32-hemispherical: {status: PASS, utilization: 0.9884}, asme-viii-1/app-1-3: ABSENT}
---
case: Hemispherical head by outside diameter, too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: hemispherical, outsideDiameter: 1500 mm, thickness: 7 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: FAIL
    values: {requiredThickness: 7.8457 mm}
    findings: {asme-viii-1/ug-32-hemispherical: {status: FAIL, utilization: 1.121}, asme-viii-1/app-1-1: ABSENT}
---
case: Thick hemispherical head
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: hemispherical, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, thickness: 2.5 in, jointEfficiency: 1, designPressure: 15 ksi}
expect:
  - element: head
    verdict: PASS
    values: {requiredThickness: 2.275 in}
    findings: {asme-viii-1/app-1-3: {status: PASS, utilization: 0.91}, asme-viii-1/ug-32-hemispherical: ABSENT}
---
case: Cone at exactly 30 degrees by outside diameter, too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: conical, halfApexAngle: 30 deg, outsideDiameter: 1500 mm, thickness: 14 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: FAIL
    values: {requiredThickness: 15.5 mm, mawp: 14.212 bar}
    findings: {asme-viii-1/ug-32-conical: {status: FAIL, utilization: 1.107}}
---
case: Cone steeper than 30 degrees
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: conical, halfApexAngle: 45 deg, insideDiameter: 1500 mm, thickness: 25 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-32-conical: {status: PASS, utilization: 0.7536}, method/cone-angle: INCOMPLETE}
---
case: Flat head too thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: flat, attachmentFactor: 0.33, insideDiameter: 500 mm, thickness: 35 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: FAIL
    values: {requiredThickness: 38.262 mm, mawp: 13.251 bar}
    findings: {asme-viii-1/ug-34: {status: FAIL, utilization: 1.093}}
---
case: Blind flange
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: flat, material: {allowableStress: 17.8 ksi, ambientAllowableStress: 20 ksi}, temperature: 650 degF, attachmentFactor: 0.3, gasketDiameter: 29.5 in, gasketMomentArm: 0.875 in, boltLoad: 111.3 kip, corrosionAllowance: 0.125 in, jointEfficiency: 1, designPressure: 135 psi, thickness: 1.75 in, seatingBoltLoad: 237.6 kip, testPressure: 200 psi}
expect:
  - element: head
    verdict: PASS
    values: {requiredThickness: 1.6522 in, requiredTestPressure: 197.19 psi}
    findings: {asme-viii-1/ug-34: {status: PASS, utilization: 0.9441}, asme-viii-1/ug-34-seating: {status: PASS, utilization: 0.539}, asme-viii-1/ug-99b: {status: PASS, utilization: 0.986}}
---
case: Blind flange overloaded at bolt-up
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: flat, material: {allowableStress: 17.8 ksi, ambientAllowableStress: 20 ksi}, temperature: 650 degF, attachmentFactor: 0.3, gasketDiameter: 29.5 in, gasketMomentArm: 0.875 in, boltLoad: 111.3 kip, corrosionAllowance: 0.125 in, jointEfficiency: 1, designPressure: 135 psi, thickness: 1.75 in, seatingBoltLoad: 1000 kip}
expect:
  - element: head
    verdict: FAIL
    values: {requiredThickness: 1.8036 in}
    findings: {asme-viii-1/ug-34: PASS, asme-viii-1/ug-34-seating: {status: FAIL, utilization: 1.031}}
---
case: Blind flange without its seating load
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: flat, material: {allowableStress: 17.8 ksi, ambientAllowableStress: 20 ksi}, temperature: 650 degF, attachmentFactor: 0.3, gasketDiameter: 29.5 in, gasketMomentArm: 0.875 in, boltLoad: 111.3 kip, corrosionAllowance: 0.125 in, jointEfficiency: 1, designPressure: 135 psi, thickness: 1.75 in}
expect:
  - element: head
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-34: PASS, asme-viii-1/ug-34-seating: INCOMPLETE}
---
case: Large thin head may buckle at the knuckle
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 20 ksi}, insideDiameter: 144 in, thickness: 3/16 in, jointEfficiency: 1, designPressure: 30 psi}
expect:
  - element: head
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-32-ellipsoidal: {status: PASS, utilization: 0.5761}, method/thin-head: INCOMPLETE}
---
case: "Ellipsoid flatter than 3:1"
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, axisRatio: 3.5, insideDiameter: 1500 mm, thickness: 40 mm, material: {allowableStress: 120 MPa}, jointEfficiency: 0.85, corrosionAllowance: 2 mm, designPressure: 16 bar}
expect:
  - element: head
    verdict: INCOMPLETE
    findings: {method/head-proportions: INCOMPLETE}
---
case: Formed head beyond the membrane formula
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 20 ksi}, insideDiameter: 10 in, thickness: 5 in, jointEfficiency: 1, designPressure: 15 ksi}
expect:
  - element: head
    verdict: INCOMPLETE
    findings: {method/thick-head: INCOMPLETE, asme-viii-1/ug-32-ellipsoidal: ABSENT}
---
case: Lap-welded head
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 20 ksi}, insideDiameter: 20 in, thickness: 1/4 in, jointType: 6, designPressure: 100 psi}
expect:
  - element: head
    verdict: INCOMPLETE
    values: {jointEfficiency: 0.45}
    findings: {asme-viii-1/uw-12: INCOMPLETE}
---
case: Heads whose thickness alone would pass
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: cone, kind: vessel-head, material: {allowableStress: 20 ksi}, jointEfficiency: 1, designPressure: 100 psi, shape: conical, insideDiameter: 48 in, halfApexAngle: 25 deg, thickness: 1/2 in}
    - {id: cover, kind: vessel-head, material: {allowableStress: 20 ksi}, jointEfficiency: 1, designPressure: 100 psi, shape: flat, attachmentFactor: 0.3, gasketDiameter: 20 in, gasketMomentArm: 1 in, boltLoad: 10 kip, seatingBoltLoad: 10 kip, thickness: 2 in}
expect:
  - {element: cone, verdict: INCOMPLETE, findings: {asme-viii-1/ug-32-conical: PASS, method/cone-junction: INCOMPLETE}}
  - {element: cover, verdict: INCOMPLETE, findings: {asme-viii-1/ug-34: PASS, method/cover-bolt-load: INCOMPLETE}}

---
case: A welded head with spot radiography
source: "By hand: E = 0.85, so t = 250*48/(2*20000*0.85 - 0.2*250) = 0.35346 in"
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: head, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.4 in, jointType: 1, radiography: spot, designPressure: 250 psi}
expect:
  - {element: head, verdict: PASS, values: {jointEfficiency: 0.85, requiredThickness: 0.35346 in}}

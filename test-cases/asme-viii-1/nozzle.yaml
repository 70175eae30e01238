case: Padded inlet with one per cent to spare
source: Paget Equipment, Example Vessels (2006), fixed-tube exchanger, nozzle N2; figures quoted at second hand
basis: published
tolerance: 0.3%
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 6 in, weldLeg: 0.25 in, padDiameter: 8 in, padThickness: 0.25 in, padWeldLeg: 0.1786 in}
expect:
  - element: nozzle
    verdict: PASS
    values: {openingDiameter: 4.938 in, hostRequiredThickness: 0.2255 in, neckPressureThickness: 0.0291 in, requiredArea: 1.1263 in^2, hostArea: 0.1196 in^2, neckArea: 0.3222 in^2, padArea: 0.6093 in^2, availableArea: 1.1398 in^2, requiredThickness: 0.2880 in}
    findings: {asme-viii-1/ug-37: PASS, asme-viii-1/ug-37-host: PASS, asme-viii-1/ug-45: PASS, asme-viii-1/ug-36c3: ABSENT, method/nozzle-welds: WARN}
---
case: The same inlet without its pad
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 6 in, weldLeg: 0.25 in}
expect:
  - element: nozzle
    verdict: FAIL
    values: {availableArea: 0.49864 in^2}
    findings: {asme-viii-1/ug-37: {status: FAIL, utilization: 2.259}, asme-viii-1/ug-45: {status: PASS, utilization: 0.8777}}
---
case: Pad wider than the limit of reinforcement
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 6 in, weldLeg: 0.25 in, padDiameter: 14 in, padThickness: 0.25 in, padWeldLeg: 0.25 in}
expect:
  - element: nozzle
    verdict: PASS
    values: {parallelLimit: 4.938 in, padArea: 1.0782 in^2, weldArea: 0.056848 in^2}
    findings: {asme-viii-1/ug-37: {status: PASS, utilization: 0.7143}}
---
case: Pad thicker than the limit of reinforcement
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 6 in, weldLeg: 0.25 in, padDiameter: 8 in, padThickness: 0.75 in, padMaterial: {allowableStress: 15 ksi}}
expect:
  - element: nozzle
    verdict: PASS
    values: {normalLimit: 0.625 in, padArea: 1.2153 in^2, availableArea: 1.6571 in^2}
    findings: {asme-viii-1/ug-37: {status: PASS, utilization: 0.6797}}
---
case: Neck projecting inside
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 6 in, weldLeg: 0.25 in, insideProjection: 2 in, insideWeldLeg: 0.25 in}
expect:
  - element: nozzle
    verdict: FAIL
    values: {insideArea: 0.28424 in^2, weldArea: 0.080605 in^2}
    findings: {asme-viii-1/ug-37: {status: FAIL, utilization: 1.396}}
---
case: Abutting neck, short projection, on a seam
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 17100 psi}, nominalSize: 5, schedule: 80, hostMaterial: {allowableStress: 18800 psi}, hostInsideDiameter: 42 in, hostThickness: 0.3125 in, corrosionAllowance: 0.0625 in, designPressure: 200 psi, projection: 0.5 in, weldLeg: 0.25 in, attachment: abutting, openingJointEfficiency: 0.95}
expect:
  - element: nozzle
    verdict: FAIL
    values: {requiredArea: 1.1136 in^2, hostArea: 0.059214 in^2, neckArea: 0.25779 in^2}
    findings: {asme-viii-1/ug-37: {status: FAIL, utilization: 2.979}}
---
case: Small opening needs no area check
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostThickness: 5/16 in, nominalSize: 3, schedule: 40}
expect:
  - element: nozzle
    verdict: PASS
    values: {openingDiameter: 3.068 in, requiredThickness: 4.8 mm}
    findings: {asme-viii-1/ug-36c3: {status: PASS, utilization: 0.8766}, asme-viii-1/ug-37: ABSENT, asme-viii-1/ug-45: {status: PASS, utilization: 0.9999}}
---
case: Rapid pressure cycles cancel the exemption
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostThickness: 5/16 in, nominalSize: 3, schedule: 40, rapidPressureFluctuation: true}
expect:
  - element: nozzle
    verdict: FAIL
    findings: {asme-viii-1/ug-36c3: ABSENT, asme-viii-1/ug-37: {status: FAIL, utilization: 3.804}}
---
case: A heavier host lowers the exemption to 2 3/8 in
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 400 psi, hostThickness: 3/4 in, nominalSize: 3, schedule: 160, weldLeg: 3/8 in}
expect:
  - element: nozzle
    verdict: PASS
    findings: {asme-viii-1/ug-36c3: ABSENT, asme-viii-1/ug-37: {status: PASS, utilization: 0.7348}}
---
case: Standard wall fails UG-45 once it corrodes
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostThickness: 1/2 in, nominalSize: 1-1/2, schedule: STD, corrosionAllowance: 1/16 in}
expect:
  - element: nozzle
    verdict: FAIL
    values: {requiredThickness: 4.8075 mm}
    findings: {asme-viii-1/ug-45: {status: FAIL, utilization: 1.492}}
---
case: Standard wall in millimetres passes UG-45
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostThickness: 5/8 in, outsideDiameter: 114.3 mm, thickness: 6.02 mm}
expect:
  - element: nozzle
    verdict: PASS
    values: {requiredThickness: 5.26 mm}
    findings: {asme-viii-1/ug-45: {status: PASS, utilization: 0.9986}, asme-viii-1/ug-37: {status: PASS, utilization: 0.785}}
---
case: "Rolled manway in a 2:1 head"
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostShape: ellipsoidal, hostThickness: 5/8 in, outsideDiameter: 18 in, thickness: 1/4 in, millTolerance: 0, jointEfficiency: 0.7, accessOpening: true}
expect:
  - element: nozzle
    verdict: PASS
    values: {hostRequiredThickness: 0.27034 in, requiredThickness: 0.15794 in}
    findings: {asme-viii-1/ug-45: {status: PASS, utilization: 0.6318}, asme-viii-1/ug-37: {status: PASS, utilization: 0.7414}}
---
case: Nozzle in the crown of a torispherical head
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostShape: torispherical, hostCrownRadius: 48 in, hostKnuckleRadius: 3 in, hostThickness: 9/16 in, nominalSize: 8, schedule: XS, weldLeg: 3/8 in}
expect:
  - element: nozzle
    verdict: PASS
    values: {hostRequiredThickness: 0.30038 in, requiredThickness: 7.15 mm, availableArea: 3.2693 in^2}
    findings: {asme-viii-1/ug-37: {status: PASS, utilization: 0.7006}}
---
case: Host wall too thin before any hole is cut
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 48 in, designPressure: 250 psi, hostShape: sphere, hostThickness: 1/8 in, nominalSize: 1, schedule: 160}
expect:
  - element: nozzle
    verdict: FAIL
    findings: {asme-viii-1/ug-37-host: {status: FAIL, utilization: 1.202}, asme-viii-1/ug-36c3: PASS}
---
case: Opening over half the shell diameter
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: nozzle, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 24 in, designPressure: 250 psi, hostThickness: 1/2 in, nominalSize: 16, schedule: XS}
expect:
  - element: nozzle
    verdict: INCOMPLETE
    findings: {asme-viii-1/ug-37: PASS, method/large-opening: INCOMPLETE}
---
case: A small opening in a seam is not exempt
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: in-seam, kind: nozzle, material: {allowableStress: 20 ksi}, nominalSize: 2, schedule: 80, hostInsideDiameter: 48 in, hostThickness: 3/8 in, openingJointEfficiency: 0.85, designPressure: 250 psi}
expect:
  - {element: in-seam, verdict: FAIL, findings: {asme-viii-1/ug-36c3: ABSENT, asme-viii-1/ug-37: FAIL}}

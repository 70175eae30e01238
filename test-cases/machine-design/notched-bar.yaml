case: Flat bars with a hole and with fillets
source: Gere, Mechanics of Materials, solutions, problem 2.10-1 (K read off charts)
basis: published
tolerance: 2.5%
design:
  standards: [machine-design]
  elements:
    - {id: small-hole, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 6 in, thickness: 0.25 in, notch: {type: hole, holeDiameter: 1 in}, axialForce: 3 kip}
    - {id: large-hole, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 6 in, thickness: 0.25 in, notch: {type: hole, holeDiameter: 2 in}, axialForce: 3 kip}
    - {id: fillets, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 4 in, thickness: 0.25 in, notch: {type: fillets, netWidth: 2.5 in, radius: 0.25 in}, axialForce: 3 kip}
expect:
  - element: small-hole
    verdict: PASS
    values: {axialStress: 2.40 ksi, ktAxial: 2.6, notchStress: 6.2 ksi}
  - element: large-hole
    verdict: PASS
    values: {axialStress: 3.00 ksi, ktAxial: 2.31, notchStress: 6.9 ksi}
  - element: fillets
    verdict: PASS
    values: {axialStress: 4.80 ksi, ktAxial: 2.3, notchStress: 11.0 ksi}
---
case: One notch, three sensitivities
source: Mischke and Shigley, Standard Handbook of Machine Design, eq. 28.6, and the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: ductile, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 8 mm, notch: {type: edge-notches, netWidth: 40 mm, radius: 4 mm}, axialForce: 12 kN, bendingMoment: 60 N*m}
    - {id: hardened, kind: notched-bar, material: {yieldStrength: 1400 MPa}, width: 50 mm, thickness: 8 mm, notch: {type: edge-notches, netWidth: 40 mm, radius: 4 mm, staticSensitivity: 0.15}, axialForce: 12 kN, bendingMoment: 60 N*m}
    - {id: brittle, kind: notched-bar, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, width: 50 mm, thickness: 8 mm, notch: {type: edge-notches, netWidth: 40 mm, radius: 4 mm}, axialForce: 12 kN, bendingMoment: 60 N*m}
    - {id: brittle-compressed, kind: notched-bar, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, width: 50 mm, thickness: 8 mm, length: 45 mm, notch: {type: edge-notches, netWidth: 40 mm, radius: 4 mm, staticSensitivity: 0}, axialForce: -40 kN, bendingMoment: 60 N*m}
expect:
  - element: ductile
    verdict: PASS
    values: {ktAxial: 2.4544, ktBending: 2.2134, notchStress: 154.29 MPa, vonMisesStress: 65.625 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.52878}}
  - element: hardened
    verdict: PASS
    values: {vonMisesStress: 78.925 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.11275}}
  - element: brittle
    verdict: FAIL
    values: {modifiedMohrStress: 154.29 MPa}
    findings: {machine-design/rupture: {status: FAIL, utilization: 2.2361}}
  - element: brittle-compressed
    verdict: PASS
    values: {safetyFactor: 6.302}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.63472}, method/compression-stability: ABSENT}
---
case: Every other fit, on both of its branches
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: deep-edge-notches, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 60 mm, thickness: 8 mm, notch: {type: edge-notches, netWidth: 40 mm, radius: 2 mm}, bendingMoment: 300 N*m}
    - {id: round-fillets, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 60 mm, thickness: 8 mm, notch: {type: fillets, netWidth: 40 mm, radius: 8 mm}, axialForce: 12 kN, bendingMoment: 60 N*m}
    - {id: sharp-fillets, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 60 mm, thickness: 8 mm, notch: {type: fillets, netWidth: 40 mm, radius: 1 mm, staticSensitivity: 0.25}, axialForce: 12 kN, bendingMoment: 60 N*m}
    - {id: hole-flatwise, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 5 mm, notch: {type: hole, holeDiameter: 10 mm}, flatwiseMoment: 15 N*m}
    - {id: hole-in-plane, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 5 mm, notch: {type: hole, holeDiameter: 30 mm}, bendingMoment: 100 N*m}
expect:
  - element: deep-edge-notches
    verdict: FAIL
    values: {ktAxial: 3.5384, ktBending: 2.8641}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.1331}}
  - element: round-fillets
    verdict: PASS
    values: {ktAxial: 1.8381, ktBending: 1.5201}
  - element: sharp-fillets
    verdict: PASS
    values: {ktAxial: 3.4629, ktBending: 2.8989, vonMisesStress: 102.07 MPa}
    findings: {method/sharp-notch: WARN}
  - element: hole-flatwise
    verdict: PASS
    values: {flatwiseStress: 90 MPa, ktFlatwise: 1.7049, notchStress: 153.44 MPa}
  - element: hole-in-plane
    verdict: PASS
    values: {bendingStress: 61.224 MPa, ktBending: 1.2}
---
case: Pin-loaded plates
source: Mischke and Shigley, Standard Handbook of Machine Design, fig. 28.14, and the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: close-fit, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 10 mm, notch: {type: pin-hole, holeDiameter: 20 mm, edgeDistance: 55 mm, closeFit: true}, axialForce: 20 kN}
    - {id: clearance, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 10 mm, notch: {type: pin-hole, holeDiameter: 20 mm, edgeDistance: 55 mm}, axialForce: 28 kN}
    - {id: short-end, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 50 mm, thickness: 10 mm, notch: {type: pin-hole, holeDiameter: 20 mm, edgeDistance: 22 mm}, axialForce: 20 kN}
expect:
  - element: close-fit
    verdict: PASS
    values: {ktAxial: 2.8516, bearingStress: 100 MPa, tearOutStress: 22.222 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.53718}, machine-design/pin-bearing: {status: PASS, utilization: 0.80577}, machine-design/pin-tear-out: {status: PASS, utilization: 0.31014}}
  - element: clearance
    verdict: FAIL
    values: {ktAxial: 4.2774}
    findings: {machine-design/yield: PASS, machine-design/pin-bearing: {status: FAIL, utilization: 1.1281}}
  - element: short-end
    verdict: FAIL
    findings: {machine-design/pin-tear-out: {status: FAIL, utilization: 1.163}, method/notch-factor: ABSENT}
---
case: Limits of the notch fits
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: too-sharp, kind: notched-bar, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, width: 60 mm, thickness: 8 mm, notch: {type: fillets, netWidth: 40 mm, radius: 0.2 mm}, axialForce: 2 kN}
    - {id: own-factor, kind: notched-bar, material: {ductile: false, tensileStrength: 276 MPa, compressiveStrength: 965 MPa}, width: 60 mm, thickness: 8 mm, notch: {type: fillets, netWidth: 40 mm, radius: 0.2 mm, kt: 8}, axialForce: 2 kN}
    - {id: on-the-limit, kind: notched-bar, material: {yieldStrength: 36 ksi}, width: 3 in, thickness: 12.7 mm, notch: {type: hole, holeDiameter: 1 in}, axialForce: 18 kip}
expect:
  - element: too-sharp
    verdict: INCOMPLETE
    findings: {method/notch-factor: INCOMPLETE}
  - element: own-factor
    verdict: PASS
    values: {modifiedMohrStress: 50 MPa}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.72464}, method/sharp-notch: ABSENT}
  - element: on-the-limit
    verdict: PASS
    findings: {machine-design/yield: {status: PASS, utilization: 1}}

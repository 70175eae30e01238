case: Steel disk with a bore
source: Fernandes, Complements of Machine Elements (2024), rotating cylinders, figure 65 (a = 25 mm, b = 100 mm, 15000 rpm); results are only plotted; strength chosen here
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, insideDiameter: 50 mm, outsideDiameter: 200 mm, width: 10 mm, speed: 15000 rpm, radialGrowthLimit: 0.03 mm}
expect:
  - element: rotor
    verdict: PASS
    values: {wall: thick, hoopStress: 161.91 MPa, outerHoopStress: 43.883 MPa, maxRadialStress: 44.942 MPa, vonMisesStress: 161.91 MPa, innerRadialGrowth: 19.65 um, outerRadialGrowth: 21.302 um, rimVelocity: 157.08 m/s, failureSpeed: 23577 rpm, allowableSpeed: 16671 rpm}
    findings: {machine-design/yield: {status: PASS, utilization: 0.8096}, machine-design/radial-growth: {status: PASS, utilization: 0.7101}}
---
case: The disk overspeeding
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, insideDiameter: 50 mm, outsideDiameter: 200 mm, speed: 20000 rpm, radialGrowthLimit: 0.03 mm}
expect:
  - element: rotor
    verdict: FAIL
    values: {safetyFactor: 1.3896}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.439}, machine-design/radial-growth: {status: FAIL, utilization: 1.262}}
---
case: Solid disk
source: Fernandes, Complements of Machine Elements (2024), rotating cylinders, figure 64 (b = 100 mm, 10000 rpm); results are only plotted
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, outsideDiameter: 200 mm, speed: 10000 rpm}
expect:
  - element: rotor
    verdict: PASS
    values: {wall: solid, hoopStress: 35.51 MPa, maxRadialStress: 35.51 MPa, outerHoopStress: 15.065 MPa, vonMisesStress: 35.51 MPa, outerRadialGrowth: 7.313 um}
    findings: {machine-design/yield: {status: PASS, utilization: 0.1776}, machine-design/radial-growth: ABSENT}
---
case: A pinhole doubles the stress
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, insideDiameter: 0.1 mm, outsideDiameter: 200 mm, speed: 10000 rpm}
expect:
  - element: rotor
    verdict: PASS
    values: {hoopStress: 71.02 MPa}
---
case: Thin ring
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, insideDiameter: 990 mm, outsideDiameter: 1010 mm, speed: 300 rad/s}
expect:
  - element: rotor
    verdict: PASS
    values: {wall: thin, ringHoopStress: 176.63 MPa, hoopStress: 178.94 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.8947}}
---
case: Long solid shaft
source: Worked from Kutz, Mechanical Engineers' Handbook, eq. 10.119 and 10.120
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, model: long-cylinder, outsideDiameter: 800 mm, width: 4 m, speed: 3600 rpm}
expect:
  - element: rotor
    verdict: PASS
    values: {hoopStress: 76.502 MPa, axialStress: 19.126 MPa, vonMisesStress: 57.377 MPa, outerRadialGrowth: 60.657 um, failureSpeed: 9505.3 rpm}
    findings: {machine-design/yield: {status: PASS, utilization: 0.2869}}
---
case: Long bored rotor
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3}, model: long-cylinder, insideDiameter: 150 mm, outsideDiameter: 800 mm, speed: 3600 rpm}
expect:
  - element: rotor
    verdict: PASS
    values: {hoopStress: 153.9 MPa, axialStress: 18.453 MPa, vonMisesStress: 145.55 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.7278}}
---
case: Rotating hollow cylinder as a disk
source: Ansys Mechanical APDL Verification Manual VM25, second load case (after Timoshenko); strength chosen here
basis: published
tolerance: 0.1%
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 30 Mpsi, poissonRatio: 0.3, yieldStrength: 100 ksi, density: 0.00073 lbf*s^2/in^4}, insideDiameter: 8 in, outsideDiameter: 16 in, probeDiameter: 10.86 in, speed: 1000 rad/s}
expect:
  - element: rotor
    verdict: PASS
    values: {hoopStress: 40588 psi, probeHoopStress: 29436 psi, probeRadialStress: 4753 psi}
---
case: Wide cast-iron flywheel
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, insideDiameter: 100 mm, outsideDiameter: 600 mm, width: 80 mm, designFactor: 5, speed: 2500 rpm}
expect:
  - element: rotor
    verdict: PASS
    values: {modifiedMohrStress: 36.317 MPa, allowableSpeed: 2623.7 rpm}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.9079}, machine-design/yield: ABSENT, method/disk-width: WARN}
---
case: The flywheel too fast
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, insideDiameter: 100 mm, outsideDiameter: 600 mm, width: 80 mm, designFactor: 5, speed: 3000 rpm}
expect:
  - element: rotor
    verdict: FAIL
    findings: {machine-design/rupture: {status: FAIL, utilization: 1.307}}
---
case: No density
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: rotor, kind: rotating-disk, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa}, outsideDiameter: 200 mm, speed: 10000 rpm}
expect:
  - element: rotor
    verdict: INCOMPLETE
    findings: {method/material-data: INCOMPLETE, machine-design/yield: ABSENT}

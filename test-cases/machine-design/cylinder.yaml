case: Thin wall sized four ways
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, exercise 1; no answer printed; wall chosen here
basis: derived
tolerance: 0.05%
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa}, insideDiameter: 100 mm, thickness: 0.8 mm, internalPressure: 2 MPa, designFactor: 3}
expect:
  - element: tube
    verdict: PASS
    values: {wall: thin, thinWallThickness: 0.75 mm, sncttiThickness: 0.75567 mm, asmeStyleThickness: 0.75681 mm, trescaThickness: 0.76731 mm, membraneStress: 125 MPa, hoopStress: 126.01 MPa, vonMisesStress: 110.86 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.8314}, machine-design/rupture: ABSENT}
---
case: Thick wall, internal pressure
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, exercise 2 (after Timoshenko); no answer printed; strength chosen here
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 700 MPa}, insideDiameter: 200 mm, outsideDiameter: 400 mm, probeDiameter: 300 mm, internalPressure: 200 MPa}
expect:
  - element: tube
    verdict: FAIL
    values: {wall: thick, hoopStress: 333.33 MPa, probeHoopStress: 185.19 MPa, outerHoopStress: 133.33 MPa, radialStress: -200 MPa, axialStress: 66.667 MPa, vonMisesStress: 461.88 MPa, trescaStress: 533.33 MPa, safetyFactor: 1.5155, firstYieldPressure: 303.11 MPa, trescaYieldPressure: 262.5 MPa, normalStressYieldPressure: 420 MPa, strainYieldPressure: 375 MPa, fullyPlasticPressure: 485.2 MPa}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.32}}
---
case: Thick wall, external pressure
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, exercise 2, second part; no answer printed; strength chosen here
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 1100 MPa}, insideDiameter: 200 mm, outsideDiameter: 400 mm, probeDiameter: 300 mm, externalPressure: 200 MPa, ends: open}
expect:
  - element: tube
    verdict: PASS
    values: {hoopStress: -533.33 MPa, probeHoopStress: -385.19 MPa, outerHoopStress: -333.33 MPa, vonMisesStress: 533.33 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.9697}, method/external-pressure: WARN}
---
case: Long cylinder under pressure
source: Ansys Mechanical APDL Verification Manual VM25, first load case (after Timoshenko); strength chosen here
basis: published
tolerance: 0.01%
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 30 Mpsi, poissonRatio: 0.3, yieldStrength: 150 ksi}, insideDiameter: 8 in, outsideDiameter: 16 in, probeDiameter: 12 in, internalPressure: 30000 psi, ends: open}
expect:
  - element: tube
    verdict: PASS
    values: {hoopStress: 50000 psi, probeHoopStress: 27778 psi, probeRadialStress: -7778 psi, outerHoopStress: 20000 psi, innerRadialGrowth: 0.0078666 in}
---
case: Restrained ends, both pressures
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 500 MPa}, outsideDiameter: 120 mm, thickness: 20 mm, internalPressure: 80 MPa, externalPressure: 10 MPa, ends: restrained}
expect:
  - element: tube
    verdict: PASS
    values: {hoopStress: 172 MPa, axialStress: 27.6 MPa, vonMisesStress: 219.01 MPa, innerRadialGrowth: 36.45 um, outerRadialGrowth: 28.171 um}
    findings: {machine-design/yield: {status: PASS, utilization: 0.8761}}
---
case: Thick sphere
source: Worked from Kutz, Mechanical Engineers' Handbook, eq. 10.108 to 10.111
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, shape: sphere, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 250 MPa}, insideDiameter: 300 mm, thickness: 50 mm, internalPressure: 50 MPa}
expect:
  - element: tube
    verdict: FAIL
    values: {hoopStress: 79.73 MPa, outerHoopStress: 54.73 MPa, vonMisesStress: 129.73 MPa, outerRadialGrowth: 37.195 um, firstYieldPressure: 96.354 MPa, fullyPlasticPressure: 143.84 MPa}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.038}}
---
case: Diameter ratio of exactly 1.101 is thin
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 250 MPa}, insideDiameter: 1000 mm, outsideDiameter: 1101 mm, internalPressure: 10 MPa}
expect:
  - element: tube
    verdict: PASS
    values: {wall: thin, diameterRatio: 1.101}
    findings: {machine-design/yield: {status: PASS, utilization: 0.7915}}
---
case: Cast-iron cylinder
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, insideDiameter: 100 mm, thickness: 25 mm, internalPressure: 15 MPa, designFactor: 5}
expect:
  - element: tube
    verdict: PASS
    values: {modifiedMohrStress: 39 MPa, safetyFactor: 5.1282}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.975}, machine-design/yield: ABSENT}
---
case: Cast-iron sleeve crushed
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, designFactor: 2, material: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, insideDiameter: 100 mm, thickness: 25 mm, externalPressure: 120 MPa, ends: open}
expect:
  - element: tube
    verdict: FAIL
    values: {hoopStress: -432 MPa, modifiedMohrStress: 115.2 MPa}
    findings: {machine-design/rupture: {status: FAIL, utilization: 1.152}}
---
case: Autofrettage raises the elastic limit
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 800 MPa}, insideDiameter: 100 mm, outsideDiameter: 200 mm, designFactor: 1.5, internalPressure: 300 MPa, autofrettagePressure: 480 MPa}
expect:
  - element: tube
    verdict: PASS
    values: {trescaYieldPressure: 300 MPa, plasticDiameter: 142.4 mm, residualHoopStress: -480 MPa, safetyFactor: 1.6}
    findings: {machine-design/autofrettage: {status: PASS, utilization: 0.8656}, machine-design/autofrettage-yield: {status: PASS, utilization: 0.9375}, machine-design/yield: ABSENT}
---
case: Autofrettage not deep enough
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 800 MPa}, insideDiameter: 100 mm, outsideDiameter: 200 mm, designFactor: 1.5, internalPressure: 300 MPa, autofrettagePressure: 400 MPa}
expect:
  - element: tube
    verdict: FAIL
    findings: {machine-design/autofrettage-yield: {status: FAIL, utilization: 1.125}}
---
case: Autofrettage below first yield earns nothing
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 800 MPa}, insideDiameter: 100 mm, outsideDiameter: 200 mm, designFactor: 1.5, internalPressure: 200 MPa, autofrettagePressure: 250 MPa}
expect:
  - element: tube
    verdict: PASS
    findings: {machine-design/autofrettage: PASS, machine-design/autofrettage-yield: ABSENT, machine-design/yield: {status: PASS, utilization: 0.866}}
---
case: Autofrettage pressure would burst the tube
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 800 MPa}, insideDiameter: 100 mm, outsideDiameter: 200 mm, designFactor: 1.5, internalPressure: 200 MPa, autofrettagePressure: 600 MPa}
expect:
  - element: tube
    verdict: FAIL
    values: {fullyPlasticPressure: 554.52 MPa}
    findings: {machine-design/autofrettage: {status: FAIL, utilization: 1.082}, machine-design/autofrettage-yield: ABSENT}
---
case: Bore yields again on unloading
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 800 MPa}, insideDiameter: 100 mm, outsideDiameter: 300 mm, internalPressure: 350 MPa, autofrettagePressure: 800 MPa}
expect:
  - element: tube
    verdict: INCOMPLETE
    values: {residualHoopStress: -1000 MPa}
    findings: {method/reverse-yield: INCOMPLETE}
---
case: Thin tube under vacuum
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 250 MPa}, insideDiameter: 1000 mm, thickness: 3 mm, externalPressure: 1 bar}
expect:
  - element: tube
    verdict: INCOMPLETE
    findings: {machine-design/yield: PASS, method/external-pressure: INCOMPLETE}
---
case: No yield strength
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: tube, kind: cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3}, insideDiameter: 100 mm, thickness: 10 mm, internalPressure: 10 MPa}
expect:
  - element: tube
    verdict: INCOMPLETE
    values: {hoopStress: 55.455 MPa}
    findings: {machine-design/yield: INCOMPLETE}

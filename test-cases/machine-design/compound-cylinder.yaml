case: Shrunk steel barrel
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, exercise 3 (after Timoshenko); no answer printed; the interference is radial; strength chosen here
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 700 MPa}, insideDiameter: 200 mm, interfaceDiameter: 300 mm, outsideDiameter: 400 mm, radialInterference: 0.125 mm, internalPressure: 200 MPa}
expect:
  - element: barrel
    verdict: PASS
    values: {contactPressure: 27.816 MPa, workingContactPressure: 79.668 MPa, boreResidualStress: -100.14 MPa, outerInterfaceResidualStress: 99.344 MPa, boreHoopStress: 233.19 MPa, innerInterfaceHoopStress: 112.86 MPa, outerInterfaceHoopStress: 284.53 MPa, outsideHoopStress: 204.86 MPa, vonMisesStress: 375.52 MPa, optimumRadialInterference: 0.16294 mm, optimumInterfaceDiameter: 282.84 mm, optimumTrescaStress: 400 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.8047}}
---
case: The same figure read as diametral
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 630 MPa}, insideDiameter: 200 mm, interfaceDiameter: 300 mm, outsideDiameter: 400 mm, diametralInterference: 0.125 mm, internalPressure: 200 MPa}
expect:
  - element: barrel
    verdict: FAIL
    values: {contactPressure: 13.908 MPa, vonMisesStress: 420.58 MPa}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.001}}
---
case: Gadolin optimum stresses both tubes alike
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, material: {elasticModulus: 200 GPa, poissonRatio: 0.3, yieldStrength: 500 MPa}, insideDiameter: 100 mm, interfaceDiameter: 200 mm, outsideDiameter: 400 mm, radialInterference: 0.1 mm, internalPressure: 200 MPa}
expect:
  - element: barrel
    verdict: PASS
    values: {optimumRadialInterference: 0.1 mm, optimumInterfaceDiameter: 200 mm, optimumTrescaStress: 266.67 MPa, innerTrescaStress: 266.67 MPa, outerTrescaStress: 266.67 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.7211}}
---
case: Contact pressure given
source: Bhavikatti, Strength of Materials, example 8.15; strength chosen here
basis: published
tolerance: 0.02%
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, material: {elasticModulus: 200 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa}, insideDiameter: 400 mm, interfaceDiameter: 500 mm, outsideDiameter: 600 mm, contactPressure: 6 MPa, internalPressure: 80 MPa}
expect:
  - element: barrel
    verdict: PASS
    values: {boreHoopStress: 174.67 MPa, innerInterfaceHoopStress: 128.83 MPa, outerInterfaceHoopStress: 189.43 MPa, outsideHoopStress: 155.27 MPa}
---
case: Bronze liner yields at assembly, not in service
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, innerMaterial: {elasticModulus: 110 GPa, poissonRatio: 0.34, yieldStrength: 150 MPa}, outerMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 700 MPa}, insideDiameter: 100 mm, interfaceDiameter: 120 mm, outsideDiameter: 200 mm, diametralInterference: 0.16 mm, internalPressure: 30 MPa}
expect:
  - element: barrel
    verdict: FAIL
    values: {contactPressure: 22.563 MPa, workingContactPressure: 43.541 MPa, boreResidualStress: -147.68 MPa, boreHoopStress: -118.63 MPa, vonMisesStress: 147.68 MPa}
    findings: {machine-design/yield: {status: FAIL, utilization: 1.477}}
---
case: Cast-iron liner in a steel jacket
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, designFactor: 1.5, innerMaterial: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, outerMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 700 MPa}, insideDiameter: 100 mm, interfaceDiameter: 140 mm, outsideDiameter: 200 mm, diametralInterference: 0.12 mm, internalPressure: 100 MPa}
expect:
  - element: barrel
    verdict: PASS
    values: {modifiedMohrStress: 52.535 MPa, safetyFactor: 2.9658}
    findings: {machine-design/rupture: {status: PASS, utilization: 0.394}, machine-design/yield: {status: PASS, utilization: 0.5058}}
---
case: The liner cracks at a higher pressure
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, designFactor: 1.5, innerMaterial: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, outerMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 700 MPa}, insideDiameter: 100 mm, interfaceDiameter: 140 mm, outsideDiameter: 200 mm, diametralInterference: 0.12 mm, internalPressure: 220 MPa}
expect:
  - element: barrel
    verdict: FAIL
    findings: {machine-design/rupture: {status: FAIL, utilization: 1.392}}
---
case: No elastic modulus
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: barrel, kind: compound-cylinder, material: {yieldStrength: 700 MPa}, insideDiameter: 200 mm, interfaceDiameter: 300 mm, outsideDiameter: 400 mm, radialInterference: 0.125 mm}
expect:
  - element: barrel
    verdict: INCOMPLETE
    findings: {method/material-data: INCOMPLETE, machine-design/yield: ABSENT}

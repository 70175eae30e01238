case: H7/u6 on a hollow shaft
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, solved exercise; E of 206 GPa as in its other examples; strength chosen here
basis: published
tolerance: 0.05%
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 490 MPa}, diameter: 60 mm, length: 50 mm, hubOutsideDiameter: 90 mm, shaftInsideDiameter: 10 mm, fit: H7/u6, frictionCoefficient: 0.15}
expect:
  - element: fit
    verdict: PASS
    values: {minDiametralInterference: 0.057 mm, maxDiametralInterference: 0.106 mm, maxPressure: 99.5 MPa}
    findings: {din-7190/slip: ABSENT}
---
case: H7/u6 carrying torque
source: Fernandes, Complements of Machine Elements (2024), the same exercise. It prints a least pressure of 53.2 MPa; 99.5 x 57/106 is 53.5
basis: derived
tolerance: 0.1%
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 490 MPa}, diameter: 60 mm, length: 50 mm, hubOutsideDiameter: 90 mm, shaftInsideDiameter: 10 mm, fit: H7/u6, hubRoughness: 0, shaftRoughness: 0, frictionCoefficient: 0.15, torque: 1400 N*m}
expect:
  - element: fit
    verdict: PASS
    values: {minPressure: 53.512 MPa, torqueCapacity: 2269.5 N*m, maxTorqueCapacity: 4220.5 N*m, axialCapacity: 75.65 kN, hubHoopStress: 258.73 MPa, shaftHoopStress: -204.71 MPa, vonMisesStress: 320.3 MPa, slipSafetyFactor: 1.6211}
    findings: {din-7190/slip: {status: PASS, utilization: 0.9253}, din-7190/contact: PASS, din-7190/hub-pressure: {status: PASS, utilization: 0.7598}, din-7190/shaft-pressure: {status: PASS, utilization: 0.4342}, machine-design/yield: {status: PASS, utilization: 0.7844}}
---
case: Torque and thrust share the friction
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 490 MPa}, diameter: 60 mm, length: 50 mm, hubOutsideDiameter: 90 mm, shaftInsideDiameter: 10 mm, fit: H7/u6, frictionCoefficient: 0.15, torque: 1400 N*m, axialForce: -30 kN}
expect:
  - element: fit
    verdict: FAIL
    findings: {din-7190/slip: {status: FAIL, utilization: 1.1}}
---
case: Solid shaft, difference in diameters given
source: Fernandes, Complements of Machine Elements (2024), thick cylinders, exercise 4; no answer printed; length and strength chosen here
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 350 MPa}, diameter: 300 mm, length: 250 mm, hubOutsideDiameter: 600 mm, diametralInterference: 0.3 mm}
expect:
  - element: fit
    verdict: PASS
    values: {minPressure: 77.25 MPa, maxPressure: 77.25 MPa, hubHoopStress: 128.75 MPa, shaftHoopStress: -77.25 MPa}
    findings: {machine-design/yield: {status: PASS, utilization: 0.618}}
---
case: Speed at which two tubes come loose
source: Fernandes, Complements of Machine Elements (2024), rotating press fit (after Schmid, Hamrock, Jacobson); length and strength chosen here
basis: published
tolerance: 0.02%
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 350 MPa, density: 7850 kg/m^3}, diameter: 80 mm, length: 50 mm, shaftInsideDiameter: 60 mm, hubOutsideDiameter: 100 mm, radialInterference: 0.025 mm}
expect:
  - element: fit
    verdict: PASS
    values: {minPressure: {value: 15.8 MPa, tolerance: 0.4%}, looseningSpeed: 33660 rpm}
    findings: {din-7190/speed: ABSENT}
---
case: The tubes at 10000 rpm
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 350 MPa, density: 7850 kg/m^3}, diameter: 80 mm, length: 50 mm, shaftInsideDiameter: 60 mm, hubOutsideDiameter: 100 mm, radialInterference: 0.025 mm, speed: 10000 rpm, frictionPair: shrunk-steel, torque: 600 N*m}
expect:
  - element: fit
    verdict: PASS
    values: {gripPressure: 14.444 MPa, torqueCapacity: 1016.5 N*m, hubVonMisesStress: 94.024 MPa}
    findings: {din-7190/speed: {status: PASS, utilization: 0.9395}, din-7190/slip: {status: PASS, utilization: 0.8854}, din-7190/contact: PASS}
---
case: The tubes past their loosening speed
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 350 MPa, density: 7850 kg/m^3}, diameter: 80 mm, length: 50 mm, shaftInsideDiameter: 60 mm, hubOutsideDiameter: 100 mm, radialInterference: 0.025 mm, speed: 35000 rpm, frictionPair: shrunk-steel, torque: 600 N*m}
expect:
  - element: fit
    verdict: FAIL
    values: {hubVonMisesStress: 247.03 MPa}
    findings: {din-7190/speed: {status: WARN, utilization: 3.288}, din-7190/contact: FAIL, din-7190/slip: FAIL}
---
case: Aluminium hub, cold
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, hubMaterial: {elasticModulus: 70 GPa, poissonRatio: 0.33, yieldStrength: 280 MPa, density: 2700 kg/m^3, thermalExpansion: 23e-6 1/K}, shaftMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3, thermalExpansion: 11e-6 1/K}, diameter: 50 mm, length: 50 mm, hubOutsideDiameter: 110 mm, fit: H7/u6, hubRoughness: 0, shaftRoughness: 0, frictionPair: shrunk-mgal-dry, torque: 350 N*m, assemblyTemperatureLimit: 150 degC}
expect:
  - element: fit
    verdict: PASS
    values: {minPressure: 30.162 MPa, looseningSpeed: 29087 rpm, assemblyTemperature: 138.26 degC}
    findings: {din-7190/slip: {status: PASS, utilization: 0.8865}, din-7190/assembly-temperature: {status: PASS, utilization: 0.9097}}
---
case: Aluminium hub slips when warm
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, hubMaterial: {elasticModulus: 70 GPa, poissonRatio: 0.33, yieldStrength: 280 MPa, density: 2700 kg/m^3, thermalExpansion: 23e-6 1/K}, shaftMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3, thermalExpansion: 11e-6 1/K}, diameter: 50 mm, length: 50 mm, hubOutsideDiameter: 110 mm, fit: H7/u6, hubRoughness: 0, shaftRoughness: 0, frictionPair: shrunk-mgal-dry, torque: 350 N*m, temperature: 70 degC}
expect:
  - element: fit
    verdict: FAIL
    values: {gripPressure: 10.054 MPa, looseningSpeed: 16793 rpm}
    findings: {din-7190/slip: {status: FAIL, utilization: 2.659}}
---
case: Aluminium hub tightens in the cold
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, hubMaterial: {elasticModulus: 70 GPa, poissonRatio: 0.33, yieldStrength: 200 MPa, density: 2700 kg/m^3, thermalExpansion: 23e-6 1/K}, shaftMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 400 MPa, density: 7850 kg/m^3, thermalExpansion: 11e-6 1/K}, diameter: 50 mm, length: 50 mm, hubOutsideDiameter: 110 mm, fit: H7/u6, hubRoughness: 0, shaftRoughness: 0, frictionPair: shrunk-mgal-dry, torque: 350 N*m, temperature: -40 degC}
expect:
  - element: fit
    verdict: FAIL
    values: {maxPressure: 57.644 MPa, peakPressure: 81.773 MPa}
    findings: {din-7190/hub-pressure: {status: FAIL, utilization: 1.071}}
---
case: Elastic fit with smoothing
source: "DIN 7190-1:2017, annex A, examples 1 and 2; figures quoted at second hand"
basis: published
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, hubMaterial: {elasticModulus: 215 GPa, poissonRatio: 0.3, yieldStrength: 300 MPa, density: 7850 kg/m^3}, shaftMaterial: {elasticModulus: 215 GPa, poissonRatio: 0.3, yieldStrength: 200 MPa, density: 7850 kg/m^3}, diameter: 50 mm, length: 50 mm, hubOutsideDiameter: 100 mm, hubRoughness: 6 um, shaftRoughness: 6 um, designFactor: 1.1, diametralInterference: 75 um}
expect:
  - element: fit
    verdict: PASS
    values: {maxPressure: 112.9 MPa, hubAllowablePressure: 118.1 MPa, shaftAllowablePressure: 210 MPa}
    findings: {din-7190/hub-pressure: PASS, din-7190/shaft-pressure: PASS}
---
case: Too tight for a hollow shaft and for the oven
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa, thermalExpansion: 11e-6 1/K}, diameter: 100 mm, length: 100 mm, hubOutsideDiameter: 200 mm, shaftInsideDiameter: 70 mm, fit: H7/x6, assemblyTemperatureLimit: 250 degC}
expect:
  - element: fit
    verdict: FAIL
    values: {assemblyTemperature: 292.73 degC}
    findings: {din-7190/shaft-pressure: {status: FAIL, utilization: 1.031}, machine-design/yield: {status: FAIL, utilization: 1.19}, din-7190/assembly-temperature: {status: FAIL, utilization: 1.186}}
---
case: Cooling the shaft spares the oven
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa, thermalExpansion: 11e-6 1/K}, diameter: 100 mm, length: 100 mm, hubOutsideDiameter: 200 mm, shaftInsideDiameter: 70 mm, fit: H7/x6, assemblyTemperatureLimit: 250 degC, shaftAssemblyTemperature: -78 degC}
expect:
  - element: fit
    values: {assemblyTemperature: 194.73 degC}
    findings: {din-7190/assembly-temperature: {status: PASS, utilization: 0.7597}}
---
case: Cast-iron hub pressed on
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, designFactor: 1.2, hubMaterial: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, shaftMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 295 MPa}, diameter: 80 mm, length: 100 mm, hubOutsideDiameter: 190 mm, frictionPair: pressed-gjl-250-dry, fit: H7/s6}
expect:
  - element: fit
    verdict: PASS
    values: {frictionCoefficient: 0.11, pressForce: 145.51 kN, hubAllowablePressure: 79.166 MPa}
    findings: {din-7190/hub-pressure: {status: PASS, utilization: 0.6095}, machine-design/rupture: {status: PASS, utilization: 0.4143}, machine-design/yield: {status: PASS, utilization: 0.1963}}
---
case: Cast-iron hub split
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, designFactor: 1.2, hubMaterial: {ductile: false, elasticModulus: 100 GPa, poissonRatio: 0.25, density: 7200 kg/m^3, tensileStrength: 200 MPa, compressiveStrength: 750 MPa}, shaftMaterial: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 295 MPa}, diameter: 80 mm, length: 100 mm, hubOutsideDiameter: 190 mm, frictionPair: pressed-gjl-250-dry, minDiametralInterference: 0.15 mm, maxDiametralInterference: 0.2 mm}
expect:
  - element: fit
    verdict: FAIL
    findings: {din-7190/hub-pressure: {status: FAIL, utilization: 1.563}, machine-design/rupture: {status: FAIL, utilization: 1.062}}
---
case: Transition fit may have no grip
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa}, length: 50 mm, diameter: 50 mm, hubOutsideDiameter: 100 mm, fit: H7/n6}
expect:
  - element: fit
    verdict: FAIL
    values: {minDiametralInterference: -8 um, maxDiametralInterference: 33 um}
    findings: {din-7190/contact: FAIL}
---
case: A size on a step's upper end belongs to that step
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa}, length: 50 mm, diameter: 5 cm, hubOutsideDiameter: 100 mm, fit: H7/s6}
expect:
  - element: fit
    verdict: PASS
    values: {minDiametralInterference: 18 um, maxDiametralInterference: 59 um}
    findings: {din-7190/contact: PASS}
---
case: Beyond the fit table
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa}, length: 50 mm, diameter: 600 mm, hubOutsideDiameter: 1000 mm, fit: H7/s6}
expect:
  - element: fit
    verdict: INCOMPLETE
    findings: {method/fit-table: INCOMPLETE}
---
case: Speed without a density
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa}, length: 50 mm, diameter: 50 mm, hubOutsideDiameter: 100 mm, fit: H7/s6, speed: 3000 rpm}
expect:
  - element: fit
    verdict: INCOMPLETE
    findings: {method/material-data: INCOMPLETE}
---
case: Torque without a friction coefficient
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, poissonRatio: 0.3, yieldStrength: 355 MPa}, length: 50 mm, diameter: 50 mm, hubOutsideDiameter: 100 mm, fit: H7/s6, torque: 100 N*m}
expect:
  - element: fit
    verdict: INCOMPLETE
    findings: {din-7190/slip: INCOMPLETE}
---
case: An ISO fit without roughness
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [din-7190, machine-design]
  elements:
    - {id: fit, kind: press-fit, material: {elasticModulus: 206 GPa, yieldStrength: 490 MPa}, diameter: 60 mm, length: 50 mm, hubOutsideDiameter: 90 mm, fit: H7/u6, frictionCoefficient: 0.15, torque: 1400 N*m}
expect:
  - {element: fit, verdict: INCOMPLETE, findings: {method/fit-roughness: INCOMPLETE}}

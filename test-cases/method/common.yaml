case: A local material on a library base, and load cases
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  standards: [asme-viii-1]
  materials:
    plate: {base: SA-516-70, allowableStress: 20 ksi}
  elements:
    - id: shell
      kind: vessel-shell
      material: plate
      insideDiameter: 48 in
      thickness: 1/2 in
      jointEfficiency: 0.85
      designPressure: 250 psi
      loadCases: [{name: operating}, {name: upset, designPressure: 20 bar}, {name: by-outside, outsideDiameter: 49 in}]
expect:
  - {element: shell, loadCase: operating, verdict: PASS, values: {requiredThickness: 0.35608 in}, findings: {asme-viii-1/ug-27c1: {status: PASS, utilization: 0.7122}}}
  - {element: shell, loadCase: upset, verdict: PASS, values: {requiredThickness: 0.41375 in}}
  - {element: shell, loadCase: by-outside, values: {requiredThickness: 0.35819 in}, findings: {asme-viii-1/app-1-1: PASS, asme-viii-1/ug-27c1: ABSENT}}
---
case: Library names
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: hot-shell, kind: vessel-shell, material: SA-516-70, temperature: 650 degF, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 1, designPressure: 250 psi}
    - {id: no-temperature, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 1, designPressure: 250 psi}
    - {id: pipe, kind: pipe, material: SA-106-B, temperature: 500 degF, nominalSize: 4, schedule: STD, jointEfficiency: 1, designPressure: 250 psi}
    - {id: a36-rod, kind: steel-member, material: A36, section: {shape: round, diameter: 1 in}, length: 5 ft, axialForce: 10 kip}
    - {id: a992-rod, kind: steel-member, material: A992, section: {shape: round, diameter: 1 in}, length: 5 ft, axialForce: 10 kip}
    - {id: as-drawn, kind: stress-point, material: AISI 1018 CD, stressX: 100 MPa}
    - {id: welded, kind: weld, material: aisi-1018-cd, electrode: E70, thickness: 10 mm, legSize: 6 mm, pattern: line, length: 100 mm, shearY: 10 kN}
    - {id: iron, kind: stress-point, material: A48-30, stressX: 50 MPa}
expect:
  - {element: hot-shell, verdict: PASS, values: {allowableStress: 18.8 ksi}, findings: {machine-design/temperature: ABSENT}}
  - {element: no-temperature, verdict: INCOMPLETE, findings: {asme-viii-1/ug-27c1: INCOMPLETE}}
  - {element: pipe, verdict: PASS, values: {allowableStress: 19 ksi}}
  - {element: a36-rod, verdict: PASS, values: {availableTension: 16.931 kip}}
  - {element: a992-rod, verdict: PASS, values: {availableTension: 23.515 kip}}
  - {element: as-drawn, values: {safetyFactor: 3.7}}
  - {element: welded, verdict: PASS, values: {baseYieldStrength: 220 MPa, baseTensileStrength: 400 MPa}, findings: {method/weld-cold-worked: ABSENT}}
  - {element: iron, findings: {machine-design/rupture: {status: PASS, utilization: 0.9671}, machine-design/yield: ABSENT}}
---
case: PASS must be earned
source: The definition of verdicts
basis: derived
design:
  standards: [machine-design, aisc-360]
  elements:
    - {id: unloaded, kind: steel-member, material: A36, section: {shape: round, diameter: 1 in}, length: 5 ft}
    - {id: no-pack, kind: pipe, material: {allowableStress: 20 ksi}, nominalSize: 4, schedule: STD, jointEfficiency: 1, designPressure: 250 psi}
    - {id: advice-only, kind: bolted-joint, thread: M12, grade: iso-8.8, temperature: 20 degC}
    - {id: judged, kind: stress-point, material: A36, stressX: 50 MPa}
expect:
  - {element: unloaded, verdict: INCOMPLETE, findings: {method/unchecked: INCOMPLETE}}
  - {element: no-pack, verdict: INCOMPLETE, findings: {method/unchecked: INCOMPLETE, asme-b31-3/304-1-2: ABSENT}}
  - {element: advice-only, verdict: INCOMPLETE, findings: {method/unchecked: INCOMPLETE, machine-design/temperature: PASS}}
  - {element: judged, verdict: PASS, findings: {method/unchecked: ABSENT}}
---
case: Defaults and missing material data
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: only-e, kind: shaft, material: {elasticModulus: 200 GPa, yieldStrength: 350 MPa}, section: {shape: round, diameter: 40 mm}, torque: 500 N*m}
    - {id: only-g, kind: rotating-disk, material: {shearModulus: 80 GPa, density: 7850 kg/m^3, yieldStrength: 350 MPa}, outsideDiameter: 400 mm, speed: 500 rad/s}
    - {id: own-g, kind: bar, material: {base: S235, shearModulus: 70 GPa}, section: {shape: round, diameter: 40 mm}, length: 1 m, torque: 500 N*m}
    - {id: brittle, kind: bar, material: {elasticModulus: 100 GPa, tensileStrength: 200 MPa, ductile: false}, section: {shape: rectangle, width: 10 mm, depth: 20 mm}, length: 1 m, axialForce: 8 kN}
    - {id: no-yield-strength, kind: steel-member, material: {tensileStrength: 400 MPa}, section: {shape: round, diameter: 1 in}, length: 5 ft, axialForce: 10 kip}
expect:
  - {element: only-e, values: {twistRate: 0.025863 rad/m}}
  - {element: only-g, verdict: PASS, values: {hoopStress: 32.381 MPa}}
  - {element: own-g, values: {twist: 0.028421 rad}}
  - {element: brittle, values: {modifiedMohrStress: 40 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.8}}}
  - {element: no-yield-strength, verdict: INCOMPLETE, findings: {method/material-data: INCOMPLETE, aisc-360/d2-rupture: ABSENT}}
---
case: Service temperature of one part or two
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: hot-tube, kind: cylinder, material: S235, insideDiameter: 50 mm, thickness: 5 mm, internalPressure: 5 MPa, temperature: 200 degC}
    - {id: both-stainless, kind: contact, geometry: spheres, material: AISI-304, diameter: 50 mm, force: 1 N, temperature: 200 degC}
    - {id: on-carbon-steel, kind: contact, geometry: spheres, material: AISI-304, matingMaterial: S355, diameter: 50 mm, force: 1 N, temperature: 200 degC}
expect:
  - {element: hot-tube, verdict: INCOMPLETE, findings: {machine-design/temperature: WARN, method/hot-material: INCOMPLETE}}
  - {element: both-stainless, findings: {machine-design/temperature: PASS}}
  - {element: on-carbon-steel, findings: {machine-design/temperature: WARN}}
---
case: Buckling screens
source: Worked out from the formulas of the method; the 1 m shaft reaches its limit at 3.256 kN
basis: derived
design:
  elements:
    - {id: no-length, kind: shaft, material: S355, section: {shape: round, diameter: 40 mm}, axialForce: -3 kN}
    - {id: light-thrust, kind: shaft, material: S355, section: {shape: round, diameter: 40 mm}, length: 1 m, axialForce: -3.2 kN}
    - {id: more-thrust, kind: shaft, material: S355, section: {shape: round, diameter: 40 mm}, length: 1 m, axialForce: -3.3 kN}
    - {id: flat-bar, kind: notched-bar, material: S355, width: 50 mm, thickness: 5 mm, length: 500 mm, notch: {type: hole, holeDiameter: 10 mm}, axialForce: -5 kN}
    - {id: thin-stub, kind: bar, material: S355, section: {shape: box, width: 100 mm, depth: 100 mm, thickness: 1 mm}, length: 200 mm, axialForce: -10 kN}
expect:
  - {element: no-length, verdict: INCOMPLETE, findings: {method/compression-stability: INCOMPLETE}}
  - {element: light-thrust, verdict: PASS, findings: {method/compression-stability: ABSENT}}
  - {element: more-thrust, verdict: INCOMPLETE, findings: {method/compression-stability: INCOMPLETE}}
  - {element: flat-bar, verdict: INCOMPLETE, findings: {machine-design/yield: PASS, method/compression-stability: INCOMPLETE}}
  - {element: thin-stub, verdict: INCOMPLETE, findings: {method/compression-stability: ABSENT, method/local-buckling: INCOMPLETE}}

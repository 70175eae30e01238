case: Two fillets at a given allowable shear stress
source: Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-1 (17.7 kip at 20 ksi)
basis: published
design:
  standards: [machine-design]
  elements:
    - {id: rated, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, shearX: 17.7 kip}
    - {id: under, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, shearX: 17.6 kip, allowableShearStress: 20 ksi}
    - {id: over, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, shearX: 17.8 kip, allowableShearStress: 20 ksi}
expect:
  - {element: rated, values: {throatStress: 20 ksi, weldLength: 4 in}}
  - {element: under, verdict: PASS, findings: {machine-design/weld-shear: {status: PASS, utilization: 0.996}, machine-design/yield: ABSENT}}
  - {element: over, verdict: FAIL, findings: {machine-design/weld-shear: FAIL}}
---
case: E70 fillets, 0.30 FEXX
source: Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-2 (4.64 kip/in, 18.56 kip)
basis: published
design:
  standards: [aisc-360, aisc-335]
  elements:
    - {id: rated, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, electrode: E7010, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, thickness: 1/2 in, shearX: 18.56 kip}
    - {id: over, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, electrode: E7010, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, thickness: 1/2 in, shearX: 19 kip}
expect:
  - {element: rated, values: {availableForcePerLength: 4.64 kip/in, availableStrength: 18.56 kip, throatStress: 21 ksi}, findings: {aisc-335/j2-weld: {status: PASS, utilization: 1.0}, aisc-360/j2-fillet: {status: PASS, utilization: 1.0}}}
  - {element: over, verdict: FAIL, findings: {aisc-335/j2-weld: FAIL, aisc-360/j2-fillet: FAIL}}
---
case: Cold-drawn 1018 falls to hot-rolled strength at the weld
source: Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-3; answer (12.8 ksi, 11.3 kip) from the 8th-edition manual by Budynas & Nisbett
basis: published
design:
  standards: [aisc-335]
  elements:
    - {id: rated, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, electrode: E7010, material: {yieldStrength: 54 ksi, tensileStrength: 64 ksi, coldWorked: true, hotRolledYieldStrength: 32 ksi, hotRolledTensileStrength: 58 ksi}, supportMaterial: {yieldStrength: 32 ksi, tensileStrength: 58 ksi}, shearX: 11.3 kip}
    - {id: over, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, electrode: E7010, material: {yieldStrength: 54 ksi, tensileStrength: 64 ksi, coldWorked: true, hotRolledYieldStrength: 32 ksi, hotRolledTensileStrength: 58 ksi}, shearX: 12 kip}
expect:
  - {element: rated, verdict: PASS, values: {baseYieldStrength: 32 ksi, allowableBaseShear1989: 12.8 ksi, throatStress: 12.8 ksi}, findings: {aisc-335/j2-base-metal: {status: PASS, utilization: 1.0}}}
  - {element: over, verdict: FAIL, findings: {aisc-335/j2-base-metal: FAIL, aisc-335/j2-weld: PASS}}
---
case: Bracket on two fillets, load 7 in from the centroid
source: Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-5 (9.22 ksi per kip; 2.17 kip at 20 ksi; 1.19 kip at 11 ksi)
basis: published
design:
  standards: [machine-design, aisc-335]
  elements:
    - {id: unit-load, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, loadPoint: {x: 8 in}, shearY: -1 kip}
    - {id: part-a, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, loadPoint: {x: 8 in}, shearY: -2.17 kip}
    - {id: part-b, kind: weld, pattern: parallel-horizontal, width: 2 in, depth: 2 in, legSize: 5/16 in, loadPoint: {x: 8 in}, shearY: -1.19 kip, electrode: E7010, material: {yieldStrength: 30 ksi, tensileStrength: 55 ksi}, supportMaterial: {yieldStrength: 27.5 ksi, tensileStrength: 50 ksi}}
expect:
  - {element: unit-load, values: {primaryShearStress: 1.13 ksi, throatStress: 9.22 ksi}}
  - {element: part-a, values: {throatStress: 20 ksi}}
  - {element: part-b, verdict: PASS, values: {allowableBaseShear1989: 11 ksi}, findings: {aisc-335/j2-base-metal: {status: PASS, utilization: 1.0}}}
---
case: Bracket welded all round
source: Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-6 (4.62 ksi per kip)
basis: published
design:
  standards: [machine-design]
  elements:
    - {id: unit-load, kind: weld, pattern: box, width: 2 in, depth: 2 in, legSize: 5/16 in, loadPoint: {x: 8 in}, shearY: -1 kip}
expect:
  - {element: unit-load, values: {unitPolarMoment: 10.67 in^3, primaryShearStress: 0.566 ksi, throatStress: 4.62 ksi}}
---
case: Reversed load on three fillets, endurance limit
source: 'Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-7: 721 mm^2 and 27.7 MPa as printed; the limit load is 20.0 kN, printed as 197.5 kN'
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: under, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 19.9 kN, designFactor: 1, fatigue: {cycles: 10000000, loadRatio: -1, notchType: parallel-end}}
    - {id: as-printed, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 197.5 kN, designFactor: 1, fatigue: {cycles: 10000000, loadRatio: -1, notchType: parallel-end}}
    - {id: with-mean, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 15 kN, fatigue: {cycles: 10000000, loadRatio: 0, kfs: 2}}
    - {id: no-notch, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 10 kN, fatigue: {cycles: 10000000, loadRatio: -1}}
expect:
  - {element: under, verdict: PASS, values: {throatArea: 721 mm^2, shearEnduranceLimit: 27.7 MPa}, findings: {machine-design/weld-fatigue: {status: PASS, utilization: 0.9948}, machine-design/yield: {status: PASS, utilization: 0.2655}}}
  - {element: as-printed, verdict: FAIL, findings: {machine-design/weld-fatigue: {status: FAIL, utilization: 9.873}, machine-design/yield: {status: FAIL, utilization: 2.635}}}
  - {element: with-mean, verdict: PASS, values: {fatigueSafetyFactor: 2.669, vonMisesStress: 36.02 MPa, safetyFactor: 4.997}, findings: {machine-design/weld-fatigue: {status: PASS, utilization: 0.7494}}}
  - {element: no-notch, verdict: INCOMPLETE, findings: {machine-design/weld-fatigue: INCOMPLETE}}
---
case: The same weld by category F
source: 'Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-8: 4 ksi as printed; the area is 1.118 in^2 (printed 1.18), so the limit load is 4.47 kip (printed 4.72)'
basis: derived
design:
  standards: [aisc-335]
  elements:
    - {id: under, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 4.45 kip, fatigue: {cycles: 10000000, loadRatio: -1}}
    - {id: as-printed, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 4.72 kip, fatigue: {cycles: 10000000, loadRatio: -1}}
    - {id: base-under, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 2 kip, fatigue: {cycles: 500000, loadRatio: 0, category: E, stressRange: 12 ksi}}
    - {id: base-over, kind: weld, pattern: c, width: 60 mm, depth: 50 mm, legSize: 6 mm, electrode: E6010, material: {yieldStrength: 180 MPa, tensileStrength: 320 MPa}, shearX: 2 kip, fatigue: {cycles: 500001, loadRatio: 0, category: E, stressRange: 12 ksi}}
expect:
  - {element: under, verdict: INCOMPLETE, values: {throatArea: 1.118 in^2, allowablePeakThroatStress1989: 4 ksi}, findings: {aisc-335/k4-throat: {status: PASS, utilization: 0.9951}, aisc-335/k4-base-metal: INCOMPLETE}}
  - {element: as-printed, verdict: FAIL, findings: {aisc-335/k4-throat: {status: FAIL, utilization: 1.056}}}
  - {element: base-under, verdict: PASS, values: {allowableStressRange1989: 13 ksi}, findings: {aisc-335/k4-base-metal: {status: PASS, utilization: 0.9231}}}
  - {element: base-over, verdict: FAIL, findings: {aisc-335/k4-base-metal: {status: FAIL, utilization: 1.5}}}
---
case: Two circular fillets in torsion
source: 'Shigley & Mischke, Mechanical Engineering Design, solutions manual, problem 9-9 (200 mm arm): Ju is 402 cm^3 (printed 4.02) and the limit load 49.8 kN (printed 49.2)'
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: hub, kind: weld, pattern: circle, diameter: 80 mm, legSize: 5 mm, count: 2, torque: 9840 N*m, allowableShearStress: 140 MPa}
expect:
  - {element: hub, verdict: PASS, values: {unitPolarMoment: 402.1 cm^3, throatStress: 138.4 MPa}, findings: {machine-design/weld-shear: {status: PASS, utilization: 0.9887}}}
---
case: Two lines in shear and bending
source: github.com/wcfrobert/ezweld, hand calculation of validation example 1
basis: published
design:
  standards: [machine-design]
  elements:
    - {id: group, kind: weld, legSize: 5/16 in, joint: tee, pattern: parallel-vertical, width: 6 in, depth: 8 in, shearY: -50 kip, momentX: 120 kip*in}
expect:
  - {element: group, values: {forcePerLength: 6.435 kip/in}}
---
case: Fillets loaded at 60 degrees
source: github.com/Kodestruct/Kodestruct.Design, WeldStrengthTests, after AISC Design Example J.2 (19.5 kip/in for the pair)
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: gusset, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, pattern: line, length: 10 in, count: 2, joint: tee, legSize: 5/16 in, thickness: 3/4 in, shearY: 5 kip, axialForce: 8.660 kip}
expect:
  - {element: gusset, values: {availableStrength: 195 kip}}
---
case: 'Directional increase: where it holds and where not'
source: Worked out from ANSI/AISC 360-22, J2.4
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: transverse, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearX: 50 kip}
    - {id: declined, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearX: 50 kip, directionalIncrease: false}
    - {id: mixed, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: c, width: 4 in, depth: 8 in, shearX: 60 kip}
    - {id: mixed-long-sides, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: c, width: 12 in, depth: 4 in, shearX: 60 kip}
    - {id: eccentric, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearX: 10 kip, loadPoint: {y: 8 in}}
expect:
  - {element: transverse, verdict: PASS, values: {directionalFactor: 1.5, availableStrength: 55.68 kip}, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.8979}, aisc-360/j4-yield: {status: PASS, utilization: 0.4639}, aisc-360/j4-rupture: {status: PASS, utilization: 0.3448}, aisc-360/j2-min-size: PASS, aisc-360/j2-max-size: PASS, aisc-360/j2-min-length: PASS}}
  - {element: declined, verdict: FAIL, values: {directionalFactor: 1}, findings: {aisc-360/j2-fillet: {status: FAIL, utilization: 1.347}}}
  - {element: mixed, verdict: PASS, values: {directionalFactor: 1.175}, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.8597}}}
  - {element: mixed-long-sides, values: {directionalFactor: 1}}
  - {element: eccentric, verdict: PASS, values: {directionalFactor: 1, forcePerLength: 2.8 kip/in}, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.7542}}}
---
case: End of a square HSS in tension, 2022
source: Worked out from ANSI/AISC 360-22, J2.4(a)(2)
basis: derived
design:
  standards: [aisc-360@2022]
  elements:
    - {id: end, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, pattern: box, width: 6 in, depth: 6 in, joint: tee, legSize: 1/4 in, thickness: 0.349 in, axialForce: 160 kip}
expect:
  - {element: end, verdict: FAIL, values: {directionalFactor: 1}, findings: {aisc-360/j2-fillet: {status: FAIL, utilization: 1.197}, aisc-360/j2-max-size: ABSENT}}
---
case: End of a square HSS in tension, 2016
source: Worked out from ANSI/AISC 360-16, J2.4
basis: derived
design:
  standards: [aisc-360@2016]
  elements:
    - {id: end, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, pattern: box, width: 6 in, depth: 6 in, joint: tee, legSize: 1/4 in, thickness: 0.349 in, axialForce: 160 kip}
expect:
  - {element: end, verdict: PASS, values: {directionalFactor: 1.5}, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.7981}}}
---
case: Size and length limits
source: Worked out from ANSI/AISC 360-22, J2.2b and Table J2.4
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: too-small, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 3/4 in, supportThickness: 1 in, legSize: 3/16 in, pattern: line, length: 6 in, shearY: 5 kip}
    - {id: metric, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 16 mm, supportThickness: 20 mm, legSize: 6 mm, pattern: line, length: 150 mm, shearY: 20 kN}
    - {id: at-maximum, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 7/16 in, pattern: line, length: 6 in, shearY: 5 kip}
    - {id: too-large, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/2 in, pattern: line, length: 6 in, shearY: 5 kip}
    - {id: built-out, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/2 in, pattern: line, length: 6 in, builtOut: true, shearY: 5 kip}
    - {id: short, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 3/4 in, shearY: 1 kip}
    - {id: long, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: parallel-vertical, width: 8 in, depth: 50 in, shearY: 250 kip}
    - {id: very-long, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 100 in, shearY: 200 kip}
expect:
  - {element: too-small, verdict: FAIL, values: {minimumSize: 1/4 in}, findings: {aisc-360/j2-min-size: {status: FAIL, utilization: 1.333}}}
  - {element: metric, verdict: PASS, values: {minimumSize: 6 mm}, findings: {aisc-360/j2-min-size: {status: PASS, utilization: 1.0}}}
  - {element: at-maximum, verdict: PASS, values: {maximumSize: 7/16 in}, findings: {aisc-360/j2-max-size: {status: PASS, utilization: 1.0}}}
  - {element: too-large, verdict: FAIL, findings: {aisc-360/j2-max-size: {status: FAIL, utilization: 1.143}}}
  - {element: built-out, verdict: PASS, findings: {aisc-360/j2-max-size: PASS}}
  - {element: short, verdict: PASS, values: {shortWeldFactor: 0.75}, findings: {aisc-360/j2-min-length: WARN, aisc-360/j2-fillet: {status: PASS, utilization: 0.4789}}}
  - {element: long, verdict: PASS, values: {longWeldFactor: 0.8}, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.8418}}}
  - {element: very-long, verdict: FAIL, values: {longWeldFactor: 0.45}, findings: {aisc-360/j2-fillet: {status: FAIL, utilization: 1.197}}}
---
case: A thin plate between two fillets
source: Worked out from ANSI/AISC 360-22, J4.2
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: tab, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, joint: tee, pattern: parallel-vertical, width: 1/4 in, depth: 10 in, thickness: 1/4 in, legSize: 1/4 in, shearY: 50 kip}
expect:
  - {element: tab, verdict: FAIL, findings: {aisc-360/j2-fillet: {status: PASS, utilization: 0.6734}, aisc-360/j4-yield: {status: FAIL, utilization: 1.389}, aisc-360/j4-rupture: {status: FAIL, utilization: 1.149}}}
---
case: Groove welds
source: Worked out from ANSI/AISC 360-22, Tables J2.3 and J2.5
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: pjp-tension, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: pjp, throat: 3/8 in, axialForce: 100 kip}
    - {id: pjp-compression, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: pjp, throat: 3/8 in, axialForce: -100 kip}
    - {id: pjp-combined, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: pjp, throat: 3/8 in, axialForce: 60 kip, shearY: 60 kip, designMethod: lrfd}
    - {id: cjp, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: cjp, axialForce: 280 kip}
    - {id: cjp-undermatched, kind: weld, electrode: E60, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: cjp, axialForce: 100 kip}
    - {id: cjp-undermatched-pressed, kind: weld, electrode: E60, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: cjp, axialForce: -100 kip}
expect:
  - {element: pjp-tension, verdict: FAIL, values: {minimumSize: 5/16 in}, findings: {aisc-360/j2-pjp: {status: FAIL, utilization: 1.194}}}
  - {element: pjp-compression, verdict: PASS, findings: {aisc-360/j2-pjp: {status: PASS, utilization: 0.7958}}}
  - {element: pjp-combined, verdict: PASS, findings: {aisc-360/j2-pjp: {status: PASS, utilization: 0.6962}}}
  - {element: cjp, verdict: PASS, values: {throat: 1 in}, findings: {aisc-360/j4-yield: {status: PASS, utilization: 0.9352}, aisc-360/j4-rupture: {status: PASS, utilization: 0.8615}, aisc-360/j2-matching-filler: PASS, aisc-360/j2-min-size: ABSENT}}
  - {element: cjp-undermatched, verdict: FAIL, findings: {aisc-360/j2-matching-filler: FAIL}}
  - {element: cjp-undermatched-pressed, verdict: PASS, findings: {aisc-360/j2-matching-filler: PASS}}
---
case: An L bends unsymmetrically; the same group as segments
source: Elastic method, worked out
basis: derived
design:
  standards: [machine-design]
  elements:
    - {id: named, kind: weld, legSize: 8 mm, joint: tee, shearY: -20 kN, loadPoint: {x: 150 mm, z: 60 mm}, pattern: l, width: 100 mm, depth: 150 mm}
    - {id: listed, kind: weld, legSize: 8 mm, joint: tee, shearY: -20 kN, loadPoint: {x: 150 mm, z: 60 mm}, pattern: segments, segments: [{x1: 0 mm, y1: 150 mm, x2: 0 mm, y2: 0 mm}, {x1: 0 mm, y1: 0 mm, x2: 100 mm, y2: 0 mm}]}
    - {id: u, kind: weld, legSize: 8 mm, joint: tee, shearY: -20 kN, loadPoint: {x: 150 mm, z: 60 mm}, pattern: u, width: 100 mm, depth: 150 mm}
expect:
  - {element: named, values: {centroidX: 20 mm, centroidY: 45 mm, unitIxy: -225000 mm^3, throatStress: 72.57 MPa}}
  - {element: listed, values: {centroidX: 20 mm, centroidY: 45 mm, unitIxy: -225000 mm^3, throatStress: 72.57 MPa}}
  - {element: u, values: {centroidY: 56.25 mm, throatStress: 32.94 MPa}}
---
case: 'Cruciform joint in fatigue: toe, root and throat'
source: Worked out from ANSI/AISC 360-22, Appendix 3
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: light, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, joint: tee, pattern: line, length: 10 in, count: 2, thickness: 1 in, legSize: 1/2 in, axialForce: 50 kip, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-fillet}}
    - {id: heavy, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, joint: tee, pattern: line, length: 10 in, count: 2, thickness: 1 in, legSize: 1/2 in, axialForce: 80 kip, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-fillet}}
    - {id: pjp-root, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, pattern: line, length: 10 in, thickness: 1 in, supportThickness: 1 in, weldType: pjp, throat: 1/2 in, axialForce: 40 kip, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-pjp, rootFace: 1/2 in}}
    - {id: few-cycles, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, joint: tee, pattern: line, length: 10 in, count: 2, thickness: 1 in, legSize: 1/2 in, axialForce: 80 kip, fatigue: {cycles: 20000, loadRatio: 0, detail: transverse-fillet}}
    - {id: high-peak, kind: weld, electrode: E70, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, joint: tee, pattern: line, length: 10 in, count: 2, thickness: 1 in, legSize: 1/2 in, axialForce: 5 kip, fatigue: {cycles: 2000000, loadRatio: 0.9, category: C, peakStress: 35 ksi}}
expect:
  - {element: light, verdict: PASS, values: {fatigueCategory: C'', rootReduction: 0.42, stressRange: 5 ksi, allowableStressRange: 5.486 ksi, allowableThroatStressRange: 9.487 ksi}, findings: {aisc-360/app3-base-metal: {status: PASS, utilization: 0.9114}, aisc-360/app3-throat: {status: PASS, utilization: 0.7453}, aisc-360/app3-peak-stress: {status: PASS, utilization: 0.1515}}}
  - {element: heavy, verdict: FAIL, findings: {aisc-360/j2-fillet: PASS, aisc-360/app3-base-metal: {status: FAIL, utilization: 1.458}, aisc-360/app3-throat: {status: FAIL, utilization: 1.193}}}
  - {element: pjp-root, verdict: PASS, values: {fatigueCategory: C', rootReduction: 0.355}, findings: {aisc-360/app3-base-metal: {status: PASS, utilization: 0.8626}}}
  - {element: few-cycles, verdict: PASS, findings: {aisc-360/app3-base-metal: ABSENT, aisc-360/app3-throat: ABSENT}}
  - {element: high-peak, verdict: FAIL, findings: {aisc-360/app3-base-metal: PASS, aisc-360/app3-peak-stress: {status: FAIL, utilization: 1.061}}}
---
case: Outside the method, or an input missing
source: The stated limits of the method
basis: derived
design:
  elements:
    - {id: default-packs, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip}
    - {id: bent-about-its-axis, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip, momentY: 1 kip*in}
    - {id: cold-drawn, kind: weld, electrode: E70, material: {yieldStrength: 54 ksi, tensileStrength: 64 ksi, coldWorked: true}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip}
    - {id: aluminium, kind: weld, electrode: E70, material: {yieldStrength: 35 ksi, tensileStrength: 42 ksi, family: aluminium}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip}
    - {id: hot, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip, temperature: 650 degF}
    - {id: no-electrode, kind: weld, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, thickness: 1/2 in, supportThickness: 5/8 in, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip}
    - {id: no-thickness, kind: weld, electrode: E70, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, legSize: 1/4 in, pattern: line, length: 10 in, shearY: 5 kip}
expect:
  - {element: default-packs, verdict: PASS, findings: {aisc-360/j2-fillet: PASS, machine-design/yield: ABSENT}}
  - {element: bent-about-its-axis, verdict: INCOMPLETE, findings: {method/weld-line-bending: INCOMPLETE, aisc-360/j2-fillet: ABSENT}}
  - {element: cold-drawn, verdict: INCOMPLETE, findings: {method/weld-cold-worked: INCOMPLETE, aisc-360/j4-yield: INCOMPLETE}}
  - {element: aluminium, verdict: INCOMPLETE, findings: {method/steel-material: INCOMPLETE}}
  - {element: hot, verdict: INCOMPLETE, findings: {method/steel-temperature: INCOMPLETE}}
  - {element: no-electrode, verdict: INCOMPLETE, findings: {aisc-360/j2-fillet: INCOMPLETE}}
  - {element: no-thickness, verdict: INCOMPLETE, findings: {aisc-360/j2-fillet: PASS, aisc-360/j4-yield: INCOMPLETE, aisc-360/j2-min-size: INCOMPLETE}}
---
case: Welds stronger than what they hold
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: narrow-bar, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, pattern: parallel-vertical, width: 2 in, depth: 10 in, thickness: 3/8 in, supportThickness: 1/2 in, shearY: 40 kip, partArea: 0.75 in^2}
    - {id: wide-bar, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, pattern: parallel-vertical, width: 2 in, depth: 10 in, thickness: 3/8 in, supportThickness: 1/2 in, shearY: 40 kip, partArea: 3 in^2}
    - {id: bar-not-stated, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, pattern: parallel-vertical, width: 2 in, depth: 10 in, thickness: 3/8 in, supportThickness: 1/2 in, shearY: 40 kip}
    - {id: one-sided, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, joint: tee, pattern: line, length: 10 in, thickness: 1/2 in, supportThickness: 1/2 in, axialForce: 45 kip}
    - {id: round-a-plate, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, joint: tee, pattern: u, width: 1/4 in, depth: 10 in, thickness: 1/4 in, supportThickness: 1/2 in, axialForce: 70 kip}
    - {id: stiffener, kind: weld, electrode: E70, material: A36, legSize: 1/4 in, joint: tee, pattern: line, count: 2, length: 10 in, thickness: 1/2 in, supportThickness: 1/2 in, axialForce: 1 kip, fatigue: {cycles: 2000000, loadRatio: 0, detail: stiffener}}
expect:
  - {element: narrow-bar, verdict: FAIL, findings: {aisc-360/j2-fillet: PASS, aisc-360/j4-part: {status: FAIL, utilization: 2.474}}}
  - {element: wide-bar, verdict: PASS, findings: {aisc-360/j4-part: {status: PASS, utilization: 0.6185}, method/weld-parts: ABSENT}}
  - {element: bar-not-stated, findings: {method/weld-parts: WARN}}
  - {element: one-sided, verdict: FAIL, values: {directionalFactor: 1}, findings: {aisc-360/j2-fillet: {status: FAIL, utilization: 1.212}}}
  - {element: round-a-plate, verdict: FAIL, findings: {aisc-360/j4-yield: {status: FAIL, utilization: 1.283}}}
  - {element: stiffener, verdict: INCOMPLETE, findings: {aisc-360/app3-base-metal: INCOMPLETE}}

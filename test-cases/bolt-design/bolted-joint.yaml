case: Cap screw through a steel washer into cast iron
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 8-32 (screw length and tapped depth are reconstructed and do not affect the figures)
basis: published
tolerance: 0.2%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: a, kind: bolted-joint, thread: 3/8-16, grade: sae-5, material: {elasticModulus: 30 Mpsi}, length: 1 in, layers: [{thickness: 0.065 in, elasticModulus: 30 Mpsi}, {thickness: 0.25 in, elasticModulus: 14 Mpsi}], tapped: {thickness: 0.75 in, elasticModulus: 14 Mpsi}}
expect:
  - element: a
    verdict: PASS
    values: {stressArea: 0.0775 in^2, grip: 0.5025 in, threadLength: 1 in, coneDiameter: 0.8524 in, memberStiffness: 7980 kip/in, boltStiffness: 4630 kip/in}
    findings: {bolt-design/engagement: PASS, bolt-design/proof: PASS, bolt-design/length: ABSENT, bolt-design/separation: ABSENT}
---
case: Twelve bolts on a circle under a moment
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 8-33 b and c (thread, grade and joint constant are not part of the problem)
basis: published
tolerance: 0.1%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: a, kind: bolted-joint, thread: 3/8-16 UNC, grade: sae-5, jointConstant: 0.25, boltCount: 12, boltCircleDiameter: 8 in, bendingMoment: 12000 lbf*in}
expect:
  - element: a
    verdict: PASS
    values: {loadPerBolt: 500 lbf}
---
case: Loosest and tightest of four lubricated bolts
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 8-35
basis: published
tolerance: 0.2%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: a, kind: bolted-joint, thread: M20, grade: iso-8.8, preloadFraction: 0.9, nutFactor: 0.18, boltCount: 4, preloadScatter: 0.09}
expect:
  - element: a
    verdict: PASS
    values: {preload: 132.3 kN, tighteningTorque: 476 N*m, lowestPreload: 120.4 kN, highestPreload: 144.2 kN, meanRankLowestPreload: 122.3 kN, meanRankHighestPreload: 142.3 kN}
    findings: {bolt-design/over-proof: WARN}
---
case: M20 bolt in a 48 mm grip
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 8-36
basis: published
tolerance: 0.2%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: a, kind: bolted-joint, thread: M20x2.5, grade: iso-8.8, preloadFraction: 0.9, nutFactor: 0.18, length: 80 mm, layers: [{thickness: 48 mm, elasticModulus: 207 GPa}]}
expect:
  - element: a
    verdict: PASS
    values: {stressArea: 245 mm^2, proofLoad: 147 kN, preload: 132.3 kN, tighteningTorque: 476 N*m, threadLength: 46 mm, shankInGrip: 34 mm, threadInGrip: 14 mm}
    findings: {bolt-design/length: {status: PASS, utilization: 0.825}, bolt-design/thread-runout: PASS}
---
case: Cast-iron cover held by six bolts, and by five
source: Shigley's Mechanical Engineering Design, 10th ed., Example 8-4, as quoted by the Cruncha templates (it needs 5.52 bolts)
basis: published
tolerance: 0.4%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: six, kind: bolted-joint, thread: 5/8-11, grade: sae-5, material: {elasticModulus: 30 Mpsi}, length: 2.25 in, layers: [{thickness: 0.75 in, elasticModulus: 14 Mpsi}, {thickness: 0.75 in, elasticModulus: 14 Mpsi}], axialForce: 36 kip, designFactor: 2, boltCount: 6}
    - {id: five, kind: bolted-joint, thread: 5/8-11, grade: sae-5, material: {elasticModulus: 30 Mpsi}, length: 2.25 in, layers: [{thickness: 0.75 in, elasticModulus: 14 Mpsi}, {thickness: 0.75 in, elasticModulus: 14 Mpsi}], axialForce: 36 kip, designFactor: 2, boltCount: 5}
expect:
  - element: six
    verdict: PASS
    values: {boltStiffness: 5210 kip/in, memberStiffness: 8950 kip/in, jointConstant: 0.368, preload: 14.4 kip, loadFactor: 2.18, proofFactor: 1.16, separationFactor: 3.8}
    findings: {bolt-design/proof: PASS, bolt-design/overload: PASS, bolt-design/separation: PASS, bolt-design/fatigue: ABSENT}
  - element: five
    verdict: FAIL
    findings: {bolt-design/overload: FAIL, bolt-design/proof: PASS}
---
case: Flange of mixed layers under force and reversing moment
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: service, kind: bolted-joint, thread: M12, grade: iso-10.9, length: 55 mm, layers: [{thickness: 2.5 mm, elasticModulus: 207 GPa}, {thickness: 22 mm, elasticModulus: 71 GPa}, {thickness: 14 mm, elasticModulus: 207 GPa}], boltCount: 8, boltCircleDiameter: 160 mm, tighteningTorque: 115 N*m, axialForce: 60 kN, bendingMoment: 1.2 kN*m, minBendingMoment: -1.2 kN*m, preloadScatter: 0.09, temperature: 90 degC}
    - {id: pulsating, kind: bolted-joint, thread: M12, grade: iso-10.9, length: 55 mm, layers: [{thickness: 2.5 mm, elasticModulus: 207 GPa}, {thickness: 22 mm, elasticModulus: 71 GPa}, {thickness: 14 mm, elasticModulus: 207 GPa}], boltCount: 8, boltCircleDiameter: 160 mm, tighteningTorque: 115 N*m, axialForce: 260 kN, minAxialForce: 0 kN, preloadScatter: 0.15, temperature: 200 degC}
    - {id: opened, kind: bolted-joint, thread: M12, grade: iso-10.9, length: 55 mm, layers: [{thickness: 2.5 mm, elasticModulus: 207 GPa}, {thickness: 22 mm, elasticModulus: 71 GPa}, {thickness: 14 mm, elasticModulus: 207 GPa}], boltCount: 8, boltCircleDiameter: 160 mm, tighteningTorque: 115 N*m, axialForce: 640 kN, minAxialForce: 0 kN, preloadScatter: 0.09}
expect:
  - element: service
    verdict: PASS
    values: {preload: 47.917 kN, boltStiffness: 542.94 kN/mm, memberStiffness: 1271.7 kN/mm, jointConstant: 0.2992, loadPerBolt: 11.25 kN, boltForce: 51.283 kN, clampForce: 40.033 kN, boltSpacing: 61.229 mm, lowestPreload: 41.953 kN, alternatingStress: 13.315 MPa, meanStress: 595.26 MPa, fatigueSafetyFactor: 4.2046}
    findings: {bolt-design/proof: {status: PASS, utilization: 0.73323}, bolt-design/overload: {status: PASS, utilization: 0.75729}, bolt-design/separation: {status: PASS, utilization: 0.2468}, bolt-design/fatigue: {status: PASS, utilization: 0.35675}, bolt-design/loosest-bolt: {status: PASS, utilization: 0.18793}, bolt-design/over-proof: PASS, machine-design/temperature: PASS}
  - element: pulsating
    verdict: FAIL
    values: {overProofChance: 0.29942, fatigueSafetyFactor: 1.1011}
    findings: {bolt-design/fatigue: {status: FAIL, utilization: 1.3623}, bolt-design/over-proof: {status: WARN, utilization: 5.9883}, machine-design/temperature: WARN}
  - element: opened
    verdict: FAIL
    values: {boltForce: 80 kN, separationFactor: 0.85468}
    findings: {bolt-design/proof: {status: FAIL, utilization: 1.1438}, bolt-design/overload: {status: FAIL, utilization: 1.7157}, bolt-design/separation: {status: FAIL, utilization: 1.755}, bolt-design/loosest-bolt: {status: FAIL, utilization: 1.3364}, bolt-design/fatigue: ABSENT}
---
case: Bolts that do not fit their stack
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: too-short, kind: bolted-joint, thread: M10, grade: iso-8.8, length: 35 mm, layers: [{thickness: 30 mm, elasticModulus: 207 GPa}]}
    - {id: too-long, kind: bolted-joint, thread: M10, grade: iso-8.8, length: 70 mm, layers: [{thickness: 30 mm, elasticModulus: 207 GPa}]}
    - {id: long-thread-rule, kind: bolted-joint, thread: 1 1/4-7, grade: sae-5, length: 7 in, layers: [{thickness: 5.5 in, elasticModulus: 30 Mpsi}]}
    - {id: shallow-tap, kind: bolted-joint, thread: M8, grade: iso-12.9, length: 20 mm, layers: [{thickness: 12 mm, elasticModulus: 207 GPa}], tapped: {thickness: 6 mm, material: {elasticModulus: 71 GPa}}}
expect:
  - element: too-short
    verdict: FAIL
    values: {proofLoad: 33.634 kN}
    findings: {bolt-design/length: {status: FAIL, utilization: 1.1143}}
  - element: too-long
    verdict: FAIL
    values: {shankInGrip: 30 mm}
    findings: {bolt-design/thread-runout: {status: FAIL, utilization: 1.4667}}
  - element: long-thread-rule
    verdict: PASS
    values: {threadLength: 3 in, proofLoad: 71.714 kip}
    findings: {bolt-design/length: {status: PASS, utilization: 0.94196}}
  - element: shallow-tap
    verdict: INCOMPLETE
    values: {grip: 15 mm, engagement: 6 mm, memberStiffness: 1214.2 kN/mm}
    findings: {bolt-design/engagement: {status: WARN, utilization: 2.0}, method/bolt-stripping: INCOMPLETE}
---
case: Limits of the bolted-joint method
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [bolt-design, machine-design]
  elements:
    - {id: separation-on-the-limit, kind: bolted-joint, thread: M16, grade: iso-8.8, jointConstant: 0.2, preload: 48 kN, axialForce: 40 kN}
    - {id: size-outside-grade, kind: bolted-joint, thread: M20, grade: iso-9.8}
    - {id: no-stiffness, kind: bolted-joint, thread: M16, grade: iso-8.8, axialForce: 10 kN}
    - {id: no-endurance-limit, kind: bolted-joint, thread: M16, grade: iso-4.6, jointConstant: 0.2, axialForce: 8 kN, minAxialForce: 0 kN}
    - {id: gasket, kind: bolted-joint, thread: M10, grade: iso-8.8, length: 40 mm, axialForce: 2 kN, layers: [{thickness: 12 mm, elasticModulus: 207 GPa}, {thickness: 2 mm, elasticModulus: 0.5 GPa}, {thickness: 12 mm, elasticModulus: 207 GPa}]}
    - {id: near-the-edge, kind: bolted-joint, thread: M10, grade: iso-8.8, length: 55 mm, edgeDistance: 12 mm, axialForce: 5 kN, layers: [{thickness: 40 mm, elasticModulus: 207 GPa}]}
expect:
  - element: separation-on-the-limit
    verdict: PASS
    values: {proofLoad: 90.868 kN}
    findings: {bolt-design/separation: {status: PASS, utilization: 1}}
  - element: size-outside-grade
    verdict: INCOMPLETE
    findings: {method/bolt-grade: INCOMPLETE, bolt-design/proof: ABSENT}
  - element: no-stiffness
    verdict: INCOMPLETE
    findings: {bolt-design/proof: INCOMPLETE, bolt-design/separation: ABSENT}
  - element: no-endurance-limit
    verdict: INCOMPLETE
    findings: {bolt-design/fatigue: INCOMPLETE}
  - element: gasket
    verdict: INCOMPLETE
    findings: {method/bolt-soft-layer: INCOMPLETE}
  - element: near-the-edge
    verdict: PASS
    values: {coneDiameter: 38.094 mm}
    findings: {method/bolt-cone: WARN}

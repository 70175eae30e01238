# Limits include their end points, so each element here sits on one, or just inside it, and its rule must keep silent.
case: Pressure parts on their limits
source: "The stated limits. By hand: 1.5 * 411.52 psi = 617.28 psi; 0.002 * 0.9 * 100 in = 0.18 in; pi/4 * (20 in)^2 * 100 psi = 31416 lbf"
basis: derived
design:
  elements:
    - &shell {id: cold, kind: vessel-shell, material: SA-516-70, insideDiameter: 48 in, thickness: 1/2 in, jointEfficiency: 1, designPressure: 250 psi, temperature: -20 degF, externalPressure: 0, testPressure: 617 psi}
    - {<<: *shell, id: thick-and-cool, thickness: 4 in, temperature: 50 degF, designPressure: 3000 psi, material: {base: SA-516-70, allowableStress: 20.4 ksi}}
    - {<<: *shell, id: thick-stainless, thickness: 1 in, material: SA-240-304}
    - &head {id: thin, kind: vessel-head, shape: ellipsoidal, material: {allowableStress: 20 ksi}, insideDiameter: 100 in, thickness: 0.18 in, jointEfficiency: 1, designPressure: 30 psi}
    - {<<: *head, id: flat-and-thick, axisRatio: 3, thickness: 80 in, designPressure: 13300 psi}
    - {<<: *head, id: cone, shape: conical, halfApexAngle: 30 deg}
    - {id: cover, kind: vessel-head, shape: flat, material: {allowableStress: 20 ksi}, jointEfficiency: 1, designPressure: 100 psi, attachmentFactor: 0.3, gasketDiameter: 20 in, gasketMomentArm: 1 in, boltLoad: 31416 lbf, thickness: 2 in}
    - {id: opening, kind: nozzle, material: {allowableStress: 20 ksi}, hostInsideDiameter: 24 in, hostThickness: 1/2 in, outsideDiameter: 13 in, thickness: 1/2 in, designPressure: 250 psi}
    - {id: line, kind: pipe, material: {allowableStress: 20 ksi}, outsideDiameter: 2 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 7690 psi, temperature: 800 degF}
expect:
  - {element: cold, verdict: PASS, findings: {method/low-temperature: ABSENT, method/external-pressure: ABSENT, method/test-overstress: ABSENT}}
  - {element: thick-and-cool, findings: {method/low-temperature: ABSENT, method/high-pressure: ABSENT, method/allowable-stress: ABSENT}}
  - {element: thick-stainless, findings: {method/low-temperature: ABSENT}}
  - {element: thin, verdict: PASS, findings: {method/thin-head: ABSENT, method/cone-junction: ABSENT}}
  - {element: flat-and-thick, findings: {method/head-proportions: ABSENT, method/thick-head: ABSENT}}
  - {element: cone, findings: {method/cone-angle: ABSENT}}
  - {element: cover, findings: {method/cover-bolt-load: ABSENT}}
  - {element: opening, findings: {method/large-opening: ABSENT, method/nozzle-welds: ABSENT}}
  - {element: line, findings: {method/thick-pipe: ABSENT, method/creep-range: ABSENT}}
---
case: Springs, shafts and cracks on their limits
source: "The stated limits. By hand: a pitch of pi * 12 mm * tan 12 deg = 8.013 mm; surge at 200.1 Hz; (4/pi) * (17.7/500)^2 = 1.6 mm"
basis: derived
design:
  elements:
    - {id: stubby, kind: compression-spring, wire: music, wireDiameter: 6.5024 mm, meanDiameter: 19.5072 mm, ends: squared-ground, activeCoils: 2, freeLength: 27 mm, load: 500 N, minLoad: 100 N}
    - {id: steep, kind: compression-spring, wire: music, wireDiameter: 1 mm, meanDiameter: 12 mm, ends: squared-ground, activeCoils: 4, freeLength: 34 mm}
    - {id: driven, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 16 mm, activeCoils: 14, ends: squared-ground, freeLength: 60 mm, excitationFrequency: 39 Hz}
    - {id: largest, kind: shaft, material: AISI-1045-CD, section: {shape: tube, outsideDiameter: 254 mm, thickness: 5.08 mm}, bendingMoment: 1 kN*m, temperature: 300 degF}
    - {id: at-yield, kind: stress-point, material: {yieldStrength: 250 MPa}, stressX: 250 MPa, stressY: 240 MPa, stressZ: 230 MPa}
    - {id: deep, kind: crack, material: {yieldStrength: 500 MPa, fractureToughness: 50 MPa*m^0.5}, geometry: center, width: 100 mm, crackLength: 90 mm, stress: 18.3 MPa}
expect:
  - {element: stubby, findings: {method/spring-wire-size: ABSENT, method/spring-proportions: ABSENT, method/fatigue-data: ABSENT}}
  - {element: steep, findings: {method/spring-helix-angle: ABSENT}}
  - {element: driven, findings: {method/spring-resonance: ABSENT, spring-design/surge: WARN}}
  - {element: largest, verdict: PASS, findings: {method/shaft-section: ABSENT, method/local-buckling: ABSENT, method/fatigue-data: ABSENT, method/hot-material: ABSENT, method/analysis: ABSENT}}
  - {element: at-yield, findings: {method/triaxial-tension: ABSENT}}
  - {element: deep, findings: {method/crack-range: ABSENT, method/lefm: ABSENT}}
---
case: Steel and welds on their limits
source: "The stated limits. By hand: 0.45 * 29000/50 = 261; a web of 65 in over 1/4 in has h/tw = 260"
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: thin-tube, kind: steel-member, material: {yieldStrength: 50 ksi}, section: {shape: tube, outsideDiameter: 26 in, thickness: 0.1 in}, length: 10 ft, axialForce: -10 kip, momentX: 10 kip*ft}
    - {id: deep-web, kind: steel-member, material: {yieldStrength: 690 MPa}, section: {shape: i-shape, builtUp: true, depth: 67 in, flangeWidth: 14 in, flangeThickness: 1 in, webThickness: 1/4 in}, length: 10 ft, shearY: 10 kip, temperature: 150 degC}
    - {id: hss, kind: steel-member, material: A36, section: {shape: box, width: 4 in, depth: 4 in, thickness: 0.233 in, area: 3.37 in^2, zx: 4.69 in^3}, netArea: 3.37 in^2, length: 5 ft, momentX: 2 kip*ft, torque: 0}
    - {id: bent-in-its-plane, kind: weld, electrode: E70, material: A36, thickness: 1/2 in, legSize: 1/4 in, joint: tee, pattern: line, length: 10 in, momentX: 10 kip*in}
expect:
  - {element: thin-tube, verdict: PASS, findings: {method/steel-compression: ABSENT, method/steel-flexure: ABSENT}}
  - {element: deep-web, verdict: PASS, findings: {method/steel-shear: ABSENT, method/steel-material: ABSENT, method/steel-temperature: ABSENT}}
  - {element: hss, verdict: PASS, findings: {method/steel-corners: ABSENT, method/steel-holes: ABSENT, method/steel-torsion: ABSENT, method/aisc-335-scope: ABSENT}}
  - {element: bent-in-its-plane, values: {forcePerLength: 0.6 kip/in}, findings: {method/weld-line-bending: ABSENT}}
---
case: A stocky strut is within the 1989 rules
source: The stated limits
basis: derived
design:
  standards: [aisc-335]
  elements:
    - {id: strut, kind: steel-member, material: A36, section: {shape: tube, outsideDiameter: 4 in, thickness: 1/4 in}, length: 5 ft, axialForce: -10 kip}
expect:
  - {element: strut, verdict: PASS, findings: {method/aisc-335-scope: ABSENT}}
---
case: Bolts, columns, cylinders and fits on their limits
source: "The stated limits. By hand: cones of 24 mm + 28 mm * tan 30 deg = 40.2 mm; a residual stress of 400 MPa - 2 * 277 MPa * 4/3 = -339 MPa"
basis: derived
design:
  elements:
    - {id: screw, kind: bolted-joint, thread: M16, grade: iso-9.8, length: 36 mm, layers: [{thickness: 20 mm, elasticModulus: 20 GPa}], tapped: {thickness: 30 mm, elasticModulus: 207 GPa}, edgeDistance: 20.1 mm, axialForce: 1 kN}
    - {id: post, kind: column, material: S355, section: {shape: i-shape, depth: 100 mm, flangeWidth: 100 mm, thickness: 8 mm}, length: 1 m, endCondition: pinned-pinned, load: 10 kN}
    - {id: barrel, kind: cylinder, material: {yieldStrength: 400 MPa}, insideDiameter: 50 mm, outsideDiameter: 100 mm, internalPressure: 100 MPa, autofrettagePressure: 277 MPa}
    - {id: balanced, kind: cylinder, material: S355, insideDiameter: 100 mm, thickness: 1 mm, internalPressure: 1 MPa, externalPressure: 1 MPa}
    - {id: largest-fit, kind: press-fit, material: S355, diameter: 500 mm, length: 300 mm, hubOutsideDiameter: 900 mm, fit: H7/s6, hubRoughness: 6 um, shaftRoughness: 0, frictionCoefficient: 0.1, torque: 1 kN*m}
    - {id: disk, kind: rotating-disk, material: S355, outsideDiameter: 400 mm, width: 20 mm, speed: 3000 rpm}
expect:
  - {element: screw, values: {coneDiameter: 40.17 mm}, findings: {method/bolt-grade: ABSENT, method/bolt-soft-layer: ABSENT, method/bolt-stripping: ABSENT, method/bolt-cone: ABSENT}}
  - {element: post, verdict: PASS, findings: {method/column-brittle: ABSENT, method/column-torsional-buckling: ABSENT, astm-d245/historic: ABSENT}}
  - {element: barrel, values: {residualHoopStress: -338.7 MPa}, findings: {method/reverse-yield: ABSENT}}
  - {element: balanced, findings: {method/external-pressure: ABSENT}}
  - {element: largest-fit, findings: {method/fit-table: ABSENT, method/fit-roughness: ABSENT}}
  - {element: disk, verdict: PASS, findings: {method/disk-width: ABSENT}}
---
case: Sizes beyond what numbers can hold
source: The square of this stress overflows
basis: derived
design:
  elements:
    - {id: huge, kind: stress-point, material: A36, stressX: 1e200 Pa}
expect:
  - {element: huge, verdict: INCOMPLETE, findings: {method/analysis: INCOMPLETE}}

case: Music wire constant in SI units
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 10-2 (A is the strength of 1 mm wire)
basis: published
tolerance: 0.2%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: a, kind: compression-spring, wire: music, wireDiameter: 1 mm, meanDiameter: 8 mm, ends: squared-ground, activeCoils: 6, freeLength: 16 mm}
expect:
  - element: a
    values: {tensileStrength: 2214 MPa}
---
case: Music wire spring that is not solid-safe
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problems 10-3 and 10-4
basis: published
tolerance: 0.4%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: a, kind: compression-spring, wire: music, wireDiameter: 0.105 in, outsideDiameter: 1.225 in, ends: plain-ground, totalCoils: 12, freeLength: 5.17 in, load: 30 lbf}
    - {id: at-yield, kind: compression-spring, wire: music, wireDiameter: 0.105 in, outsideDiameter: 1.225 in, ends: plain-ground, totalCoils: 12, freeLength: 5 in, designFactor: 1}
    - {id: margin-of-5, kind: compression-spring, wire: music, wireDiameter: 0.105 in, outsideDiameter: 1.225 in, ends: plain-ground, totalCoils: 12, freeLength: 5.17 in, bucklingFactor: 5}
expect:
  - element: a
    verdict: FAIL
    values: {activeCoils: 11, solidLength: 1.26 in, meanDiameter: 1.120 in, tensileStrength: 278.7 ksi, shearYieldStrength: 125.4 ksi, springIndex: {value: 10.6, tolerance: 1%}, bergstrasserFactor: 1.126, yieldLoad: 45.2 lbf, springRate: 11.55 lbf/in, criticalFreeLength: 5.89 in, deflection: 2.60 in, workingLength: 2.57 in, overrun: {value: 0.5, tolerance: 1.5%}, shearStress: 83224 psi, safetyFactor: 1.51, solidStress: 125391 psi, solidSafetyFactor: 1.0}
    findings: {spring-design/index: PASS, spring-design/active-coils: PASS, spring-design/overrun: PASS, spring-design/service-stress: PASS, spring-design/solid-safe: FAIL, spring-design/buckling: PASS, spring-design/seating: WARN, spring-design/fatigue: ABSENT, spring-design/surge: ABSENT}
  - element: at-yield
    values: {solidSafeFreeLength: 5.17 in}
    findings: {spring-design/solid-safe: PASS, spring-design/service-stress: ABSENT}
  - element: margin-of-5
    verdict: FAIL
    findings: {spring-design/buckling: FAIL}
---
case: Hard-drawn spring wound solid-safe
source: Shigley and Mischke, Mechanical Engineering Design, solutions manual, problem 10-5, completed from the 8th edition
basis: published
tolerance: 0.2%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: a, kind: compression-spring, wire: hard-drawn, wireDiameter: 2 mm, outsideDiameter: 22 mm, ends: plain-ground, totalCoils: 8.5, freeLength: 47.7 mm}
expect:
  - element: a
    values: {tensileStrength: 1563 MPa, shearYieldStrength: 703.4 MPa, springIndex: 10, bergstrasserFactor: 1.135, solidLength: 17 mm, springRate: 2643 N/m, solidLoad: 81.12 N, solidSafeFreeLength: 47.7 mm, pitch: 5.61 mm, criticalFreeLength: 105.2 mm}
    findings: {spring-design/buckling: PASS}
---
case: Unpeened spring in fatigue, by three criteria
source: Shigley's Mechanical Engineering Design, 10th ed., Example 10-4, as quoted by the Cruncha templates
basis: published
tolerance: 0.5%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: gerber, kind: compression-spring, wire: music, wireDiameter: 0.092 in, outsideDiameter: 9/16 in, ends: squared-ground, activeCoils: 21, freeLength: 4.375 in, load: 35 lbf, minLoad: 5 lbf}
    - {id: goodman, kind: compression-spring, wire: music, wireDiameter: 0.092 in, outsideDiameter: 9/16 in, ends: squared-ground, activeCoils: 21, freeLength: 4.375 in, load: 35 lbf, minLoad: 5 lbf, fatigueCriterion: goodman}
    - {id: sines, kind: compression-spring, wire: music, wireDiameter: 0.092 in, outsideDiameter: 9/16 in, ends: squared-ground, activeCoils: 21, freeLength: 4.375 in, load: 35 lbf, minLoad: 5 lbf, fatigueCriterion: sines}
expect:
  - element: gerber
    verdict: FAIL
    values: {tensileStrength: 284.1 ksi, springRate: 48.1 lbf/in, alternatingStress: 29.7 ksi, meanStress: 39.6 ksi, shearUltimateStrength: 190.3 ksi, shearEnduranceLimit: 38.2 ksi, fatigueSafetyFactor: 1.21, activeMass: 0.0586 lbm, surgeFrequency: 281 Hz}
    findings: {spring-design/fatigue: PASS, spring-design/active-coils: WARN, spring-design/solid-safe: FAIL, spring-design/buckling: FAIL}
  - element: goodman
    values: {fatigueSafetyFactor: 1.23}
    findings: {spring-design/fatigue: PASS}
  - element: sines
    values: {fatigueSafetyFactor: 1.18}
    findings: {spring-design/fatigue: FAIL}
---
case: Valve spring that meets every rule
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: a, kind: compression-spring, wire: chrome-silicon, wireDiameter: 4 mm, insideDiameter: 24 mm, ends: squared-ground, totalCoils: 9, freeLength: 68 mm, load: 400 N, minLoad: 180 N, peened: true, excitationFrequency: 15 Hz, temperature: 120 degC}
    - {id: overloaded, kind: compression-spring, wire: chrome-silicon, wireDiameter: 4 mm, insideDiameter: 24 mm, ends: squared-ground, totalCoils: 9, freeLength: 68 mm, load: 650 N, excitationFrequency: 3000 rpm, temperature: 250 degC}
expect:
  - element: a
    verdict: PASS
    values: {springRate: 16.081 N/mm, solidLoad: 514.59 N, solidStress: 687.96 MPa, pitch: 8.5714 mm, helixAngle: 5.5654 deg, surgeFrequency: 257.09 Hz, fatigueSafetyFactor: 1.9434}
    findings: {spring-design/index: {status: PASS, utilization: 0.58333}, spring-design/active-coils: {status: PASS, utilization: 0.46667}, spring-design/solid-safe: {status: PASS, utilization: 0.97152}, spring-design/service-stress: {status: PASS, utilization: 0.75517}, spring-design/travel: {status: PASS, utilization: 0.77731}, spring-design/overrun: {status: PASS, utilization: 0.89391}, spring-design/fatigue: {status: PASS, utilization: 0.61747}, spring-design/buckling: {status: PASS, utilization: 0.46171}, spring-design/seating: PASS, spring-design/surge: {status: PASS, utilization: 0.87519}, machine-design/temperature: PASS}
  - element: overloaded
    verdict: FAIL
    values: {safetyFactor: 0.97787}
    findings: {spring-design/service-stress: {status: FAIL, utilization: 1.2272}, spring-design/travel: {status: FAIL, utilization: 1.2631}, spring-design/overrun: {status: WARN, utilization: 1.4526}, spring-design/surge: {status: WARN, utilization: 2.9173}, machine-design/temperature: WARN}
---
case: Slender spring, free and guided
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: free, kind: compression-spring, wire: oil-tempered, wireDiameter: 0.125 in, meanDiameter: 1 in, ends: squared, activeCoils: 14, freeLength: 5.5 in, load: 45 lbf, travelStop: true}
    - {id: on-rod, kind: compression-spring, wire: oil-tempered, wireDiameter: 0.125 in, meanDiameter: 1 in, ends: squared, activeCoils: 14, freeLength: 5.5 in, load: 45 lbf, travelStop: true, rodDiameter: 0.8 in, clearance: 0.05 in}
    - {id: thick-rod, kind: compression-spring, wire: oil-tempered, wireDiameter: 0.125 in, meanDiameter: 1 in, ends: squared, activeCoils: 14, freeLength: 5.5 in, load: 45 lbf, travelStop: true, rodDiameter: 0.85 in, clearance: 0.05 in}
    - {id: in-hole, kind: compression-spring, wire: oil-tempered, wireDiameter: 0.125 in, meanDiameter: 1 in, ends: squared, activeCoils: 14, freeLength: 5.5 in, load: 45 lbf, travelStop: true, holeDiameter: 1.2 in}
    - {id: hole-of-the-free-diameter, kind: compression-spring, wire: oil-tempered, wireDiameter: 0.125 in, meanDiameter: 1 in, ends: squared, activeCoils: 14, freeLength: 5.5 in, load: 45 lbf, travelStop: true, holeDiameter: 1.125 in}
expect:
  - element: free
    verdict: FAIL
    values: {solidLength: 2.125 in, criticalFreeLength: 5.26 in}
    findings: {spring-design/buckling: {status: FAIL, utilization: 1.0456}, spring-design/solid-safe: ABSENT}
  - element: on-rod
    verdict: PASS
    findings: {spring-design/rod-fit: {status: PASS, utilization: 0.97143}, spring-design/buckling: ABSENT, spring-design/seating: ABSENT}
  - element: thick-rod
    verdict: FAIL
    findings: {spring-design/rod-fit: {status: FAIL, utilization: 1.0286}}
  - element: in-hole
    verdict: PASS
    values: {solidOutsideDiameter: 1.131 in}
    findings: {spring-design/hole-fit: {status: PASS, utilization: 0.94248}, spring-design/buckling: ABSENT}
  - element: hole-of-the-free-diameter
    verdict: FAIL
    findings: {spring-design/hole-fit: {status: FAIL, utilization: 1.0053}}
---
case: Set removal, non-steel wire, and wire given by its properties
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: set-removed, kind: compression-spring, wire: stainless-302, wireDiameter: 3 mm, meanDiameter: 21 mm, ends: plain, totalCoils: 7, freeLength: 52 mm, load: 200 N, setRemoved: true, endCondition: pinned-pinned}
    - {id: own-wire, kind: compression-spring, material: {tensileStrength: 1300 MPa, elasticModulus: 214 GPa, shearModulus: 79 GPa}, shearRatio: 0.35, shearEnduranceLimit: 180 MPa, wireDiameter: 2 mm, meanDiameter: 16 mm, ends: squared-ground, activeCoils: 6, freeLength: 25 mm, load: 45 N, minLoad: 20 N}
    - {id: no-shear-ratio, kind: compression-spring, material: {tensileStrength: 1300 MPa, elasticModulus: 214 GPa, shearModulus: 79 GPa}, wireDiameter: 2 mm, meanDiameter: 16 mm, ends: squared-ground, activeCoils: 6, freeLength: 25 mm}
expect:
  - element: set-removed
    verdict: PASS
    values: {tensileStrength: 1546.8 MPa, stressFactor: 1.0714, shearYieldStrength: 850.75 MPa, solidLength: 24 mm, pitch: 7 mm, criticalFreeLength: 57.135 mm}
    findings: {spring-design/solid-safe: {status: PASS, utilization: 0.90252}, spring-design/buckling: {status: PASS, utilization: 0.91013}, spring-design/seating: ABSENT}
  - element: own-wire
    verdict: PASS
    values: {springRate: 6.429 N/mm, criticalFreeLength: 85.647 mm, fatigueSafetyFactor: 1.9544}
    findings: {spring-design/fatigue: {status: PASS, utilization: 0.61401}}
  - element: no-shear-ratio
    verdict: INCOMPLETE
    findings: {spring-design/solid-safe: INCOMPLETE}
---
case: Limits of the spring method
source: Worked out from the formulas of the method
basis: derived
tolerance: 0.1%
design:
  standards: [spring-design, machine-design]
  elements:
    - {id: index-on-the-limit, kind: compression-spring, wire: music, wireDiameter: 0.1 in, meanDiameter: 30.48 mm, ends: squared-ground, activeCoils: 15, freeLength: 4 in}
    - {id: wire-too-thick, kind: compression-spring, wire: music, wireDiameter: 8 mm, meanDiameter: 64 mm, ends: squared-ground, activeCoils: 6, freeLength: 110 mm}
    - {id: bronze-in-fatigue, kind: compression-spring, wire: phosphor-bronze, wireDiameter: 1 mm, meanDiameter: 10 mm, ends: squared-ground, activeCoils: 6, freeLength: 17 mm, load: 6 N, minLoad: 2 N}
    - {id: tight-coil, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 5 mm, ends: squared-ground, activeCoils: 6, freeLength: 16.8 mm}
    - {id: steep-helix, kind: compression-spring, wire: music, wireDiameter: 1 mm, meanDiameter: 12 mm, ends: squared-ground, activeCoils: 4, freeLength: 40 mm}
expect:
  - element: index-on-the-limit
    verdict: PASS
    values: {springIndex: 12}
    findings: {spring-design/index: {status: PASS, utilization: 1.0}, spring-design/active-coils: {status: PASS, utilization: 1.0}}
  - element: wire-too-thick
    verdict: INCOMPLETE
    findings: {method/spring-wire-size: INCOMPLETE, spring-design/solid-safe: INCOMPLETE}
  - element: bronze-in-fatigue
    verdict: INCOMPLETE
    values: {tensileStrength: 913 MPa}
    findings: {method/fatigue-data: INCOMPLETE, spring-design/fatigue: ABSENT}
  - element: tight-coil
    verdict: INCOMPLETE
    findings: {method/spring-proportions: INCOMPLETE, spring-design/index: {status: WARN, utilization: 1.6}}
  - element: steep-helix
    verdict: FAIL
    values: {helixAngle: 14.144 deg}
    findings: {method/spring-helix-angle: WARN}
---
case: A loose guide, and a stroke near resonance
source: Worked out from the formulas of the method
basis: derived
design:
  standards: [spring-design]
  elements:
    - {id: thin-rod, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 16 mm, activeCoils: 14, ends: squared-ground, freeLength: 90 mm, rodDiameter: 4 mm}
    - {id: close-rod, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 16 mm, activeCoils: 14, ends: squared-ground, freeLength: 90 mm, rodDiameter: 13 mm}
    - {id: driven, kind: compression-spring, wire: music, wireDiameter: 2 mm, meanDiameter: 16 mm, activeCoils: 14, ends: squared-ground, freeLength: 60 mm, excitationFrequency: 100 Hz}
expect:
  - {element: thin-rod, verdict: FAIL, findings: {spring-design/buckling: FAIL}}
  - {element: close-rod, findings: {spring-design/buckling: ABSENT}}
  - {element: driven, verdict: INCOMPLETE, findings: {method/spring-resonance: INCOMPLETE}}

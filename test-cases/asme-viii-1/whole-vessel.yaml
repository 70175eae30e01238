case: The weakest wall of a vessel sets its MAWP
source: "By hand: the shell holds 20000*0.5/(24 + 0.3) = 411.52 psi, the head 2*20000*0.4/(48 + 0.08) = 332.78 psi less 10 psi of head"
basis: derived
tolerance: 0.01%
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 250 psi, temperature: 100 degF}
    - id: bottom
      kind: vessel-head
      shape: ellipsoidal
      material: {allowableStress: 20 ksi}
      insideDiameter: 48 in
      thickness: 0.4 in
      jointEfficiency: 1
      designPressure: 250 psi
      temperature: 100 degF
      loadCases: [{name: empty}, {name: full, staticHead: 10 psi}]
expect:
  - verdict: PASS
    findings:
      asme-viii-1/vessel-mawp: {status: PASS, values: {mawp: 322.78 psi, governingPart: bottom}}
      asme-viii-1/vessel-pressure: PASS
      asme-viii-1/vessel-temperature: PASS
---
case: Parts that disagree in one load case
source: The statement of the two rules
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - &shell {id: course-1, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 250 psi, temperature: 100 degF}
    - {<<: *shell, id: course-2, loadCases: [{name: operating}, {name: upset, designPressure: 300 psi, temperature: 200 degF}]}
expect:
  - {verdict: PASS, findings: {asme-viii-1/vessel-pressure: WARN, asme-viii-1/vessel-temperature: WARN}}
---
case: Parts that change together, and a second vessel with its own pressure
source: The statement of the two rules
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - &shell {id: course-1, vessel: drum, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 250 psi, loadCases: [{name: operating}, {name: upset, designPressure: 300 psi}]}
    - {<<: *shell, id: course-2}
    - {<<: *shell, id: jacket, vessel: jacket, thickness: 0.4 in, loadCases: [{name: operating, designPressure: 50 psi}]}
expect:
  - findings:
      asme-viii-1/vessel-mawp: {status: PASS, values: {mawp: 411.52 psi, governingPart: course-1}}
      asme-viii-1/vessel-pressure: PASS
      asme-viii-1/vessel-temperature: ABSENT
---
case: A vessel has no MAWP while one part's is unknown
source: The statement of the rule
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: rated, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 250 psi}
    - {id: no-efficiency, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, designPressure: 250 psi}
expect:
  - {verdict: INCOMPLETE, findings: {asme-viii-1/vessel-mawp: {status: INCOMPLETE, values: {mawp: ABSENT}}}}
---
case: One part is no vessel
source: The statement of the rule
basis: derived
design:
  standards: [asme-viii-1]
  elements:
    - {id: shell, kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, thickness: 0.5 in, jointEfficiency: 1, designPressure: 250 psi, loadCases: [{name: a}, {name: b}]}
expect:
  - {verdict: PASS, findings: {asme-viii-1/vessel-mawp: ABSENT, asme-viii-1/vessel-pressure: ABSENT}}

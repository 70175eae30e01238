case: Margin in the shell, on the company's own plate
source: "By hand: t = 2*500/(130 - 0.6*2) = 7.764 mm; with 1.5 mm for corrosion on a bore of 997 mm, 9.264 mm"
basis: derived
design:
  metadata: {site: inland}
  elements:
    - {id: thick, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 997 mm, thickness: 12 mm, corrosionAllowance: 1.5 mm, jointEfficiency: 1, designPressure: 2 MPa}
    - {id: thin, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 997 mm, thickness: 10 mm, corrosionAllowance: 1.5 mm, jointEfficiency: 1, designPressure: 2 MPa}
expect:
  - {element: thick, verdict: PASS, findings: {acme/shell-margin: {status: PASS, utilization: 0.8578}, acme/offshore-radiography: ABSENT}}
  - {element: thin, verdict: FAIL, findings: {asme-viii-1/ug-27c1: PASS, acme/shell-margin: {status: FAIL, utilization: 1.0293}}}
---
case: What each site asks for
source: Design manual, table 2 and 5.2
basis: derived
design:
  metadata: {site: offshore}
  elements:
    - &shell {id: offshore, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 1 m, thickness: 16 mm, corrosionAllowance: 2.25 mm, jointType: 1, radiography: spot, designPressure: 1 MPa}
    - {<<: *shell, id: stainless, material: ACME-PLATE-S, radiography: full}
    - {<<: *shell, id: coastal, metadata: {site: coastal}}
    - {<<: *shell, id: unlisted-site, metadata: {site: arctic}}
expect:
  - {element: offshore, findings: {acme/corrosion-allowance: {status: FAIL, demand: 3 mm}, acme/offshore-radiography: FAIL}}
  - {element: stainless, findings: {acme/corrosion-allowance: {status: PASS, demand: 0.5 mm}, acme/offshore-radiography: PASS}}
  - {element: coastal, findings: {acme/corrosion-allowance: {status: PASS, utilization: 1}}}
  - {element: unlisted-site, findings: {acme/corrosion-allowance: INCOMPLETE}}
---
case: A design that does not say where it will stand
source: Design manual 3.4
basis: derived
design:
  elements:
    - {id: shell, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 1 m, thickness: 16 mm, corrosionAllowance: 3 mm, jointEfficiency: 1, designPressure: 1 MPa}
expect:
  - {element: shell, verdict: INCOMPLETE, findings: {acme/corrosion-allowance: INCOMPLETE, acme/offshore-radiography: INCOMPLETE}}
---
case: A nozzle that counts on its shell's wall
source: "By hand: 12 mm over 12 mm"
basis: derived
design:
  metadata: {site: inland}
  elements:
    - {id: shell, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 1 m, thickness: 12 mm, corrosionAllowance: 1.5 mm, jointEfficiency: 1, designPressure: 1 MPa}
    - {id: drain, kind: nozzle, material: ACME-PLATE-1, nominalSize: 2, schedule: 160, hostInsideDiameter: 1 m, hostThickness: 12 mm, corrosionAllowance: 1.5 mm, designPressure: 1 MPa}
expect:
  - {verdict: PASS, findings: {acme/host-thickness: {status: PASS, utilization: 1}}}
---
case: A nozzle that counts on more wall than there is
source: "By hand: 15 mm over 12 mm"
basis: derived
design:
  metadata: {site: inland}
  elements:
    - {id: shell, kind: vessel-shell, material: ACME-PLATE-1, insideDiameter: 1 m, thickness: 12 mm, corrosionAllowance: 1.5 mm, jointEfficiency: 1, designPressure: 1 MPa}
    - {id: drain, kind: nozzle, material: ACME-PLATE-1, nominalSize: 2, schedule: 160, hostInsideDiameter: 1 m, hostThickness: 15 mm, corrosionAllowance: 1.5 mm, designPressure: 1 MPa}
expect:
  - {element: drain, verdict: PASS}
  - {verdict: FAIL, findings: {acme/host-thickness: {status: FAIL, utilization: 1.25}}}

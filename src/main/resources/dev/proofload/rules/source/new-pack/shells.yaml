case: Least wall of a small shell
source: Design manual 4.2; 5 mm over 10 mm and over 4 mm
basis: derived
design:
  standards: [asme-viii-1, PACK]
  elements:
    - {id: thick, kind: vessel-shell, material: {allowableStress: 138 MPa}, insideDiameter: 800 mm, thickness: 10 mm, jointEfficiency: 1, designPressure: 5 bar}
    - {id: thin, kind: vessel-shell, material: {allowableStress: 138 MPa}, insideDiameter: 800 mm, thickness: 4 mm, jointEfficiency: 1, designPressure: 5 bar}
expect:
  - {element: thick, findings: {PACK/least-wall: {status: PASS, utilization: 0.5}}}
  - {element: thin, findings: {PACK/least-wall: {status: FAIL, utilization: 1.25}}}

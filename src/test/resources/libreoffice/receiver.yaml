# The design of receiver.xlsx. LibreOffice Calc saved that workbook, with a title, headings in words, merged cells,
# formulas shown rounded, percentages, and a sheet of notes.
design: PV-7
revision: 1.10
elements:
  - id: Mantel
    kind: vessel-shell
    material: {allowableStress: 20 ksi}
    insideDiameter: 48 in
    thickness: 1/2 in
    corrosionAllowance: 1/16 in
    jointEfficiency: 0.85
    loadCases:
      - {name: operating, designPressure: 250 psi}
      - {name: upset, designPressure: 25 bar}
  - id: lug
    kind: stress-point
    material: {yieldStrength: 260 MPa, ductile: true}
    stressX: 80 MPa
    shearXY: -12.5 MPa

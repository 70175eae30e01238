case: W14x132 column, 30 ft
source: AISC Design Example E.1A, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: column, kind: steel-member, section: {shape: i-shape, depth: 14.7 in, flangeWidth: 14.7 in, flangeThickness: 1.03 in, webThickness: 0.645 in, webHeight: 11.44 in, area: 38.8 in^2, ix: 1530 in^4, iy: 548 in^4, sx: 209 in^3, sy: 74.5 in^3, zx: 234 in^3, zy: 113 in^3, rx: 6.28 in, ry: 3.76 in, j: 12.3 in^4, cw: 25500 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 30 ft, axialForce: -840 kip}
    - {id: overloaded, kind: steel-member, section: {shape: i-shape, depth: 14.7 in, flangeWidth: 14.7 in, flangeThickness: 1.03 in, webThickness: 0.645 in, webHeight: 11.44 in, area: 38.8 in^2, ix: 1530 in^4, iy: 548 in^4, sx: 209 in^3, sy: 74.5 in^3, zx: 234 in^3, zy: 113 in^3, rx: 6.28 in, ry: 3.76 in, j: 12.3 in^4, cw: 25500 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 30 ft, axialForce: -900 kip}
expect:
  - {element: column, verdict: PASS, values: {availableCompression: 893 kip, compressionClass: nonslender, bucklingMode: flexural}, findings: {aisc-360/e-compression: {status: PASS, utilization: 0.941}, aisc-360/e2-slenderness: PASS, aisc-360/e2-fabricated-slenderness: PASS}}
  - {element: overloaded, verdict: FAIL, findings: {aisc-360/e-compression: FAIL}}
---
case: HSS12X8X3/16 in compression
source: AISC Design Example E.10, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: 18ft, kind: steel-member, section: {shape: box, depth: 12 in, width: 8 in, thickness: 0.174 in, area: 6.76 in^2, ix: 140 in^4, iy: 75.7 in^4, sx: 23.4 in^3, sy: 18.9 in^3, zx: 27.8 in^3, zy: 21.1 in^3, rx: 4.56 in, ry: 3.35 in, j: 153 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 18 ft, axialForce: -10 kip}
    - {id: 24ft, kind: steel-member, section: {shape: box, depth: 12 in, width: 8 in, thickness: 0.174 in, area: 6.76 in^2, ix: 140 in^4, iy: 75.7 in^4, sx: 23.4 in^3, sy: 18.9 in^3, zx: 27.8 in^3, zy: 21.1 in^3, rx: 4.56 in, ry: 3.35 in, j: 153 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 24 ft, axialForce: -10 kip}
    - {id: 40ft, kind: steel-member, section: {shape: box, depth: 12 in, width: 8 in, thickness: 0.174 in, area: 6.76 in^2, ix: 140 in^4, iy: 75.7 in^4, sx: 23.4 in^3, sy: 18.9 in^3, zx: 27.8 in^3, zy: 21.1 in^3, rx: 4.56 in, ry: 3.35 in, j: 153 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 40 ft, axialForce: -10 kip}
expect:
  - {element: 18ft, values: {availableCompression: 178 kip}}
  - {element: 24ft, values: {availableCompression: 151 kip}}
  - {element: 40ft, values: {availableCompression: 74.4 kip}}
---
case: WT7X34 in compression
source: AISC Design Example E.7, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: 20ft, kind: steel-member, section: {shape: tee, depth: 7.02 in, flangeWidth: 10 in, flangeThickness: 0.72 in, webThickness: 0.415 in, area: 10 in^2, ix: 32.6 in^4, iy: 60.7 in^4, sx: 5.69 in^3, sy: 12.1 in^3, zx: 10.4 in^3, zy: 18.4 in^3, rx: 1.81 in, ry: 2.46 in, j: 1.5 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 20 ft, axialForce: -10 kip}
expect:
  - {element: 20ft, values: {availableCompression: 128 kip}}
---
case: W10X15 bent about x
source: AISC Manual Table 6-2, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: braced-0ft, kind: steel-member, section: {shape: i-shape, depth: 9.99 in, flangeWidth: 4 in, flangeThickness: 0.27 in, webThickness: 0.23 in, webHeight: 8.85 in, area: 4.41 in^2, ix: 68.9 in^4, iy: 2.89 in^4, sx: 13.8 in^3, sy: 1.45 in^3, zx: 16 in^3, zy: 2.3 in^3, rx: 3.95 in, ry: 0.81 in, j: 0.104 in^4, cw: 68.3 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 0 ft}
    - {id: braced-6ft, kind: steel-member, section: {shape: i-shape, depth: 9.99 in, flangeWidth: 4 in, flangeThickness: 0.27 in, webThickness: 0.23 in, webHeight: 8.85 in, area: 4.41 in^2, ix: 68.9 in^4, iy: 2.89 in^4, sx: 13.8 in^3, sy: 1.45 in^3, zx: 16 in^3, zy: 2.3 in^3, rx: 3.95 in, ry: 0.81 in, j: 0.104 in^4, cw: 68.3 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 6 ft}
    - {id: braced-20ft, kind: steel-member, section: {shape: i-shape, depth: 9.99 in, flangeWidth: 4 in, flangeThickness: 0.27 in, webThickness: 0.23 in, webHeight: 8.85 in, area: 4.41 in^2, ix: 68.9 in^4, iy: 2.89 in^4, sx: 13.8 in^3, sy: 1.45 in^3, zx: 16 in^3, zy: 2.3 in^3, rx: 3.95 in, ry: 0.81 in, j: 0.104 in^4, cw: 68.3 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 20 ft}
expect:
  - {element: braced-0ft, values: {availableMomentX: 60.0 kip*ft}}
  - {element: braced-6ft, values: {availableMomentX: 47.0 kip*ft}}
  - {element: braced-20ft, values: {availableMomentX: 11.0 kip*ft}}
---
case: HSS8X8X3/16 bent about x
source: AISC Design Example F.8B, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: braced-21ft, kind: steel-member, section: {shape: box, depth: 8 in, width: 8 in, thickness: 0.174 in, area: 5.37 in^2, ix: 54.4 in^4, iy: 54.4 in^4, sx: 13.6 in^3, sy: 13.6 in^3, zx: 15.7 in^3, zy: 15.7 in^3, rx: 3.18 in, ry: 3.18 in, j: 84.5 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 21 ft}
expect:
  - {element: braced-21ft, values: {availableMomentX: 45.3 kip*ft}}
---
case: C10X30 bent about x
source: AISC Manual Table 3-11, as tested in github.com/co1emi11er2/AISCSteel.jl
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: braced-0ft, kind: steel-member, section: {shape: channel, depth: 10 in, flangeWidth: 3.03 in, flangeThickness: 0.436 in, webThickness: 0.673 in, webHeight: 8 in, area: 8.81 in^2, ix: 103 in^4, iy: 3.93 in^4, sx: 20.7 in^3, sy: 1.65 in^3, zx: 26.7 in^3, zy: 3.78 in^3, rx: 3.43 in, ry: 0.668 in, j: 1.22 in^4, cw: 79.5 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 0 ft}
    - {id: braced-6ft, kind: steel-member, section: {shape: channel, depth: 10 in, flangeWidth: 3.03 in, flangeThickness: 0.436 in, webThickness: 0.673 in, webHeight: 8 in, area: 8.81 in^2, ix: 103 in^4, iy: 3.93 in^4, sx: 20.7 in^3, sy: 1.65 in^3, zx: 26.7 in^3, zy: 3.78 in^3, rx: 3.43 in, ry: 0.668 in, j: 1.22 in^4, cw: 79.5 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 6 ft}
    - {id: braced-20ft, kind: steel-member, section: {shape: channel, depth: 10 in, flangeWidth: 3.03 in, flangeThickness: 0.436 in, webThickness: 0.673 in, webHeight: 8 in, area: 8.81 in^2, ix: 103 in^4, iy: 3.93 in^4, sx: 20.7 in^3, sy: 1.65 in^3, zx: 26.7 in^3, zy: 3.78 in^3, rx: 3.43 in, ry: 0.668 in, j: 1.22 in^4, cw: 79.5 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, momentX: 1 kip*ft, unbracedLength: 20 ft}
expect:
  - {element: braced-0ft, values: {availableMomentX: 100 kip*ft}}
  - {element: braced-6ft, values: {availableMomentX: 86.5 kip*ft}}
  - {element: braced-20ft, values: {availableMomentX: 39.2 kip*ft}}
---
case: W24x62 in shear
source: AISC Design Example G.1A, as tested in github.com/xcfem/xc (verif/tests/materials/astm_aisc)
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: end, kind: steel-member, section: {shape: i-shape, depth: 23.7 in, flangeWidth: 7.04 in, flangeThickness: 0.59 in, webThickness: 0.43 in, webHeight: 21.52 in, area: 18.2 in^2, ix: 1550 in^4, iy: 34.5 in^4, sx: 131 in^3, sy: 9.8 in^3, zx: 153 in^3, zy: 15.7 in^3, rx: 9.23 in, ry: 1.38 in, j: 1.71 in^4, cw: 4620 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, shearY: 290 kip}
    - {id: overloaded, kind: steel-member, section: {shape: i-shape, depth: 23.7 in, flangeWidth: 7.04 in, flangeThickness: 0.59 in, webThickness: 0.43 in, webHeight: 21.52 in, area: 18.2 in^2, ix: 1550 in^4, iy: 34.5 in^4, sx: 131 in^3, sy: 9.8 in^3, zx: 153 in^3, zy: 15.7 in^3, rx: 9.23 in, ry: 1.38 in, j: 1.71 in^4, cw: 4620 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 35 ft, shearY: -310 kip}
expect:
  - {element: end, verdict: PASS, values: {availableShearY: 306 kip}, findings: {aisc-360/g-shear-y: PASS}}
  - {element: overloaded, verdict: FAIL, findings: {aisc-360/g-shear-y: FAIL}}
---
case: W12x72 hanger with bolt holes
source: github.com/aisc-org/aisc-model-viewer, src/wf-truss/calculations.md (950 and 784 kip)
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: diagonal, kind: steel-member, section: {shape: i-shape, depth: 12.3 in, flangeWidth: 12 in, flangeThickness: 0.67 in, webThickness: 0.43 in, webHeight: 9.76 in, area: 21.1 in^2, ix: 597 in^4, iy: 195 in^4, sx: 97.4 in^3, sy: 32.4 in^3, zx: 108 in^3, zy: 49.2 in^3, rx: 5.31 in, ry: 3.04 in, j: 2.93 in^4, cw: 6540 in^6}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, length: 20 ft, axialForce: 700 kip, netArea: 17.6 in^2, shearLagFactor: 0.915}
    - {id: overloaded, kind: steel-member, section: {shape: i-shape, depth: 12.3 in, flangeWidth: 12 in, flangeThickness: 0.67 in, webThickness: 0.43 in, webHeight: 9.76 in, area: 21.1 in^2, ix: 597 in^4, iy: 195 in^4, sx: 97.4 in^3, sy: 32.4 in^3, zx: 108 in^3, zy: 49.2 in^3, rx: 5.31 in, ry: 3.04 in, j: 2.93 in^4, cw: 6540 in^6}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, length: 20 ft, axialForce: 960 kip, netArea: 17.6 in^2, shearLagFactor: 0.915}
expect:
  - {element: diagonal, verdict: PASS, values: {effectiveNetArea: 16.1 in^2, availableTension: 784 kip}, findings: {aisc-360/d2-yield: {status: PASS, utilization: 0.737}, aisc-360/d2-rupture: {status: PASS, utilization: 0.893}, aisc-360/d1-slenderness: PASS}}
  - {element: overloaded, verdict: FAIL, findings: {aisc-360/d2-yield: FAIL, aisc-360/d2-rupture: FAIL}}
---
case: W8x31 that twists between lateral braces
source: github.com/aisc-org/aisc-model-viewer, src/buckling-wf-columns/commentary.md
basis: published
design:
  standards: [aisc-360]
  elements:
    - {id: column, kind: steel-member, section: {shape: i-shape, depth: 8 in, flangeWidth: 8 in, flangeThickness: 0.435 in, webThickness: 0.285 in, webHeight: 6.342 in, area: 9.13 in^2, ix: 110 in^4, iy: 37.1 in^4, sx: 27.5 in^3, sy: 9.27 in^3, zx: 30.4 in^3, zy: 14.1 in^3, rx: 3.47 in, ry: 2.02 in, j: 0.536 in^4, cw: 530 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 12 ft, effectiveLengthY: 6 ft, axialForce: -100 kip}
expect:
  - {element: column, values: {elasticBucklingStress: 90.5 ksi, bucklingMode: torsional}}
---
case: Beam-column by ASD
source: Worked out from ANSI/AISC 360-22, H1.1 and Appendix 8
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: amplified, kind: steel-member, section: {shape: i-shape, depth: 12.1 in, flangeWidth: 12 in, flangeThickness: 0.605 in, webThickness: 0.39 in, webHeight: 9.7 in, area: 19.1 in^2, ix: 533 in^4, iy: 174 in^4, sx: 87.9 in^3, sy: 29.1 in^3, zx: 96.8 in^3, zy: 44.1 in^3, rx: 5.28 in, ry: 3.02 in, j: 2.18 in^4, cw: 5780 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 14 ft, axialForce: -200 kip, momentX: 80 kip*ft, momentY: 10 kip*ft}
    - {id: each-passes-alone, kind: steel-member, section: {shape: i-shape, depth: 12.1 in, flangeWidth: 12 in, flangeThickness: 0.605 in, webThickness: 0.39 in, webHeight: 9.7 in, area: 19.1 in^2, ix: 533 in^4, iy: 174 in^4, sx: 87.9 in^3, sy: 29.1 in^3, zx: 96.8 in^3, zy: 44.1 in^3, rx: 5.28 in, ry: 3.02 in, j: 2.18 in^4, cw: 5780 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 14 ft, axialForce: -200 kip, momentX: 130 kip*ft, momentY: 10 kip*ft, secondOrderIncluded: true}
    - {id: light-axial, kind: steel-member, section: {shape: i-shape, depth: 12.1 in, flangeWidth: 12 in, flangeThickness: 0.605 in, webThickness: 0.39 in, webHeight: 9.7 in, area: 19.1 in^2, ix: 533 in^4, iy: 174 in^4, sx: 87.9 in^3, sy: 29.1 in^3, zx: 96.8 in^3, zy: 44.1 in^3, rx: 5.28 in, ry: 3.02 in, j: 2.18 in^4, cw: 5780 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 14 ft, axialForce: -50 kip, momentX: 80 kip*ft, momentY: 10 kip*ft, cmX: 0.6, cmY: 0.6}
    - {id: unstable, kind: steel-member, section: {shape: i-shape, depth: 12.1 in, flangeWidth: 12 in, flangeThickness: 0.605 in, webThickness: 0.39 in, webHeight: 9.7 in, area: 19.1 in^2, ix: 533 in^4, iy: 174 in^4, sx: 87.9 in^3, sy: 29.1 in^3, zx: 96.8 in^3, zy: 44.1 in^3, rx: 5.28 in, ry: 3.02 in, j: 2.18 in^4, cw: 5780 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 14 ft, axialForce: -1200 kip, momentX: 80 kip*ft, momentY: 10 kip*ft}
    - {id: bent-too-far, kind: steel-member, section: {shape: i-shape, depth: 12.1 in, flangeWidth: 12 in, flangeThickness: 0.605 in, webThickness: 0.39 in, webHeight: 9.7 in, area: 19.1 in^2, ix: 533 in^4, iy: 174 in^4, sx: 87.9 in^3, sy: 29.1 in^3, zx: 96.8 in^3, zy: 44.1 in^3, rx: 5.28 in, ry: 3.02 in, j: 2.18 in^4, cw: 5780 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 14 ft, momentX: 250 kip*ft, momentY: 120 kip*ft, shearX: 300 kip}
expect:
  - {element: amplified, verdict: PASS, values: {flexureClassX: noncompact, amplificationX: 1.063, amplificationY: 1.222, availableCompression: 456.1 kip, availableMomentX: 229.5 kip*ft, availableMomentY: 107 kip*ft}, findings: {aisc-360/h1-interaction: {status: PASS, utilization: 0.8693}, aisc-360/f-flexure-x: {status: PASS, utilization: 0.3705}, aisc-360/f-flexure-y: {status: PASS, utilization: 0.1142}}}
  - {element: each-passes-alone, verdict: FAIL, findings: {aisc-360/e-compression: PASS, aisc-360/f-flexure-x: PASS, aisc-360/h1-interaction: {status: FAIL, utilization: 1.025}}}
  - {element: light-axial, verdict: PASS, values: {amplificationX: 1}, findings: {aisc-360/h1-interaction: {status: PASS, utilization: 0.4968}}}
  - {element: unstable, verdict: FAIL, findings: {aisc-360/h1-interaction: FAIL}}
  - {element: bent-too-far, verdict: FAIL, findings: {aisc-360/f-flexure-x: {status: FAIL, utilization: 1.089}, aisc-360/f-flexure-y: {status: FAIL, utilization: 1.122}, aisc-360/g-shear-x: {status: FAIL, utilization: 1.15}}}
---
case: Solid bars and slenderness advice
source: Worked out from ANSI/AISC 360-22, D1, E2, F11
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: strut-at-200, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 2 m, axialForce: -10 kN}
    - {id: strut-at-320, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 3.2 m, axialForce: -10 kN}
    - {id: tie-rod, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 6 m, axialForce: 100 kN}
    - {id: tie-bar, kind: steel-member, section: {shape: rectangle, width: 20 mm, depth: 200 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 3 m, axialForce: 100 kN}
    - {id: bar-on-edge, kind: steel-member, section: {shape: rectangle, width: 20 mm, depth: 200 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 2 m, momentX: 15 kN*m, shearY: 30 kN, shearX: 5 kN}
    - {id: pin, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 200 mm, momentX: 1 kN*m, shearY: 20 kN}
expect:
  - {element: strut-at-200, verdict: PASS, values: {effectiveSlenderness: 200, availableCompression: 32.56 kN}, findings: {aisc-360/e2-slenderness: {status: PASS, utilization: 1.0}}}
  - {element: strut-at-320, verdict: PASS, findings: {aisc-360/e2-slenderness: WARN, aisc-360/e2-fabricated-slenderness: WARN, aisc-360/e-compression: {status: PASS, utilization: 0.7863}}}
  - {element: tie-rod, verdict: PASS, findings: {aisc-360/d1-slenderness: ABSENT, aisc-360/d2-yield: {status: PASS, utilization: 0.5316}}}
  - {element: tie-bar, verdict: PASS, findings: {aisc-360/d1-slenderness: WARN}}
  - {element: bar-on-edge, verdict: PASS, values: {availableMomentX: 23.5 kN*m, availableShearY: 359.3 kN}, findings: {aisc-360/f-flexure-x: PASS, aisc-360/g-shear-x: PASS}}
  - {element: pin, verdict: PASS, values: {availableMomentX: 1.505 kN*m, availableShearY: 56.44 kN}}
---
case: 'What differs between editions: 2022'
source: Worked out from ANSI/AISC 360-22, F6.2, F7.2, E2
basis: derived
tolerance: 0.1%
design:
  standards: [aisc-360@2022]
  elements:
    - {id: slender-flange, kind: steel-member, section: {shape: i-shape, builtUp: true, depth: 24 in, flangeWidth: 16 in, flangeThickness: 5/16 in, webThickness: 5/16 in}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, length: 10 ft, momentY: 10 kip*ft}
    - {id: noncompact-hss, kind: steel-member, section: {shape: box, depth: 10 in, width: 6 in, thickness: 0.174 in, area: 5.37 in^2, ix: 74.6 in^4, iy: 34.1 in^4, sx: 14.9 in^3, sy: 11.4 in^3, zx: 18 in^3, zy: 12.7 in^3, rx: 3.73 in, ry: 2.52 in, j: 73.8 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 5 ft, momentX: 10 kip*ft}
    - {id: long-strut, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 3.2 m, axialForce: -10 kN}
expect:
  - {element: slender-flange, values: {flexureClassY: slender, availableMomentY: 41.23 kip*ft}}
  - {element: noncompact-hss, values: {availableMomentX: 59.73 kip*ft}}
  - {element: long-strut, findings: {aisc-360/e2-fabricated-slenderness: WARN}}
---
case: 'What differs between editions: 2016'
source: Worked out from ANSI/AISC 360-16, F6.2, F7.2, E2
basis: derived
tolerance: 0.1%
design:
  standards: [aisc-360@2016]
  elements:
    - {id: slender-flange, kind: steel-member, section: {shape: i-shape, builtUp: true, depth: 24 in, flangeWidth: 16 in, flangeThickness: 5/16 in, webThickness: 5/16 in}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, length: 10 ft, momentY: 10 kip*ft}
    - {id: noncompact-hss, kind: steel-member, section: {shape: box, depth: 10 in, width: 6 in, thickness: 0.174 in, area: 5.37 in^2, ix: 74.6 in^4, iy: 34.1 in^4, sx: 14.9 in^3, sy: 11.4 in^3, zx: 18 in^3, zy: 12.7 in^3, rx: 3.73 in, ry: 2.52 in, j: 73.8 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 5 ft, momentX: 10 kip*ft}
    - {id: long-strut, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 3.2 m, axialForce: -10 kN}
expect:
  - {element: slender-flange, values: {flexureClassY: slender, availableMomentY: 40.64 kip*ft}}
  - {element: noncompact-hss, values: {availableMomentX: 59.75 kip*ft}}
  - {element: long-strut, findings: {aisc-360/e2-fabricated-slenderness: ABSENT}}
---
case: Welded girder and box from their plates
source: Worked out from ANSI/AISC 360-22, F3, F7, G2.1, G4, E7
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: girder, kind: steel-member, section: {shape: i-shape, builtUp: true, depth: 24 in, flangeWidth: 16 in, flangeThickness: 5/16 in, webThickness: 5/16 in}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, length: 10 ft, momentX: 100 kip*ft, shearY: 60 kip}
    - {id: box, kind: steel-member, section: {shape: box, builtUp: true, width: 300 mm, depth: 400 mm, thickness: 6 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 6 m, axialForce: -300 kN, momentX: 40 kN*m, shearY: 100 kN}
expect:
  - {element: girder, verdict: PASS, values: {flexureClassX: slender, availableMomentX: 132.9 kip*ft, availableShearY: 110.3 kip}}
  - {element: box, verdict: PASS, values: {effectiveArea: 6977 mm^2, availableMomentX: 138.7 kN*m, availableShearY: 418.2 kN}, findings: {aisc-360/h1-interaction: {status: PASS, utilization: 0.5931}}}
---
case: Beam in fatigue
source: Worked out from ANSI/AISC 360-22, Appendix 3
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: stiffener, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 80 kip*ft, fatigue: {cycles: 2000000, loadRatio: 0, detail: stiffener}}
    - {id: cover-plate, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 80 kip*ft, fatigue: {cycles: 2000000, loadRatio: 0, detail: cover-plate, thickness: 0.57 in}}
    - {id: threshold, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 80 kip*ft, fatigue: {cycles: 100000000, loadRatio: 0, category: B}}
    - {id: prohibited, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 80 kip*ft, fatigue: {cycles: 2000000, loadRatio: 0, detail: cover-plate, thickness: 1 in, widerThanFlange: true}}
    - {id: not-inspected, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 80 kip*ft, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, ground: true}}
    - {id: high-peak, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: asd, length: 20 ft, unbracedLength: 0 ft, momentX: 250 kip*ft, fatigue: {cycles: 2000000, loadRatio: 0.5, detail: plain}}
    - {id: never-in-tension, kind: steel-member, section: {shape: i-shape, depth: 18 in, flangeWidth: 7.5 in, flangeThickness: 0.57 in, webThickness: 0.355 in, webHeight: 16.06 in, area: 14.7 in^2, ix: 800 in^4, iy: 40.1 in^4, sx: 88.9 in^3, sy: 10.7 in^3, zx: 101 in^3, zy: 16.6 in^3, rx: 7.38 in, ry: 1.65 in, j: 1.24 in^4, cw: 3040 in^6}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 8 ft, axialForce: -200 kip, fatigue: {cycles: 2000000, loadRatio: 0, category: E'}}
expect:
  - {element: stiffener, verdict: PASS, values: {fatigueCategory: C, stressRange: 10.8 ksi, allowableStressRange: 13.06 ksi}, findings: {aisc-360/app3-base-metal: {status: PASS, utilization: 0.8267}, aisc-360/app3-peak-stress: {status: PASS, utilization: 0.3272}}}
  - {element: cover-plate, verdict: FAIL, values: {fatigueCategory: E, allowableStressRange: 8.233 ksi}, findings: {aisc-360/app3-base-metal: {status: FAIL, utilization: 1.312}}}
  - {element: threshold, verdict: PASS, values: {allowableStressRange: 16 ksi}}
  - {element: prohibited, verdict: FAIL, findings: {aisc-360/app3-base-metal: FAIL}}
  - {element: not-inspected, verdict: INCOMPLETE, findings: {aisc-360/app3-base-metal: INCOMPLETE}}
  - {element: high-peak, verdict: FAIL, findings: {aisc-360/app3-peak-stress: {status: FAIL, utilization: 1.023}}}
  - {element: never-in-tension, verdict: PASS, findings: {aisc-360/app3-base-metal: PASS}}
---
case: Category from the described detail
source: Worked out from ANSI/AISC 360-22, Table A-3.1
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: plain-1, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: plain}}
    - {id: plain-2, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: plain, weathering: true}}
    - {id: hole-3, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: hole}}
    - {id: hole-4, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: hole, pretensioned: true}}
    - {id: reentrant-corner-5, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: reentrant-corner, radius: 1 in, ground: true}}
    - {id: reentrant-corner-6, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: reentrant-corner, radius: 10 mm}}
    - {id: pretensioned-lap-7, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: pretensioned-lap}}
    - {id: riveted-lap-8, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: riveted-lap}}
    - {id: pin-plate-9, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: pin-plate}}
    - {id: longitudinal-weld-10, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: longitudinal-weld}}
    - {id: longitudinal-weld-11, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: longitudinal-weld, backing: true}}
    - {id: longitudinal-pjp-12, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: longitudinal-pjp}}
    - {id: intermittent-weld-13, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: intermittent-weld}}
    - {id: cover-plate-14, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: cover-plate, thickness: 1 in}}
    - {id: cover-plate-15, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: cover-plate, thickness: 0.8 in, widerThanFlange: true}}
    - {id: end-connection-16, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: end-connection, thickness: 12.7 mm}}
    - {id: end-connection-17, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: end-connection, thickness: 5/8 in}}
    - {id: transverse-cjp-18, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, inspected: true, ground: true}}
    - {id: transverse-cjp-19, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, inspected: true}}
    - {id: transverse-cjp-20, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, inspected: true, backing: true, tacksInside: true}}
    - {id: transverse-cjp-21, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, inspected: true, backing: true}}
    - {id: transverse-fillet-22, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-fillet, thickness: 1/4 in, legSize: 5/16 in}}
    - {id: radiused-cjp-attachment-23, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: radiused-cjp-attachment, radius: 6 in, inspected: true}}
    - {id: radiused-attachment-24, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: radiused-attachment, radius: 2 in}}
    - {id: radiused-attachment-25, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: radiused-attachment, radius: 3 in}}
    - {id: attachment-26, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: attachment, length: 1.5 in}}
    - {id: attachment-27, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: attachment, length: 4 in, thickness: 1/2 in}}
    - {id: attachment-28, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: attachment, length: 4 in, thickness: 1/4 in}}
    - {id: attachment-29, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: attachment, length: 8 in, thickness: 1/2 in}}
    - {id: attachment-30, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: attachment, length: 8 in, thickness: 1 in}}
    - {id: stud-31, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: stud}}
    - {id: plug-weld-32, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: plug-weld}}
    - {id: thread-33, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: thread}}
expect:
  - {element: plain-1, values: {fatigueCategory: A}}
  - {element: plain-2, values: {fatigueCategory: B}}
  - {element: hole-3, values: {fatigueCategory: D}}
  - {element: hole-4, values: {fatigueCategory: C}}
  - {element: reentrant-corner-5, values: {fatigueCategory: C}}
  - {element: reentrant-corner-6, values: {fatigueCategory: E'}}
  - {element: pretensioned-lap-7, values: {fatigueCategory: B}}
  - {element: riveted-lap-8, values: {fatigueCategory: D}}
  - {element: pin-plate-9, values: {fatigueCategory: E}}
  - {element: longitudinal-weld-10, values: {fatigueCategory: B}}
  - {element: longitudinal-weld-11, values: {fatigueCategory: B'}}
  - {element: longitudinal-pjp-12, values: {fatigueCategory: B'}}
  - {element: intermittent-weld-13, values: {fatigueCategory: E}}
  - {element: cover-plate-14, values: {fatigueCategory: E'}}
  - {element: cover-plate-15, values: {fatigueCategory: E'}}
  - {element: end-connection-16, values: {fatigueCategory: E}}
  - {element: end-connection-17, values: {fatigueCategory: E'}}
  - {element: transverse-cjp-18, values: {fatigueCategory: B}}
  - {element: transverse-cjp-19, values: {fatigueCategory: C}}
  - {element: transverse-cjp-20, values: {fatigueCategory: D}}
  - {element: transverse-cjp-21, values: {fatigueCategory: E}}
  - {element: transverse-fillet-22, values: {fatigueCategory: C}}
  - {element: radiused-cjp-attachment-23, values: {fatigueCategory: C}}
  - {element: radiused-attachment-24, values: {fatigueCategory: E}}
  - {element: radiused-attachment-25, values: {fatigueCategory: D}}
  - {element: attachment-26, values: {fatigueCategory: C}}
  - {element: attachment-27, values: {fatigueCategory: D}}
  - {element: attachment-28, values: {fatigueCategory: E}}
  - {element: attachment-29, values: {fatigueCategory: E}}
  - {element: attachment-30, values: {fatigueCategory: E'}}
  - {element: stud-31, values: {fatigueCategory: C}}
  - {element: plug-weld-32, values: {fatigueCategory: E}}
  - {element: thread-33, values: {fatigueCategory: G}}
---
case: Allowable column stress of 1989
source: Worked out from the AISC 1989 column formulas; Cc = 126.1 as tabulated for 36 ksi
basis: derived
design:
  standards: [aisc-335]
  elements:
    - {id: inelastic, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: -100 kN}
    - {id: elastic, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 2.2 m, axialForce: -30 kN}
    - {id: tie, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: 150 kN}
    - {id: threaded-tie, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: 170 kN, netArea: 817 mm^2}
    - {id: cycled-tie, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: 100 kN, fatigue: {cycles: 2000000, loadRatio: 0, category: D}}
    - {id: gently-cycled-tie, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: 50 kN, fatigue: {cycles: 2000000, loadRatio: 0, category: D}}
    - {id: bent, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 1 m, axialForce: -10 kN, momentX: 100 N*m}
expect:
  - {element: inelastic, verdict: PASS, values: {limitingEffectiveSlenderness: 126.1, allowableCompressiveStress1989: 12.98 ksi}, findings: {aisc-335/e2-compression: {status: PASS, utilization: 0.8893}, aisc-335/b7-slenderness: PASS}}
  - {element: elastic, verdict: FAIL, values: {allowableCompressiveStress1989: 3.085 ksi}, findings: {aisc-335/e2-compression: {status: FAIL, utilization: 1.122}, aisc-335/b7-slenderness: WARN}}
  - {element: tie, verdict: PASS, findings: {aisc-335/d1-tension: {status: PASS, utilization: 0.8015}}}
  - {element: threaded-tie, verdict: FAIL, findings: {aisc-335/d1-tension: {status: FAIL, utilization: 1.041}}}
  - {element: cycled-tie, verdict: FAIL, values: {allowableStressRange1989: 10 ksi}, findings: {aisc-335/k4-base-metal: {status: FAIL, utilization: 1.154}}}
  - {element: gently-cycled-tie, verdict: PASS, findings: {aisc-335/k4-base-metal: {status: PASS, utilization: 0.5771}}}
  - {element: bent, verdict: INCOMPLETE, findings: {method/aisc-335-scope: INCOMPLETE}}
---
case: Outside the method
source: The stated limits of the method
basis: derived
design:
  elements:
    - {id: deep-web, kind: steel-member, section: {shape: i-shape, builtUp: true, depth: 60 in, flangeWidth: 14 in, flangeThickness: 1 in, webThickness: 3/16 in}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, length: 20 ft, momentX: 100 kip*ft, shearY: 10 kip}
    - {id: tee-bent, kind: steel-member, section: {shape: tee, depth: 7.02 in, flangeWidth: 10 in, flangeThickness: 0.72 in, webThickness: 0.415 in, area: 10 in^2, ix: 32.6 in^4, iy: 60.7 in^4, sx: 5.69 in^3, sy: 12.1 in^3, zx: 10.4 in^3, zy: 18.4 in^3, rx: 1.81 in, ry: 2.46 in, j: 1.5 in^4}, material: {yieldStrength: 50 ksi}, designMethod: lrfd, length: 10 ft, momentX: 5 kip*ft, shearY: 10 kip}
    - {id: custom-strut, kind: steel-member, section: {shape: custom, area: 10 in^2, ix: 40 in^4, iy: 40 in^4}, material: {yieldStrength: 36 ksi, tensileStrength: 58 ksi}, length: 10 ft, axialForce: -50 kip}
    - {id: thin-tube, kind: steel-member, section: {shape: tube, outsideDiameter: 1000 mm, thickness: 2 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 5 m, axialForce: -50 kN}
    - {id: twisted, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, torque: 50 N*m}
    - {id: holes, kind: steel-member, section: {shape: i-shape, depth: 12.3 in, flangeWidth: 12 in, flangeThickness: 0.67 in, webThickness: 0.43 in, webHeight: 9.76 in, area: 21.1 in^2, ix: 597 in^4, iy: 195 in^4, sx: 97.4 in^3, sy: 32.4 in^3, zx: 108 in^3, zy: 49.2 in^3, rx: 5.31 in, ry: 3.04 in, j: 2.93 in^4, cw: 6540 in^6}, material: {yieldStrength: 50 ksi, tensileStrength: 65 ksi}, designMethod: lrfd, length: 10 ft, momentX: 50 kip*ft, netArea: 17.6 in^2}
    - {id: hot, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN, temperature: 200 degC}
    - {id: too-strong, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 900 MPa, tensileStrength: 1000 MPa}, length: 1 m, axialForce: 10 kN}
    - {id: no-tensile-strength, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 36 ksi}, length: 1 m, axialForce: 10 kN}
    - {id: hss-by-dimensions, kind: steel-member, section: {shape: box, width: 100 mm, depth: 100 mm, thickness: 5 mm}, material: {yieldStrength: 250 MPa, tensileStrength: 400 MPa}, length: 1 m, axialForce: 10 kN}
expect:
  - {element: deep-web, verdict: INCOMPLETE, findings: {method/steel-flexure: INCOMPLETE, method/steel-shear: INCOMPLETE, aisc-360/f-flexure-x: ABSENT}}
  - {element: tee-bent, verdict: INCOMPLETE, values: {availableShearY: 78.66 kip}, findings: {method/steel-flexure: INCOMPLETE}}
  - {element: custom-strut, verdict: INCOMPLETE, findings: {method/steel-compression: INCOMPLETE, aisc-360/e-compression: {status: PASS, utilization: 0.2803}}}
  - {element: thin-tube, verdict: INCOMPLETE, findings: {method/steel-compression: INCOMPLETE, aisc-360/e-compression: ABSENT}}
  - {element: twisted, verdict: INCOMPLETE, findings: {method/steel-torsion: INCOMPLETE}}
  - {element: holes, verdict: INCOMPLETE, findings: {method/steel-holes: INCOMPLETE}}
  - {element: hot, verdict: INCOMPLETE, findings: {method/steel-temperature: INCOMPLETE}}
  - {element: too-strong, verdict: INCOMPLETE, findings: {method/steel-material: INCOMPLETE}}
  - {element: no-tensile-strength, verdict: INCOMPLETE, findings: {aisc-360/d2-yield: PASS, aisc-360/d2-rupture: INCOMPLETE}}
  - {element: hss-by-dimensions, verdict: INCOMPLETE, findings: {method/steel-corners: INCOMPLETE}}

---
case: Shear buckling of a thin tube
source: "By hand, ANSI/AISC 360-22 G5-2a: Fcr = 1.6*200000/(sqrt(4)*250^1.25) = 160.95 MPa; 0.9*Fcr*pi*996*4/2 = 906.5 kN"
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: stack, kind: steel-member, section: {shape: tube, outsideDiameter: 1000 mm, thickness: 4 mm}, material: {yieldStrength: 350 MPa, elasticModulus: 200 GPa}, designMethod: lrfd, length: 8 m, shearSpan: 4 m, shearY: 500 kN}
expect:
  - {element: stack, values: {availableShearY: 906.5 kN}}
---
case: A ground splice at a transition in high-strength steel
source: ANSI/AISC 360-22, Appendix 3, case 5.2
basis: derived
design:
  standards: [aisc-360]
  elements:
    - {id: splice, kind: steel-member, section: {shape: round, diameter: 40 mm}, material: {yieldStrength: 100 ksi, tensileStrength: 110 ksi}, length: 1 m, axialForce: 10 kN, fatigue: {cycles: 2000000, loadRatio: 0, detail: transverse-cjp, inspected: true, ground: true, transition: true}}
expect:
  - {element: splice, values: {fatigueCategory: B'}}

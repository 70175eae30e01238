case: Strain energy of a stepped cantilever
source: Hijazi, class notes on Shigley 10th ed., ch. 4, strain-energy example; the yield strength is added
basis: published
tolerance: 0.02%
design:
  elements:
    - {id: stepped, kind: beam, material: {elasticModulus: 210 GPa, yieldStrength: 350 MPa, shearModulus: 75 GPa}, segments: [{length: 250 mm, section: {shape: rectangle, width: 46.8 mm, depth: 46.8 mm, area: 2200 mm^2, ix: 400000 mm^4}}, {length: 250 mm, section: {shape: rectangle, width: 55.7 mm, depth: 55.7 mm, area: 3100 mm^2, ix: 800000 mm^4}}], supports: [{position: 500 mm, type: fixed}], loads: [{position: 0 mm, force: 500 N}]}
expect:
  - {element: stepped, verdict: PASS, values: {bendingEnergy: 34.877 mJ, shearEnergy: {value: 0.389 mJ, tolerance: 0.2%}, strainEnergy: 35.266 mJ}}
---
case: Cantilever with an end load
source: Hijazi, class notes on Shigley 10th ed., ch. 4, first example, with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: cantilever, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 1 m, type: fixed}], loads: [{position: 0 m, force: 1 kN}]}
expect:
  - {element: cantilever, verdict: PASS, values: {maxDeflection: 5.2488 mm, maxSlope: 0.0078732 rad, probeSlope: -0.0078732 rad, reaction1: 1 kN, reactionMoment1: 1 kN*m, springRate: 190.52 N/mm, effectiveSpan: 2 m}, findings: {machine-design/yield: {status: PASS, utilization: 0.4656}, method/beam-depth: ABSENT, method/beam-shear: ABSENT, method/small-deflection: ABSENT, method/lateral-buckling: ABSENT}}
---
case: Propped cantilever
source: Hijazi, class notes on Shigley 10th ed., ch. 4, superposition example (11F/16, 5F/16, 3FL/16), with numbers put in
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: propped, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: fixed}, {position: 1 m, type: pinned}], loads: [{position: 0.5 m, force: 16 kN}]}
expect:
  - {element: propped, verdict: FAIL, values: {reaction1: 11 kN, reaction2: 5 kN, reactionMoment1: -3 kN*m, maxHoggingMoment: 3 kN*m, maxSaggingMoment: 2.5 kN*m, maxDeflection: 2.3473 mm, maxDeflectionPosition: 0.55279 m}, findings: {machine-design/yield: {status: FAIL, utilization: 1.397}}}
---
case: Couples and varying loads
source: Closed-form beam formulas
basis: derived
tolerance: 0.05%
design:
  elements:
    - {id: triangle, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], loads: [{intensity: 0 kN/m, endIntensity: 6 kN/m}]}
    - {id: couple, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], loads: [{position: 0.25 m, moment: 1 kN*m}]}
    - {id: built-in, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: fixed}, {position: 1 m, type: fixed}], loads: [{intensity: 12 kN/m}], probePosition: 0.5 m}
    - {id: three-spans, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 3 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}, {position: 2 m, type: pinned}, {position: 3 m, type: pinned}], loads: [{intensity: 10 kN/m}]}
expect:
  - {element: triangle, values: {reaction1: 1 kN, reaction2: 2 kN, maxMoment: 0.3849 kN*m, maxDeflectionPosition: 0.5193 m}}
  - {element: couple, values: {reaction1: -1 kN, reaction2: 1 kN, maxSaggingMoment: 750 N*m, maxHoggingMoment: 250 N*m}}
  - {element: built-in, values: {reactionMoment1: -1 kN*m, reactionMoment2: 1 kN*m, maxSaggingMoment: 0.5 kN*m, probeDeflection: 0.49207 mm, springRate: 12193 N/mm}}
  - {element: three-spans, values: {reaction1: 4 kN, reaction2: 11 kN, reaction4: 4 kN, maxHoggingMoment: 1 kN*m, maxSaggingMoment: 0.8 kN*m, maxShearForce: 6 kN}}
---
case: Overhanging wide-flange beam
source: github.com/ansys/pymapdl-examples, verification manual VM2 (Timoshenko); the yield strength is added
basis: published
design:
  elements:
    - {id: vm2, kind: beam, material: {elasticModulus: 30 Mpsi, yieldStrength: 36 ksi}, section: {shape: custom, area: 50.65 in^2, ix: 7892 in^4, sx: 526.13 in^3}, length: 480 in, supports: [{position: 120 in, type: pinned}, {position: 360 in, type: pinned}], loads: [{intensity: 10000 lbf/ft, to: 120 in}, {intensity: 10000 lbf/ft, from: 360 in}], probePosition: 240 in, laterallyBraced: true}
expect:
  - {element: vm2, verdict: INCOMPLETE, values: {maxBendingStress: 11400 psi, probeDeflection: -0.182 in}, findings: {machine-design/yield: PASS, method/beam-shear: WARN, method/local-buckling: INCOMPLETE}}
---
case: Serviceability limits
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: stiff, kind: beam, material: {elasticModulus: 200 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: i-shape, depth: 200 mm, flangeWidth: 100 mm, flangeThickness: 10 mm, webThickness: 6 mm}, length: 5 m, supports: [{position: 0 m, type: pinned}, {position: 4 m, type: pinned}], selfWeight: true, spanDeflectionRatio: 360, deflectionLimit: 10 mm, slopeLimit: 0.5 deg, supportSlopeLimit: 0.008 rad, laterallyBraced: true, loads: [{position: 4.5 m, force: 2 kN}, {intensity: 2 kN/m}]}
    - {id: soft, kind: beam, material: {elasticModulus: 200 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: i-shape, depth: 200 mm, flangeWidth: 100 mm, flangeThickness: 10 mm, webThickness: 6 mm}, length: 5 m, supports: [{position: 0 m, type: pinned}, {position: 4 m, type: pinned}], selfWeight: true, spanDeflectionRatio: 360, deflectionLimit: 10 mm, slopeLimit: 0.5 deg, supportSlopeLimit: 0.008 rad, laterallyBraced: true, loads: [{intensity: 15 kN/m, to: 4 m}]}
    - {id: unbraced, kind: beam, material: {elasticModulus: 200 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: i-shape, depth: 200 mm, flangeWidth: 100 mm, flangeThickness: 10 mm, webThickness: 6 mm}, length: 5 m, supports: [{position: 0 m, type: pinned}, {position: 4 m, type: pinned}], selfWeight: true, spanDeflectionRatio: 360, deflectionLimit: 10 mm, slopeLimit: 0.5 deg, supportSlopeLimit: 0.008 rad, loads: [{intensity: 5 kN/m}]}
    - {id: unbraced-light, kind: beam, material: {elasticModulus: 200 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: i-shape, depth: 200 mm, flangeWidth: 100 mm, flangeThickness: 10 mm, webThickness: 6 mm}, length: 5 m, supports: [{position: 0 m, type: pinned}, {position: 4 m, type: pinned}], selfWeight: true, spanDeflectionRatio: 360, deflectionLimit: 10 mm, slopeLimit: 0.5 deg, supportSlopeLimit: 0.008 rad, loads: [{intensity: 1 kN/m}]}
expect:
  - {element: stiff, verdict: PASS, values: {reaction2: 9.241 kN, maxDeflection: 1.2764 mm, maxTransverseShearStress: 4.7417 MPa, shearEnergy: 0.1887 J}, findings: {machine-design/deflection: {status: PASS, utilization: 0.1276}, machine-design/span-deflection: {status: PASS, utilization: 0.2276}, machine-design/slope: {status: PASS, utilization: 0.1243}, machine-design/support-slope: {status: PASS, utilization: 0.1356}, method/local-buckling: ABSENT}}
  - {element: soft, verdict: FAIL, findings: {machine-design/yield: {status: PASS, utilization: 0.8283}, machine-design/deflection: {status: FAIL, utilization: 1.207}, machine-design/span-deflection: {status: FAIL, utilization: 3.47}, machine-design/slope: {status: FAIL, utilization: 1.107}, machine-design/support-slope: {status: FAIL, utilization: 1.208}}}
  - {element: unbraced, values: {lateralBucklingMoment: 35.151 kN*m}, findings: {method/lateral-buckling: INCOMPLETE}}
  - {element: unbraced-light, verdict: PASS, findings: {method/lateral-buckling: ABSENT}}
---
case: Shear governs a short I-beam
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: stub, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: i-shape, depth: 200 mm, flangeWidth: 100 mm, flangeThickness: 10 mm, webThickness: 6 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], loads: [{position: 0.5 m, force: 140 kN}], laterallyBraced: true}
expect:
  - {element: stub, values: {maxBendingStress: 166.8 MPa, maxTransverseShearStress: 66.333 MPa, vonMisesStress: 175.81 MPa}, findings: {machine-design/yield: {status: FAIL, utilization: 1.005}, method/beam-shear: WARN}}
---
case: Cast-iron tee, either way up
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: stem-in-tension, kind: beam, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 100 mm, flangeWidth: 100 mm, flangeThickness: 20 mm, webThickness: 20 mm}, length: 1.5 m, supports: [{position: 0 m, type: pinned}, {position: 1.5 m, type: pinned}], laterallyBraced: true, loads: [{position: 0.75 m, force: 16 kN}]}
    - {id: flange-in-tension, kind: beam, designFactor: 2, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, section: {shape: tee, depth: 100 mm, flangeWidth: 100 mm, flangeThickness: 20 mm, webThickness: 20 mm}, length: 1.5 m, supports: [{position: 0 m, type: pinned}, {position: 1.5 m, type: pinned}], laterallyBraced: true, loads: [{position: 0.75 m, force: -16 kN}]}
expect:
  - {element: stem-in-tension, values: {maxTensileStress: 129.42 MPa, maxCompressiveStress: 61.528 MPa, modifiedMohrStress: 129.42 MPa}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.294}, machine-design/yield: ABSENT}}
  - {element: flange-in-tension, values: {maxTensileStress: 61.528 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.6153}}}
---
case: Harmonic excitation
source: Kutz, Mechanical Engineers' Handbook, Eq. 10.65, with numbers put in
basis: derived
design:
  elements:
    - {id: massless, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, excitationFrequency: 1200 rpm, excitationForce: 500 N}
    - {id: near-resonance, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, excitationFrequency: 1700 rpm, excitationForce: 500 N, dampingRatio: 0.05}
    - {id: isolated, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, excitationFrequency: 60 Hz, excitationForce: 500 N}
    - {id: light-mass, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3, density: 7850 kg/m^3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 5 kg, massPosition: 0.5 m}
expect:
  - {element: massless, verdict: INCOMPLETE, values: {naturalFrequency: 27.788 Hz, magnification: 2.0748, maxDeflection: 0.66203 mm}, findings: {machine-design/resonance: {status: PASS, utilization: 0.7136}, method/beam-own-mass: INCOMPLETE}}
  - {element: near-resonance, verdict: FAIL, values: {effectiveMass: 107.49 kg, magnification: 6.3269, maxHoggingMoment: 545.7 N*m}, findings: {machine-design/resonance: {status: FAIL, utilization: 3.501}, method/beam-single-mass: ABSENT, method/beam-own-mass: ABSENT}}
  - {element: isolated, verdict: PASS, values: {magnification: 0.24929, dynamicDeflection: 0.04089 mm}, findings: {machine-design/resonance: {status: PASS, utilization: 0.1615}}}
  - {element: light-mass, verdict: INCOMPLETE, findings: {method/beam-single-mass: INCOMPLETE}}
---
case: Half-sine pulse
source: Kutz, Mechanical Engineers' Handbook, Eq. 10.66 (corrected); the factors agree with time integration
basis: derived
design:
  elements:
    - {id: slow, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, pulseDuration: 179.94 ms, pulseAcceleration: 40 m/s^2}
    - {id: worst, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, pulseDuration: 29.163 ms, pulseAcceleration: 40 m/s^2}
    - {id: resonant, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, pulseDuration: 17.994 ms, pulseAcceleration: 40 m/s^2}
    - {id: sharp, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: round, diameter: 50 mm}, length: 1 m, supports: [{position: 0 m, type: pinned}, {position: 1 m, type: pinned}], mass: 100 kg, massPosition: 0.5 m, pulseDuration: 5.9979 ms, pulseAcceleration: 40 m/s^2}
expect:
  - {element: slow, values: {shockFactor: 1.0998, dynamicForce: 4399.2 N}, findings: {machine-design/yield: {status: PASS, utilization: 0.6263}}}
  - {element: worst, values: {shockFactor: 1.7684, dynamicForce: 7073.6 N}, findings: {machine-design/yield: {status: PASS, utilization: 0.9376}}}
  - {element: resonant, values: {shockFactor: 1.5708, dynamicForce: 6283.2 N}, findings: {machine-design/yield: {status: PASS, utilization: 0.8456}}}
  - {element: sharp, values: {shockFactor: 0.6495, dynamicForce: 2598 N}, findings: {machine-design/yield: {status: PASS, utilization: 0.4166}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: deep, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: rectangle, width: 100 mm, depth: 100 mm}, length: 250 mm, supports: [{position: 0 mm, type: pinned}, {position: 250 mm, type: pinned}], loads: [{position: 125 mm, force: 10 kN}]}
    - {id: whip, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 1200 MPa}, section: {shape: round, diameter: 2 mm}, length: 500 mm, supports: [{position: 0 mm, type: fixed}], loads: [{position: 500 mm, force: 0.5 N}]}
    - {id: sheet-channel, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa, poissonRatio: 0.3}, section: {shape: channel, depth: 100 mm, flangeWidth: 50 mm, flangeThickness: 1.5 mm, webThickness: 1.5 mm}, length: 2 m, supports: [{position: 0 m, type: pinned}, {position: 2 m, type: pinned}], loads: [{position: 1 m, force: 500 N}]}
    - {id: held-channel, kind: beam, material: {elasticModulus: 207 GPa, yieldStrength: 350 MPa}, section: {shape: channel, depth: 100 mm, flangeWidth: 50 mm, flangeThickness: 8 mm, webThickness: 6 mm}, length: 2 m, supports: [{position: 0 m}, {position: 2 m}], loads: [{position: 1 m, force: 500 N}], laterallyBraced: true}
expect:
  - {element: deep, verdict: INCOMPLETE, findings: {method/beam-depth: INCOMPLETE}}
  - {element: whip, verdict: INCOMPLETE, findings: {machine-design/yield: {status: PASS, utilization: 0.5305}, method/small-deflection: INCOMPLETE}}
  - {element: sheet-channel, verdict: INCOMPLETE, findings: {method/beam-shear-center: INCOMPLETE, method/local-buckling: INCOMPLETE}}
  - {element: held-channel, verdict: PASS, findings: {method/beam-shear-center: ABSENT, method/local-buckling: ABSENT}}

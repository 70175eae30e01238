case: Spheres and cylinders
source: Kutz, Mechanical Engineers' Handbook, Table 10.13, and Budynas & Nisbett, Shigley's Mechanical Engineering Design, 9th ed., §3-19 (subsurface shear), with numbers put in
basis: derived
tolerance: 0.3%
design:
  elements:
    - {id: two-spheres, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 500 N, diameter: 20 mm, matingDiameter: 30 mm}
    - {id: sphere-on-plane, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 500 N, diameter: 20 mm}
    - {id: sphere-in-seat, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 500 N, diameter: 20 mm, matingDiameter: -30 mm}
    - {id: cylinder-on-plane, kind: contact, geometry: cylinders, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 5 kN, length: 25 mm, diameter: 20 mm}
    - {id: two-cylinders, kind: contact, geometry: cylinders, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 5 kN, length: 25 mm, diameter: 20 mm, matingDiameter: 30 mm}
    - {id: cylinder-in-bore, kind: contact, geometry: cylinders, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 5 kN, length: 25 mm, diameter: 20 mm, matingDiameter: -30 mm}
expect:
  - {element: two-spheres, values: {maxPressure: 3264.1 MPa, contactRadius: 0.27063 mm, maxShearStress: 1011.9 MPa, maxTensileStress: 435.21 MPa, approach: 12.191 um, maxShearDepth: 0.13005 mm}}
  - {element: sphere-on-plane, values: {maxPressure: 2322 MPa, contactRadius: 0.32086 mm, maxShearStress: 719.82 MPa, maxTensileStress: 309.6 MPa, approach: 10.282 um, maxShearDepth: 0.15419 mm}}
  - {element: sphere-in-seat, values: {maxPressure: 1116.3 MPa, contactRadius: 0.46276 mm, maxShearStress: 346.06 MPa, maxTensileStress: 148.84 MPa, approach: 7.1293 um, maxShearDepth: 0.22239 mm}}
  - {element: cylinder-on-plane, values: {maxPressure: 850.3 MPa, halfWidth: 0.14944 mm, maxShearStress: 255.09 MPa, maxShearDepth: 0.11746 mm}}
  - {element: two-cylinders, values: {maxPressure: 1097.7 MPa, halfWidth: 0.11575 mm, maxShearStress: 329.32 MPa, maxShearDepth: 0.090981 mm}}
  - {element: cylinder-in-bore, values: {maxPressure: 490.92 MPa, halfWidth: 0.25883 mm, maxShearStress: 147.28 MPa, maxShearDepth: 0.20344 mm}}
---
case: General contact
source: Kutz, Mechanical Engineers' Handbook, Table 10.13, coefficients alpha and beta, with numbers put in; at 20 deg it prints 3.778 and 0.408 for 3.816 and 0.412
basis: derived
tolerance: 0.2%
design:
  elements:
    - {id: theta-20, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 1 kN, radius: 10.3109 mm, crossRadius: 331.634 mm}
    - {id: theta-30, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 1 kN, radius: 10.718 mm, crossRadius: 149.282 mm}
    - {id: theta-50, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 1 kN, radius: 12.1744 mm, crossRadius: 55.9891 mm}
    - {id: theta-80, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 1 kN, radius: 17.0409 mm, crossRadius: 24.2028 mm}
    - {id: crossed-cylinders, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 500 N, radius: 10 mm, matingRadius: 10 mm, angle: 90 deg}
    - {id: skewed-cylinders, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 500 N, radius: 10 mm, matingRadius: 25 mm, angle: 30 deg}
expect:
  - {element: theta-20, values: {semiMajorAxis: 1.9424 mm, semiMinorAxis: 0.20971 mm, maxPressure: 1172.1 MPa, maxShearStress: 369.24 MPa, vonMisesStress: 671.82 MPa, maxTensileStress: 99 MPa, approach: 7.8227 um, contactSizeRatio: 0.020346}}
  - {element: theta-30, values: {semiMajorAxis: 1.3901 mm, semiMinorAxis: 0.25094 mm, maxPressure: 1368.7 MPa, maxShearStress: 438.63 MPa, vonMisesStress: 798.91 MPa, maxTensileStress: 146.81 MPa, approach: 9.4092 um, contactSizeRatio: 0.023416}}
  - {element: theta-50, values: {semiMajorAxis: 0.89281 mm, semiMinorAxis: 0.32628 mm, maxPressure: 1639.1 MPa, maxShearStress: 533.19 MPa, vonMisesStress: 987.98 MPa, maxTensileStress: 218.04 MPa, approach: 11.488 um, contactSizeRatio: 0.026787}}
  - {element: theta-80, values: {semiMajorAxis: 0.57417 mm, semiMinorAxis: 0.45455 mm, maxPressure: 1829.4 MPa, maxShearStress: 579.74 MPa, vonMisesStress: 1132.7 MPa, maxTensileStress: 252.86 MPa, approach: 12.867 um, contactSizeRatio: 0.026666}}
  - {element: crossed-cylinders, values: {maxPressure: 2322 MPa}}
  - {element: skewed-cylinders, values: {semiMajorAxis: 1.0818 mm, semiMinorAxis: 0.16928 mm, contactSizeRatio: 0.016596}}
---
case: Ball on a flat
source: github.com/moritzploss/tribology, tests_tribology.py
basis: published
tolerance: 0.1%
design:
  elements:
    - {id: ball, kind: contact, geometry: spheres, material: {elasticModulus: 210 GPa, poissonRatio: 0.3}, force: 10 N, diameter: 12.7 mm}
expect:
  - {element: ball, values: {meanPressure: 574 MPa, maxPressure: 861 MPa}, findings: {machine-design/yield: INCOMPLETE}}
---
case: Strength of both bodies
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: within, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, diameter: 20 mm, force: 500 N, deflectionLimit: 15 um}
    - {id: beyond, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, diameter: 20 mm, force: 2 kN, deflectionLimit: 15 um}
    - {id: soft-plate, kind: contact, geometry: spheres, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, diameter: 20 mm, matingMaterial: {elasticModulus: 71 GPa, poissonRatio: 0.33, yieldStrength: 275 MPa}, force: 100 N}
    - {id: iron-wheel-pass, kind: contact, designFactor: 1, geometry: cylinders, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, matingMaterial: {elasticModulus: 207 GPa, yieldStrength: 700 MPa, poissonRatio: 0.3}, diameter: 150 mm, length: 50 mm, force: 20 kN}
    - {id: iron-wheel-fail, kind: contact, designFactor: 1, geometry: cylinders, material: {elasticModulus: 100 GPa, poissonRatio: 0.25, tensileStrength: 200 MPa, compressiveStrength: 750 MPa, ductile: false}, matingMaterial: {elasticModulus: 207 GPa, yieldStrength: 700 MPa, poissonRatio: 0.3}, diameter: 150 mm, length: 50 mm, force: 110 kN}
expect:
  - {element: within, verdict: PASS, findings: {machine-design/yield: {status: PASS, utilization: 0.7998}, machine-design/deflection: {status: PASS, utilization: 0.6855}, method/contact-size: ABSENT}}
  - {element: beyond, verdict: FAIL, findings: {machine-design/yield: {status: FAIL, utilization: 1.27}, machine-design/deflection: {status: FAIL, utilization: 1.727}}}
  - {element: soft-plate, verdict: FAIL, values: {contactModulus: 59.008 GPa, matingMaxShearStress: 265.78 MPa, matingVonMisesStress: 531.57 MPa, vonMisesStress: 531.57 MPa, bodyVonMisesStress: 543.6 MPa}, findings: {machine-design/yield: {status: FAIL, utilization: 1.933}}}
  - {element: iron-wheel-pass, verdict: PASS, values: {maxPressure: 351.11 MPa}, findings: {machine-design/rupture: {status: PASS, utilization: 0.4681}}}
  - {element: iron-wheel-fail, verdict: FAIL, values: {maxPressure: 823.42 MPa}, findings: {machine-design/rupture: {status: FAIL, utilization: 1.098}}}
---
case: Ball in a raceway, by allowable pressure
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: light, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, radius: 5 mm, crossRadius: 5 mm, matingRadius: 20 mm, matingCrossRadius: -6 mm, allowableContactPressure: 4000 MPa, force: 600 N}
    - {id: indents, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, radius: 5 mm, crossRadius: 5 mm, matingRadius: 20 mm, matingCrossRadius: -6 mm, allowableContactPressure: 4000 MPa, force: 2 kN}
    - {id: overloaded, kind: contact, geometry: general, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, radius: 5 mm, crossRadius: 5 mm, matingRadius: 20 mm, matingCrossRadius: -6 mm, allowableContactPressure: 4000 MPa, force: 6 kN}
expect:
  - {element: light, verdict: PASS, values: {maxPressure: 2571.4 MPa, semiMajorAxis: 0.6463 mm}, findings: {machine-design/contact-pressure: {status: PASS, utilization: 0.6429}, method/contact-elastic: ABSENT, machine-design/yield: ABSENT}}
  - {element: indents, verdict: PASS, findings: {machine-design/contact-pressure: {status: PASS, utilization: 0.9603}, method/contact-elastic: WARN}}
  - {element: overloaded, verdict: FAIL, findings: {machine-design/contact-pressure: {status: FAIL, utilization: 1.385}}}
---
case: Outside the method
source: Worked out from the formulas of the method
basis: derived
design:
  elements:
    - {id: snug-pin, kind: contact, geometry: cylinders, material: {elasticModulus: 207 GPa, yieldStrength: 1800 MPa, poissonRatio: 0.3}, force: 20 kN, length: 20 mm, diameter: 20 mm, matingDiameter: -20.02 mm}
expect:
  - {element: snug-pin, verdict: INCOMPLETE, findings: {method/contact-size: INCOMPLETE}}

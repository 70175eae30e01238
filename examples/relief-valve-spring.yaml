# This design fails: the spring would take a set if it were ever pressed solid.
design: RV-310
revision: A
title: Relief valve spring
elements:
  - id: spring
    kind: compression-spring
    wire: chrome-silicon
    wireDiameter: 4 mm
    insideDiameter: 24 mm
    ends: squared-ground
    totalCoils: 9
    freeLength: 74 mm
    load: 400 N
    minLoad: 180 N
    peened: true
    holeDiameter: 34 mm
    temperature: 120 degC

title: DIN 7190-1, cylindrical interference fits, purely elastic
editions: ["2017"]
use: default
notes:
  - DIN 7190-1 and ISO 286-1 were compiled at second hand, and reproduce the standard's elastic worked examples.
  - The limits on pressure follow a modified shear criterion, so they differ from von Mises by up to 16 %. The pack machine-design reports the other.
omits:
  - Elastic-plastic design, and stepped or tapered hubs.
  - Bending and radial load on the joint, stress peaks at the hub's edge, fatigue and fretting.

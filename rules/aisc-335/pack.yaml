title: AISC allowable stress specification of 1989, superseded
editions: ["1989"]
use: opt-in
notes:
  - The weld allowables are applied as Shigley and Mischke apply them, with the base-metal stress taken on the throat.
  - The fatigue ranges up to two million cycles are unconfirmed, but lie within 0.7 ksi of AISC 360. Beyond that the thresholds of AISC 360 stand in.
omits:
  - Limits on the size and length of welds.
  - Members in bending or shear, and local or torsional buckling.

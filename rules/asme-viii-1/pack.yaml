title: ASME BPVC Section VIII, Division 1, internal pressure
editions: ["2021"]
use: default
notes:
  - The equations were compiled from published calculation reports and independent implementations, not from the Code's text.
  - Where the Code gives a constant in both unit systems, the US figure is used exactly, so that a verdict never depends on units.
  - The table of allowable stresses was taken at second hand; its source column says how well each row is confirmed.
  - UG-99(b) is taken on the design pressure. For a vessel stamped higher, enter that figure as the design pressure.
  - The thin and thick formulas do not meet at P = 0.385 SE. In that narrow band the MAWP and the verdict can disagree; the verdict decides.
  - UG-32 is lettered as in 2017; the letters are unconfirmed for 2021.
omits:
  - External pressure (UG-28, UG-33), and loads other than pressure (UG-22).
  - Toughness, heat treatment, fatigue and pneumatic tests.
  - Flanges and bolting (Appendix 2), cone junctions (1-5), toriconical and non-circular heads, and thin heads (1-4(f)).
  - The conditions that go with each sketch of Figure UG-34.
  - Weld sizes and load paths (UW-16, UG-41).
  - Openings that are large (1-7), oblique, close together (UG-42) or in flat heads (UG-39).

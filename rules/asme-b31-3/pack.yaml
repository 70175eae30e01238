title: ASME B31.3, straight pipe under internal pressure
editions: ["2024"]
use: default
notes:
  - The equations were compiled from published calculations and independent implementations, not from the Code's text.
  - The table of allowable stresses was taken at second hand; its source column says how well each row is confirmed.
  - "Y of Table 304.1.1. Ferritic steel: 0.4 to 900 degF, 0.5 at 950, 0.7 from 1000. Austenitic: 0.4 to 1050 degF, 0.5 at 1100, 0.7 from 1150."
omits:
  - External pressure (304.1.3), bends, mitres and branches.
  - Sustained and expansion stresses, toughness, pneumatic tests, and high-pressure piping (Chapter IX).

title: ASTM D245, historic timber column formulas
editions: ["1937"]
use: default
notes:
  - The Forest Products Laboratory formulas as Kutz, Mechanical Engineers' Handbook, 10.8.3 reports them. They serve to review old structures; current codes give other results.
  - The species table holds basic stresses of clear wood, not working stresses. The margin is inside the formulas, so the design factor has no effect.
omits:
  - Grading rules, and adjustments for moisture, decay or duration of load.
  - Eccentric load, bending, and spaced or built-up columns.

title: Helical compression springs, by textbook practice
use: default
notes:
  - "Clause numbers follow Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th ed., chapter 10, read at second hand."
  - The ratios for a spring with its set removed are the low ends of the ranges in Table 10-6.
omits:
  - Extension, torsion, conical, nested and hot-wound springs, and rectangular wire.
  - Side load, relaxation, impact, corrosion, finite fatigue life and manufacturing tolerances.
  - EN 13906.

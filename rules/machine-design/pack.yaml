title: Textbook machine design
use: default
notes:
  - "Sources: Budynas and Nisbett, Shigley's Mechanical Engineering Design; Mischke and Shigley, Standard Handbook of Machine Design (SHMD); Kutz, Mechanical Engineers' Handbook."
  - Shigley's clause numbers and tables, and the fits of Peterson, Pilkey, Roark and Tada, were read at second hand.
  - This is design practice, not a building or pressure vessel code.
omits:
  - Creep, residual stress, finite fatigue life and cumulative damage.

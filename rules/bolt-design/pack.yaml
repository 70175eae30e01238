title: Preloaded bolted joints in tension, by textbook practice
use: default
notes:
  - "Clause numbers follow Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th ed., chapter 8, read at second hand. The bolt circle and the scatter of preload follow the solutions manual to Shigley and Mischke."
  - The design factor goes on the external load, never on the preload.
  - The grades' endurance limits are for rolled threads. Cut threads are weaker, and need their own.
  - "Unconfirmed: the rows of the thread tables that say so, and the usual scatter of 0.09 lubricated and 0.15 dry."
omits:
  - Shear, slip and bearing; prying and eccentric clamping; gaskets.
  - Thread stripping and nut strength; crushing under the head; torsion during tightening.
  - Embedding, relaxation and thermal loss of preload.
  - VDI 2230, and structural bolting to AISC or Eurocode 3.

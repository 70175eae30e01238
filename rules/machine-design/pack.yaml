title: Textbook machine design
use: default
notes:
  - "Sources: Budynas and Nisbett, Shigley's Mechanical Engineering Design; Mischke and Shigley, Standard Handbook of Machine Design (SHMD); Kutz, Mechanical Engineers' Handbook."
  - Shigley's clause numbers and tables, and the fits of Peterson, Pilkey, Roark and Tada, were read at second hand.
  - This is design practice, not a building or pressure vessel code.
  - "Unconfirmed constants in the analyses: the bending fit of a shaft's cross hole, the width term of a flat bar's flatwise fit, the edge distance for a pin hole's fit, and the fillet stress of open sections in torsion."
  - "Against finite elements, the step fits for Kt lie within +11 % and -10 % for depth over radius up to 4, but up to 16 % low for shoulders and fillets under axial load or with a shallow step, and up to 25 % low beyond 4. A cross hole under bending with torsion may be 9 % low."
omits:
  - Creep, residual stress, finite fatigue life, cumulative damage, load spectra and corrosion.
  - "Shafts and bars: transverse shear, shaft deflection and critical speed, and fatigue of flat bars."
  - "Beams: axial force, torsion, a second plane, hinges, elastic or settling supports, stress raisers at steps, and higher modes."
  - "Curved beams and rings: transverse shear stress, loads out of the plane, pipe bends, contact stress under the loads, and the standards for lifting hooks."
  - "Plates: other outlines, loads in the plane, thermal loads, shear deflection, and stress raisers at a clamped edge. A trunnion's transverse force and its weld."
  - "Contact: friction, rolling fatigue, lubrication, roughness, coatings, and the pressure peaks at a roller's ends."
  - "Cylinders and disks: fatigue, thermal gradients, side holes, buckling, varying thickness, blade loads and critical speeds."
  - "Cracks: growth, modes II and III, and part-through thumbnail cracks."
  - "Columns: bending about both axes at once; tapered, stepped or built-up columns; load spread along the axis."

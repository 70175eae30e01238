title: ANSI/AISC 360, steel members and welds, by ASD or LRFD
editions: ["2022", "2016"]
use: default
notes:
  - "Loads are used as given: factored for lrfd, service loads for asd. In the working, phi stands for the resistance factor or for 1/Omega."
  - The inch and ksi figures of the standard govern in every unit system, but for the least weld size, where the smaller of the inch and mm figures serves.
  - The standard gives normal and shear strengths singly. The ellipses that combine them in J2 and J4 are this project's.
  - The filler-metal rule is a test of strength that stands in for the matching table of AWS D1.1.
  - The fatigue categories of attachments follow the corrected rows of 2022 in both editions.
  - E is 29000 ksi and G 11200 ksi, whatever the material says. Sway (P-Delta) must already be in a member's loads.
  - The constants of 2016 were checked against the XC program, not the printed standard. That 2016 has no advice on fabricated length is unconfirmed.
omits:
  - Angles, and laced or battened members (E5, E6, F10); F4, F5, F9, F12 and F13; torsion (H3); H1.3, H2 and H4.
  - Braces off the shear centre, stiffeners, concentrated loads (J10), frame stability (C), deflection and fire.
  - Plug, slot and flare welds; unequal legs and skewed tees; the instantaneous-centre method, on whose safe side the elastic method lies.
  - Block shear, shear lag and buckling of the connected parts; effective weld lengths on hollow sections (K5).
  - Least lap, intermittent welds and terminations; joints finished to bear; toughness; load spectra and corrosion in fatigue.

title: Pressure vessel rules of a made-up company
use: default
notes:
  - An example. The design manual that it cites does not exist, and its figures are invented.
omits:
  - Everything that asme-viii-1 checks; this pack only adds to it.

title: Company rules
# default: in force unless a design lists its standards without it. Or opt-in, or always.
use: default
omits:
  - Say here what a reviewer might expect this pack to check, but it does not.

title: Limits of the analyses, and defaults that several packs share
use: always
notes:
  - A rule here gives a finding only when its limit is broken, and never a pass.
  - A threshold without a source is this project's choice.

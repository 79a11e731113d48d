"""`thesisx.standards.wall_statics`, which also held the load combinations."""

from thesisx.mechanics.wall_statics import *  # noqa: F403
from thesisx.standards.asce7.wall_combinations import *  # noqa: F403

"""`thesisx.standards.wall_statics`, which also held the load combinations."""

from thesisx.mechanics.wall_statics import *  # noqa: F403
from thesisx.mechanics.wall_statics import accompanying_force
from thesisx.standards.asce7.wall_combinations import *  # noqa: F403

accompanying_moment = accompanying_force.variant(
    "Moment that can act with the peak axial force", unit="kip*ft"
)

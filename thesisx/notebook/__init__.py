"""All that a notebook needs, beside the units in `thesisx.units`."""

from thesisx.display.curves import plot
from thesisx.notebook.alone import member
from thesisx.notebook.exercises import compare, evaluate
from thesisx.notebook.opening import analyse
from thesisx.notebook.own import own_sheet
from thesisx.notebook.printing import print_readably
from thesisx.notebook.render import extend_shell
from thesisx.notebook.showing import Show
from thesisx.notebook.sliders import slider, what_if
from thesisx.released.attributes import keep_former_attributes
from thesisx.working.maths import (
    because,
    ceil,
    exp,
    floor,
    greatest,
    interpolate,
    least,
    ln,
    number,
    pi,
    require,
    root_psi,
    sqrt,
    total,
    under,
)
from thesisx.working.own_provision import provision

__all__ = [
    "Show",
    "analyse",
    "because",
    "ceil",
    "compare",
    "evaluate",
    "exp",
    "floor",
    "greatest",
    "interpolate",
    "least",
    "ln",
    "member",
    "number",
    "own_sheet",
    "pi",
    "plot",
    "provision",
    "require",
    "root_psi",
    "slider",
    "sqrt",
    "total",
    "under",
    "what_if",
]

keep_former_attributes()
print_readably()
extend_shell()

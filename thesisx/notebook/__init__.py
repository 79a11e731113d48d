"""All that a notebook needs, beside the units in `thesisx.units`."""

from thesisx.notebook.opening import analyse
from thesisx.notebook.own import own_sheet
from thesisx.notebook.printing import print_readably
from thesisx.notebook.showing import Show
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
    "exp",
    "floor",
    "greatest",
    "interpolate",
    "least",
    "ln",
    "number",
    "own_sheet",
    "pi",
    "provision",
    "require",
    "root_psi",
    "sqrt",
    "total",
    "under",
]

keep_former_attributes()
print_readably()

"""All that a notebook needs, beside the units in `thesisx.units`."""

from thesisx.notebook.opening import analyse
from thesisx.notebook.printing import print_readably
from thesisx.notebook.showing import Show
from thesisx.released.attributes import keep_former_attributes

__all__ = [
    "Show",
    "analyse",
]

keep_former_attributes()
print_readably()

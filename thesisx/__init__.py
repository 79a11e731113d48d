"""Structural thesis reports from one building file."""

import sys

from thesisx.released import keep_former_names

__version__ = "0.1.0"

keep_former_names()

if "IPython" in sys.modules and sys.modules["IPython"].get_ipython():
    # A notebook that imports only the units still needs the %%render that reduces them.
    import thesisx.notebook  # noqa: F401

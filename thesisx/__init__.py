"""Structural thesis reports from one building file."""

from thesisx.released import keep_former_names

__version__ = "0.1.0"

keep_former_names()

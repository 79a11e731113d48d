"""The chapters of a report, in order. Each has a stage, a display module and a notebook."""

TITLES = {
    "gravity": "Gravity loads and members",
    "wind": "Wind loads",
    "seismic": "Seismic loads",
    "torsion": "Lateral analysis and torsion",
    "shear_wall": "Shear walls",
    "foundation": "Foundations",
    "facade": "Facade",
    "cost": "Cost and schedule",
}

PART_TITLES = {**TITLES, "comparison": "Comparison with the existing building"}
"""The comparison has a study and a display module, but no notebook."""

RESERVED_NAMES = (*PART_TITLES, "input", "existing")
"""What our own ids start with, and an author's therefore cannot."""

"""Footings, mats, groups of piles or piers with their caps, and grade beams.

The entry points are `footing.design_footing`, `group.design_piles`, `group.design_piers` and
`grade_beam.design_grade_beam`.
"""

"""Concrete and reinforced masonry shear walls, piers and cores.

`pier.check_pier` checks one section under given forces, and `design.design_walls` whole walls.
"""

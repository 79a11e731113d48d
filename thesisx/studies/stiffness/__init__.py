"""The stiffness of the lateral system, and its modes of vibration. No load enters here.

The load chapters use these stages, and the torsion chapter prints them.
"""

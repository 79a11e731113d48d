"""The stiffness of the lateral system, and its modes of vibration. No load enters here."""

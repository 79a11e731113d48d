"""Where calculations are written down: the inputs that were read, the steps and the checks."""

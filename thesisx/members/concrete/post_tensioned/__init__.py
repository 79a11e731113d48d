"""Two-way slabs with unbonded tendons."""

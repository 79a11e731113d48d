"""Two-way slabs and the joints listed for punching, with what post-tensioned slabs share."""

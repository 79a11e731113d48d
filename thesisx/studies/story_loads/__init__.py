"""What wind and seismic load share: forces at the levels, their statics and where they act."""

"""Whole members in space: beams and columns, with what is attached to them. x and z are level, and y is up."""

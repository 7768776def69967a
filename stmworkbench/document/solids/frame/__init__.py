"""Reads a solid as whole members."""

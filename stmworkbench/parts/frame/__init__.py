"""Whole members in space."""

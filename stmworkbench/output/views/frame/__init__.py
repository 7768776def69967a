"""The views of whole members."""

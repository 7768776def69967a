"""The cage of whole members."""

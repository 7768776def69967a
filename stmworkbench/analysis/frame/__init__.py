"""The statics of whole members in space."""

"""Every verification of whole members in space. Their D regions are in `regions/`."""

"""The bounds on what a job may hold. They keep a slip of units, or a huge file, from running for hours."""

MAX_VERTICES = 2000  # of a part, its holes and its regions together, once arcs are chords
MAX_SUPPORTS = 100
MAX_LOADS = 400
MAX_COMBINATIONS = 200
MAX_NODES = 400  # of a given truss
MAX_MEMBERS = 1200  # of a given truss
MAX_FRAME_MEMBERS = 12  # beams, and as many columns
MAX_FEATURES = 24  # of each kind on one member, such as corbels or holes
MAX_BARS = 5000
LONGEST_PART = 150_000.0  # mm

"""The most that a job may hold."""

MOST_VERTICES = 2000  # of a part, its holes and its regions together, once arcs are chords
MOST_SUPPORTS, MOST_LOADS, MOST_COMBINATIONS = 100, 400, 200
MOST_NODES, MOST_MEMBERS = 400, 1200  # of a given truss
MOST_BARS = 5000
LONGEST_PART = 150_000.0  # mm

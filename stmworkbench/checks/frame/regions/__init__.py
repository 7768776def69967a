"""The D regions of whole members. Each has a model of its own, which is drawn on the bars as placed."""

"""The nonlinear stress field of a plane part with its bars. docs/theory/stress-field.md gives the method.

`meshing` and `continuum` divide the concrete, `rods` embeds the bars in it, and `boundary` adds the supports and the
loads. `model` joins these, and `field` adds the laws in `materials`. `equilibrium` solves for one load,
`push` goes on to failure, and `capacity` finds the weakest combination.
"""

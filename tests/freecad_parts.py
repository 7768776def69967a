"""Solids as users model them, in real FreeCAD."""

from stmworkbench.document.host import load_freecad

load_freecad()

import FreeCAD  # noqa: E402
import Part  # noqa: E402

Vector = FreeCAD.Vector
ASKEW = FreeCAD.Placement(Vector(900, -400, 250), FreeCAD.Rotation(35, 12, 80))
CORBEL = [(0, -600), (700, -600), (700, 0), (1000, 300), (1000, 700), (700, 700), (700, 1400), (0, 1400)]


def corbel_body(document):
    body = document.addObject("PartDesign::Body", "Body")
    sketch = body.newObject("Sketcher::SketchObject", "Profile")
    points = [Vector(*point, 0) for point in CORBEL]
    sketch.addGeometry([Part.LineSegment(a, b) for a, b in zip(points, points[1:] + points[:1], strict=True)])
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 300
    body.Placement = ASKEW
    document.recompute()
    return body


def box(document, length=3000, width=300, height=1200, at=(0, 0, 0)):
    solid = document.addObject("Part::Box", "Box")
    solid.Length, solid.Width, solid.Height, solid.Placement.Base = length, width, height, Vector(*at)
    document.recompute()
    return solid


def pile(document, x, y, top=0, diameter=500):
    solid = document.addObject("Part::Cylinder", "Shaft")
    solid.Radius, solid.Height, solid.Placement.Base = diameter / 2, 1200 + top, Vector(x, y, -1200)
    document.recompute()
    return solid


def face_at(solid, *point):
    """The name of the face on which a point lies, given in the solid's own axes."""
    vertex = Part.Vertex(solid.Placement.multVec(Vector(*point)))
    return next(f"Face{i}" for i, face in enumerate(solid.Shape.Faces, 1) if face.distToShape(vertex)[0] < 0.01)

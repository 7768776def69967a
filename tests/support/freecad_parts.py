"""Solids as users model them, in real FreeCAD."""

from stmworkbench.cli.host import load_freecad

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


def solid_of(document, shape):
    solid = document.addObject("Part::Feature", "Solid")
    solid.Shape = shape
    document.recompute()
    return solid


# These three have places that look as if they could be loaded, and cannot be in their plane.


def column_with_four_corbels():
    """400 square. The longer corbels, along X, set the plane."""
    along_x = Part.makeBox(1200, 400, 400, Vector(-400, 0, 1600))
    along_y = Part.makeBox(400, 1000, 400, Vector(0, -300, 1600))
    return Part.makeBox(400, 400, 3000).fuse([along_x, along_y]).removeSplitter()


def inverted_t():
    return Part.makeBox(6000, 400, 1000).fuse(Part.makeBox(6000, 900, 300, Vector(0, -250, 0))).removeSplitter()


def wall_with_a_door():
    return Part.makeBox(6000, 200, 3000).cut(Part.makeBox(1000, 200, 2100, Vector(1000, 0, 0)))


def precast_column():
    """8 m high, with two opposite corbels at 4 m and one towards -Y at 6 m."""
    corners = [Vector(x, -200, z) for x, z in ((200, 0), (500, 0), (500, -250), (200, -450), (200, 0))]
    shape = Part.makeBox(400, 400, 8000, Vector(-200, -200, 0))
    for angle, top in ((0, 4000), (180, 4000), (270, 6000)):
        corbel = Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 400, 0))
        shape = shape.fuse(corbel.rotated(Vector(), Vector(0, 0, 1), angle).translated(Vector(0, 0, top)))
    return shape.removeSplitter()


def l_beam():
    """7.5 m long, with its ledge towards -Y, two dapped ends and two holes."""
    shape = Part.makeBox(7500, 400, 800, Vector(0, -200, 0)).fuse(Part.makeBox(7500, 180, 250, Vector(0, -380, 0)))
    for x in (0, 7200):
        shape = shape.cut(Part.makeBox(300, 800, 300, Vector(x, -400, 0)))
    for x in (2500, 5000):
        shape = shape.cut(Part.makeCylinder(75, 400, Vector(x, -200, 520), Vector(0, 1, 0)))
    return shape.removeSplitter()


def bent():
    """A cap 42 in wide, on three columns of 36 in."""
    inch = 25.4
    cap = Part.makeBox(456 * inch, 42 * inch, 48 * inch, Vector(0, -21 * inch, 192 * inch))
    return cap.fuse([Part.makeCylinder(18 * inch, 192 * inch, Vector(x * inch, 0, 0)) for x in (54, 228, 402)])

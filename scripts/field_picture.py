"""Draws the stress field and the cracks of the old half joint, for the docs: field_picture.py OUT.svg"""

import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from stmworkbench.api import assess, read_job  # noqa: E402
from stmworkbench.output.drawing.items import Drawing  # noqa: E402
from stmworkbench.output.drawing.svg import svg_text  # noqa: E402
from stmworkbench.output.views.stress_field import views_of  # noqa: E402
from stmworkbench.text.formatter import PLAIN  # noqa: E402

SCALE = 20.0
PITCH = 110.0  # mm of paper

result = assess(read_job(ROOT / "examples/existing/half-joint.json"))
page = Drawing(1.0)
for number, name in enumerate(("ultimate", "cracks")):
    _, draw, picture = views_of(result.field)[name]
    page.place(draw(result.job.region, picture, SCALE, PLAIN).drawing, [number * PITCH, 0], 1 / SCALE)
Path(sys.argv[1]).write_text(svg_text(page), encoding="utf-8")

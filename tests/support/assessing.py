"""Parts with the steel that they have, and their assessment."""

from stmworkbench.api import assess, job_from_dict
from stmworkbench.assessment.plane.assessor import PlaneAssessor
from stmworkbench.workflows.design import validated
from tests.support.jobs import beam, example
from tests.support.texts import in_english, rows_of

TIE = {"from": [30, 70], "to": [2970, 70], "area": 600, "anchored": True}
UPRIGHT_MESH = {"y": {"ratio": 0.004}}  # for the shear, where a test is about the tie


def assessed(job, **changes):
    return assess(job_from_dict(job | changes))


def factor(job, **changes):
    return assessed(job, **changes).load_factor


def truss_factor(job):
    """What the truss alone carries, before the stress field and the rules for members have their say."""
    return PlaneAssessor(validated(job_from_dict(job))).strongest_model(None).factor


def steel_rows(result):
    """The table of the steel, with each row as a dictionary by heading."""
    table = result.report_items[0]
    return [dict(zip(in_english(table.headings), row, strict=True)) for row in rows_of(table)]


def laboratory_beam(**changes):
    return example("existing/beam") | changes


def slender(**changes):
    """a/d = 3, so a direct strut lies at less than 20°."""
    job = beam(part={"outline": [[0, 0], [3800, 0], [3800, 560], [0, 560]], "thickness": 200}, code="ACI318-19")
    job["supports"][0]["at"], job["supports"][1]["at"] = [400, 0], [3400, 0]
    job["loads"] = [{"name": "P", "at": [1900, 560], "length": 200, "force": [0, -100]}]
    return job | {"bars": [TIE | {"from": [30, 60], "to": [3770, 60], "area": 1500}]} | changes

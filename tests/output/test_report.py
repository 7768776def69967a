"""The HTML report."""

import re

from tests.support.checks import titles
from tests.support.files import files_of
from tests.support.jobs import designed


def test_the_report_has_every_check_and_what_was_not_checked():
    result = designed("corbel-given-truss")
    report = files_of(result)["report.html"].decode()
    sections = dict(part.split("</h2>") for part in report.split("<h2>")[1:])
    assert sections["All checks"].count('<tr class="fail">') == len(result.failures)
    assert all(f"<td>{title}</td>" in sections["All checks"] for title in titles(result))
    assert [title for title, body in sections.items() if "<svg" in body] == [
        "Isostatics",
        "Model",
        "Nodes at bearings",
        "Nonlinear stress field",
        "Plots",
        "Bars",
    ]
    assert "w = 270" in sections["Nodes at bearings"]
    assert "Fatigue" in sections["Not checked"]
    assert not re.search("src=|href=|url[(]", report)

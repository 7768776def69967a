"""`stm validate`."""

import csv

import pytest

from stmworkbench import cli
from stmworkbench.formats.tables.specimens import read_specimens
from stmworkbench.workflows.validation import predicted
from tests.support.files import SPECIMEN_TABLE
from tests.support.processes import stm


@pytest.mark.slow
def test_validate(tmp_path):
    """The first two are the beam of the example, whose shear at capacity is 264.6 kN by hand.

    The third has no truss. Its sections give 0.18 k (100 ρ fck)^⅓ b d = 111.2 kN.
    """
    (tmp_path / "tests.csv").write_text(SPECIMEN_TABLE)
    done = stm("validate", tmp_path / "tests.csv", "--out", tmp_path, "--strengths", "nominal")
    assert "3 specimens: mean 0.96" in done.stdout  # (1.100 + 0.899 + 0.899) / 3
    assert done.returncode == 0
    assert "3/3" in done.stderr
    rows = list(csv.DictReader((tmp_path / "validation.csv").open(encoding="utf-8-sig")))
    assert [row["specimen"] for row in rows] == ["'=1+1", "B", "flat"]
    assert rows[2]["governing"] == "beam 1: Shear"
    assert (tmp_path / "scatter.svg").read_text().count("<circle") == 4  # one is the legend's


@pytest.mark.parametrize(("old", "new", "message"), [("1,5;", "150;", "line 5"), ("V_test", "W", "headings")])
def test_a_bad_table_is_refused(old, new, message, tmp_path, capsys):
    (tmp_path / "tests.csv").write_text(SPECIMEN_TABLE.replace(old, new))
    assert cli.main(["validate", str(tmp_path / "tests.csv"), "--out", str(tmp_path / "out")]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


CORBELS = """b,h,d,a,column_width,fc,As,fy,V_test
200,400,360,180,300,40,300,400,240
"""
WALLS = """length,load_height,web,fc,bars,rho_h,fyh,N,V_test
1000,2000,150,30,50 400 500;950 400 500,0.004,500,0,95
"""


@pytest.mark.parametrize("table", [CORBELS, WALLS])
def test_corbels_and_walls_are_known_by_their_headings(table, tmp_path):
    """Each test load is that at which the main bars yield, by hand: V = As fy z / a. Hardening adds up to 8 %."""
    (tmp_path / "tests.csv").write_text(table)
    (specimen,), unused = read_specimens(tmp_path / "tests.csv")
    assert unused == []
    assert predicted(specimen, "mean", "EC2-2004")[0] == pytest.approx(specimen.shear, rel=0.12)

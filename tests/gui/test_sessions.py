"""Runs the scripts in sessions/ inside FreeCAD's real window, each in a process of its own."""

import ezdxf
import pytest

from tests.support.processes import in_gui

pytestmark = pytest.mark.slow


def test_from_a_rotated_body_to_a_dxf_and_back_in_a_fresh_process(tmp_path):
    in_gui("tests/gui/sessions/whole_job.py", tmp_path)
    assert len(ezdxf.readfile(tmp_path / "corbel.dxf").modelspace().query("DIMENSION")) > 4
    in_gui("tests/gui/sessions/reopen.py", tmp_path)


@pytest.mark.parametrize(
    "name",
    [
        "mistakes",
        "stopping",
        "results",
        "own_model",
        "settings",
        "kinds",
        "yielding",
        "overruling",
        "issue",
        "bars",
        "members",
        "caps",
        "footing",
        "whole_members",
        "assess",
        "stress_field",
        "us_units",
        "samples",
        "no_packages",
    ],
)
def test_with_clicks_and_keys(name, tmp_path):
    in_gui(f"tests/gui/sessions/{name}.py", tmp_path)


def test_the_tutorial(tmp_path):
    in_gui("scripts/gui/tutorial.py", tmp_path)


def test_picking_with_clicks(tmp_path):
    in_gui("tests/gui/sessions/picks.py", tmp_path)

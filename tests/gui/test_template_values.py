"""The values of templates, as their panel offers them. This needs no window."""

import pytest

from stmworkbench.api import design, job_from_dict
from stmworkbench.gui.template_values import US_EXCEPTIONS, VALUE_TITLES, us_defaults
from stmworkbench.templates import TEMPLATES, template_job
from stmworkbench.workflows.design import ready_for_design

INCH = 25.4
KIP = 4.448222  # kN
KSI = 6.894757  # MPa
PREFERRED = {"code": "ACI318-19", "fck": 4 * KSI, "fyk": 60 * KSI, "cover": 1.5 * INCH}


def test_every_value_has_a_title():
    assert {key for template in TEMPLATES.values() for key in template.defaults} <= VALUE_TITLES.keys()


@pytest.mark.parametrize("name", TEMPLATES)
def test_us_defaults_make_a_valid_job_in_whole_inches(name):
    template = TEMPLATES[name]
    values = us_defaults(template, PREFERRED)
    ready_for_design(job_from_dict(template_job(name, **values)))
    for key, metric in template.sizes.items():
        metric = US_EXCEPTIONS.get(name, {}).get(key, metric)
        assert values[key] / INCH == pytest.approx(round(metric / INCH))


@pytest.mark.slow
@pytest.mark.parametrize("name", US_EXCEPTIONS)
def test_the_templates_with_values_of_their_own_pass(name):
    job = template_job(name, **us_defaults(TEMPLATES[name], PREFERRED)) | {"bar_sizes": "us"}
    assert design(job_from_dict(job)).passed


def test_a_corbel_has_whole_kips_and_keeps_its_stronger_concrete():
    values = us_defaults(TEMPLATES["corbel"], PREFERRED)
    assert values["load"] == pytest.approx(90 * KIP)  # 400 kN is 89.9 kip
    assert values["fck"] == pytest.approx(5 * KSI)  # 35 MPa is 5.08 ksi
    assert values["code"] == "ACI318-19"


def test_a_girder_keeps_its_american_code_and_its_light_loads():
    values = us_defaults(TEMPLATES["girder"], PREFERRED)
    assert values["code"] == "AASHTO-2014"
    assert values["lane"] == pytest.approx(0.32 * KIP / 0.3048)  # 4.7 kN/m is 0.322 kip/ft
    assert values["dead_factor"] == 1.25

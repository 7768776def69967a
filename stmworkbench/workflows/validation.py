"""Judges the assessment by specimens that were tested to failure."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from stmworkbench.assessment.plane.field import FIELD_CAPACITY
from stmworkbench.model.parts.specimen import Specimen
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import PER_CENT
from stmworkbench.workflows.assessment import assess
from stmworkbench.workflows.specimen_jobs import job_of

FRACTILE_FACTOR = 1.64  # standard deviations from the mean to the 5 % fractile


def predicted(specimen: Specimen, strengths: str, code: str) -> tuple[float, Text]:
    """The shear at failure, and the check that governs it; or zero, and why there is none."""
    try:
        result = assess(job_of(specimen, strengths, code))
    except InputError as error:
        return 0.0, Message("refused: {reason}", reason=error.message)
    if not result.load_factor:
        return 0.0, Message("no model")
    check = result.governing
    cause: Text = Formula("{subject}: {title}", subject=check.subject, title=check.title)
    if check.type == FIELD_CAPACITY and result.field:
        cause = result.field.ending
    return specimen.shear * result.load_factor, cause


def model_factor(variation: float) -> float:
    """γRd = 0.8 / (1 − 1.64 V), where V is the coefficient of variation of test / predicted."""
    if FRACTILE_FACTOR * variation < 1:
        return 0.8 / (1 - FRACTILE_FACTOR * variation)
    return math.inf


@dataclass(frozen=True)
class Scatter:
    """The statistics of test / predicted over a table of tests."""

    count: int
    mean: float
    variation: float  # the coefficient of variation
    share_below: float  # of those that failed under the predicted load

    @staticmethod
    def of(ratios: Sequence[float]) -> Scatter:
        values = np.array(ratios)
        deviation = values.std(ddof=1) if len(values) > 1 else 0.0
        return Scatter(
            count=len(values),
            mean=float(values.mean()),
            variation=float(deviation / values.mean()),
            share_below=float((values < 1).mean()),
        )

    @property
    def summary(self) -> Message:
        if self.count == 1:
            return Message("Test / predicted for 1 specimen: {mean:.3f}.", mean=self.mean)
        return Message(
            "Test / predicted for {count} specimens: mean {mean:.3f}, CoV {variation:.3f}, {share:.1f} below 1, "
            "γRd {factor:.2f}.",
            count=self.count,
            mean=self.mean,
            variation=self.variation,
            share=PER_CENT(self.share_below),
            factor=model_factor(self.variation),
        )

    def __str__(self) -> str:
        return str(self.summary)

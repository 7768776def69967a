"""The design codes, behind the interface of `Code`.

A new code is a new package in this folder, and is listed nowhere: every subclass of `Code` here that sets its own
`name` is found. `base.py` says what it must give.
"""

import importlib
import pkgutil

from stmworkbench.codes.base import Code
from stmworkbench.codes.combinations import with_usual_combinations
from stmworkbench.codes.jacking import with_jacking
from stmworkbench.codes.mean import MeanStrengths
from stmworkbench.model.job import AnyTrussJob, Job
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.names import folded


def _find_codes() -> dict[str, type[Code]]:
    found = set()
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        for value in vars(importlib.import_module(module.name)).values():
            if isinstance(value, type) and issubclass(value, Code) and "name" in vars(value):
                found.add(value)
    return {kind.name: kind for kind in sorted(found, key=lambda kind: (kind.list_position, kind.name))}


CODES = _find_codes()
# The codes that have rules of their own for a member. A job under any code may ask for them by these names.
OWN_CORBEL_RULES = tuple(name for name, kind in CODES.items() if kind.has_own_corbel_rules())
OWN_DAPPED_END_RULES = tuple(name for name, kind in CODES.items() if kind.has_own_dapped_end_rules())


def kind_named(name: str) -> type[Code]:
    """The class of a code, from its name in any letter case, with or without spaces and hyphens."""
    for known, kind in CODES.items():
        if folded(known) == folded(name):
            return kind
    raise InputError(Message("code: '{name}' is not one of '{known}'.", name=name, known=", ".join(CODES)))


def code_named(name: str, fck: float, fyk: float, annex: str | dict[str, float] | None = None) -> Code:
    """A code with its materials, for a new design."""
    kind = kind_named(name)
    return kind(fck, fyk, _national_parameters(kind, annex))


def code_for(job: Job) -> Code:
    """The job's code, with its materials and national parameters."""
    if job.existing.has_steel:
        return code_as_found(job)
    return code_named(job.code, job.fck, job.fyk, job.annex)


def written_out(job: AnyTrussJob) -> AnyTrussJob:
    """With the code's usual combinations in place of the word "usual", and with the stage of jacking."""
    if not (job.usual_combinations or job.tendons):
        return job
    code = code_for(job)
    if job.usual_combinations:
        job = with_usual_combinations(job, code.actions)
    return with_jacking(job, code)


def code_as_found(job: Job) -> Code:
    """A strength above the code's range counts as the top of that range, and one below it as it is."""
    kind = kind_named(job.code)
    _require_plausible("concrete.fck", job.fck, MeanStrengths.fck_range)
    _require_plausible("steel.fyk", job.fyk, MeanStrengths.fyk_range)

    parameters = _national_parameters(kind, job.annex)
    is_factored = job.existing.strengths == "design"
    if not is_factored:
        parameters |= dict.fromkeys(kind.partial_factors, 1.0)
    fck = min(job.fck, kind.fck_range[1])
    fyk = min(job.fyk, kind.fyk_range[1])
    return kind(fck, fyk, parameters, is_factored=is_factored, is_existing=True)


def _require_plausible(where: str, strength: float, limits: tuple[float, float]) -> None:
    low, high = limits
    if not low <= strength <= high:
        raise InputError(
            Message(
                "{where}: {value:g} is outside {low:g} to {high:g}. It is in MPa.",
                where=where,
                value=strength,
                low=low,
                high=high,
            )
        )


def _national_parameters(kind: type[Code], annex: str | dict[str, float] | None) -> dict[str, float]:
    """The code's default ones, changed by a named annex or by the engineer's own values."""
    defaults = dict(next(iter(kind.annexes.values()), {}))
    if not annex:
        return defaults
    if not defaults:
        raise InputError(Message("annex: {code} has no national parameters.", code=kind.title))

    if isinstance(annex, str):
        for name, changes in kind.annexes.items():
            if folded(name) == folded(annex):
                return defaults | dict(changes)
        raise InputError(Message("annex: '{name}' is not one of '{known}'.", name=annex, known=", ".join(kind.annexes)))

    for key, value in annex.items():
        if key not in defaults:
            raise InputError(Message("annex: '{name}' is not one of '{known}'.", name=key, known=", ".join(defaults)))
        low, high = kind.parameter_range(key, defaults[key])
        if not low <= value <= high:
            raise InputError(
                Message(
                    "annex.{key}: {value:g} is outside {low:g} to {high:g}.", key=key, value=value, low=low, high=high
                )
            )
    return defaults | annex

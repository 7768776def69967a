"""What a verdict does not cover, in a plane part and in a block alike."""

from __future__ import annotations

from stmworkbench.model.job import TrussJob
from stmworkbench.text.message import Message, Text


def service_scope(job: TrussJob, has_field: bool = False) -> list[Text]:
    """What is left unchecked in service, and of durability."""
    items: list[Text] = []
    if job.service_combinations and job.existing.strengths == "design":
        with_field = Message("Cracks and deflection from shrinkage, temperature and restraint.")
        items.append(with_field if has_field else Message("Deflection, and cracks from restraint."))
    else:
        items.append(Message("Cracking and deflection in service."))
    if job.exposure and not job.existing.has_steel:
        items.append(Message("The concrete mix for the exposure."))
    else:
        items.append(Message("Durability: the cover is as given."))
    return items

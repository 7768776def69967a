"""Names as people write them."""

import re


def folded(name: str) -> str:
    """Its letters and digits alone, in one letter case."""
    return re.sub(r"[\W_]", "", str(name)).casefold()

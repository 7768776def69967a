"""Exit statuses, and what is said with them."""

import os
import sys
import traceback

from ..model.errors import StmError

PASSED, FAILED, REFUSED, BROKEN, STOPPED = 0, 1, 2, 3, 130


def explained(error: Exception) -> tuple[int, str]:
    if isinstance(error, StmError):
        return REFUSED, str(error)
    if isinstance(error, ModuleNotFoundError):
        return REFUSED, f"the Python package '{error.name}' is not installed for {sys.executable}."
    traceback.print_exception(error)
    return BROKEN, "internal error. Nothing was written."  # Python's own status, 1, would read as a failed check


def say(*lines: str) -> None:
    """A reader that stops early, such as `head`, changes neither the files nor the status."""
    try:
        print(*lines, sep="\n", flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

"""Runs many pieces of work on all cores, with a bar that shows how far they are."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from multiprocessing import get_context
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
BAR = 30


def _show(done: int, count: int) -> None:
    """In a log, a line for each tenth."""
    is_live, filled = sys.stderr.isatty(), BAR * done // count
    if is_live or 10 * done // count > 10 * (done - 1) // count:
        end = "\r" if is_live and done < count else "\n"
        print(f"[{'#' * filled}{'.' * (BAR - filled)}] {done}/{count}", end=end, file=sys.stderr, flush=True)


def on_all_cores(work: Callable[[Item], Outcome], items: Sequence[Item]) -> list[Outcome]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):  # or each worker would take every core
        os.environ.setdefault(name, "1")
    pool = ProcessPoolExecutor(max(1, min(cores, len(items))), get_context("spawn"))
    try:
        futures = [pool.submit(work, item) for item in items]
        for done, _ in enumerate(as_completed(futures), 1):
            _show(done, len(items))
        return [future.result() for future in futures]
    finally:
        pool.shutdown(cancel_futures=True)

"""A linear programme put together block by block, and solved by HiGHS."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, linprog, milp

from ..model.progress import checkpoint
from ..model.vectors import Array


@dataclass(frozen=True, eq=False)
class Solution:
    values: Array
    cost: float
    prices: Array = field(default_factory=lambda: np.zeros(0))


def _stacked(*values: Any) -> Array:
    """Broadcast against each other; several times quicker than np.broadcast_arrays."""
    block = np.empty((len(values), *np.broadcast(*values).shape))
    for row, value in enumerate(values):
        block[row] = value
    return block


class Programme:
    """Variables and rows are arrays of numbers in any shape, so blocks combine by broadcasting."""

    def __init__(self) -> None:
        self._variables: list[Array] = []
        self._rows: list[Array] = []
        self._entries: list[Array] = []
        self._variable_count = self._row_count = 0

    def variables(self, cost: Any, lower: Any = 0.0, upper: Any = np.inf) -> Array:
        block = _stacked(cost, lower, upper)
        numbers = self._variable_count + np.arange(block[0].size).reshape(block.shape[1:])
        self._variables.append(block.reshape(3, -1))
        self._variable_count += numbers.size
        return numbers

    def rows(self, lower: Any, upper: Any = np.inf) -> Array:
        block = _stacked(lower, upper)
        numbers = self._row_count + np.arange(block[0].size).reshape(block.shape[1:])
        self._rows.append(block.reshape(2, -1))
        self._row_count += numbers.size
        return numbers

    def add(self, rows: Any, variables: Any, factors: Any) -> None:
        self._entries.append(_stacked(rows, variables, factors).reshape(3, -1))

    def soften(self, rows: Array, price: Any, sign: float = 1.0) -> Array:
        """Lets rows fall short of their lower bound (or, with sign -1, pass the upper one) at a price."""
        shortfall = self.variables(np.full(rows.shape, price, float))
        self.add(rows, shortfall, sign)
        return shortfall

    def _matrix(self) -> sparse.csc_matrix:
        checkpoint()
        rows, variables, factors = np.hstack(self._entries)
        used = np.abs(factors) > 1e-12
        places = rows[used].astype(np.int32), variables[used].astype(np.int32)
        return sparse.csc_matrix((factors[used], places), shape=(self._row_count, self._variable_count))

    def solve(self) -> Solution | None:
        """Through `milp`, which reaches HiGHS with far less ado than `linprog`."""
        cost, lower, upper = np.hstack(self._variables)
        rows = LinearConstraint(self._matrix(), *np.hstack(self._rows))
        result = milp(cost, constraints=rows, bounds=Bounds(lower, upper), options={"presolve": False})
        return Solution(result.x, float(result.fun)) if result.status == 0 else None

    def solve_with_prices(self) -> Solution | None:
        """With the dual price of each row that is an equation. The interior-point method suits large programmes."""
        cost, *bounds = np.hstack(self._variables)
        (lower, upper), matrix = np.hstack(self._rows), self._matrix().tocsr()
        equal = lower == upper
        above, below = np.isfinite(lower) & ~equal, np.isfinite(upper) & ~equal
        result = linprog(
            cost,
            sparse.vstack([-matrix[above], matrix[below]]),
            np.r_[-lower[above], upper[below]],
            matrix[equal],
            lower[equal],
            np.transpose(bounds),
            method="highs-ipm",
        )
        if result.status != 0:
            return None
        prices = np.zeros(len(equal))
        prices[equal] = result.eqlin.marginals
        return Solution(result.x, float(result.fun), prices)

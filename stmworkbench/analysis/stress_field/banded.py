"""The stiffness matrix as a band, which LAPACK factors many times faster than a general sparse one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from stmworkbench.geometry.vectors import Array


@dataclass(frozen=True, eq=False)
class Gauges:
    """Each reads a weighted sum of some displacements: the strain of a bar, or the shortening of a spring."""

    freedoms: Array  # (gauges, terms)
    weights: Array  # likewise

    def read(self, displacements: Array) -> Array:
        return np.asarray(np.einsum("gt,gt->g", self.weights, displacements[self.freedoms]))

    def nodal_forces(self, forces: Array, count: int) -> Array:
        """Of forces that work on the readings."""
        return np.bincount(self.freedoms.ravel(), (self.weights * forces[:, None]).ravel(), count)


class BandedStiffness:
    """Of elements, rods and springs, whose freedoms stay the same while their stiffness changes."""

    def __init__(self, nodes: Array, element_freedoms: Array, rods: Gauges, springs: Gauges) -> None:
        """Only the `springs` join nodes that share no element."""
        self._ranks = _narrowest_order(nodes, [element_freedoms, springs.freedoms])
        self._width = 1 + max(_spread(self._ranks, each) for each in (element_freedoms, springs.freedoms))
        self._size = self._width * len(self._ranks)
        self._upper = np.triu_indices(element_freedoms.shape[1])
        self._element_places = self._places(element_freedoms).ravel()
        self._from_gauges = sparse.hstack([self._map_of(each) for each in (rods, springs)], format="csc")

    def _places(self, freedoms: Array) -> Array:
        """Where each pair of a row's freedoms lies in the band."""
        first, second = (self._ranks[freedoms][:, terms] for terms in np.triu_indices(freedoms.shape[1]))
        return np.asarray(np.minimum(first, second) * self._width + np.abs(first - second))

    def _map_of(self, gauges: Gauges) -> sparse.csc_matrix:
        """From the stiffness of each gauge to the band."""
        first, second = np.triu_indices(gauges.freedoms.shape[1])
        products = gauges.weights[:, first] * gauges.weights[:, second]
        starts = np.arange(len(products) + 1) * len(first)
        places = self._places(gauges.freedoms)
        return sparse.csc_matrix((products.ravel(), places.ravel(), starts), shape=(self._size, len(products)))

    def solve(self, of_elements: Array, of_gauges: Array, of_nodes: float, forces: Array) -> Array:
        """The displacements under each column of forces. `of_nodes` is a spring that holds every freedom."""
        band = self._from_gauges @ of_gauges
        band += np.bincount(self._element_places, of_elements[:, self._upper[0], self._upper[1]].ravel(), self._size)
        band = band.reshape(-1, self._width).T
        band[0] += of_nodes
        factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
        ordered = np.empty_like(forces)
        ordered[self._ranks] = forces
        return np.asarray(cho_solve_banded((factor, True), ordered, check_finite=False)[self._ranks])


def _spread(ranks: Array, freedoms: Array) -> int:
    return int(np.ptp(ranks[freedoms], axis=1).max())


def _narrowest_order(nodes: Array, groups: list[Array]) -> Array:
    """The rank of each freedom: by Cuthill and McKee, or along x or y where that gives a narrower band."""
    incidence = sparse.vstack([_incidence(group // 2, len(nodes)) for group in groups])
    orders = [reverse_cuthill_mckee((incidence.T @ incidence).tocsr(), symmetric_mode=True)]
    orders += [np.lexsort(nodes.T), np.lexsort(nodes.T[::-1])]
    rankings = [(2 * np.argsort(order)[:, None] + np.arange(2)).ravel() for order in orders]
    return min(rankings, key=lambda ranks: max(_spread(ranks, group) for group in groups))


def _incidence(members: Array, count: int) -> sparse.csr_matrix:
    rows = np.repeat(np.arange(len(members)), members.shape[1])
    return sparse.csr_matrix((np.ones(members.size), (rows, members.ravel())), shape=(len(members), count))

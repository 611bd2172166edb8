"""EoN's fast_SIR. Its time is continuous, so it gets the rate that gives Cordon's q."""

from collections.abc import Callable
from importlib.metadata import version

import EoN
import networkx as nx
import numpy as np
from contest import Workload, enter


def load(work: Workload) -> Callable[[int], int]:
    graph = nx.empty_graph(work.people)
    graph.add_edges_from(zip(*np.load(work.edges).T.tolist(), strict=True))
    # Then rate / (rate + g) = b / (b + g - bg).
    rate = work.transmission / (1 - work.transmission)

    def simulate(seed: int) -> int:
        rng = np.random.default_rng(seed)
        first = rng.choice(work.people, work.initial_cases, False).tolist()
        _, susceptible, _, _ = EoN.fast_SIR(
            graph, rate, work.recovery, initial_infecteds=first, tmax=work.days, rng=rng
        )
        return work.people - int(susceptible[-1])

    return simulate


if __name__ == "__main__":
    enter(version("EoN"), load)

"""graph-tool's synchronous SIR, which is Cordon's model. OpenMP gives it every core."""

from collections.abc import Callable

import graph_tool
import numpy as np
from contest import Workload, enter
from graph_tool.dynamics import SIRState


def load(work: Workload) -> Callable[[int], int]:
    graph = graph_tool.Graph(directed=False)
    graph.add_vertex(work.people)
    graph.add_edge_list(np.load(work.edges))

    def simulate(seed: int) -> int:
        graph_tool.seed_rng(seed)
        states = graph.new_vertex_property("int32_t")
        states.a[np.random.default_rng(seed).choice(work.people, work.initial_cases, False)] = 1
        sir = SIRState(graph, beta=work.transmission, gamma=work.recovery, s=states)
        sir.iterate_sync(niter=work.days)
        return int(np.count_nonzero(sir.get_state().a))

    return simulate


if __name__ == "__main__":
    enter(graph_tool.__version__.split()[0], load)

"""epiworld's SIR. It conditions on at most one infector a day, which infects slightly fewer."""

from collections.abc import Callable
from importlib.metadata import version

import numpy as np
from contest import Workload, enter
from epiworldpy.epimodels import ModelSIR


def load(work: Workload) -> Callable[[int], int]:
    model = ModelSIR("SIR", work.initial_cases / work.people, work.transmission, work.recovery)
    model.verbose_off()
    model.agents_from_edgelist(*np.load(work.edges).T.tolist(), work.people, False)

    def simulate(seed: int) -> int:
        model.run(work.days, seed)
        return int(np.count_nonzero(model.get_agents_states()))

    return simulate


if __name__ == "__main__":
    enter(version("epiworldpy"), load)

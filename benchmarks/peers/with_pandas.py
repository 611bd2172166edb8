"""Numbers the text ids of CSV files for graph-tool, in the quickest way found.

It is a process of its own, as Debian's graph-tool needs Debian's NumPy, whose pandas is four times
slower at this. Unlike Cordon, it does not check the pairs or drop repeats.
"""

import sys

import numpy as np
import pandas as pd

if __name__ == "__main__":
    edges, people = (pd.read_csv(path, engine="pyarrow") for path in sys.argv[1:3])
    numbers, _ = pd.factorize(pd.concat([people["id"], edges["src"], edges["dst"]]))
    np.save(sys.argv[3], numbers[len(people) :].reshape(2, -1).T)

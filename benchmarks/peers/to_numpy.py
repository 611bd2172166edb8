"""Converts the edges of `cordon generate` for the peers, outside anyone's time."""

import sys

import numpy as np
import pyarrow.parquet as pq

if __name__ == "__main__":
    edges = pq.read_table(sys.argv[1])
    np.save(sys.argv[2], np.column_stack([edges["src"], edges["dst"]]))

"""Prints SciPy's time for the mean first meeting of fair walkers between reflecting walls, and 10^4 times that mean.

The arguments are the number of walkers and the width. They start at 20, 40, and so on.
"""

import itertools
import sys
import time

import numpy
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import spsolve

walkers, width = map(int, sys.argv[1:])
states = [s for parity in (0, 1) for s in itertools.combinations(range(parity, width + 1, 2), walkers)]
numbers = {state: number for number, state in enumerate(states)}
entries = [(number, number, 1.0) for number in numbers.values()]
for state, number in numbers.items():
    for steps in itertools.product((-1, 1), repeat=walkers):
        target = tuple(1 if x == 0 else x - 1 if x == width else x + step for x, step in zip(state, steps))
        if target in numbers:
            entries.append((number, numbers[target], -(0.5**walkers)))
rows, columns, values = zip(*entries)
matrix = csc_matrix((values, (rows, columns)))

start = time.perf_counter()
# This ordering is two to six times as fast here as the default one.
means = spsolve(matrix, numpy.ones(len(states)), permc_spec="MMD_AT_PLUS_A")
print(time.perf_counter() - start, round(1e4 * means[numbers[tuple(range(20, 20 * walkers + 1, 20))]]))

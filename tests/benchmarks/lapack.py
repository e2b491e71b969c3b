"""Reads a square matrix, and prints LAPACK's time for its determinant in doubles, and ten digits of the square root."""

import sys
import time
from decimal import Decimal

import numpy

entries = numpy.array(sys.stdin.read().split(), dtype=float)
matrix = entries.reshape(round(len(entries) ** 0.5), -1)

times = []
for _ in range(20):
    start = time.perf_counter()
    logarithm = numpy.linalg.slogdet(matrix)[1]
    times.append(time.perf_counter() - start)
print(min(times), f"{Decimal(logarithm / 2).exp():.9E}")

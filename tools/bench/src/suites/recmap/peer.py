"""Runs one job of the recmap benchmark with tskit's RateMap and numpy. ours.ts takes the same arguments."""

import json
import resource
import sys
import time

import numpy as np
import tskit

job, repeats, map_file, positions_file, side = sys.argv[1:]
side = int(side)
positions = np.fromfile(positions_file)


def read():
    return tskit.RateMap.read_hapmap(map_file, rate_col=2)


def matrix(rate_map):
    morgans = rate_map.get_cumulative_mass(positions[: 2 * side])
    distances = np.subtract.outer(morgans[:side], morgans[side:])
    return np.abs(distances, out=distances)


def matrix_haldane(rate_map):
    # In place, which is numpy at its fastest.
    cells = matrix(rate_map)
    cells *= -2
    np.exp(cells, out=cells)
    cells -= 1
    cells *= -0.5
    return np.maximum(cells, 1e-6, out=cells)


JOBS = {
    "read": lambda _: read(),
    "positions": lambda rate_map: rate_map.get_cumulative_mass(positions),
    "matrix": matrix,
    "matrixHaldane": matrix_haldane,
}

report = {"seconds": []}
for _ in range(int(repeats)):
    rate_map = None if job == "read" else read()
    started = time.perf_counter()
    result = JOBS[job](rate_map)
    report["seconds"].append(time.perf_counter() - started)
    report.setdefault("peakMb", resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6)
    values = result.get_cumulative_mass(result.position) if job == "read" else result.ravel()
    report["answer"] = [values.sum(), *values[::997]]
    del result, values
print(json.dumps(report))

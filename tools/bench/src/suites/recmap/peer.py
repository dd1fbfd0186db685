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
out = np.empty((side, side)) if job == "matrixReused" else None


def read():
    return tskit.RateMap.read_hapmap(map_file, rate_col=2)


def haldane(cells):
    """In place, which is numpy at its fastest."""
    np.abs(cells, out=cells)
    cells *= -2
    np.exp(cells, out=cells)
    cells -= 1
    cells *= -0.5
    return np.maximum(cells, 1e-6, out=cells)


def matrix(rate_map):
    morgans = rate_map.get_cumulative_mass(positions[: 2 * side])
    return haldane(np.subtract.outer(morgans[:side], morgans[side:], out=out))


def matrix_plain(rate_map):
    """As most people write it, with a new array for each step."""
    morgans = rate_map.get_cumulative_mass(positions[: 2 * side])
    return np.maximum(0.5 * (1 - np.exp(-2 * np.abs(morgans[:side, None] - morgans[side:]))), 1e-6)


def matrix_rows(rate_map):
    morgans = rate_map.get_cumulative_mass(positions[: 2 * side])
    return np.array([haldane(x - morgans[side:])[i] for i, x in enumerate(morgans[:side])])


JOBS = {
    "read": lambda _: read(),
    "positions": lambda rate_map: rate_map.get_cumulative_mass(positions),
    "matrix": matrix,
    "matrixPlain": matrix_plain,
    "matrixReused": matrix,
    "matrixRows": matrix_rows,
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

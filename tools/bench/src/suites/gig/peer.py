"""Runs one job of the gig benchmark with giglib. ours.ts takes the same arguments."""

import json
import resource
import sys
import time

import giglib

job, repeats, file = sys.argv[1:]
with open(file) as stream:
    given = json.load(stream)
tables = giglib.Tables()
for age in given["times"]:
    tables.nodes.add_row(age, flags=int(age == 0))
for child, left, right, parent, parent_left, parent_right in given["iedges"]:
    tables.iedges.add_row(left, right, parent_left, parent_right, child=child, parent=parent)
graph = tables.graph()
seconds = []


def timed(work, calls=1):
    started = time.perf_counter()
    result = work()
    seconds.append((time.perf_counter() - started) / calls)
    return result


def coverage(segments):
    total = reach = 0
    for left, right in sorted((int(segment.left), int(segment.right)) for segment in segments):
        left, reach = max(left, reach), max(right, reach)
        total += reach**2 - left**2
    return total


def sums_over_regions():
    pairs = given["pairs"]
    sums = []
    for found in timed(lambda: [graph.find_mrca_regions(u, v) for u, v in pairs], len(pairs)):
        copies = [copy for regions in found.values() for copy in regions.values()]
        sums.append(sum(int(mrca) * coverage(regions) for mrca, regions in found.items()))
        sums.append(coverage(segment for copy in copies for segment in copy.u))
        sums.append(coverage(segment for copy in copies for segment in copy.v))
    return sums


def sums_over_iedges():
    iedges = timed(graph.sample_resolve).tables.iedges
    names = ["child", "child_left", "child_right", "parent", "parent_left", "parent_right"]
    return [sum(map(int, getattr(iedges, name))) for name in names]


for _ in range(int(repeats)):
    answer = sums_over_regions() if job == "mrca" else sums_over_iedges()
peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
print(json.dumps({"seconds": seconds, "peakMb": peak_mb, "answer": answer}))

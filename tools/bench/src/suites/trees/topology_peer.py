"""The twins of topology-jobs.ts."""

import hashlib

import tskit


def counts_digest(counters):
    def lines(counter):
        for sets, counts in counter.topologies.items():
            for rank, count in counts.items():
                yield f"{','.join(map(str, sets))} {rank.shape} {rank.label} {count}"

    return hashlib.sha256("\n".join(";".join(sorted(lines(each))) for each in counters).encode()).hexdigest()


def topology_jobs(file):
    return {
        "countTopologies": (lambda: tskit.load(file), lambda ts: list(ts.count_topologies()), counts_digest),
        "unrank20": (
            lambda: None,
            lambda _: tskit.Tree.unrank(20, (10**8, 10**10)),
            lambda tree: ",".join(map(str, tree.parent_array[:-1])),
        ),
    }

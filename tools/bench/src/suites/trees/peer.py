"""Runs one tskit job for each line on standard input. Each has a twin of the same name in jobs.ts."""

import hashlib
import json
import resource
import sys
import time

import tskit

key, file, shuffled = sys.argv[1:]


def digest(parts):
    total = hashlib.sha256()
    for part in parts:
        total.update(part.encode() if isinstance(part, str) else part.tobytes())
    return total.hexdigest()


def tables_digest(tables):
    nodes, edges, mutations = tables.nodes, tables.edges, tables.mutations
    return digest([nodes.time, edges.left, edges.right, edges.parent, edges.child, mutations.site, mutations.node])


def loaded():
    return tskit.load(file)


def exhaust(ts, items):
    for _ in items:
        pass
    return ts


def sort(tables):
    tables.sort()
    return tables


# For each job: what prepares a run, the run, and the answer to agree on.
JOBS = {
    "load": (
        lambda: file,
        tskit.load,
        lambda ts: digest([ts.breakpoints(as_array=True), tables_digest(ts.tables)]),
    ),
    "iterateTrees": (
        loaded,
        lambda ts: exhaust(ts, ts.trees()),
        lambda ts: sum(tree.num_samples(tree.parent(tree.index % ts.num_samples)) for tree in ts.trees()),
    ),
    "decodeVariants": (
        loaded,
        lambda ts: exhaust(ts, ts.variants(copy=False)),
        lambda ts: digest(v.genotypes.astype("int8") for site, v in enumerate(ts.variants(copy=False)) if site % 50 == 0),
    ),
    "simplify1000": (loaded, lambda ts: ts.simplify(ts.samples()[:1000]), lambda ts: tables_digest(ts.tables)),
    "sortShuffledEdges": (lambda: tskit.TableCollection.load(shuffled), sort, tables_digest),
    "vcf1000": (
        loaded,
        lambda ts: ts.as_vcf(individuals=range(500), allow_position_zero=True),
        lambda text: digest([text[text.index("##FILTER") :]]),
    ),
    "newickFirstTree": (loaded, lambda ts: ts.first().as_newick(), lambda text: digest([text])),
}

prepare, run, answer = JOBS[key]
for request in sys.stdin:
    given = prepare()
    started = time.perf_counter()
    result = run(given)
    report = {"seconds": time.perf_counter() - started}
    report["peakMb"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    if request.strip() == "answer":
        report["answer"] = answer(result)
    print(json.dumps(report), flush=True)
    del given, result

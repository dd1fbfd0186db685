"""Runs one tskit job for each line on standard input. Each has a twin of the same name in jobs.ts."""

import hashlib
import io
import json
import os
import sys
import time

import tskit
from stats_peer import stats_jobs
from topology_peer import topology_jobs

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


def vcf(ts):
    output = io.StringIO()
    ts.write_vcf(output, individuals=range(500), allow_position_zero=True)
    return output


# For each job: what prepares a run, the run, and the answer to agree on.
JOBS = {
    **topology_jobs(file),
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
    "vcf1000": (loaded, vcf, lambda output: digest(output.getvalue().partition("##FILTER")[1:])),
    "newickFirstTree": (loaded, lambda ts: ts.first().as_newick(), lambda text: digest([text])),
    **stats_jobs(file),
}

prepare, run, answer = JOBS[key]
for request in sys.stdin:
    given = prepare()
    started, cpu_before = time.perf_counter(), time.process_time()
    result = run(given)
    report = {"seconds": time.perf_counter() - started, "cpuSeconds": time.process_time() - cpu_before}
    if os.path.exists("/proc/self/status"):
        with open("/proc/self/status") as status:
            report["status"] = status.read()
    if request.strip() == "answer":
        report["answer"] = answer(result)
    print(json.dumps(report), flush=True)
    del given, result

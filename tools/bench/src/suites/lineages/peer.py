"""The peers' side of each job. Both are given the local alias key, so neither downloads one."""
import csv
import functools
import hashlib
import importlib
import importlib.metadata
import json
import sys
import time


def version(package):
    importlib.import_module(package)
    importlib.import_module("pango_aliasor")
    try:
        print(importlib.metadata.version(package))
    except importlib.metadata.PackageNotFoundError:
        print("found, version not recorded")


def report(seconds, results):
    print(json.dumps({"seconds": seconds, "digest": hashlib.sha256("\n".join(results).encode()).hexdigest()}))


def aggregate(job, aliasor):
    import cladecombiner as cc

    names = cc.pango_sc2_nomenclature
    names.local_alias_path, names.repo_alias_path, names.repo_versioning_path = job["aliasKey"], None, None
    names.setup_alias_map()
    # Its own names collide on a key of this size, and its tree then fails. Building the tree is not timed.
    names.coax_name = lambda name: name and aliasor.compress(aliasor.uncompress(name))
    tips = [cc.Taxon(name, True) for name in job["lineages"]]
    scheme = cc.PhylogeneticTaxonomyScheme(names.taxonomy_tree(tips))
    targets = [cc.Taxon(name, False) for name in job["targets"]]
    started = time.perf_counter()
    groups = cc.BasicPhylogeneticAggregator(targets, scheme, sort_clades=False, warn=False).aggregate(tips)
    report(time.perf_counter() - started, [groups[tip].name for tip in tips])


def names(job, aliasor):
    lineages = job["lineages"]
    given = "\n".join(lineages[i % len(lineages)] for i in range(job["nameCount"])).split("\n")
    started = time.perf_counter()
    longer = [aliasor.uncompress(name) for name in given]
    shorter = [aliasor.compress(name) for name in longer]
    report(time.perf_counter() - started, longer + shorter)


def table(job, aliasor, source, destination):
    with open(job["aliasKey"]) as file:
        key = json.load(file)
    targets = {aliasor.uncompress(name): name for name in job["targets"]}

    @functools.lru_cache(maxsize=None)
    def group(name):
        if name == "Unassigned":
            return "unassigned"
        name = aliasor.uncompress(name)
        while name and name not in targets:
            parents = key.get(name)
            name = aliasor.uncompress(parents[0].rstrip("*")) if isinstance(parents, list) else name.rpartition(".")[0]
        return targets.get(name, "other")

    with open(source, newline="") as reading, open(destination, "w", newline="") as writing:
        rows, writer = csv.reader(reading), csv.writer(writing, lineterminator="\n")
        writer.writerow(next(rows) + ["lineage_group"])
        writer.writerows(row + [group(row[1])] for row in rows)


if sys.argv[1] == "version":
    version(sys.argv[2])
else:
    from pango_aliasor.aliasor import Aliasor

    with open(sys.argv[2]) as file:
        job = json.load(file)
    jobs = {"aggregate": aggregate, "names": names, "table": table}
    jobs[sys.argv[1]](job, Aliasor(alias_file=job["aliasKey"]), *sys.argv[3:])

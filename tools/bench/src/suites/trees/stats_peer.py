"""tskit's side of the statistics' jobs. stats-jobs.ts says what a recipe's keys mean."""

import functools
import itertools
import json
import math
import pathlib
import re

import numpy as np
import tskit


def snake_case(name):
    return "Tajimas_D" if name == "TajimasD" else re.sub("(?<=[a-z])[A-Z]", lambda capital: "_" + capital[0].lower(), name)


def prepare(file, recipe, mode):
    ts = tskit.load(file)
    if subset := recipe.get("subset"):
        kept = ts.keep_intervals([[0, math.ceil(ts.sequence_length * subset["share"])]], simplify=False)
        ts = kept.trim().simplify(ts.samples()[: subset["samples"]])
    samples = ts.samples()
    options = {
        snake_case(name): np.array(value, dtype=float) if isinstance(value, list) else value
        for name, value in recipe.get("options", {}).items()
    }
    if mode:
        options["mode"] = mode
    if sets := recipe.get("sets"):
        options["sample_sets"] = [samples[first::sets].copy() for first in range(sets)]
    if tuples := recipe.get("tuples"):
        options["indexes"] = sorted(itertools.combinations(range(sets), tuples), key=lambda chosen: chosen[::-1])
    if windows := recipe.get("windows"):
        options["windows"] = ts.sequence_length * np.arange(windows + 1) / windows
    if focal := recipe.get("focal"):
        options["focal"] = samples[:focal]
    return functools.partial(getattr(ts, snake_case(recipe["call"])), **options)


def fingerprint(result):
    values = np.nan_to_num(np.ravel(result), nan=0, posinf=0, neginf=0)
    total = np.sum(values * (1 + np.arange(values.size) % 97))
    return f"[{','.join(map(str, np.shape(result)))}] {total:.4e}"


def stats_jobs(file):
    np.seterr(all="ignore")
    recipes = json.loads(pathlib.Path(__file__).with_name("stats-jobs.json").read_text())
    return {
        mode + name: (functools.cache(functools.partial(prepare, file, recipe, mode)), lambda call: call(), fingerprint)
        for name, recipe in recipes.items()
        for mode in recipe.get("modes", [""])
    }

"""Reads a store with zarr, a whole chunk at a time, which is its fastest way."""
import json
import sys
import time
import zlib

import numpy
import zarr

job, path = sys.argv[1:]
started = time.perf_counter()
root = zarr.open(zarr.ZipStore(path, mode="r") if path.endswith(".zip") else path, mode="r")
calls = root["call_genotype"]
height, width, _ = calls.chunks
if job == "alignments":
    root["sample_id"][:]
    blocks = (calls[:, first : first + width, 0].T for first in range(0, calls.shape[1], width))
else:
    blocks = (calls[left : left + height, :, 0] for left in range(0, calls.shape[0], height))
answer = 0
for block in blocks:
    for row in numpy.ascontiguousarray(block):
        answer = zlib.crc32(row, answer)
seconds = time.perf_counter() - started
print(json.dumps({"seconds": seconds, "answer": answer}))

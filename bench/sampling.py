"""The reference for bench/sampling.ts: the same chain in NumPy, in reused blocks of 16k. Prints ms, mean and sigma."""
import json
import sys
import time

import numpy as np

distribution, samples = sys.argv[1], int(sys.argv[2])
BLOCK = 16384
means = [80, 25, 30, 40, 12, 60, 20, 5, 9, np.radians(30)]
halves = [0.1, 0.05, 0.06, 0.06, 0.03, 0.1, 0.04, 0.02, 0.03, np.radians(0.5)]
rng = np.random.default_rng(1)
links = np.empty((10, BLOCK))
a, b, c, d, e, f, g, h, i, t = links
total = squares = rejects = count = 0

start = time.perf_counter()
while count < samples:
    for link, mean, half in zip(links, means, halves):
        if distribution == "normal":
            rng.standard_normal(out=link)
            link *= half / 3
            link += mean
        else:
            rng.random(out=link)
            link *= 2 * half
            link += mean - half
    # In place, so that no block is allocated.
    a *= np.cos(t, out=t)
    c *= c
    d *= d
    c += d
    e *= f
    e /= g
    a += b
    a -= np.sqrt(c, out=c)
    a += e
    a -= h
    a -= i
    total += a.sum()
    squares += np.einsum("i,i->", a, a)
    rejects += np.count_nonzero(a < 65) + np.count_nonzero(a > 67.5)
    count += BLOCK
elapsed = time.perf_counter() - start

print(json.dumps([1000 * elapsed, total / count, (squares / count - (total / count) ** 2) ** 0.5]))

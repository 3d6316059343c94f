#!/usr/bin/env python3
"""Time a whole run of `mgu check` on each ill-typed program, beside a run on its fix, which needs no diagnosis."""
import argparse
import gzip
import json
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

RUNS = 3


def milliseconds(mgu: str, file: Path, source: str) -> float:
    """The best of a few runs."""
    file.write_text(source, encoding="utf-8")
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        subprocess.run([mgu, "check", file], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False)
        times.append(time.perf_counter() - start)
    return 1000 * min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="programs with their fixes, as gzipped JSON lines")
    parser.add_argument("--mgu", default="build/mgu")
    arguments = parser.parse_args()

    with gzip.open(arguments.data, "rt", encoding="utf-8") as lines, tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "program.ml")
        pairs = [(milliseconds(arguments.mgu, file, row["source"]), milliseconds(arguments.mgu, file, row["fix"]))
                 for row in map(json.loads, lines)]
    faulty, fixed = zip(*pairs)
    extra = statistics.quantiles([with_error - without for with_error, without in pairs], n=100)
    print(f"median run: {statistics.median(faulty):.2f} ms ill typed, {statistics.median(fixed):.2f} ms fixed")
    print(f"diagnosis: {extra[49]:.2f} ms at the median, {extra[98]:.2f} ms at the 99th percentile")


if __name__ == "__main__":
    main()

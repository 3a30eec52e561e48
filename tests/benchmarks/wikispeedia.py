#!/usr/bin/python3
"""Runs the paper's five methods on Wikispeedia with Desire Path and with the SciPy baseline.

Prints the time and peak memory of each, how far their results agree, and how many path
candidates were linked later. Ends with status 1 if Desire Path misses one of its bars.
The data and the baseline are looked for in the folder that DESIREPATH_SHARED names.
"""

import argparse
import csv
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[2]
METHODS = ["all-mw", "all-svd", "paths-mw", "paths-svd", "paths-frequency"]
TOLERANCES = {"mw": 1e-4, "frequency": 1e-4, "svd": 5e-3}
LEAST_SHARE_LISTED = 0.9
LEAST_SHARE_LINKED_LATER = 0.33

Scores = dict[tuple[str, str], float]


@dataclass
class Cost:
    seconds: float
    megabytes: float


def measure(command: list[str | Path], output: Path) -> Cost:
    start = time.perf_counter()
    with output.open("wb") as stream, subprocess.Popen(command, stdout=stream) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def run_product(cli: Path, shared: Path, out: Path) -> Cost:
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    archives = sorted((shared / "data" / "wikispeedia").glob("*.tar.gz"))
    costs = [measure([cli, "import", out / "project", *archives], out / "import.txt")]
    for method in METHODS:
        select, rank = method.split("-")
        command = [cli, "suggest", out / "project", "--select", select, "--rank", rank]
        command += ["--columns", "target,source,score", "--format", "csv"]
        costs.append(measure(command, out / f"{method}.csv"))
    return Cost(sum(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def run_baseline(shared: Path, out: Path) -> Cost:
    out.mkdir(exist_ok=True)
    return measure([sys.executable, "-B", shared / "baseline" / "mine.py", out], out / "laps.txt")


def summarise(name: str, costs: list[Cost]) -> Cost:
    times = [cost.seconds for cost in costs]
    typical = Cost(median(times), max(cost.megabytes for cost in costs))
    spread = f"({min(times):.2f} to {max(times):.2f})"
    print(f"{name:12}{typical.seconds:6.2f} s {spread} {typical.megabytes:6.0f} MiB")
    return typical


def read_scores(file: Path) -> Scores:
    with file.open(newline="", encoding="utf-8") as stream:
        return {(r["source"], r["target"]): float(r["score"]) for r in csv.DictReader(stream)}


def compare(method: str, ours: Scores, theirs: Scores) -> bool:
    both = ours.keys() & theirs.keys()
    gap = max(abs(ours[pair] - theirs[pair]) for pair in both)
    listed = len(both) / len(theirs)
    print(
        f"{method:16}{len(ours):7} pairs, baseline {len(theirs):6}, both {len(both):6} "
        f"({listed:.1%}), largest difference {gap:.6f}"
    )
    select, rank = method.split("-")
    return gap <= TOLERANCES[rank] and (select == "all" or listed >= LEAST_SHARE_LISTED)


def share_linked_later(shared: Path, file: Path) -> float:
    command = [sys.executable, "-B", shared / "baseline" / "score.py", file]
    return json.loads(subprocess.check_output(command))["positive_share"]


def print_differences(ours: Scores, theirs: Scores, count: int) -> None:
    differing = sorted(ours.keys() ^ theirs.keys())
    for pair in sorted(random.Random(1).sample(differing, min(count, len(differing)))):
        print(f"only in {'Desire Path' if pair in ours else 'the baseline'}: {' → '.join(pair)}")


def benchmark(args: argparse.Namespace, product: Path, baseline: Path) -> dict[str, bool]:
    our_costs, their_costs = [], []
    for _ in range(args.rounds):
        our_costs.append(run_product(args.cli, args.shared, product))
        their_costs.append(run_baseline(args.shared, baseline))
    ours, theirs = summarise("Desire Path", our_costs), summarise("baseline", their_costs)
    bars = {"time": ours.seconds < theirs.seconds, "memory": ours.megabytes < theirs.megabytes}
    for method in METHODS:
        scores = [read_scores(folder / f"{method}.csv") for folder in (product, baseline)]
        bars[method] = compare(method, *scores)
    linked = share_linked_later(args.shared, product / "paths-frequency.csv")
    print(f"path candidates linked later: {linked:.1%}")
    bars["linked later"] = linked >= LEAST_SHARE_LINKED_LATER
    on_paths = [read_scores(folder / "paths-frequency.csv") for folder in (product, baseline)]
    print_differences(*on_paths, args.differences)
    return bars


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "desirepath-cli")
    parser.add_argument(
        "--shared", type=Path, default=os.environ.get("DESIREPATH_SHARED", ROOT.parent / "shared")
    )
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument(
        "--differences", type=int, default=0, help="list this many pairs that only one side has"
    )
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bars = benchmark(args, Path(scratch) / "product", Path(scratch) / "baseline")
    missed = [name for name, met in bars.items() if not met]
    print(f"Missed: {', '.join(missed)}" if missed else "Every bar is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/python3
"""Measures speed and memory, each kind of work beside its peer in the same run.

Builds what it needs, and prints a line for each row with its ratio, peak memory and bar. Ends with
status 1 if a bar is missed. All inputs but Wikispeedia and the ordinary site are simulated, and
take some 12 GB of disk.
"""

import argparse
import csv
import itertools
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

sys.dont_write_bytecode = True
from wikispeedia import ROOT, Cost, measure, run_baseline, run_product

BUILD = ROOT / "build"
CLI = BUILD / "bin" / "desirepath-cli"
WINDOW = BUILD / "tests" / "window_timing"
ROUNDS = 3


class Bench:
    def __init__(self, scratch: Path, shared: Path) -> None:
        self.scratch = scratch
        self.shared = shared
        self.missed: list[str] = []

    def report(self, work: str, figures: str, bar: str, met: bool) -> None:
        print(f"{work}: {figures}; must reach {bar}: {'holds' if met else 'MISSED'}", flush=True)
        if not met:
            self.missed.append(work)

    def run(self, *command: str | Path) -> Cost:
        return measure(list(command), self.scratch / "output")

    def simulate(self, name: str, *words: str | int) -> Path:
        file = self.scratch / name
        if not file.exists():
            measure([BUILD / "tests" / "simulate", *map(str, words)], file)
        return file

    def fresh(self, name: str) -> Path:
        shutil.rmtree(self.scratch / name, ignore_errors=True)
        return self.scratch / name

    def rows(self) -> list[dict[str, str]]:
        """What the last command printed as CSV."""
        with (self.scratch / "output").open(newline="", encoding="utf-8") as stream:
            return list(csv.DictReader(stream))

    def window(self, *words: str | Path) -> dict[str, float]:
        done = subprocess.run([WINDOW, *words], capture_output=True, text=True, check=True)
        return {name: float(ms) for name, ms in map(str.split, done.stdout.splitlines())}

    def archives(self) -> list[Path]:
        return sorted((self.shared / "data" / "wikispeedia").glob("*.tar.gz"))

    def site(self, pages: int) -> Cost:
        """Import, and then the default ranking's suggestions for a much linked target."""
        wiki = self.simulate(f"wiki-{pages}.xml", "wiki", pages)
        paths = self.simulate(f"paths-{pages}.csv", "paths", pages, 5 * pages)
        project = self.fresh(f"site-{pages}")
        costs = [self.run(CLI, "import", project, wiki, paths, "--paths", "games")]
        costs.append(self.run(CLI, "suggest", project, "--target", "Bacan", "--top", "20"))
        print(f"  {pages:,} pages: import {shown(costs[0])}, suggest {shown(costs[1])}", flush=True)
        return Cost(sum(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def shown(cost: Cost) -> str:
    return f"{cost.seconds:.2f} s in {cost.megabytes:.0f} MiB"


def beside(ours: Cost, peer: str, theirs: Cost) -> str:
    return f"{shown(ours)}, {peer} {shown(theirs)}"


def typical(costs: Iterable[Cost]) -> Cost:
    return sorted(costs, key=lambda cost: cost.seconds)[ROUNDS // 2]


def in_turns(ours: Callable[[], Cost], theirs: Callable[[], Cost]) -> tuple[Cost, Cost]:
    our_costs, their_costs = zip(*((ours(), theirs()) for _ in range(ROUNDS)))
    return typical(our_costs), typical(their_costs)


def print_times(times: dict[str, float]) -> None:
    print("  " + ", ".join(f"{figure} {ms:.0f} ms" for figure, ms in times.items()), flush=True)


def site_row(bench: Bench) -> None:
    with tarfile.open(bench.shared / "data" / "built-sites" / "wordpress-de.tar.xz") as archive:
        archive.extractall(bench.fresh("built"))
    site = bench.scratch / "built" / "wordpress-de" / "site"
    script = Path(__file__).with_name("tfidf_neighbours.py")

    def from_the_drop() -> Cost:
        whole = bench.run(WINDOW, "drop", bench.fresh("ordinary"), site)
        _, milliseconds = (bench.scratch / "output").read_text().split()
        return Cost(float(milliseconds) / 1000, whole.megabytes)

    our, their = in_turns(from_the_drop, lambda: bench.run(sys.executable, script, site))
    ratio = their.seconds / our.seconds
    figures = f"{beside(our, 'TF-IDF script', their)}, {ratio:.1f}× as fast"
    bench.report("An ordinary site, to a ranked Queue", figures, "2×", ratio >= 2)


def methods_row(bench: Bench) -> None:
    our, their = in_turns(
        lambda: run_product(CLI, bench.shared, bench.scratch / "product"),
        lambda: run_baseline(bench.shared, bench.scratch / "baseline"),
    )
    ratio = their.seconds / our.seconds
    figures = f"{beside(our, 'baseline', their)}, {ratio:.1f}× as fast"
    met = ratio >= 5 and 2 * our.megabytes <= their.megabytes
    bench.report("Wikispeedia, five methods", figures, "5× in half the memory", met)


def log_row(bench: Bench) -> None:
    log = bench.simulate("access.log", "log", 5_000_000)
    ours = bench.run(CLI, "import", bench.fresh("logs"), log)
    report = bench.scratch / "report.json"
    theirs = bench.run("goaccess", log, "--log-format=COMBINED", "--no-progress", "-o", report)
    ratio = theirs.seconds / ours.seconds
    figures = f"{beside(ours, 'GoAccess', theirs)}, {ratio:.1f}× as fast"
    bench.report("Five million log lines", figures, "3×", ratio >= 3)


def dump_row(bench: Bench) -> None:
    packed = bench.scratch / "wiki.xml.bz2"
    measure(["lbzip2", "-c", bench.simulate("wiki-100000.xml", "wiki", 100_000)], packed)
    ours = bench.run(CLI, "import", bench.fresh("dump"), packed)
    theirs = measure(["lbzip2", "-dc", packed], Path(os.devnull))
    ratio = ours.seconds / theirs.seconds
    figures = f"{beside(ours, 'lbzip2 -d', theirs)}, {ratio:.1f}× its time"
    bench.report("A bz2 dump of 238 MB", figures, "3×", ratio <= 3)


def report_exploring(bench: Bench, name: str, project: Path, most_targets: int) -> None:
    times = bench.window("explore", project, str(most_targets))
    pick, first = times.pop("pick_95"), times.pop("first_funnel")
    bench.report(f"Pick a target, {name}", f"{pick:.0f} ms, 95th percentile", "50 ms", pick <= 50)
    bench.report(f"Open to first funnel, {name}", f"{first:.0f} ms", "1 s", first <= 1000)
    queue = times["queue_first"] + times["queue_rest"]
    bench.report(f"Fill the Queue, {name}", f"{queue:.0f} ms", "1 s", queue <= 1000)
    print_times(times)


def window_rows(bench: Bench) -> None:
    project = bench.fresh("wikispeedia")
    stall = bench.window("import", project, *bench.archives())["stall"]
    bench.report("Longest stall during an import", f"{stall:.0f} ms", "100 ms", stall <= 100)
    report_exploring(bench, "Wikispeedia", project, 10_000)


def million_rows(bench: Bench) -> None:
    small, large = bench.site(100_000), bench.site(1_000_000)
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    figures = f"{time:.1f}× the time, {memory:.1f}× the memory"
    bench.report("Ten times the site", figures, "12× and 10×", time <= 12 and memory <= 10)
    met = large.seconds <= 600 and large.megabytes <= 4096
    bench.report("A million pages", shown(large), "10 minutes and 4 GiB", met)
    report_exploring(bench, "a million pages", bench.scratch / "site-1000000", 500)
    times = bench.window("site", bench.scratch / "site-1000000")
    first, stall = times.pop("site_first"), times.pop("site_stall")
    bench.report("Site's first rows, a million pages", f"{first:.0f} ms", "1 s", first <= 1000)
    bench.report("Longest stall in Site", f"{stall:.0f} ms", "100 ms", stall <= 100)
    print_times(times)


def verdicts_on(bench: Bench, sources: list[str], target: str) -> Path:
    """For every tenth source, in turn accepted and rejected."""
    file = bench.scratch / "verdicts.csv"
    verdicts = zip(sources[::10], itertools.cycle(["accept", "reject"]))
    rows = [f"{source},{target},{verdict},hub\n" for source, verdict in verdicts]
    file.write_text("source,target,verdict,anchor\n" + "".join(rows), encoding="utf-8")
    return file


def hub_wiki_costs(bench: Bench, links: int) -> dict[str, Cost]:
    """A page with so many inlinks, as many mentions, and ten times the paths."""
    wiki = bench.simulate(f"hub-{links}.xml", "hub-wiki", links)
    games = bench.simulate(f"hub-{links}.csv", "hub-paths", links)
    hub = bench.fresh("hub")
    columns = ["--format", "csv", "--columns", "source,target,snippet,explanation,reasons"]
    costs = {"import": bench.run(CLI, "import", hub, wiki, games, "--paths", "games")}
    costs["suggest to it"] = bench.run(CLI, "suggest", hub, "--target", "Hub", *columns)
    verdicts = verdicts_on(bench, [row["source"] for row in bench.rows()], "Hub")
    commands: dict[str, list[str | Path]] = {
        "suggest from it": ["suggest", hub, "--source", "Hub", "--select", "all", *columns],
        "funnel": ["funnel", hub, "--target", "Hub"],
        "review": ["review", hub, "--from", verdicts],
        "learn": ["suggest", hub, "--target", "Hub", "--top", "20"],
        "plan": ["plan", hub, "--budget", "100"],
        **{name: [name, hub] for name in ["pages", "info", "export", "report"]},
    }
    return costs | {work: bench.run(CLI, *words) for work, words in commands.items()}


def write_hub_site(folder: Path, sources: list[str]) -> None:
    page = "<!doctype html><title>{0}</title><main><h1>{0}</h1><p>{1}</p></main>"
    (folder / "docs").mkdir(parents=True)
    (folder / "hub.html").write_text(page.format("Hub", "All ways lead to this page."))
    for source in sources:
        name = Path(source).stem
        text = f"The page {name} lies near the hub of it all."
        (folder / source.lstrip("/")).write_text(page.format(name, text))


def hub_site_costs(bench: Bench, links: int) -> dict[str, Cost]:
    """So many pages that mention one, which ten times the visits reach by a search."""
    searches = bench.simulate(f"hub-{links}.log", "hub-log", 10 * links)
    site, folder, hub = bench.fresh("searched"), bench.fresh("pages"), "/hub.html"
    costs = {"import searches": bench.run(CLI, "import", site, searches)}
    costs["list searches"] = bench.run(CLI, "suggest", site, "--target", hub, "--format", "csv")
    sources = [row["source"] for row in bench.rows()]
    write_hub_site(folder, sources)
    commands: dict[str, list[str | Path]] = {
        "import pages": ["import", site, folder],
        "review pages": ["review", site, "--from", verdicts_on(bench, sources, hub)],
        "apply": ["apply", site, "--folder", folder, "--write"],
        "outcomes": ["outcomes", site],
    }
    return costs | {work: bench.run(CLI, *words) for work, words in commands.items()}


def lopsided_costs(bench: Bench, links: int) -> dict[str, Cost]:
    visitor = bench.simulate(f"visitor-{links}.log", "one-visitor", 10 * links)
    costs = hub_wiki_costs(bench, links) | hub_site_costs(bench, links)
    return costs | {"import one visitor": bench.run(CLI, "import", bench.fresh("visitor"), visitor)}


def lopsided_row(bench: Bench) -> None:
    """Work that grew with the square would take 100 times as long."""

    def typical_costs(links: int) -> dict[str, Cost]:
        rounds = [lopsided_costs(bench, links) for _ in range(ROUNDS)]
        return {work: typical(costs[work] for costs in rounds) for work in rounds[0]}

    small, large = typical_costs(10_000), typical_costs(100_000)
    growth = {work: large[work].seconds / small[work].seconds for work in large}
    for work, cost in large.items():
        print(f"  {work}: {shown(cost)}, {growth[work]:.1f}× the smaller run", flush=True)
    worst = max(growth.values())
    work = "Ten times the inlinks, paths and views"
    bench.report(work, f"at most {worst:.1f}× the time", "13×", worst <= 13)


ROWS: dict[str, Callable[[Bench], None]] = {
    "site": site_row,
    "methods": methods_row,
    "log": log_row,
    "dump": dump_row,
    "window": window_rows,
    "lopsided": lopsided_row,
    "million": million_rows,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", default=",".join(ROWS), help="default: %(default)s")
    parser.add_argument("--scratch", type=Path, help="a folder that keeps the inputs between runs")
    parser.add_argument(
        "--shared", type=Path, default=os.environ.get("DESIREPATH_SHARED", ROOT.parent / "shared")
    )
    args = parser.parse_args()
    if missing := [peer for peer in ("goaccess", "lbzip2") if not shutil.which(peer)]:
        sys.exit(f"Install the peers first: apt-get install {' '.join(missing)}")
    targets = ["desirepath-cli", "simulate", "window_timing"]
    subprocess.run(["cmake", "--build", BUILD, "--target", *targets], check=True)
    with tempfile.TemporaryDirectory() as temporary:
        bench = Bench(args.scratch or Path(temporary), args.shared)
        os.environ["DESIREPATH_KEY_FILE"] = f"{temporary}/visitor-key"
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        for row in args.rows.split(","):
            ROWS[row](bench)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/python3
"""Reruns the paper's experiments on Wikispeedia, and writes results.md and its figures."""

import argparse
import json
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

DOCS = Path(__file__).resolve().parent
ARCHIVES = ["wikispeedia_paths-and-graph.tar.gz", "wikispeedia_articles_plaintext.tar.gz"]
FIGURES = [
    "stricter-precision",
    "standard-precision",
    "stricter-volume",
    "stricter-mentions",
    "stricter-positives",
    "standard-final-clicks",
]
# The Wiki Game, link-rate labels, K = 10.
PAPER_AREAS = {"paths mw": 43, "paths svd": 32, "paths frequency": 39, "all mw": 39, "all svd": 20}

Json = dict[str, Any]


def percent(share: float | None, digits: int = 1) -> str:
    return "–" if share is None else f"{100 * share:.{digits}f}%"


def by_name(methods: list[Json]) -> dict[str, Json]:
    return {f"{method['select']} {method['rank']}": method for method in methods}


def area(method: Json) -> str:
    if method["too_few_labels"]:
        return "too few labels"
    low, high = method["area_interval"]
    return f"{percent(method['area'])} ({100 * low:.0f}–{100 * high:.0f})"


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def figure(name: str, description: str) -> str:
    return f'<img src="figures/{name}.svg" width="49%" alt="{description}">'


def common_table(stricter: Json, standard: Json) -> str:
    first, second = by_name(stricter["common_targets"]), by_name(standard["common_targets"])
    header = [
        "Method",
        "Paper: The Wiki Game, standard, 699 targets",
        f"Ours: standard, {second['all mw']['targets']} targets",
        f"Ours: stricter, {first['all mw']['targets']} targets",
    ]
    paper = {name: f"{value}%" for name, value in PAPER_AREAS.items()}
    return table(header, [[n, paper.get(n, ""), area(second[n]), area(first[n])] for n in first])


def own_table(stricter: Json) -> str:
    rows = [
        [name, f"{m['labelled']:,}", percent(m["positive_share"]), f"{m['targets']:,}", area(m)]
        for name, m in by_name(stricter["methods"]).items()
    ]
    return table(["Method", "Labelled candidates", "Positive", "Targets", "Area"], rows)


def ordering(methods: list[Json]) -> str:
    areas = {name: m["area"] for name, m in by_name(methods).items() if name in PAPER_AREAS}
    return ", ".join(sorted(areas, key=lambda name: -areas[name]))


def volume_table(stricter: Json) -> str:
    volumes = ["100", "500", "1000", "10000"]
    rows = [["Paper: paths frequency", "", "", "42%", "30%"]]
    for name, method in by_name(stricter["methods"]).items():
        curve = next(v for v in method["volume"] if v["alpha"] == stricter["alpha"])
        rows.append([name, *(percent(curve["precision_of_top"].get(n)) for n in volumes)])
    return table(["Method", *(f"Top {int(n):,}" for n in volumes)], rows)


def path_table(stricter: Json, standard: Json) -> str:
    def column(result: Json) -> list[str]:
        paths = result["along_paths"]
        late = paths["positions"][3:]
        clicks = by_name(result["final_clicks"])["paths mw"]["share_at_rank"]
        return [
            f"{paths['mentioning_per_path']:.2f}",
            f"{percent(paths['linking_share'], 0)} / {percent(1 - paths['linking_share'], 0)}",
            ", ".join(percent(b["mentioning"] / b["pages"], 0) for b in late),
            ", ".join(
                percent((b["mentioning"] - b["mentioning_and_linking"]) / b["not_linking"], 0)
                for b in late
            ),
            f"{percent(min(clicks), 0)} to {percent(max(clicks), 0)}" if max(clicks) else "none",
        ]

    labels = [
        "Pages of a path that mention the target",
        "Of those, linking / not linking",
        "Pages that mention it, in the last two fifths",
        "The same, of the pages with no link",
        "Suggestions that were a final click, over the ranks (ours: paths mw)",
    ]
    paper = ["1.7", "73% / 27%", "two-thirds, 91%", "30%, 46%", "20% to 35%"]
    rows = [list(row) for row in zip(labels, paper, column(standard), column(stricter))]
    return table(["", "Paper: The Wiki Game", "Ours: standard", "Ours: stricter"], rows)


def page(stricter: Json) -> str:
    standard = stricter["standard"]
    own = by_name(stricter["methods"])
    gain = own["paths mw"]["positive_share"] / own["all mw"]["positive_share"]
    positions = stricter["along_paths"]["positions"]
    at_alpha = stricter["alphas"].index(stricter["alpha"])
    positives = ", ".join(percent(b["positive_share_by_alpha"][at_alpha], 0) for b in positions)
    return f"""# Results on Wikispeedia

The experiments of West, Paranjape and Leskovec, "Mining Missing Hyperlinks from Human Navigation
Traces" (WWW 2015), rerun on public data. [Evaluation](evaluation.md) defines the terms. One command
writes this page and its figures:

```sh
docs/make_results.py FOLDER    # with SNAP's two archives and history/
```

## Data and method

- SNAP's Wikispeedia set (West and Leskovec, WWW 2012; West, Pineau and Precup, IJCAI 2009): the
  plain-text edition, and {stricter['along_paths']['paths']:,} finished games.
- Labels: {stricter['history']}, collected by
  `epfl-ada/ada-2022-project-deadmaus`. A pair is positive above a link rate of
  {percent(stricter['alpha'], 0)}.
- `best` and `clicks-saved` are not in the paper: see [Ranking](ranking.md).
- Default settings, and no decisions. An area is the mean of precision@1 to precision@{stricter['k']},
  with its 95% bootstrap interval over targets.

## Precision on the same targets

{common_table(stricter, standard)}

{figure("standard-precision", "Precision at k, standard")} {figure("stricter-precision", "Precision at k, stricter")}

- Standard: {standard['verdict']}
- Stricter: {stricter['verdict']}

| The paper's five methods | Best first |
|---|---|
| Paper | paths mw, then paths frequency and all mw level, paths svd, all svd |
| Ours, standard | {ordering(standard['common_targets'])} |
| Ours, stricter | {ordering(stricter['common_targets'])} |

So few targets cannot confirm the paper's order, and where ours differs it is reported as found.

## Each method on its own targets (stricter)

{own_table(stricter)}

A candidate on the paths is {gain:.1f} times as likely to be linked later as a candidate at large.

## Precision against volume (stricter)

{volume_table(stricter)}

Ours count labelled suggestions only; a dash means that the method has fewer. Equal scores go in the
order of their pages’ names.

{figure("stricter-volume", "Precision against volume, paths frequency")} {figure("standard-final-clicks", "Final clicks by rank, standard")}

## What the paths show

{path_table(stricter, standard)}

By fifths of the path, the candidates that are positive (stricter) are {positives}.
The paper finds that this share rises along the path.

{figure("stricter-mentions", "Mentions by position")} {figure("stricter-positives", "Positives by position")}

## Where this differs from the paper

- **Other paths.** The paper's numbers are from The Wiki Game on full Wikipedia, with K = 10. For
  Wikispeedia it has curves on 181 targets, and no table.
- **Fewer mentions.** The plain-text edition has no link texts, so titles stand in for anchors.
- **Fewer and coarser labels.** The paper has every edit of every article. Ours are yearly, for
  titles up to H only. They count links in navigation boxes and miss links through redirects, which
  favours topical rankings and understates precision.
- **The standard evaluation is approximate.** It has the links of 2014 for the labelled sources, but
  the text of the Wikispeedia edition, and that edition's links for all other sources.

## What could not be rerun

- Anything on The Wiki Game: its paths are not public.
- The study with human raters, where the paper has 55% for paths mw and 38% for all mw, and the
  false negatives that it reveals. The program draws and reports such a study, but no people have
  rated ours.
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with SNAP's two archives and history/")
    parser.add_argument("--cli", type=Path, default=DOCS.parent / "build/bin/desirepath-cli")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        project, charts = Path(scratch) / "wikispeedia", Path(scratch) / "charts"
        archives = [args.data / name for name in ARCHIVES]
        subprocess.run([args.cli, "import", project, *archives], check=True)
        command = [args.cli, "evaluate", project, "--history", args.data / "history"]
        command += ["--format", "json", "--figures", charts, "--figure-format", "svg"]
        text = page(json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout))
        (DOCS / "figures").mkdir(exist_ok=True)
        for name in FIGURES:
            shutil.copy(charts / f"{name}.svg", DOCS / "figures")
    (DOCS / "results.md").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()

#!/usr/bin/python3
"""Fits the weights that `best` starts from on a website. Needs NumPy and SciPy.

Links that editors added later show which pages belong together, but not which suggestions a strict
editor turns down. So the fit also takes the model-labelled verdicts in website_verdicts.tsv, on
public sites that are named there by their GitHub repositories.

Prints how weights fitted without a set of later links do on that set, and then the table for
core/ranking/best/website_weights.cpp.
"""

import argparse
import csv
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, softmax

# Clues about visitors, which these sites lack, and about size, which only decisions may weigh.
LEFT_ALONE = {"arrivals", "detours", "searches", "no-copy", "source-inlinks", "target-inlinks",
              "source-length", "target-length", "source-links"}
# The labelled suggestions come from the top of lists, where these faults are too rare to learn.
LEAST = {"in-sentence": 1.2, "whole-name": 1.2, "no-front-page": 1.0, "not-in-menu": 0.3, "text": 0.4,
         "not-in-side-box": 0.6, "other-title": 1.0,
         "words-are-free": 1.0, "full-name": 0.15, "target-has-text": 0.3, "source-has-text": 0.2}
PENALTY = 80.0
SAY_OF_A_VERDICT = 5.0

Pair = tuple[str, str]


@dataclass
class Sample:
    name: str
    clues: list[str]
    targets: list[str]
    own: np.ndarray
    values: np.ndarray
    wanted: np.ndarray

    def log_odds(self, weights: np.ndarray) -> np.ndarray:
        return self.own + self.values @ weights


def route(name: str) -> str:
    name = re.sub(r"(\.html)*\.(mdx?|markdown|html)$", "", unquote(name))
    return re.sub(r"(^|/)_?index$", "", name).strip("/")


def sample_of(build: Path, name: str, site: Path, known: dict[Pair, bool], others: bool | None) -> Sample:
    """`others` is the verdict on the candidates that are not known; None leaves them out."""
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "project")
        subprocess.run([build / "bin/desirepath-cli", "import", project, site], check=True, capture_output=True)
        table = subprocess.check_output([build / "tests/clue_values", project], text=True)
    header, *rows = (line.split("\t") for line in table.splitlines())
    verdicts = [known.get((route(row[0]), route(row[1])), others) for row in rows]
    rows = [row for row, verdict in zip(rows, verdicts) if verdict is not None]
    kept = [i for i, clue in enumerate(header) if i > 2 and clue not in LEFT_ALONE]
    return Sample(name, [header[i] for i in kept], [row[1] for row in rows],
                  np.array([float(row[2]) for row in rows]),
                  np.array([[float(row[i]) for i in kept] for row in rows]),
                  np.array([verdict for verdict in verdicts if verdict is not None]))


def later_links(build: Path, folder: Path) -> Sample:
    links = [line.split("\t") for line in (folder / "later.tsv").read_text().splitlines()]
    content = re.findall(r"content/en/|[^/]+/", links[0][0])[0]
    later = {(route(link[0].removeprefix(content)), route(link[1].removeprefix(content))): True for link in links}
    return sample_of(build, folder.name, folder / "html", later, False)


def labelled_sites(build: Path, folder: Path) -> list[Sample]:
    verdicts: dict[str, dict[Pair, bool]] = defaultdict(dict)
    with Path(__file__).with_name("website_verdicts.tsv").open() as stream:
        for row in csv.DictReader(stream, delimiter="\t"):
            verdicts[row["repository"]][route(row["source"]), route(row["target"])] = row["verdict"] == "yes"
    samples = [sample_of(build, name, (folder / name).resolve(), known, None) for name, known in verdicts.items()]
    return [sample for sample in samples if sample.wanted.any() and not sample.wanted.all()]


def loss_on_later_links(sample: Sample, weights: np.ndarray) -> tuple[float, np.ndarray]:
    """Each later link competes with its site's candidates. A site counts by the root of its links."""
    chances = softmax(sample.log_odds(weights))
    say = np.sqrt(50 * sample.wanted.sum())
    return (-say * np.log(chances[sample.wanted]).mean(),
            say * (chances @ sample.values - sample.values[sample.wanted].mean(axis=0)))


def loss_on_verdicts(sample: Sample, weights: np.ndarray) -> tuple[float, np.ndarray]:
    """A logistic loss, with the level that suits the site best."""
    log_odds = sample.log_odds(weights)
    log_odds -= log_odds.mean()
    for _ in range(8):
        chances = expit(log_odds)
        log_odds += np.clip((sample.wanted - chances).sum() / (chances * (1 - chances)).sum(), -2, 2)
    return (SAY_OF_A_VERDICT * np.logaddexp(0, np.where(sample.wanted, -log_odds, log_odds)).sum(),
            SAY_OF_A_VERDICT * (expit(log_odds) - sample.wanted) @ sample.values)


def fit(later: list[Sample], labelled: list[Sample]) -> np.ndarray:
    spread = np.vstack([sample.values for sample in later]).std(axis=0) + 0.02
    least = np.array([LEAST.get(clue, 0.0) for clue in later[0].clues]) * spread

    def loss(standard: np.ndarray) -> tuple[float, np.ndarray]:
        parts = [loss_on_later_links(sample, standard / spread) for sample in later]
        parts += [loss_on_verdicts(sample, standard / spread) for sample in labelled]
        return (PENALTY * standard @ standard / 2 + sum(value for value, _ in parts),
                PENALTY * standard + sum(gradient for _, gradient in parts) / spread)

    return minimize(loss, least, jac=True, bounds=[(low, None) for low in least], method="L-BFGS-B").x / spread


def score(sample: Sample, weights: np.ndarray) -> Counter[str]:
    order = np.argsort(-sample.log_odds(weights), kind="stable")
    mentions = order[sample.values[order, sample.clues.index("has-words")] > 0]
    seen: Counter[str] = Counter()
    near_top = 0
    for row in order:
        seen[sample.targets[row]] += 1
        near_top += int(seen[sample.targets[row]] <= 10 and sample.wanted[row])
    return Counter(all_in_top_500=int(sample.wanted[mentions[:500]].sum()), any_in_target_top_10=near_top)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder, with the target clue_values built")
    parser.add_argument("sites", type=Path, help="a folder with each labelled site's pages in OWNER/NAME")
    parser.add_argument("sets", type=Path, nargs="+", help="the unpacked folders of later-links")
    options = parser.parse_args()
    later = [later_links(options.build, folder) for folder in options.sets]
    labelled = labelled_sites(options.build, options.sites)
    total: Counter[str] = Counter()
    for sample in later:
        figures = score(sample, fit([other for other in later if other is not sample], labelled))
        print(f"{sample.name}, left out: {dict(figures)}")
        total.update(figures)
    print(f"In all: {dict(total)}")
    for clue, weight in zip(later[0].clues, fit(later, labelled)):
        print(f'    {{"{clue}", {weight:.2f}}},')


if __name__ == "__main__":
    main()

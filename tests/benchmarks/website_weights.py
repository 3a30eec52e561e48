#!/usr/bin/python3
"""Fits the weights that `best` starts from on a website, to links that editors added later.

Each set is an unpacked folder of later-links. Prints how weights fitted without a site do on that
site, and then the table for core/ranking/best/website_weights.cpp. Needs NumPy and SciPy.
"""

import argparse
import re
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

import numpy as np
from scipy.optimize import minimize

# Clues about visitors, which the sets lack, and about size, which only decisions may weigh.
LEFT_ALONE = {"arrivals", "detours", "searches", "no-copy", "source-inlinks", "target-inlinks",
              "source-length", "target-length", "source-links"}
# Later links show which pages belong together, but not which suggestions a strict editor turns
# down. These least weights come from reading suggestions on other sites.
LEAST = {"common-inlinks": 0.26, "links-back": 0.15, "mention-back": 0.18, "bare-title": 1.6,
         "mentions": 0.11, "in-sentence": 1.2, "whole-name": 1.2, "not-in-menu": 0.3, "text": 0.4,
         "subject-fit": 0.09, "name-uses": 0.24, "name-lead": 0.03, "name-words": 0.8, "no-lone-part": 0.21,
         "no-plain-word": 0.3, "rest-of-title": 1.2, "ends-phrase": 0.21, "name-in-sentence": 0.3,
         "name-rivals": 0.4, "name-rarity": 0.04, "after-word": 0.2, "before-word": 0.14, "stands-out": 0.12,
         "stands-out-alone": 0.25, "name-without-words": 0.14, "no-template": 2.4,
         "no-repeated-sentence": 4.1, "not-own-subject": 0.24, "passage-fit": 1.3, "title-in-sentence": 0.5,
         "title-on-page": 0.5, "unlike-texts": 6.4, "no-front-page": 2.4, "source-has-text": 0.2,
         "target-has-text": 0.3}
PENALTY = 80.0


@dataclass
class Sample:
    name: str
    clues: list[str]
    targets: list[str]
    own: np.ndarray
    values: np.ndarray
    later: np.ndarray

    def log_odds(self, weights: np.ndarray) -> np.ndarray:
        return self.own + self.values @ weights


def route(name: str) -> str:
    name = re.sub(r"(\.html)*\.(mdx?|markdown|html)$", "", unquote(name))
    return re.sub(r"(^|/)_?index$", "", name).strip("/")


def sample_of(build: Path, folder: Path) -> Sample:
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "project")
        subprocess.run([build / "bin/desirepath-cli", "import", project, folder / "html"], check=True,
                       capture_output=True)
        table = subprocess.check_output([build / "tests/clue_values", project], text=True)
    header, *rows = (line.split("\t") for line in table.splitlines())
    links = [line.split("\t") for line in (folder / "later.tsv").read_text().splitlines()]
    content = re.findall(r"content/en/|[^/]+/", links[0][0])[0]
    later = {(route(link[0].removeprefix(content)), route(link[1].removeprefix(content))) for link in links}
    kept = [i for i, name in enumerate(header) if i > 2 and name not in LEFT_ALONE]
    return Sample(folder.name, [header[i] for i in kept], [row[1] for row in rows],
                  np.array([float(row[2]) for row in rows]),
                  np.array([[float(row[i]) for i in kept] for row in rows]),
                  np.array([(route(row[0]), route(row[1])) in later for row in rows]))


def fit(samples: list[Sample]) -> np.ndarray:
    """Each later link competes with its site's candidates. A site counts by the root of its links."""
    spread = np.vstack([sample.values for sample in samples]).std(axis=0) + 0.02
    least = np.array([LEAST.get(name, 0.0) for name in samples[0].clues])

    def loss(standard: np.ndarray) -> tuple[float, np.ndarray]:
        total, gradient = PENALTY * standard @ standard / 2, PENALTY * standard
        for sample in samples:
            scores = sample.log_odds(standard / spread)
            chances = np.exp(scores - scores.max())
            chances /= chances.sum()
            say = np.sqrt(50 * sample.later.sum())
            total -= say * np.log(chances[sample.later]).mean()
            gradient += say * (chances @ sample.values - sample.values[sample.later].mean(axis=0)) / spread
        return total, gradient

    bounds = [(low, None) for low in least * spread]
    return minimize(loss, least * spread, jac=True, bounds=bounds, method="L-BFGS-B").x / spread


def score(sample: Sample, weights: np.ndarray) -> Counter[str]:
    order = np.argsort(-sample.log_odds(weights), kind="stable")
    mentions = order[sample.values[order, sample.clues.index("has-words")] > 0]
    seen: Counter[str] = Counter()
    near_top = 0
    for row in order:
        seen[sample.targets[row]] += 1
        near_top += int(seen[sample.targets[row]] <= 10 and sample.later[row])
    return Counter(all_in_top_500=int(sample.later[mentions[:500]].sum()), any_in_target_top_10=near_top)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder, with the target clue_values built")
    parser.add_argument("sets", type=Path, nargs="+")
    options = parser.parse_args()
    samples = [sample_of(options.build, folder) for folder in options.sets]
    total: Counter[str] = Counter()
    for sample in samples:
        figures = score(sample, fit([other for other in samples if other is not sample]))
        print(f"{sample.name}, left out: {dict(figures)}")
        total.update(figures)
    print(f"In all: {dict(total)}")
    for name, weight in zip(samples[0].clues, fit(samples)):
        print(f'    {{"{name}", {weight:.2f}}},')


if __name__ == "__main__":
    main()

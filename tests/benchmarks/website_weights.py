#!/usr/bin/python3
"""Fits the weights and the trees that `best` starts from on a website. Needs NumPy and SciPy.

Links that editors added later show which pages belong together, but not which suggestions a strict
editor turns down. So the fit also takes the model-labelled verdicts in website_verdicts.tsv.gz, on
public sites that are named there by their GitHub repositories.

Prints how fits that leave out a fifth of the sites do on that fifth, and then writes the two tables
of core/ranking/best.
"""

import argparse
import csv
import gzip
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
              "source-length", "target-length", "source-links", "together"}
# The labelled suggestions come from the top of lists, where these faults are too rare to learn. So
# each has a least weight, and no tree asks about it.
LEAST = {"in-sentence": 1.2, "whole-name": 1.2, "no-front-page": 1.5, "not-in-menu": 0.3, "not-in-side-box": 0.6,
         "other-title": 1.0, "words-are-free": 1.0, "target-has-text": 0.3, "source-has-text": 0.2,
         "same-edition": 1.2}
WORTH = {"yes": 1.0, "maybe": 0.35, "no": 0.0}
SAY_OF_A_VERDICT = 2.0
PENALTY = 1000.0
TREES = 150
QUESTIONS = 4
STEP = 0.1
LEAF_PENALTY = 60.0

Pair = tuple[str, str]


@dataclass
class Sample:
    name: str
    clues: list[str]
    targets: list[str]
    own: np.ndarray
    values: np.ndarray
    wanted: np.ndarray
    is_labelled: bool


@dataclass
class Loss:
    """With its first and second derivative by each candidate's log-odds."""
    value: float
    slopes: np.ndarray
    curvatures: np.ndarray


@dataclass
class Tree:
    clues: list[int]
    cuts: list[float]
    leaves: np.ndarray

    def leaf_of(self, values: np.ndarray) -> np.ndarray:
        return (values[:, self.clues] > self.cuts) @ (1 << np.arange(len(self.clues))[::-1])


@dataclass
class Model:
    weights: np.ndarray
    trees: list[Tree]

    def log_odds(self, sample: Sample) -> np.ndarray:
        joint = sum(tree.leaves[tree.leaf_of(sample.values)] for tree in self.trees)
        return sample.own + sample.values @ self.weights + joint


def route(name: str) -> str:
    name = re.sub(r"(\.html)*\.(mdx?|markdown|html)$", "", unquote(name))
    return re.sub(r"(^|/)_?index$", "", name).strip("/")


def clue_table(build: Path, site: Path) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "project")
        subprocess.run([build / "bin/desirepath-cli", "import", project, site], check=True, capture_output=True)
        return subprocess.check_output([build / "tests/clue_values", project], text=True)


def sample_of(name: str, table: str, known: dict[Pair, float], others: float | None) -> Sample:
    """`others` is the worth of the candidates that are not known; None leaves them out."""
    header, *rows = (line.split("\t") for line in table.splitlines())
    worths = [known.get((route(row[0]), route(row[1])), others) for row in rows]
    rows = [row for row, worth in zip(rows, worths) if worth is not None]
    kept = [i for i, clue in enumerate(header) if i > 2 and clue not in LEFT_ALONE]
    return Sample(name, [header[i] for i in kept], [row[1] for row in rows],
                  np.array([float(row[2]) for row in rows]),
                  np.array([[float(row[i]) for i in kept] for row in rows]),
                  np.array([worth for worth in worths if worth is not None]), others is None)


def later_links(build: Path, folder: Path) -> Sample:
    links = [line.split("\t") for line in (folder / "later.tsv").read_text().splitlines()]
    content = re.findall(r"content/en/|[^/]+/", links[0][0])[0]
    later = {(route(link[0].removeprefix(content)), route(link[1].removeprefix(content))): 1.0 for link in links}
    return sample_of(folder.name, clue_table(build, folder / "html"), later, 0.0)


def labelled_sites(build: Path, folder: Path) -> list[Sample]:
    verdicts: dict[str, dict[Pair, float]] = defaultdict(dict)
    with gzip.open(Path(__file__).with_name("website_verdicts.tsv.gz"), "rt") as stream:
        for row in csv.DictReader(stream, delimiter="\t"):
            verdicts[row["repository"]][route(row["source"]), route(row["target"])] = WORTH[row["verdict"]]
    return [sample_of(name, clue_table(build, (folder / name).resolve()), known, None)
            for name, known in verdicts.items()]


def loss_on(sample: Sample, log_odds: np.ndarray) -> Loss:
    if not sample.is_labelled:
        # Each later link competes with its site's candidates. A site counts by the root of its links.
        chances = softmax(log_odds)
        say = np.sqrt(50 * sample.wanted.sum())
        shares = sample.wanted / sample.wanted.sum()
        return Loss(-say * shares @ np.log(chances), say * (chances - shares), say * chances)
    # A logistic loss, at the level that suits the site best.
    log_odds = log_odds - log_odds.mean()
    for _ in range(6):
        chances = expit(log_odds)
        log_odds += np.clip((sample.wanted - chances).sum() / (chances * (1 - chances)).sum(), -2, 2)
    chances = expit(log_odds)
    return Loss(SAY_OF_A_VERDICT * (np.logaddexp(0, log_odds) - sample.wanted * log_odds).sum(),
                SAY_OF_A_VERDICT * (chances - sample.wanted), SAY_OF_A_VERDICT * chances * (1 - chances))


def fit_weights(samples: list[Sample]) -> np.ndarray:
    spread = np.vstack([sample.values for sample in samples]).std(axis=0) + 0.02
    least = np.array([LEAST.get(clue, 0.0) for clue in samples[0].clues]) * spread

    def loss(standard: np.ndarray) -> tuple[float, np.ndarray]:
        parts = [loss_on(sample, sample.own + sample.values @ (standard / spread)) for sample in samples]
        return (PENALTY * standard @ standard / 2 + sum(part.value for part in parts),
                PENALTY * standard + sum(part.slopes @ sample.values for part, sample in zip(parts, samples)) / spread)

    return minimize(loss, least, jac=True, bounds=[(low, None) for low in least], method="L-BFGS-B").x / spread


def best_tree(bins: dict[int, np.ndarray], cuts: dict[int, np.ndarray], loss: Loss) -> Tree:
    """Takes, one after another, the question that lowers the loss most."""
    tree = Tree([], [], np.zeros(1))
    leaf = np.zeros(len(loss.slopes), int)
    for level in range(QUESTIONS):
        gains = {}
        for clue, bin_of_row in bins.items():
            width = len(cuts[clue]) + 1
            slope, curvature = (np.bincount(leaf * width + bin_of_row, of_row, width << level)
                                .reshape(-1, width).cumsum(axis=1) for of_row in (loss.slopes, loss.curvatures))
            gains[clue] = (slope**2 / (curvature + LEAF_PENALTY) + (slope[:, -1:] - slope)**2
                           / (curvature[:, -1:] - curvature + LEAF_PENALTY)).sum(axis=0)[:-1]
        clue = max(gains, key=lambda asked: gains[asked].max())
        tree.clues.append(clue)
        tree.cuts.append(cuts[clue][gains[clue].argmax()])
        leaf = 2 * leaf + (bins[clue] > gains[clue].argmax())
    slope, curvature = (np.bincount(leaf, of_row, 1 << QUESTIONS) for of_row in (loss.slopes, loss.curvatures))
    tree.leaves = np.round(-STEP * slope / (curvature + LEAF_PENALTY), 2)
    return tree


def fit(samples: list[Sample]) -> Model:
    """The weights first, and then trees by gradient boosting on what those leave unexplained."""
    model = Model(fit_weights(samples), [])
    values = np.vstack([sample.values for sample in samples])
    labelled = np.vstack([sample.values for sample in samples if sample.is_labelled])
    # Just above a value, so that rounding does not decide an answer.
    cuts = {clue: np.unique(np.quantile(labelled[:, clue], np.arange(0.02, 1, 0.06), method="lower").round(3) + 0.001)
            for clue, name in enumerate(samples[0].clues) if name not in LEAST}
    bins = {clue: np.searchsorted(cuts[clue], values[:, clue]) for clue in cuts}
    starts = np.cumsum([len(sample.own) for sample in samples])[:-1]
    log_odds = np.concatenate([model.log_odds(sample) for sample in samples])
    random = np.random.default_rng(1)
    for _ in range(TREES):
        parts = [loss_on(sample, part) for sample, part in zip(samples, np.split(log_odds, starts))]
        loss = Loss(0, np.concatenate([part.slopes for part in parts]),
                    np.concatenate([part.curvatures for part in parts]))
        drawn = random.choice(list(bins), len(bins) // 4, replace=False)
        model.trees.append(best_tree({clue: bins[clue] for clue in drawn}, cuts, loss))
        log_odds += model.trees[-1].leaves[model.trees[-1].leaf_of(values)]
    return model


def score(sample: Sample, model: Model) -> Counter[str]:
    order = np.argsort(-model.log_odds(sample), kind="stable")
    if sample.is_labelled:
        return Counter(in_top_20=len(order[:20]), yes_in_top_20=int((sample.wanted[order[:20]] == 1).sum()))
    mentions = order[sample.values[order, sample.clues.index("has-words")] > 0]
    seen: Counter[str] = Counter()
    near_top = 0
    for row in order:
        seen[sample.targets[row]] += 1
        near_top += int(seen[sample.targets[row]] <= 10 and sample.wanted[row])
    return Counter(all_in_top_500=int(sample.wanted[mentions[:500]].sum()), any_in_target_top_10=near_top)


def score_left_out(samples: list[Sample], folds: int = 5) -> Counter[str]:
    total: Counter[str] = Counter()
    for fold in range(folds):
        model = fit([sample for i, sample in enumerate(samples) if i % folds != fold])
        for sample in samples[fold::folds]:
            total.update(score(sample, model))
    return total


def write_tables(model: Model, clues: list[str]) -> None:
    folder = Path(__file__).parents[2] / "core/ranking/best"
    heading = "// Written by tests/benchmarks/website_weights.py.\n"
    (folder / "website_weights.inc").write_text(
        heading + "".join(f'{{"{clue}", {weight:.2f}}},\n' for clue, weight in zip(clues, model.weights)))
    with (folder / "clue_trees.inc").open("w") as stream:
        stream.write(heading)
        for tree in model.trees:
            questions = ", ".join(f'{{"{clues[clue]}", {cut:.3f}}}' for clue, cut in zip(tree.clues, tree.cuts))
            leaves = ", ".join(str(round(100 * leaf)) for leaf in tree.leaves)
            stream.write("{{{" + questions + "}}, {" + leaves + "}},\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder, with the target clue_values built")
    parser.add_argument("sites", type=Path, help="a folder with each labelled site's pages in OWNER/NAME")
    parser.add_argument("sets", type=Path, nargs="+", help="the unpacked folders of later-links")
    options = parser.parse_args()
    samples = [later_links(options.build, folder) for folder in options.sets]
    samples += labelled_sites(options.build, options.sites)
    print(f"Left out: {dict(score_left_out(samples))}")
    write_tables(fit(samples), samples[0].clues)


if __name__ == "__main__":
    main()

#!/usr/bin/python3
"""Writes paths.tsv and unfinished.tsv: simulated games on the wiki in pages.xml.

A simulated player sees only the links of the open page and picks, with some noise, the one whose
topic seems nearest to the target. In a dead end the player goes back, and in the end gives up.
The seed is fixed, so the same pages give the same tables.
"""

import math
import random
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent
SEED = 2015
GAMES = 3600
FIRST_GAME_TIME = 1772366400
# How many times more often than the others these pages are given as the target.
FAVOURITE_TARGETS = {"Compost": 16, "Frost": 6, "Potato": 5, "Mulch": 4, "Bean": 4, "Tomato": 3}
CHANCE_TO_SEE_TARGET = 0.95
CHANCE_TO_LEAVE_DEAD_END = 0.35
LINK = re.compile(r"\[\[([^]|]+)(?:\|[^]]*)?]]")

Topic = dict[str, float]


@dataclass
class Page:
    links: list[str]
    words: Counter[str]


def stems(text: str) -> list[str]:
    return [word.removesuffix("s") for word in re.findall(r"[a-z]{3,}", text.lower())]


def read_pages() -> dict[str, Page]:
    pages = {}
    for element in ElementTree.parse(FOLDER / "pages.xml").iterfind("{*}page"):
        if element.find("{*}redirect") is None:
            text = element.findtext("{*}revision/{*}text", "")
            names = {name[0].upper() + name[1:] for name in LINK.findall(text)}
            categories = [name for name in sorted(names) if name.startswith("Category:")]
            words = Counter(stems(text) + 3 * categories)
            pages[element.findtext("{*}title", "")] = Page(sorted(names - set(categories)), words)
    return pages


def topics_of(pages: dict[str, Page]) -> dict[str, Topic]:
    """Unit vectors of tf-idf weights."""
    spread = Counter(word for page in pages.values() for word in page.words)
    topics = {}
    for title, page in pages.items():
        weights = {word: n * math.log(len(pages) / spread[word]) for word, n in page.words.items()}
        length = math.hypot(*weights.values())
        topics[title] = {word: weight / length for word, weight in weights.items()}
    return topics


def nearness_to(target: str, topics: dict[str, Topic]) -> dict[str, float]:
    return {
        title: sum(weight * topic.get(word, 0) for word, weight in topics[target].items())
        for title, topic in topics.items()
    }


def far_from(target: str, pages: dict[str, Page]) -> list[str]:
    """The pages three or more clicks away, or two if there are none: a game should take thought."""
    near = {target} | {title for title, page in pages.items() if target in page.links}
    others = [title for title in pages if title not in near]
    return [title for title in others if near.isdisjoint(pages[title].links)] or others


def play(
    pages: dict[str, Page], target: str, nearness: dict[str, float], chance: random.Random
) -> list[str]:
    """The clicks of one game, with "<" for the back button."""
    start = chance.choice(far_from(target, pages))
    clicks, trail = [start], [start]
    focus = chance.uniform(1, 2.5)
    for _ in range(chance.randint(8, 24)):
        here = trail[-1]
        if target in pages[here].links and chance.random() < CHANCE_TO_SEE_TARGET:
            return [*clicks, target]
        fresh = [link for link in pages[here].links if link not in clicks and link != target]
        is_dead_end = all(nearness[link] < 0.8 * nearness[here] for link in fresh)
        if len(trail) > 1 and is_dead_end and chance.random() < CHANCE_TO_LEAVE_DEAD_END:
            trail.pop()
            clicks.append("<")
        elif fresh:
            appeal = [(nearness[link] + 0.01) ** focus for link in fresh]
            trail += chance.choices(fresh, appeal)
            clicks.append(trail[-1])
    return clicks


def write_table(name: str, columns: str, rows: list[str]) -> None:
    comments = [
        "# SIMULATED games, made by simulate_paths.py. No person played them.",
        f"# FORMAT: hashedIpAddress timestamp durationInSec path {columns}",
    ]
    (FOLDER / name).write_text("\n".join(comments + rows) + "\n", encoding="utf-8")


def main() -> None:
    chance = random.Random(SEED)
    pages = read_pages()
    topics = topics_of(pages)
    nearness = {title: nearness_to(title, topics) for title in pages}
    popularity = [FAVOURITE_TARGETS.get(title, chance.uniform(0.1, 1.5)) for title in pages]
    finished, unfinished = [], []
    for number, target in enumerate(chance.choices(list(pages), popularity, k=GAMES)):
        clicks = play(pages, target, nearness[target], chance)
        seconds = sum(chance.randint(4, 25) for _ in clicks)
        path = ";".join(clicks).replace(" ", "_")
        row = f"{chance.randrange(400):04x}\t{FIRST_GAME_TIME + 600 * number}\t{seconds}\t{path}"
        if clicks[-1] == target:
            finished.append(f"{row}\tNULL")
        else:
            unfinished.append(f"{row}\t{target.replace(' ', '_')}\trestart")
    write_table("paths.tsv", "rating", finished)
    write_table("unfinished.tsv", "target type", unfinished)


if __name__ == "__main__":
    main()

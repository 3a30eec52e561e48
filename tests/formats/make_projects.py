#!/usr/bin/python3
"""Makes two small projects in the present format, for stored_formats_test. All in them is invented.

Run it once for each new format, with a new folder. Then run the test: it prints what each project
opens as. Check that against this script, and save it beside the project as NAME.txt.
"""

import argparse
import csv
import json
import os
import shutil
import sqlite3
import subprocess
import tempfile
import urllib.request
from contextlib import closing
from pathlib import Path
from typing import Any

CLI = Path(__file__).resolve().parents[2] / "build/bin/desirepath-cli"

ARTICLES = {
    "Food": "Food comes from a [[plant]], a [[seed]] or a bean. [[Category:Eating]]",
    "Plant": "A plant grows from a [[seed]], as the bean and the [[soybean]] do.",
    "Seed": "A seed may be a [[bean]].\n== Uses ==\nIt is [[food]], or becomes a plant.",
    "Soybean": "The soybean is a bean. Its [[seed]] is a pulse. [[Category:Legumes]]",
    "Bean": "A bean is a [[seed]] and a [[food]], as in Κρήτη. [[Category:Legumes]]",
    "Κρήτη": "An island, with a [[food]] of its own.",
    "Haricot": "#REDIRECT [[Bean]]",
}
GAMES = """path,target,count
Κρήτη;Food;Plant;Soybean;Seed;Bean,Bean,6
Food;Plant;Soybean;<;Seed;Haricot,Haricot,2
Food;Plant,Bean,1
Food;Nowhere,Nowhere,1
"""
WEB_PAGES = {
    "index": 'Read about <a href="upgrading.html">upgrading</a>.',
    "upgrading": 'First make backups. Then check <a href="keys.html#ssh">the keys</a>.',
    "keys": 'They belong in your <a href="backups.html">backups</a>. <code>keys --list</code>',
    "backups": 'Copy everything, and go <a href="index.html">home</a>.</p><h2 id="how">How often</h2><p>Daily.',
}
# Each view is a page and its referrer.
VIEWS = [
    ("/", ""),
    ("/upgrading.html", "/"),
    ("/keys.html", "/upgrading.html"),
    ("/backups.html", "/keys.html"),
    ("/search?q=restore", "/upgrading.html"),
    ("/backups.html", "/search?q=restore"),
    ("/logo.png", "/"),
]


def run(*words: str) -> None:
    subprocess.run([CLI, *words], check=True)


def decide(project: str, verdict: str, source: str, target: str, *more: str) -> None:
    run("review", project, verdict, "--source", source, "--target", target, *more)


def post(url: str) -> dict[str, Any]:
    with urllib.request.urlopen(url, b"") as answer:
        return json.load(answer)


def play(project: str) -> None:
    """Two finished games and one given up, all to Bean."""
    onward = {"Κρήτη": "Food", "Food": "Seed", "Plant": "Seed", "Soybean": "Seed", "Seed": "Bean"}
    command = [CLI, "play", project, "--target", "Bean"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        games = server.stdout.readline().strip() + "games"
        for gives_up in (False, False, True):
            game = post(games)
            while not game["outcome"]:
                links = {link["title"]: link["link"] for link in game["page"]["links"]}
                link = links[onward[game["page"]["title"]]]
                move = "give-up" if gives_up and game["turn"] else "click"
                game = post(f"{games}/{game['id']}/{move}?turn={game['turn']}&link={link}")
        server.terminate()


def rate(project: str, rater: str, answers: list[str]) -> None:
    run("study", project, "sheet", "--rater", rater, "--output", "sheet.csv")
    with open("sheet.csv", encoding="utf-8-sig", newline="") as sheet:
        rows = list(csv.reader(sheet))
    for row, answer in zip(rows[1:], answers):
        row[rows[0].index("should link (yes or no)")] = answer
    with open("sheet.csv", "w", encoding="utf-8", newline="") as sheet:
        csv.writer(sheet).writerows(rows)
    run("study", project, "read", "sheet.csv")


def make_wiki() -> None:
    pages = "".join(
        f"<page><title>{title}</title><ns>0</ns><revision><text>{text}</text></revision></page>"
        for title, text in ARTICLES.items()
    )
    Path("dump.xml").write_text(
        '<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" xml:lang="en"><siteinfo>'
        "<sitename>Pantry</sitename><base>https://pantry.example/wiki/Food</base>"
        f"<case>first-letter</case></siteinfo>{pages}</mediawiki>"
    )
    Path("games.csv").write_text(GAMES)
    run("import", "wiki", "dump.xml", "games.csv")
    run("study", "wiki", "draw", "--seed", "1", "--top", "1")
    rate("wiki", "first", ["yes", "no", "yes"])
    rate("wiki", "second", ["no", "no"])
    decide("wiki", "reject", "Soybean", "Bean")
    shutil.rmtree("wiki/backups")  # so that the next decision is followed by one
    decide("wiki", "accept", "Soybean", "Bean", "--note", '=1+1, "ναι"', "--reviewer", "first")
    decide("wiki", "reject", "Food", "Bean", "--reason", "too general")
    decide("wiki", "accept", "Κρήτη", "Seed", "--sentence", "It exports [seeds].")
    decide("wiki", "accept", "Seed", "Plant")
    decide("wiki", "clear", "Seed", "Plant")
    decide("wiki", "accept", "Food", "Seed", "--section", "Uses")
    decide("wiki", "later", "Plant", "Bean", "--note", "Which kind?", "--anchor", "the bean")
    decide("wiki", "later", "Seed", "Plant")
    play("wiki")
    run("games", "wiki", "--discard", "2")
    run("rules", "wiki", "never-source", "Plant")
    run("rules", "wiki", "--remove", "1")
    run("rules", "wiki", "never-target", "Κρήτη")
    run("rules", "wiki", "block-anchor", "plant", "--target", "Plant")
    run("rules", "wiki", "add-anchor", "pulse", "--target", "Bean")
    run("settings", "wiki", "learning=off")


def make_website() -> None:
    Path("public").mkdir()
    for name, text in WEB_PAGES.items():
        Path(f"public/{name}.html").write_text(
            f"<html lang=en><title>{name.title()}</title>"
            f"<main><h1>{name.title()}</h1><p>{text}</p></main>"
        )
    Path("access.log").write_text(
        "".join(
            f'192.0.2.1 - - [01/Mar/2026:12:0{minute}:00 +0000] "GET {page} HTTP/1.1" 200 900 '
            f'"{"https://example.org" + referrer if referrer else "-"}" '
            '"Mozilla/5.0 Firefox/128.0"\n'
            for minute, (page, referrer) in enumerate(VIEWS)
        )
    )
    run("import", "website", "public", "access.log", "--site", "https://example.org")
    decide("website", "accept", "/upgrading.html", "/backups.html", "--section", "How often")
    run("apply", "website", "--folder", "public", "--write")
    decide("website", "accept", "/backups.html", "/keys.html", "--sentence", "Mind the [keys].")
    decide("website", "clear", "/backups.html", "/keys.html")  # which leaves a draft
    run("rules", "website", "leave-out", "/drafts/*")
    run("settings", "website", "visit-depth=4")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder.resolve()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        os.environ["DESIREPATH_KEY_FILE"] = f"{scratch}/key"
        make_wiki()
        make_website()
        with closing(sqlite3.connect("website/review.sqlite", isolation_level=None)) as review:
            review.execute("UPDATE made_links SET destination = '/inputs/public'")
            review.execute("VACUUM")
        for name in ("wiki", "website"):
            shutil.copytree(name, folder / name, ignore=shutil.ignore_patterns("cache", ".*"))
            manifest = folder / name / "project.json"
            manifest.write_text(manifest.read_text().replace(scratch, "/inputs"))


if __name__ == "__main__":
    main()

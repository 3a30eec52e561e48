#!/usr/bin/python3
"""Turns a tenth of a site's links into plain text, imports what is left, and counts how many of
them each ranking brings back in its top 500.

A site is a MediaWiki dump (.xml.bz2 or .xml.gz) or a folder of HTML. All links from one page to
another are hidden together, and the choice is a fixed hash of the two names.
"""

import argparse
import bz2
import csv
import gzip
import io
import os
import re
import subprocess
import tempfile
import zlib
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit

RANKINGS = ["best", "mw", "svd"]
TOP = 500
Pairs = set[tuple[str, str]]


def is_chosen(source: str, target: str) -> bool:
    return source != target and zlib.crc32(f"{source}\n{target}".encode()) % 10 == 0


def wiki_title(name: str) -> str:
    name = " ".join(name.split("#")[0].replace("_", " ").split())
    return name[:1].upper() + name[1:]


def hide_in_dump(dump: Path, output: Path) -> Pairs:
    with (bz2.open if dump.suffix == ".bz2" else gzip.open)(dump, "rt", encoding="utf-8") as stream:
        parts = re.split(r"(?=<page>)", stream.read())
    titles = [match[1] if (match := re.search("<title>(.*?)</title>", p)) else "" for p in parts]
    redirects = {
        title: match[1]
        for title, part in zip(titles, parts)
        if (match := re.search('<redirect title="(.*?)"', part))
    }
    articles = {t for t, part in zip(titles, parts) if "<ns>0</ns>" in part and t not in redirects}
    hidden: Pairs = set()

    def unlinked(source: str, link: re.Match[str]) -> str:
        target = redirects.get(wiki_title(link[1]), wiki_title(link[1]))
        if source not in articles or target not in articles or not is_chosen(source, target):
            return link[0]
        hidden.add((source, target))
        return link[2] or link[1]

    with output.open("w", encoding="utf-8") as stream:
        for title, part in zip(titles, parts):
            pattern = r"\[\[([^][|]+)(?:\|([^][]*))?\]\]"
            stream.write(re.sub(pattern, lambda link: unlinked(title, link), part))
    return hidden


def hide_in_folder(folder: Path, output: Path) -> Pairs:
    pages = {"/" + file.relative_to(folder).as_posix() for file in folder.rglob("*.html")}
    hidden: Pairs = set()

    def unlinked(source: str, link: re.Match[str]) -> str:
        address = urlsplit(urljoin(source, link[1]))
        target = unquote(address.path)
        if address.netloc or target not in pages or not is_chosen(source, target):
            return link[0]
        hidden.add((source.removesuffix("index.html"), target.removesuffix("index.html")))
        return link[2]

    for page in pages:
        text = (folder / page[1:]).read_text(encoding="utf-8", errors="surrogateescape")
        pattern = r"""(?s)<a\s[^>]*?href=["']([^"']*)["'][^>]*>(.*?)</a>"""
        text = re.sub(pattern, lambda link: unlinked(page, link), text)
        (output / page[1:]).parent.mkdir(parents=True, exist_ok=True)
        (output / page[1:]).write_text(text, encoding="utf-8", errors="surrogateescape")
    return hidden


def measure(cli: Path, site: Path, scratch: Path) -> list[int]:
    """The candidates, the hidden links among them, and those in each ranking's top."""

    def run(*arguments: str | os.PathLike[str]) -> str:
        return subprocess.run([cli, *arguments], capture_output=True, text=True, check=True).stdout

    changed = scratch / ("site" if site.is_dir() else "dump.xml")
    hidden = (hide_in_folder if site.is_dir() else hide_in_dump)(site, changed)
    run("import", scratch / "project", changed)
    found = []
    for ranking in RANKINGS:
        options = ["--select=all", f"--rank={ranking}", "--format=csv"]
        text = run("suggest", scratch / "project", *options, "--columns=source,target,score")
        rows = sorted(csv.DictReader(io.StringIO(text)), key=lambda row: -float(row["score"]))
        hits = [(row["source"], row["target"]) in hidden for row in rows]
        found.append(sum(hits[:TOP]))
    return [len(hits), sum(hits), *found]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sites", type=Path, nargs="+")
    parser.add_argument("--cli", type=Path, default=Path("build/bin/desirepath-cli"))
    args = parser.parse_args()
    print("| Site | Candidates | Hidden links among them |", " | ".join(RANKINGS), "|")
    print("|---" * (3 + len(RANKINGS)) + "|")
    for site in args.sites:
        with tempfile.TemporaryDirectory() as scratch:
            counts = measure(args.cli, site, Path(scratch))
        print(f"| {site} |", " | ".join(f"{count:,}" for count in counts), "|")


if __name__ == "__main__":
    main()

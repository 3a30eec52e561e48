#!/usr/bin/env python3
"""Accepts a dump's best mentions, and makes them in a real MediaWiki on loopback that has their pages.

    made_wiki_links.py build/bin/desirepath-cli DUMP... [--top 100]

A link counts if the rendered page gains it and keeps its text. A dump is .bz2 or .gz. The wiki has
none of the dump's templates, so it shows their names in place of their text.
"""

import argparse
import bz2
import collections
import contextlib
import csv
import gzip
import html
import io
import json
import os
import re
import socket
import subprocess
import tempfile
import time
import urllib.parse
import urllib.request
from collections.abc import Iterator
from pathlib import Path

from made_links import rows_of, run

INSTALLER = Path(__file__).resolve().parents[1] / "core/edits/remote/mediawiki.sh"
PASSWORD = "0123456789abcdefghijklmnopqrstuv"


@contextlib.contextmanager
def wiki_with(dump: str, language: str, work: Path) -> Iterator[str]:
    """Gives the address of its api.php."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    run(INSTALLER, str(port), cwd=work)
    with (work / "LocalSettings.php").open("a") as settings:
        settings.write(f"$wgLanguageCode = '{language}';\n")
    os.environ["MW_CONFIG_FILE"] = str(work / "LocalSettings.php")
    run("php", "/usr/share/mediawiki/maintenance/importDump.php", "--no-updates", given=dump.encode())
    server = subprocess.Popen(["php", "-S", f"127.0.0.1:{port}", "-t", work / "www"], stderr=subprocess.DEVNULL)
    try:
        time.sleep(2)
        yield f"http://127.0.0.1:{port}/w/api.php"
    finally:
        server.kill()
        server.wait()


def rendered(api: str, title: str) -> tuple[str, set[str]]:
    """The page's text, and the titles that it links to."""
    query = {"action": "parse", "page": title, "prop": "text|links", "format": "json", "formatversion": 2}
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(f"{api}?{urllib.parse.urlencode(query)}") as answer:
        page = json.load(answer)["parse"]
    text = html.unescape(re.sub(r"(?s)<!--.*?-->|<[^>]*>", "", page["text"]))
    return " ".join(text.split()), {link["title"] for link in page["links"]}


def measure(cli: Path, dump: Path, top: int, work: Path) -> None:
    project = work / "project"
    run(cli, "import", project, dump)
    best = run(cli, "suggest", project, "--overall", "--select", "all", "--top", str(top), "--format", "csv")
    pairs = [(row["source"], row["target"]) for row in rows_of(best[0])]
    table = io.StringIO()
    csv.writer(table).writerows([("source", "target", "verdict")] + [(*pair, "yes") for pair in pairs])
    run(cli, "review", project, "--from", "-", given=table.getvalue().encode())

    with (bz2.open if dump.suffix == ".bz2" else gzip.open)(dump, "rt", encoding="utf-8") as stream:
        head, *pages = re.split(r"(?=<page>)", stream.read().replace("</mediawiki>", ""))
    sources, targets = ({pair[side] for pair in pairs} for side in (0, 1))
    kept = []
    for page in pages:
        title = html.unescape(re.findall("<title>(.*?)</title>", page)[0])
        if title in sources | targets:
            kept.append(page if title in sources else re.sub(r"(?s)<text.*</text>", "<text>Short.</text>", page))
    language = (re.findall('xml:lang="(.*?)"', head) or ["en"])[0]
    with wiki_with(head + "".join(kept) + "</mediawiki>", language, work) as api:
        before = {source: rendered(api, source) for source in sources}
        os.environ["DESIREPATH_PASSWORD"] = PASSWORD
        remarks = run(cli, "apply", project, "--wiki", api, "--user", "Baker@links", "--write")[1]
        after = {source: rendered(api, source) for source in sources}
    made = sum(target in after[source][1] - before[source][1] for source, target in pairs)
    damaged = [s for s in sources if after[s][0] != before[s][0] or before[s][1] - after[s][1]]
    print(f"{dump.name}: {made} of {len(pairs)} made in {len(sources)} pages, damaged: {damaged or 'none'}")
    reasons = [line.rpartition("): ")[2] for line in remarks.splitlines() if line.startswith("Left: ")]
    for reason, count in collections.Counter(reasons).most_common():
        print(f"    {count}: {reason}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path)
    parser.add_argument("dumps", type=Path, nargs="+")
    parser.add_argument("--top", type=int, default=100)
    arguments = parser.parse_args()
    for dump in arguments.dumps:
        with tempfile.TemporaryDirectory() as scratch:
            measure(arguments.cli.resolve(), dump, arguments.top, Path(scratch))


if __name__ == "__main__":
    main()

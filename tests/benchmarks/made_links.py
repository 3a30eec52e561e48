#!/usr/bin/env python3
"""Accepts a site's best mentions, makes them in a copy, and counts those that a new import finds.

    made_links.py build/bin/desirepath-cli FOLDER... [--top 100] [--keep DIR]

It also checks that the diff applies with patch and with Git, that a second run changes nothing,
and that taking the links out gives the original bytes.
"""

import argparse
import csv
import io
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LINK = re.compile(rb"<a [^>]*>(.*)</a>|\[\[(?:[^|]*\|)?(.*)\]\]|\[(.*)\]\(.*\)", re.S | re.I)


def run(*command: str | Path, cwd: Path | None = None, given: bytes = b"") -> tuple[bytes, str]:
    done = subprocess.run(command, cwd=cwd, input=given, capture_output=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{command} failed: {done.stderr.decode(errors='replace')}")
    return done.stdout, done.stderr.decode(errors="replace")


def rows_of(table: bytes) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(table.decode(), newline="")))


def files_in(folder: Path) -> dict[Path, bytes]:
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def gives_original(edited: bytes, links: list[bytes], original: bytes) -> bool:
    """Whether some occurrence of each link can be taken out so that the original is left."""
    if not links:
        return edited == original
    words = next(group for group in LINK.fullmatch(links[0]).groups() if group is not None)
    return any(
        gives_original(edited[: found.start()] + words + edited[found.end() :], links[1:], original)
        for found in re.finditer(re.escape(links[0]), edited)
    )


def measure(cli: Path, source: Path, top: int, work: Path) -> bool:
    site, project = work / "site", work / "project"
    shutil.copytree(source, site, symlinks=True)
    original = files_in(site)
    run(cli, "import", project, site)
    best = run(cli, "suggest", project, "--overall", "--select", "all", "--top", str(top), "--format", "csv")
    table = io.StringIO()
    csv.writer(table).writerows(
        [("source", "target", "verdict")] + [(r["source"], r["target"], "yes") for r in rows_of(best[0])]
    )
    run(cli, "review", project, "--from", "-", given=table.getvalue().encode())

    start = time.monotonic()
    diff, remarks = run(cli, "apply", project, "--folder", site)
    seconds = time.monotonic() - start
    checks = {"preview changes nothing": files_in(site) == original}
    run(cli, "apply", project, "--folder", site, "--write")
    edited = files_in(site)
    for tool in (("patch", "-p1"), ("git", "apply")) if diff else ():
        copy = work / tool[0]
        shutil.copytree(source, copy, symlinks=True)
        run(*tool, cwd=copy, given=diff)
        checks[" ".join(tool)] = files_in(copy) == edited
        shutil.rmtree(copy)
    run(cli, "apply", project, "--folder", site, "--write")
    checks["second run"] = files_in(site) == edited
    made: dict[Path, list[bytes]] = {}
    for location, markup in sqlite3.connect(project / "review.sqlite").execute(
        "SELECT location, markup FROM made_links"
    ):
        made.setdefault(Path(location), []).append(markup.encode())
    checks["original bytes"] = edited.keys() == original.keys() and all(
        gives_original(edited[file], made.get(file, []), original[file]) for file in original
    )

    run(cli, "import", project, site)
    accepted = rows_of(run(cli, "export", project)[0])
    done = sum(row["done"] in ("yes", "true", "1") for row in accepted)
    reasons = [line for line in remarks.splitlines() if line.startswith("Left: ")]
    checks["a reason for each of the others"] = done + len(reasons) == len(accepted)
    failed = [name for name, holds in checks.items() if not holds]
    print(f"{source}: {done} of {len(accepted)} done, preview {seconds:.1f} s, failed: {failed or 'nothing'}")
    for line in reasons:
        print("   ", line)
    return not failed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--top", type=int, default=100)
    parser.add_argument("--keep", type=Path, help="where to leave the edited copies")
    arguments = parser.parse_args()
    is_sound = True
    for folder in arguments.folders:
        with tempfile.TemporaryDirectory() as scratch:
            work = arguments.keep / "-".join(folder.parts[-2:]) if arguments.keep else Path(scratch)
            is_sound &= measure(arguments.cli.resolve(), folder, arguments.top, work)
    sys.exit(0 if is_sound else 1)


if __name__ == "__main__":
    main()

#!/usr/bin/python3
"""The peer of the benchmark's ordinary site: what an analyst would write with lxml and scikit-learn.

Reads a folder of built pages, and prints as CSV each page's ten nearest pages by TF-IDF that it
does not link to yet, the nearest pairs first.
"""

import csv
import sys
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import numpy
from lxml import etree, html
from sklearn.feature_extraction.text import TfidfVectorizer

NEIGHBOURS = 10
TRIMMINGS = ["script", "style", "nav", "header", "footer", "aside"]


@dataclass
class Page:
    path: str
    text: str
    links: set[str]


def route(address: str) -> str:
    return urlsplit(address).path.removesuffix("index.html").rstrip("/")


def read_page(file: Path, site: Path) -> Page:
    address = "/" + file.relative_to(site).as_posix()
    root = html.document_fromstring(file.read_bytes() or "<html>")
    etree.strip_elements(root, *TRIMMINGS, with_tail=False)
    content = (root.xpath("//main") or root.xpath("//article") or [root])[0]
    links = {route(urljoin(address, href)) for href in content.xpath(".//a/@href")}
    return Page(route(address), content.text_content(), links)


def main() -> None:
    site = Path(sys.argv[1])
    pages = [read_page(file, site) for file in sorted(site.rglob("*.html")) if file.is_file()]
    vectors = TfidfVectorizer(sublinear_tf=True, max_df=0.5).fit_transform(p.text for p in pages)
    likeness = (vectors @ vectors.T).toarray()
    numpy.fill_diagonal(likeness, 0)
    rows = []
    for source, scores in zip(pages, likeness):
        nearest = numpy.argsort(-scores)[: NEIGHBOURS + len(source.links)]
        unlinked = [other for other in nearest if pages[other].path not in source.links]
        rows += [(scores[other], source.path, pages[other].path) for other in unlinked[:NEIGHBOURS]]
    csv.writer(sys.stdout).writerows([("score", "source", "target"), *sorted(rows, reverse=True)])


if __name__ == "__main__":
    main()

#!/bin/bash
# Makes an MkDocs project in site/, and builds it into site/public with MkDocs' own theme.
set -euo pipefail
source "$(dirname "$0")/pages.sh"
mkdir site
cd site
cat >mkdocs.yml <<'END'
site_name: Bakery
site_url: https://example.org/manual/
site_dir: public
markdown_extensions: [admonition, attr_list, def_list, footnotes, md_in_html]
END
echo '# How to build the site' >README.md
page docs/index.md 'title: Home' 'Start with [rye](breads/rye.md), or see [all tools](tools/README.md#pots){ .button } first.'
page docs/breads/rye.md 'title: Rye' '!!! note "Mind"\n    It needs [a pot][pot] that is heavy.\n\n    ```\n    [no link](../index.md)\n    ```\n\n[pot]: ../tools/Dutch%20oven.md'
page docs/breads/buns.md 'title: Buns' 'Crumb\n:   It is softer than that of [rye](rye.md) by far.\n\n<div markdown="1">\nYou will want [tools](../../tools/) for them as well.\n</div>\n\nAnd so on.\n\n    [code](../index.md)'
page docs/tools/README.md 'title: Tools' 'Go <a href="https://example.org/manual/">home</a> for more than tools.\n\n| Tool | Use |\n|---|---|\n| [Pot](Dutch%20oven.md) | It holds the steam in |'
page 'docs/tools/Dutch oven.md' 'title: Dutch oven' 'It is of no use for [buns](../breads/buns.md), which need air.'
mkdocs build --quiet
rm public/404.html

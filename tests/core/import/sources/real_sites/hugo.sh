#!/bin/bash
# Makes a Hugo project in site/, and builds it into site/public.
set -euo pipefail
source "$(dirname "$0")/pages.sh"
mkdir -p site/layouts/{_default,shortcodes} site/themes/old/exampleSite/content
cd site
cat >config.toml <<'END'
baseURL = "https://example.org/bakery/"
title = "Bakery"
disableKinds = ["RSS", "sitemap"]
[permalinks]
posts = "/:year/:month/:slug/"
[languages.en]
weight = 1
[languages.de]
weight = 2
[markup.goldmark.renderer]
unsafe = true
END
echo '<!doctype html><html lang="{{ .Lang }}"><title>{{ .Title }} | Bakery</title>
<link rel="canonical" href="{{ .Permalink }}"><nav>{{ range .Site.Pages }}
<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}</nav><main>{{ .Content }}</main>' |
    tee layouts/_default/list.html >layouts/_default/single.html
echo '{{ .Inner }}' >layouts/shortcodes/note.html
page themes/old/exampleSite/content/demo.md 'title: Demo' 'No page.'

page content/_index.md 'title: Home' 'Start with [rye]({{< ref "rye" >}}), or with [the guides](guides/).'
page content/posts/rye.md 'title: "Rye: dark & dense"\ndate: 2024-03-01\ntags: [Whole Grain]\naliases: [/old/rye/]' \
    'It needs [a pot]({{< relref "/guides/Dutch Oven.md#lids" >}}) and [leaven][l], but no `[x](/bakery/about/)`.\n\n[l]: {{< ref "../guides/starter/index.md" >}}'
page content/posts/buns/index.md 'title: Buns\nslug: soft-buns\ndate: 2023-11-20T10:00:00Z' \
    '{{% note %}}\nThey are softer than [rye](../../03/../../2024/03/rye-dark-dense/), as <a href="/bakery/about-us/">we</a> say.\n{{% /note %}}'
page content/posts/buns/notes.md 'title: Part of a bundle' 'No page.'
page content/posts/next.md 'title: Draft\ndraft: true\ndate: 2024-01-01' 'No page.'
page content/posts/later.md 'title: Later\ndate: 2999-01-01' 'No page.'
page content/guides/_index.md 'title: Guides' 'First make [a starter](starter/), and then read on.'
page 'content/guides/Dutch Oven.md' 'title: Dutch oven' 'It suits [all whole grain](https://example.org/bakery/tags/whole-grain/) that we bake.'
page content/guides/starter/index.md 'title: Starter' 'Feed it before you bake [rye](/bakery/old/rye/) in [the pot](../dutch-oven/).'
page content/guides/starter/index.de.md 'title: Sauerteig' 'Wer wir sind, steht [hier]({{< ref "about" >}}) ganz genau.'
page content/guides/deep/knives.md 'title: Knives\nslug: blades' 'They come after [the starter]({{< ref "guides/starter" >}}) in order.'
page content/about.md 'title: About\nurl: /about-us/' 'We keep [knives]({{< ref "knives.md" >}}) sharp at all times.'
page content/about.de.md 'title: Über uns\nslug: über-uns' 'Wir lieben [Sauerteig]({{< ref "starter" >}}) seit vielen Jahren.'
printf '+++\ntitle = "Flour"\n+++\nFlour is what [buns]({{< ref "buns" >}}) are made of, for the most part.\n' >content/flour.md
hugo --quiet --cacheDir "$HOME/cache"

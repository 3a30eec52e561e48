#!/bin/bash
# Makes a Jekyll project in site/, and builds it into site/public.
set -euo pipefail
source "$(dirname "$0")/pages.sh"
mkdir -p site/_layouts
cd site
cat >_config.yml <<'END'
title: Bakery
url: https://example.org
baseurl: /blog
destination: public
timezone: UTC
exclude: [private]
collections:
  tools: {output: true, permalink: /:collection/:name/}
  guides: {output: true, permalink: /guides/:path}
  snippets: {output: false}
defaults:
  - {scope: {path: ""}, values: {layout: page}}
  - {scope: {path: news, type: posts}, values: {permalink: "/news/:year/:slug/"}}
END
echo '<!doctype html><title>{{ page.title }} | Bakery</title><link rel="canonical" href="{{ page.url | absolute_url }}">
<nav>{% for each in site.posts %}<a href="{{ each.url | relative_url }}">{{ each.title }}</a>{% endfor %}</nav>
<main>{{ content }}</main>' >_layouts/page.html
echo '# How to build the site' >README.md
page index.md 'title: Home' 'Start with [rye]({% post_url 2024-03-01-Rye-bread %}), or read [about us]({{ "/about/" | relative_url }}).'
page _posts/2024-03-01-Rye-bread.md 'title: Rye\ncategories: Bread dark' \
    'It needs [a pot][pot] that is heavy.\n\n[pot]: {% link _tools/Dutch_oven.md %}\n\n{% highlight text %}\n[no link](/blog/)\n{% endhighlight %}'
page _posts/2023/2023-11-20-buns.markdown 'title: Buns\nslug: soft-buns\ndate: 2023-11-21 23:00:00 -0500' \
    '{% comment %}[no link](/blog/){% endcomment %}\nAsk [questions]({{ site.url }}{{ site.baseurl }}/help/faq.html){: .button} about them.'
page news/_posts/2024-05-05-open.md 'title: Open' 'We now sell [buns](/blog/2023/11/22/soft-buns.html) every day.'
page _posts/2024-01-01-hidden.md 'title: Hidden\npublished: false' 'No page.'
page _drafts/next.md 'title: Draft' 'No page.'
page _snippets/part.md 'title: Part' 'No page.'
page private/plan.md 'title: Plan' 'No page.'
page _tools/Dutch_oven.md 'title: Dutch oven' 'We have had it since [we opened](../../news/2024/open/) our doors.'
page _guides/index.md 'title: Guides' 'There are none so far.'
page us.md 'title: About\npermalink: /about/' 'There are <a href="{{ site.baseurl }}/help/">ways to get help</a> from us.'
page help/index.html 'title: Help' '<p>See the <a href="faq.html">questions</a> that others have asked.</p>'
page help/faq.md 'title: Questions' '<img src="a.png">\nGo [home](../) if none of them is yours.'
jekyll build --quiet --disable-disk-cache

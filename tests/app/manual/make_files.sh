#!/bin/bash
# Makes, in the current folder, a small example of each file and project that the manual's commands
# name. All of it is invented. $1 is the project's source folder.
set -euo pipefail
sample=$1/resources/sample

# A website, with a log of one visit.
mkdir public logs
page() {
    echo "<!doctype html><title>$2</title><main><h1>$2</h1><p>$3</p></main>" >"public/$1.html"
}
page index Home 'Read about <a href="upgrading.html">upgrading</a> and <a href="sso.html">SSO</a>.'
page upgrading Upgrading 'First make backups. Then check <a href="sso.html">SSO</a>.'
page sso SSO 'Its keys belong in your <a href="backups.html">backups</a>.'
page backups Backups 'Copy everything, and go <a href="index.html">home</a>.'
referrer=-
for path in / /upgrading.html /sso.html /backups.html; do
    printf '192.0.2.1 - - [01/Mar/2026:12:00:%02d +0000] "GET %s HTTP/1.1" 200 900 "%s" "%s"\n' \
        $((second = ${second:-0} + 10)) $path $referrer 'Mozilla/5.0 (X11; Linux) Firefox/128.0'
    referrer=https://example.org$path
done >access.log
cp -r public public_html
cp access.log logs/
gzip <access.log >access.log.1.gz
tar czf site.tar.gz public

# Its sources, an export and an archive.
mkdir -p bakery/docs notes
echo 'site_name: Bakery' >bakery/mkdocs.yml
echo 'Rye needs a [[starter]].' | tee bakery/docs/rye.md >notes/Rye.md
echo 'A starter suits rye.' | tee bakery/docs/starter.md >notes/Starter.md
echo '<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel><item><link>/rye/</link>
<wp:post_type>post</wp:post_type><wp:status>publish</wp:status></item></channel></rss>' >wordpress.xml
printf '%s\r\n' WARC/1.1 'WARC-Type: resource' 'WARC-Target-URI: https://example.org/' \
    'Content-Type: text/html' 'Content-Length: 6' '' '<p>Rye' '' | gzip >site.warc.gz

mkdir texts
printf 'source,target\nSoybean,Seed\nSeed,Bean\n' >links.csv
echo 'The soybean is a bean.' >texts/Soybean.txt
printf 'path,count\n/;/upgrading;/sso;/backups,3\n' >warehouse-answer.csv

# SNAP's two archives.
snap=wikispeedia_paths-and-graph
mkdir $snap plaintext_articles
printf '# FORMAT:   article\n\nSoybean\nSeed\nBean\nUnited_States\n' >$snap/articles.tsv
printf '# FORMAT:   linkSource   linkTarget\n\nUnited_States\tSoybean\nSoybean\tSeed\nSeed\tBean\n' \
    >$snap/links.tsv
printf '# FORMAT:   hashedIpAddress   timestamp   durationInSec   path   rating\n\n%s\n' \
    $'1\t0\t9\tUnited_States;Soybean;Seed;Bean\tNULL' >$snap/paths_finished.tsv
printf '   #copyright\n\nSoybean\n\n   The soybean is a bean.\n' >plaintext_articles/Soybean.txt
tar czf $snap.tar.gz $snap
tar czf wikispeedia_articles_plaintext.tar.gz plaintext_articles

# Wikis, and their history.
cp "$sample/pages.xml" dump.xml
bzip2 <dump.xml >elwikivoyage-pages-articles.xml.bz2
sed '/<title>Humus</,$!s/2026-03-01T/2019-03-01T/' dump.xml >pages-meta-history.xml
7z a pages-meta-history.xml.7z pages-meta-history.xml
mkdir history
printf 'source,target\nHumus,Compost\nSoybean,Bean\n' >history/links-2027-01-01.csv

# A project with something of each kind in it, under each name that is used without an import.
desirepath-cli import project dump.xml "$sample/paths.tsv" links.csv
printf 'source,target\nUnited States,Soybean\n' | desirepath-cli import project -
printf 'source,target,verdict\nHumus,Compost,accepted\n' >colleague.csv
desirepath-cli review project --from colleague.csv
desirepath-cli rules project never-source Mint
desirepath-cli study project draw --seed 1 --top 1
mkdir returned
for rater in first second; do
    desirepath-cli study project sheet --rater $rater --output $rater.csv
    sed -i -E '2,$s/^(([^,]*,){5})/\1yes/' $rater.csv
    cp $rater.csv returned/
done
cp -r project wikispeedia
cp -r project wiki
desirepath-cli import my-site public logs --site https://example.org
cp -r my-site docs

mkdir build
ln -s "$(dirname "$(command -v desirepath-cli)")" build/bin
ln -s "$1/resources" resources

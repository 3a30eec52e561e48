#!/bin/bash
# Serves Debian's WordPress from the current folder on loopback port $1, with invented posts. Leaves
# its export in export.xml and wget's archive in site.warc.gz, and runs the command $2 meanwhile.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/wordpress_setup.sh"

php <<'END' >export.xml
<?php
require 'www/wp-load.php';
require 'www/wp-admin/includes/admin.php';
require 'www/wp-admin/includes/export.php';
kses_remove_filters();
$wp_rewrite->set_permalink_structure('/%year%/%postname%/');
foreach ([1, 2, 3] as $sample) wp_delete_post($sample, true);
function add($title, $content, $more = []) {
    $content = "The post on $title tells at some length how bread is made.\n\n$content";
    return wp_insert_post($more + ['post_title' => $title, 'post_content' => $content,
                                   'post_status' => 'publish', 'post_date' => '2024-03-01 10:00:00']);
}
function a($id, $words) { return '<a href="' . get_permalink($id) . "\">$words</a>"; }
$tools = add('Tools', '', ['post_type' => 'page']);
$pot = add('Pots &amp; pans', 'They are among the ' . a($tools, 'tools') . ' that we use.',
           ['post_type' => 'page', 'post_parent' => $tools]);
$starter = add('Leaven', "It is kept in <a href=\"/?page_id=$pot\">a pot</a> [sic] for a week.",
               ['tags_input' => ['dough']]);
wp_update_post(['ID' => $starter, 'post_name' => 'sourdough-starter']);
$hint = add('Hint', '<!-- wp:paragraph --><p>Do look after your ' . a($tools, 'tools') .
            ' as well.</p><!-- /wp:paragraph -->', ['post_type' => 'wp_block']);
$rye = add('Rye', '<!-- wp:paragraph --><p>It needs <a href="/2024/leaven/">leaven</a> to rise.</p>' .
           "<!-- /wp:paragraph --><!-- wp:block {\"ref\":$hint} /-->");
add('Crème buns', '[caption width="300"]<img src="/a.png"> A bun[/caption]They are softer than ' .
    a($rye, 'rye') . ', and <code>a[[0]]></code> is code.');
add('Next', a($rye, 'No link'), ['post_status' => 'draft']);
flush_rewrite_rules(false);
export_wp();
END

php -S "127.0.0.1:$1" -t www 2>server.log &
servers+=($!)
until wget -q --no-proxy -O /dev/null "$address/"; do sleep 0.1; done
# Status 8 is for the picture that is not there.
wget -q --no-proxy --recursive --level=inf --delete-after --reject-regex 'wp-|xmlrpc|feed' \
    --warc-file=site "$address/" || test $? = 8
eval "$2"

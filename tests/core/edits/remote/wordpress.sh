#!/bin/bash
# Installs Debian's WordPress in the current folder, for loopback port $1, with a shop's type of
# post. Says "ready", and ends with its input.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/../../import/sources/real_sites/wordpress_setup.sh"

mkdir -p www/wp-content/mu-plugins
cat >www/wp-content/mu-plugins/shop.php <<'END'
<?php
add_filter('pre_http_request', fn() => new WP_Error('offline'));
function add_shop() {
    register_post_type('product', ['public' => true, 'show_in_rest' => true, 'rest_base' => 'wares',
                                   'supports' => ['title', 'editor']]);
    register_post_type('recipe', ['public' => true]);
}
add_action('init', 'add_shop');
add_shortcode('note', fn($given, $inner) => "<aside>{$given['title']} $inner</aside>");
function at_edit($nth, $action) {
    add_action('rest_api_init', function () use ($nth, $action) {
        if ($_SERVER['REQUEST_METHOD'] != 'POST') return;
        $count = dirname(getenv('TROUBLE')) . '/edits';
        file_put_contents($count, '.', FILE_APPEND);
        if (strlen(file_get_contents($count)) == $nth) $action();
    });
}
eval(getenv('TROUBLE') ? file_get_contents(getenv('TROUBLE')) : '');
END
echo ready
cat >/dev/null

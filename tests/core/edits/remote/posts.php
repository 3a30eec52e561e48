<?php
// What the test does to its WordPress directly, in the folder where that is installed.
require 'www/wp-load.php';
require 'www/wp-admin/includes/admin.php';
require 'www/wp-admin/includes/export.php';
kses_remove_filters();

function add($title, $content, $more = []) {
    return wp_insert_post(wp_slash($more + [
        'post_title' => $title, 'post_content' => $content, 'post_status' => 'publish',
        'post_author' => 1, 'post_date' => '2024-03-01 10:00:00']));
}

function named($slug) {
    return get_posts(['name' => sanitize_title($slug), 'post_type' => 'any'])[0];
}

function password_for($user) {
    [$password] = WP_Application_Passwords::create_new_application_password(
        get_user_by('login', $user)->ID, ['name' => 'links']);
    return WP_Application_Passwords::chunk_password($password);
}

// Leaves only the page Rye.
function start_anew($permalinks) {
    foreach (get_posts(['post_type' => 'any', 'post_status' => ['publish', 'draft', 'trash'],
                        'numberposts' => -1]) as $post) {
        wp_delete_post($post->ID, true);
    }
    $GLOBALS['wp_rewrite']->set_permalink_structure($permalinks);
    add_shop();
    flush_rewrite_rules(false);
    add('Rye', 'A grain that grows where it is cold.', ['post_type' => 'page']);
}

function add_loaves() {
    foreach (['A', 'B', 'C'] as $title) add($title, "Loaf $title is made of rye.");
}

// "110" if the first two loaves have their link, and the third is as it was.
function linked_loaves() {
    $link = '<a href="' . home_url('/rye/') . '">rye</a>';
    $marks = '';
    foreach (['A', 'B', 'C'] as $title) {
        $states = ["Loaf $title is made of rye." => '0', "Loaf $title is made of $link." => '1'];
        $marks .= $states[named($title)->post_content] ?? '?';
    }
    return $marks;
}

function add_every_kind() {
    add('Dutch oven', 'A pot with a lid.', ['post_type' => 'product']);
    stick_post(add('Blocks',
        '<!-- wp:paragraph {"className":"rye\u002d"} --><p class="rye-">Bake rye in a ' .
        "<em>Dutch</em> oven &amp; wait.</p><!-- /wp:paragraph -->\n\n" .
        '<!-- wp:html --><iframe src="/a"></iframe> C:\new 🍞<!-- /wp:html -->',
        ['tags_input' => ['dough'], 'post_excerpt' => 'Short', 'meta_input' => ['price' => '3']]));
    add('Classic', "[note title=\"Of rye\"]Mind the heat.[/note]\r\n\r\n" .
                   "It's \"rye\" -- or nothing.\r\nReally.");
    add('Sack', 'It holds rye for a year.', ['post_type' => 'product']);
    add('Soup', 'It goes with rye.', ['post_type' => 'recipe']);
    add('Built', '[vc_row][vc_column_text]We like rye here.[/vc_column_text][/vc_row]');
    add('Milling', 'Stones grind. Wheels turn.');
}

function add_front_page() {
    add('Loaf', 'This loaf of ours is made of rye, and it keeps for a week.', ['import_id' => 900]);
    $grain = get_permalink(named('rye'));
    add('Grain', "We buy only <a href=\"$grain\">one kind of grain</a>.", ['import_id' => 901]);
    update_option('page_on_front', add('Home',
        'Welcome to a bakery that is fond of rye. See <a href="/?p=900">our loaf</a> ' .
        'and <a href="/?p=901">our grain</a>.',
        ['post_type' => 'page']));
    update_option('show_on_front', 'page');
}

// All that is stored about the posts, less their content and the time of their last change.
function all_else() {
    $all = [];
    foreach (get_posts(['post_type' => 'any', 'numberposts' => -1, 'orderby' => 'ID']) as $post) {
        $fields = $post->to_array();
        unset($fields['post_content'], $fields['post_modified'], $fields['post_modified_gmt']);
        $all[] = [$fields, get_post_meta($post->ID, 'price'), is_sticky($post->ID)];
    }
    return json_encode($all);
}

# shellcheck shell=bash
# To be sourced. Installs Debian's WordPress in www, for loopback port $1, and starts its database.
# The processes in `servers` end with the script.
here=$PWD address=http://127.0.0.1:$1
servers=()
trap 'kill "${servers[@]}"; wait' EXIT

database=(--no-defaults --datadir="$here/database" --user="$(id -un)" --innodb-log-file-size=4M)
mariadb-install-db "${database[@]}" --skip-test-db >database.log
mkdir database/wordpress
PATH=$PATH:/usr/sbin mariadbd "${database[@]}" --socket="$here/socket" --skip-networking \
    --skip-grant-tables 2>>database.log &
servers+=($!)
cp -rL /usr/share/wordpress www 2>/dev/null || test -f www/wp-settings.php
cat >www/wp-config.php <<END
<?php
define('DB_NAME', 'wordpress'); define('DB_USER', 'root'); define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:$here/socket'); define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '$address'); define('WP_SITEURL', '$address');
define('WP_DEFAULT_THEME', 'twentytwentyone'); define('DISABLE_WP_CRON', true);
define('WP_HTTP_BLOCK_EXTERNAL', true); define('WP_ENVIRONMENT_TYPE', 'local');
function wp_mail() { return true; }
\$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';
END
until test -S socket; do sleep 0.1; done

php <<'END'
<?php
define('WP_INSTALLING', true);
require 'www/wp-load.php';
require 'www/wp-admin/includes/upgrade.php';
add_filter('pre_http_request', fn() => new WP_Error('offline'));
wp_install('Bakery', 'baker', 'baker@example.org', true);
END

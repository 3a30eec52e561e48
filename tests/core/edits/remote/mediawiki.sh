#!/bin/bash
# Installs Debian's MediaWiki in the current folder, for loopback port $1. Says "ready",
# and ends with its input.
set -euo pipefail
wiki=/usr/share/mediawiki
php $wiki/maintenance/install.php --confpath . --dbtype sqlite --dbpath "$PWD/database" \
    --server "http://127.0.0.1:$1" --scriptpath /w --skins '' --pass 'flour, water and salt' \
    Bakery Baker >install.log
mkdir www cache
ln -s $wiki www/w
cat >>LocalSettings.php <<'END'
$wgCacheDirectory = __DIR__ . '/cache';
$wgMainCacheType = CACHE_DB;
$wgEnableEmail = false;
$wgJobRunRate = 0;
$wgDefaultSkin = 'fallback';
$wgPasswordConfig['pbkdf2']['cost'] = '1';
$wgPasswordAttemptThrottle = [];
wfLoadExtension('Cite', "$IP/extensions-core/Cite/extension.json");
eval(getenv('TROUBLE') ? file_get_contents(getenv('TROUBLE')) : '');
END
export MW_CONFIG_FILE=$PWD/LocalSettings.php
php $wiki/maintenance/createBotPassword.php --appid links --grants basic,editpage Baker \
    0123456789abcdefghijklmnopqrstuv >>install.log
echo ready
cat >/dev/null

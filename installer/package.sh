#!/bin/bash
# Installs what is missing, builds Desire Path, packs it for this release as build/desirepath.deb
# and prints that path. DEBFULLNAME and DEBEMAIL name the package's maintainer.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

maintainer="${DEBFULLNAME:-Desire Path} <${DEBEMAIL:-no-address@desirepath.invalid}>"
package=$build/desirepath.deb

os_release() {
    sed -n "s/^$1=//p" /etc/os-release | tr -cd 'a-z0-9.'
}

# dpkg's tools expect a source package's debian/ folder.
write_debian_folder() {
    local version control codename system
    codename=$(os_release VERSION_CODENAME)
    # As in 0.1.0+debian13, so that apt takes the package of a later release for an upgrade.
    system=$(os_release ID)$(os_release VERSION_ID)
    version=$(sed -n 's/^CMAKE_PROJECT_VERSION:.*=//p' "$build/CMakeCache.txt")
    control=$(<"$root/installer/debian/control")
    mkdir -p debian
    printf '%s\n' "${control/@MAINTAINER@/"$maintainer"}" >debian/control
    printf 'desirepath (%s) %s; urgency=medium\n\n  * Desire Path %s.\n\n -- %s  %s\n' \
        "$version+$system" "${codename:-unstable}" "$version" "$maintainer" \
        "$(date -R -d "@$SOURCE_DATE_EPOCH")" >debian/changelog
}

# What the install rules give, changed as Debian's policy asks.
stage_files() {
    local share=debian/tmp/usr/share
    # Naming the component spares the install_manifest.txt of a real installation.
    DESTDIR=$PWD/debian/tmp cmake --install "$build" --prefix /usr --component Unspecified >/dev/null
    strip --strip-unneeded --remove-section=.comment --remove-section=.note debian/tmp/usr/bin/*
    mv $share/zsh/{site-functions,vendor-completions}
    cp debian/changelog $share/doc/desirepath/
    gzip -9n $share/man/man1/* $share/doc/desirepath/changelog
}

write_control_files() {
    mkdir debian/tmp/DEBIAN
    dpkg-shlibdeps --warnings=0 debian/tmp/usr/bin/*
    dpkg-gencontrol
    (cd debian/tmp && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)
}

has dpkg-deb || fail "A Debian package can be made only on Debian. To install Desire Path here," \
    "run installer/run.sh and then: cmake --install build"
install_packages build package
configure -DCMAKE_BUILD_TYPE=Release -DDESIREPATH_SANITIZE=
build_targets desirepath desirepath-cli

# The same commit gives the same dates in the package.
: "${SOURCE_DATE_EPOCH:=$(git -C "$root" log -1 --format=%ct 2>/dev/null || date +%s)}"
export SOURCE_DATE_EPOCH
umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
write_debian_folder
stage_files
write_control_files
dpkg-deb --root-owner-group --build debian/tmp "$package" >/dev/null
say "Install it with: sudo apt install $package"
echo "$package"

# Shared by the scripts beside it, and .ci/run.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

say() {
    printf '%s\n' "$*" >&2
}

fail() {
    say "$@"
    exit 1
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# Prints the packages that the given lists of installer/packages name and that are not installed.
# A name that ends in a question mark counts only where the release offers it.
missing_packages() {
    local list entry package
    for list in "$@"; do
        sed 's/#.*//' "$root/installer/packages/$list.d/"*.txt
    done | xargs -n 1 | sort -u | while read -r entry; do
        package=${entry%'?'}
        if is_installed "$package"; then
            continue
        fi
        if [[ $entry == "$package" || $(apt-cache madison "$package" 2>/dev/null) == *Packages* ]]; then
            echo "$package"
        fi
    done
}

has() {
    command -v "$1" >/dev/null
}

# Without apt nothing is installed. This names the missing tools, and CMake then the libraries.
check_without_apt() {
    local missing=()
    has "${CXX:-c++}" || has g++ || missing+=("A C++20 compiler, such as GCC 12 or later")
    has cmake || missing+=("CMake 3.25 or later")
    has ninja || has make || missing+=("Ninja or Make")
    has pkg-config || has pkgconf || missing+=("pkg-config or pkgconf")
    if ((${#missing[@]})); then
        say "This system has no apt, so nothing is installed for you. Desire Path needs:"
        printf '  %s\n' "${missing[@]}" >&2
        fail "Install them with its package manager and try again, to learn which libraries are missing."
    fi
    if [[ ! -f $build/CMakeCache.txt ]]; then
        say "This system has no apt, so nothing is installed for you: see docs/installing.md."
    fi
}

install_packages() {
    if ! has apt-get || ! has dpkg-query; then
        check_without_apt
        return
    fi
    local missing
    mapfile -t missing < <(missing_packages "$@")
    if ((${#missing[@]} == 0)); then
        return
    fi
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
    if ((EUID != 0)); then
        has sudo || fail "Packages are missing, and so is sudo. As root, run:" \
            "apt-get update && apt-get install ${missing[*]}"
        apt=(sudo "${apt[@]}")
    fi
    say "Some packages are missing: ${missing[*]}"
    # One unreachable third-party source should not stop the rest.
    "${apt[@]}" update || say "Not every package list could be updated; trying with those at hand."
    # Only now is it certain what the release offers.
    mapfile -t missing < <(missing_packages "$@")
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" ||
        fail "The packages could not be installed. Their names are those of Debian 12 and 13;" \
            "for another system, see docs/installing.md."
}

# One compiler for each core, as far as each can have a gigabyte.
parallel_jobs() {
    local cores gigabytes
    cores=$(nproc)
    gigabytes=$(awk '/^MemAvailable/ { print int($2 / 1048576) }' /proc/meminfo)
    echo $((gigabytes < 1 ? 1 : gigabytes < cores ? gigabytes : cores))
}

# Its arguments are options for CMake.
configure() {
    local options=("$@")
    if [[ ! -f $build/CMakeCache.txt ]] && has ninja; then
        options+=(-G Ninja)
    fi
    cmake -S "$root" -B "$build" --log-level=WARNING "${options[@]}" >&2
}

build_targets() {
    say "Building in $build. The first time takes some minutes."
    cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(parallel_jobs)}" \
        --target "$@" >&2
}

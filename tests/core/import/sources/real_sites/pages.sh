# Writes invented pages for the scripts beside it.

# page FILE FRONT_MATTER TEXT: each page gets prose of its own, so that none reads as a template.
page() {
    mkdir -p "$(dirname "$1")"
    printf -- '---\n%b\n---\n\nThis page is kept in %s, and it tells at some length how bread is made.\n\n%b\n' \
        "$2" "\`$1\`" "$3" >"$1"
}

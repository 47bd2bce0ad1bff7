# shellcheck shell=bash
# Sourced by the scripts that need the gfx command as WebAssembly.
source "$(dirname "${BASH_SOURCE[0]}")/cross.sh"

sources=$PWD/build-web/sources

# source_apt COMMAND ARGUMENT... runs APT with a list of its own, so the system's stays as it is.
source_apt() {
    local state=$sources/apt
    "$1" -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/none" \
        -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state" \
        -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

list_source_packages() {
    mkdir -p "$sources"/apt/{lists/partial,none}
    apt-cache madison libfreetype6 |
        sed -nE 's,.*\| +(\S+) (\S+)/(\S+) \S+ Packages$,deb-src \1 \2 \3,p' |
        sort -u >"$sources/apt/sources.list"
    [[ -s $sources/apt/sources.list ]] || fail "APT knows of no FreeType; run apt-get update"
    source_apt apt-get -qq update >&2
}

# need_source NAME unpacks a source package as $sources/NAME. The native command uses the same
# library, so both give the same pixels. A mirror can list a version that it does not have.
need_source() {
    [[ ! -d $sources/$1 ]] || return 0
    command -v apt-get >/dev/null || fail "unpack the source code of $1 as $sources/$1"
    list_source_packages
    local version unpacked=$sources/apt/unpacked
    for version in $(source_apt apt-cache madison "$1" | awk '/Sources$/ { print $3 }' | sort -ruV); do
        echo "Fetching the source of $1 $version" >&2
        rm -rf "$unpacked"
        mkdir "$unpacked"
        if (cd "$unpacked" && source_apt apt-get -qq source "$1=$version" >/dev/null); then
            mv "$unpacked/$1"-*/ "$sources/$1"
            return
        fi
    done
    fail "the source package $1 cannot be fetched"
}

# build_for_web "TARGET..." builds web/engine in build-cross/web.
build_for_web() {
    need_node_packages web
    need_packages "${build_packages[@]}" emscripten dpkg-dev
    need_source freetype libfreetype6
    need_source brotli libbrotli1
    build_for_host ""
    # Debian's emcc has its Node modules here, where only Debian's own Node looks by itself.
    NODE_PATH=/usr/share/nodejs build_targets web/engine web "$1" -DCMAKE_BUILD_TYPE=Release \
        --toolchain "$PWD/web/engine/toolchain.cmake" \
        -DGFX_COMMAND="$PWD/build-cross/host/bin/gfx" -DGFX_SOURCES="$sources"
}

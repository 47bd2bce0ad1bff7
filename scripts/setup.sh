# shellcheck shell=bash
# Sourced by the other scripts: moves to the project's root and installs what they need.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(
    gcc libc6-dev make cmake pkg-config
    libfreetype-dev libstb-dev libpixman-1-dev libqrcodegen-dev
    xfonts-unifont xfonts-wqy xfonts-base fonts-dejavu-core
)
test_packages=(
    libcriterion-dev g++
    fonts-wqy-microhei
    unicode-data bzip2
    zbar-tools
    sigrok-cli
    tmux
)

fail() {
    echo "$(basename "$0"): $*" >&2
    exit 1
}

# need_packages NAME... installs the Debian packages that are missing.
need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        [[ -z ${GFX_HAVE_PACKAGES:-} ]] || return 0
        echo "Install your system's equivalents of these Debian packages," >&2
        echo "then run this again with GFX_HAVE_PACKAGES=1:" >&2
        echo "  $*" >&2
        exit 1
    fi
    local name missing=() as_root=()
    for name in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$name" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$name")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || {
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        }
        as_root=(sudo)
    fi
    # APT refuses to run twice at once, so scripts that run side by side take turns.
    flock -o scripts/setup.sh "${as_root[@]}" apt-get update -qq >&2
    flock -o scripts/setup.sh "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# need_node_packages FOLDER installs what FOLDER/package-lock.json pins, and Node if there is none.
need_node_packages() {
    command -v npm >/dev/null || need_packages nodejs npm
    [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] ||
        npm ci --prefix "$1" --ignore-scripts --no-audit --no-fund >&2
}

# build FOLDER [CMAKE OPTION]... configures and builds, and shows the log only on failure.
build() {
    local folder=$1
    shift
    echo "Building in $folder/" >&2
    mkdir -p "$folder"
    { cmake -S . -B "$folder" "$@" && cmake --build "$folder" -j "$(nproc)"; } \
        >"$folder/build.log" 2>&1 || {
        cat "$folder/build.log" >&2
        exit 1
    }
}

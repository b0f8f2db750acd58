# Shared by the other scripts: installs what is missing and builds what has changed. All of it talks on standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build="$root/build/release"
# What takes long to make and serves every checkout is kept here.
cache=${STILLCUT_CACHE:-${XDG_CACHE_HOME:-${HOME:-/var/tmp}/.cache}/stillcut}

build_packages=(g++ cmake ninja-build libeigen3-dev libtbb-dev qt6-base-dev libqt6opengl6-dev qt6-charts-dev qt6-svg-dev
    qt6-qpa-plugins qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n libqcustomplot-dev
    qt6-multimedia-dev qt6-5compat-dev fonts-dejavu-core pkgconf libmatio-dev libminizip-dev libpolyclipping-dev
    libhwy-dev libsndfile1-dev libspectra-dev libuchardet-dev zlib1g-dev)
test_packages=(poppler-utils ffmpeg fonts-droid-fallback)
lint_packages=(python3 clang-format clang-tidy libbenchmark-dev help2man)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local package installed missing=() as_root=()
    # A package that has been merged into another is among those that the other provides.
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' | grep '^installed ' | tr , ' ')
    for package in "$@"; do
        [[ $installed == *" $package "* ]] || missing+=("$package")
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing the missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "There is no sudo here. Install them as root, then try again." >&2; exit 2; }
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2 || echo "The package lists were not refreshed; trying the old ones." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}

install_packages() {
    install_missing "$@"
    # From Debian 13 on, the plug-ins that draw SVG pictures and icons are a package of their own.
    local files
    if files=$(dpkg-query -L libqt6svg6 2>/dev/null) && [[ $files != *libqsvg.so* ]]; then
        install_missing qt6-svg-plugins
    fi
}

configure() {
    (cd "$root" && cmake --preset release --log-level=WARNING "$@" >&2)
}

# Brings the build files up to date, and configures anew only if Google Benchmark was missing the last time.
configure_with_benchmarks() {
    if grep -qs stillcut-bench "$build/build.ninja"; then
        build_targets build.ninja
    else
        configure
    fi
}

# Builds the given targets, or all. Silent if they are up to date.
build_targets() {
    [[ -f "$build/build.ninja" ]] || configure
    cmake --build "$build" ${1:+--target "$@"} | { grep --line-buffered -v '^ninja: no work to do' >&2 || true; }
}

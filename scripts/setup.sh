#!/bin/sh
# Usage: setup.sh LOCK [what pip installs as carbonpress; else this folder]
# Makes .venv from a lock file. On Debian and Ubuntu it installs missing system packages where it
# may; without root it makes do, and `carbonpress build` fetches the font itself.
set -eu
lock=$1
shift
[ $# -gt 0 ] || set -- --editable .
python=${PYTHON:-python3}

install_packages() {
    command -v apt-get >/dev/null || return 1
    if [ "$(id -u)" = 0 ]; then
        as_root=
    elif sudo -n true 2>/dev/null; then
        as_root="sudo -n"
    else
        return 1
    fi
    echo "Installing $*" >&2
    $as_root apt-get update -qq &&
        $as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Debian's Python comes without pip, but the package that holds it can be unpacked by anyone.
install_debians_pip() (
    venv=$PWD/.venv
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    mkdir -p lists/partial
    set -- -qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work"
    apt-get "$@" update 2>/dev/null || true
    apt-get "$@" download python3-pip-whl &&
        dpkg-deb -x ./*.deb . &&
        wheel=$(echo usr/share/python-wheels/pip-*.whl) &&
        "$venv/bin/python" "$wheel/pip" install -q --no-index "$wheel"
)

stop() {
    echo "$1" >&2
    exit 1
}

"$python" -c 'import venv' 2>/dev/null || install_packages python3 ca-certificates ||
    stop "Python is missing. On Debian or Ubuntu: sudo apt-get install python3"
"$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' ||
    stop "carbonpress needs Python 3.10 or later. Name one like this: make site PYTHON=python3.12"

# If this fails, everything but PDFs still works, and `build` prints the command to run.
"$python" -c 'import ctypes; ctypes.CDLL("libpangoft2-1.0.so.0")' 2>/dev/null ||
    install_packages libpango-1.0-0 libpangoft2-1.0-0 fontconfig || true
# PDFs are slower without it. It is asked for alone, because Ubuntu 22.04 has no such package.
"$python" -c 'import ctypes; ctypes.CDLL("libharfbuzz-subset.so.0")' 2>/dev/null ||
    install_packages libharfbuzz-subset0 || true

if ! .venv/bin/python -m pip --version >/dev/null 2>&1; then
    "$python" -m venv --without-pip .venv
    .venv/bin/python -m ensurepip >/dev/null 2>&1 || install_debians_pip ||
        stop "pip is missing. On Debian or Ubuntu: sudo apt-get install python3-venv"
fi

echo "Installing Python packages into .venv" >&2
.venv/bin/python -m pip install -q --disable-pip-version-check --require-hashes -r "$lock"
# Two commits may have one version number, and pip would then keep the older.
.venv/bin/python -m pip install -q --disable-pip-version-check --no-deps --force-reinstall "$@"

#!/bin/sh
# Runs Windows Python under Wine on this checkout: sh scripts/wine-python.sh -m carbonpress --help
# The first run sets it up in the user's cache. That needs Debian or Ubuntu on x86-64, and micromamba.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
tools=${XDG_CACHE_HOME:-$HOME/.cache}/carbonpress-windows
lock=$checkout/requirements-dev.lock

# NumPy needs Microsoft's C library, which comes with Python. Nothing needs .NET or a browser.
export WINEPREFIX="$tools/wine" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=;ucrtbase=n,b"

if ! command -v wine >/dev/null || ! command -v x86_64-w64-mingw32-gcc >/dev/null; then
    [ "$(id -u)" = 0 ] && as_root= || as_root=sudo
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        wine wine64 gcc-mingw-w64-x86-64-win32 >/dev/null
fi

if ! cmp -s "$lock" "$tools/installed.lock"; then
    echo "Installing Windows Python and its packages into $tools" >&2
    rm -rf "$tools"
    from_conda_forge="micromamba create -y -q --override-channels -c conda-forge"
    $from_conda_forge -p "$tools/python" --platform win-64 python=3.11 >/dev/null
    $from_conda_forge -p "$tools/uv" uv >/dev/null
    "$tools/uv/bin/uv" pip install -q --python-platform x86_64-pc-windows-msvc --python-version 3.11 \
        --only-binary :all: --require-hashes --target "$tools/python/Lib/site-packages" -r "$lock"
    wine wineboot --init >/dev/null 2>&1
    wine winecfg -v win10 >/dev/null 2>&1

    # Wheels that are written in Rust get random bytes from a library that Wine 8 lacks.
    x86_64-w64-mingw32-gcc -shared -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" \
        -x c - -ladvapi32 <<'END'
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID bytes, ULONG count);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) {
    return SystemFunction036(bytes, (ULONG)count);
}
END
    cp "$lock" "$tools/installed.lock"
fi

# Wine's drive Z: is the root folder. A UTF-8 locale lets it read Chinese file names.
export PYTHONPATH="Z:$checkout/generator" WINEPATH="Z:$tools/python/Library/bin" LC_ALL=C.UTF-8
unset PYTHONDONTWRITEBYTECODE # else each start compiles every package again
exec wine "$tools/python/python.exe" "$@"

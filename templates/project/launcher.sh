#!/bin/sh
# Opens the desk. On another computer, write this file again: carbonpress init . --upgrade
python={python}
cd "$(dirname "$0")" || exit
# A conda environment keeps the program that lists its fonts beside Python.
PATH=$(dirname "$python"):$PATH
exec "$python" -m carbonpress desk --lang zh "$@"

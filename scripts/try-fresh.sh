#!/bin/sh
# Does what a new publisher does, with the last commit and nothing installed beforehand: installs
# from a git URL, a wheel and environment.yml, starts a project, and builds a clone of it.
# Needs git, make and micromamba, and takes some minutes.
set -eu
unset PYTHONPATH
ours=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
cd "$work"
git clone -q "$ours" source

# try_project NAME CARBONPRESS: the result is a clone in ./NAME, built with `make site`.
try_project() {
    "$2" init "$1-first" --empty
    printf 'id,maker,model,powertrain,total_score\ng1,示例汽车,示例 G1,gasoline,85\n' \
        >"$1-first/content/vehicles/results.csv"
    git -C "$1-first" init -q
    git -C "$1-first" add -A
    git -C "$1-first" -c user.name=a -c user.email=a@example.org commit -q -m Start
    git clone -q "$1-first" "$1"
    make -s -C "$1" check site
    test -s "$1/site/certificates/g1.pdf"
    echo "Built from $(tail -n 1 "$1/setup/requirements.txt")"
}

python3 -m venv tools
tools/bin/pip install -q "git+file://$work/source"
try_project from-git tools/bin/carbonpress

tools/bin/pip wheel -q --no-deps -w dist ./source
tools/bin/pip install -q --no-deps --force-reinstall dist/*.whl
try_project from-wheel tools/bin/carbonpress

make -s -C from-wheel upgrade TO="git+file://$work/source"
cmp from-wheel/setup/requirements.txt from-git/setup/requirements.txt

micromamba create -y -q -p "$work/conda" -f from-wheel-first/environment.yml >/dev/null
(cd from-wheel-first && micromamba run -p "$work/conda" carbonpress build --cache cache)
test -s from-wheel-first/site/certificates/g1.pdf

micromamba create -y -q -p "$work/lint" -c conda-forge actionlint shellcheck >/dev/null
PATH=$work/lint/bin:$PATH actionlint from-git/.github/workflows/publish.yml
echo "All of it works."

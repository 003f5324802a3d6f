import subprocess

from tests.support import ROOT, node_module


def test_the_scripts_pass_the_linter():
    command = [node_module(".bin/biome"), "ci", "--error-on-warnings"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr

"""A Hugo site with as many pages as ours, each as large, made from our finished JSON.

Each page prints every figure of one vehicle, and is filled up to its size with fixed text.
"""

import json
import shutil

CONFIG = """baseURL = "https://example.org/"
disableKinds = ["home", "section", "taxonomy", "term", "RSS", "404"]
"""
LAYOUT = """{{- $v := index site.Data.ratings.vehicles (int .Params.vehicle) -}}
<!doctype html><title>{{ $v.maker }} {{ $v.model }}</title>
<a href="{{ .RelPermalink }}">{{ $v.id }}</a>
{{ range $name, $value := $v }}<dt>{{ $name }}<dd>
{{- if reflect.IsMap $value }}{{ range $k, $n := $value }}{{ $k }} {{ $n }} {{ end }}
{{- else }}{{ $value }}{{ end }}{{ end }}
{{ strings.Repeat (int .Params.lines) "<p>FILLER</p>" | safeHTML }}
""".replace("FILLER", "x" * 93)
BYTES_OF_FIGURES, BYTES_A_LINE = 1000, 100


def write_peer(ours, folder):
    for name in ("content", "data", "layouts/_default"):
        (folder / name).mkdir(parents=True)
    (folder / "config.toml").write_text(CONFIG)
    (folder / "layouts/_default/single.html").write_text(LAYOUT)
    data = shutil.copy(ours / "data/ratings.json", folder / "data/ratings.json")
    vehicles = len(json.loads(data.read_bytes())["vehicles"])
    for number, size in enumerate(page_sizes(ours)):
        lines = max(0, size - BYTES_OF_FIGURES) // BYTES_A_LINE
        front = {"vehicle": number % vehicles, "lines": lines}
        (folder / "content" / f"{number}.md").write_text(json.dumps(front) + "\n")


def page_sizes(site):
    return [path.stat().st_size for path in site.rglob("*.html")]

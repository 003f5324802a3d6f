# Builds the site, uploads it and purges the CDN. Before the first run, set the three addresses
# under `env`, and replace `your-cdn-cli`. The runner needs make, git, rsync and jq.
name: Publish
on:
  push:
    branches: [main]
  schedule:
    - cron: "5 * * * *"   # lifts embargoes
concurrency: publish      # one deployment at a time
defaults:
  run:
    shell: bash           # a step fails if any command in it fails
env:
  SITE: deploy@www.example.org:/srv/ratings/
  RECORD: deploy@www.example.org:ratings-deployed.json   # not in a folder that is served
  BASE_URL: https://example.org/ratings/
jobs:
  publish:
    runs-on: [self-hosted, linux]
    steps:
      - uses: actions/checkout@v4
        with:
          clean: false    # keeps .venv, to save time
      - name: Fetch the record
        run: |
          echo null > deployed.json
          rsync --checksum --ignore-missing-args "$RECORD" deployed.json
      - name: Build
        run: make site ARGS="--strict --public-only --deployed deployed.json"
      - name: Record what must be purged
        run: rsync --checksum site-changes.json "$RECORD"
      - name: Upload
        run: rsync -rlp --checksum --delay-updates --delete-after --filter 'risk .~tmp~/' --filter 'protect /.well-known/***' site/ "$SITE"
      - name: Purge
        run: |
          all=$(jq .purge_all site-changes.json)
          if [ "$all" = true ]; then
            your-cdn-cli purge-folder "$BASE_URL"
          else
            jq -r '.purge[]' site-changes.json | xargs -r your-cdn-cli purge
          fi
      - name: Record that the purge is done
        run: |
          jq '.purge = [] | .purge_all = false' site-changes.json > deployed.json
          rsync --checksum deployed.json "$RECORD"

#!/usr/bin/env bash
# Proves the corpus afresh, stores the certificates in certificates/corpus, and checks them.
# See docs/corpus.md#verify.
#
#   regenerate.sh [--threads N] [--time-limit S] [--memory-limit SIZE]
#
# A case that is not proved keeps the certificate that it had. The exit code is that of the check.
# CERTICHERN names the program, if it is not the launcher of this checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
program=${CERTICHERN:-./certichern} store=certificates/corpus run=target/regenerate

rm -f "$run/report.json"
"$program" corpus run corpus --seed 0 --fresh --output "$run" "$@" || true
[[ -f $run/report.json ]] || exit 2

mkdir -p "$store"
sed -n 's/.*"grade":"right","status":"proved".*"certificate":"\([^"]*\)".*/\1/p' \
  "$run/report.json" | while read -r file; do
  for each in "$run/$file" "$run/${file%.json.gz}"+*.json.gz; do
    [[ ! -f $each ]] || cp "$each" "$store/"
  done
done

# The ids of the corpus are plain, so each is the name of its files, up to any "+".
for file in "$store"/*.json.gz; do
  name=$(basename "$file" .json.gz)
  grep -qF "\"id\": \"${name%+*}\"" corpus/*.jsonl || rm -f "$file"
done

exec "$program" corpus verify corpus --certificates "$store" "$@"

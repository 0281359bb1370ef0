#!/usr/bin/env bash
# Runs a collection in N shards under GNU parallel, and merges them. See docs/corpus.md.
#
#   parallel.sh N FOLDER [cases and options of 'certichern corpus run']
#
# CERTICHERN names the program, if it is not on the PATH. GNU parallel reads its own options, such
# as --jobs and --sshlogin, from PARALLEL.
set -euo pipefail

if (($# < 2)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: parallel.sh N FOLDER [cases and options]" >&2
  exit 2
fi
count=$1 folder=$2 program=${CERTICHERN:-certichern}
shift 2

# Whole commands go in as lines, so that parallel leaves the {} of a --command alone.
shards=()
commands=()
for ((i = 1; i <= count; i++)); do
  shards+=("$folder/shard-$i")
  commands+=("$(printf '%q ' "$program" corpus run "$@" \
    --shard "$i/$count" --threads 1 --output "$folder/shard-$i")")
done

# A shard with a failed case is no reason to stop: the merge reports it, and gives the exit code.
printf '%s\n' "${commands[@]}" | PARALLEL_SHELL=bash parallel --workdir . || true
exec "$program" corpus merge "${shards[@]}" --fresh --output "$folder/merged"

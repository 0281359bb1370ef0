#!/bin/bash
# Runs one shard of a collection in each task of a Slurm job array. See docs/corpus.md.
#
#   sbatch --array=1-N slurm.sbatch [--offset K] N FOLDER [cases and options of 'corpus run']
#
# Task T runs shard K + T, since Slurm refuses task numbers from MaxArraySize on.
# N is an argument, and not the size of the array, so that some tasks can be submitted again.
# CERTICHERN names the program, if it is not on the PATH.
#
#SBATCH --job-name=certichern
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=3G
#SBATCH --time=1:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

usage() {
  echo "usage: sbatch --array=1-N slurm.sbatch [--offset K] N FOLDER [cases and options]" >&2
  exit 2
}

offset=0
case ${1:-} in
  --offset) offset=${2:-} && shift $(($# > 1 ? 2 : 1)) ;;
  --offset=*) offset=${1#*=} && shift ;;
esac
[[ $# -ge 2 && $offset =~ ^[0-9]+$ && ${SLURM_ARRAY_TASK_ID:-} =~ ^[0-9]+$ ]] || usage
count=$1 folder=$2 shard=$((10#$offset + 10#$SLURM_ARRAY_TASK_ID))
shift 2

exec "${CERTICHERN:-certichern}" corpus run "$@" \
  --shard "$shard/$count" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --output "$folder/shard-$shard"

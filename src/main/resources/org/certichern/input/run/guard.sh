#!/usr/bin/env bash
# guard.sh INPUT COMMAND..: runs a command in a process group of its own, and prints only the end of
# its output. The whole group dies when the command or this shell ends, so that what a script starts
# in the background does not outlive it.
input=$1
shift
set -o pipefail
{
  set -m
  {
    # The watcher is nobody's descendant, so it survives whoever kills this shell and its children.
    ( (while kill -0 $$; do sleep 0.1; done; kill -KILL 0) >/dev/null 2>&1 & )
    exec "$@" <"$input" 2>&1
  } &
  wait $!
  code=$?
  kill -KILL -- -$!
  exit "$code"
} 2>/dev/null | tail -c 4000

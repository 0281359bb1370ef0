"""The rules of docs/proofs/graphs.md: graphs over a subvariety, and their invariants."""

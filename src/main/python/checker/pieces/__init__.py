"""The rules of docs/proofs/pieces.md: cut and project."""

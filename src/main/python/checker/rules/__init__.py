"""The rules of docs/proofs/: a module for each family, and a function for each rule."""

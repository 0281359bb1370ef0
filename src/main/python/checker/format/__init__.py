"""Reads a certificate: its JSON, its polynomials, its statement and its claim."""

"""Exact arithmetic: of polynomials, of classes, and modulo a prime."""

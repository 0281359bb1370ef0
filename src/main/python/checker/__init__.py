"""A second checker for certichern certificates: slow, whole, and easy to read.

It follows docs/format.md and docs/proofs/, whose notation it uses, and shares no code with the
Java checker. It needs only the standard library of Python 3.11, and all its arithmetic is exact.

Run it with --help for its usage.
"""

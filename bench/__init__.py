"""The code of ./benchmark. See docs/performance.md."""

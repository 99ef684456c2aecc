"""How well the guide understands and sells: `python -m benchmarks.quality SHARED_DIR`."""

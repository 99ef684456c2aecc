"""Speed, memory and scaling, against their targets. Run it with `python -m benchmarks.speed --help`."""

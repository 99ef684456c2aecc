"""`python -m daogou`."""

from daogou.cli.app import main

if __name__ == "__main__":
    main()

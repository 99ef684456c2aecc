"""A shop's catalogue file to products, with a report of every choice made, and back to a file."""

from daogou.catalog.importing.exporting import write_catalogue
from daogou.catalog.importing.headers import parse_mapping
from daogou.catalog.importing.reader import ImportResult, Options, read_catalogue

__all__ = ["ImportResult", "Options", "parse_mapping", "read_catalogue", "write_catalogue"]

"""Gathers each conversation's records from a log that interleaves them, on disk rather than in memory."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import groupby
from operator import itemgetter
from typing import Any

# Two sorts. A join to each key's first row would be planned as a loop within a loop.
_IN_ORDER = "SELECT key, item FROM records ORDER BY min(rowid) OVER (PARTITION BY key), rowid"


def grouped(records: Iterable[tuple[str, Any]]) -> Iterator[tuple[str, list[Any]]]:
    """Each key with its items, both in order of first appearance. Items travel as JSON."""
    # An empty name makes a private temporary database, which SQLite removes on closing.
    with closing(sqlite3.connect("")) as spool:
        # In KiB. The table and each sort take this much memory before they use the disk.
        spool.execute("PRAGMA cache_size = -512")
        spool.execute("CREATE TABLE records (key TEXT, item TEXT)")
        rows = ((key, json.dumps(item, ensure_ascii=False)) for key, item in records)
        spool.executemany("INSERT INTO records VALUES (?, ?)", rows)
        for key, found in groupby(spool.execute(_IN_ORDER), itemgetter(0)):
            yield key, [json.loads(item) for _, item in found]

"""A domain pack drafted from a catalogue of any category. What it knows is data, in grammars/drafting/."""

from daogou.catalog.drafting.drafter import Draft, Wishes, draft_pack
from daogou.catalog.drafting.writing import check_vacant, write_pack

__all__ = ["Draft", "Wishes", "check_vacant", "draft_pack", "write_pack"]

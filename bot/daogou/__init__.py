"""Daogou (导购): a Chinese conversational shopping guide."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from daogou.errors import DaogouError

if TYPE_CHECKING:
    from daogou.dialogue.reply import Reply
    from daogou.guide import Guide

__all__ = ["DaogouError", "Guide", "Reply"]

# Loaded on first use, so that importing any one module does not load the whole guide.
_HOMES = {"Guide": "daogou.guide", "Reply": "daogou.dialogue.reply"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'daogou' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)

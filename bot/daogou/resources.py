"""Finds the files that ship beside the code."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them at its root.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]


def resource(*parts: str) -> Path:
    """The path of `config.yml`, or of something under `knowledge/`, `grammars/` or `web/`."""
    return _ROOT.joinpath(*parts)

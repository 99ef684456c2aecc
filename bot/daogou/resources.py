"""Finds the files that ship beside the code, and beside its libraries."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them at its root.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]


def resource(*parts: str) -> Path:
    """The path of `config.yml`, or of something under `knowledge/`, `grammars/` or `web/`."""
    return _ROOT.joinpath(*parts)


def library_file(package: str, name: str) -> Path:
    """A data file of another package, found without importing it."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(package)
    return Path(spec.origin).with_name(name)

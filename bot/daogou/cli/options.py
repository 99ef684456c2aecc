"""The options that every command takes after its own name."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from daogou.settings import Settings

ConfigOption = Annotated[
    Path | None, typer.Option("--config", metavar="FILE", help="设置文件，只需写出与默认值不同的项。")
]
DbOption = Annotated[
    str | None, typer.Option("--db", metavar="URL", help="数据库地址（SQLAlchemy），如 sqlite:///shop.db。")
]
DomainOption = Annotated[
    str | None, typer.Option("--domain", metavar="NAME_OR_DIR", help="内置领域的名字，或领域包所在的目录。")
]


def settings_from(
    config: Path | None, db: str | None, domain: str | None, more: dict[str, Any] | None = None
) -> "Settings":
    """`more` holds a command's own options, by dotted key."""
    from daogou.settings import load_settings

    return load_settings(config, {"database": db, "domain": domain, **(more or {})})

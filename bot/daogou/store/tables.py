"""The schema. A change here needs a migration and a new `REVISION`. Times are Unix seconds.

No two indexes of a table begin with the same column. While a table is young PostgreSQL cannot tell such
indexes apart, and keeps a plan that reads a whole conversation, or a whole domain, on every turn.
"""

from isal import isal_zlib
from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Computed,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    SmallInteger,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
)

REVISION = "1"
# Not Alembic's default name, which a shop's own application may be using in the same database.
REVISION_TABLE = "daogou_revision"


class PackedText(TypeDecorator[str]):
    """Text that is stored zlib-compressed. Cards repeat their keys, so a reply shrinks by over half.

    ISA-L writes the same format as zlib, in a third of the time.
    """

    impl = LargeBinary
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> bytes | None:
        return None if value is None else isal_zlib.compress(value.encode())

    def process_result_value(self, value: bytes | None, dialect: Dialect) -> str | None:
        return None if value is None else unpacked(value)


def unpacked(stored: bytes) -> str:
    return isal_zlib.decompress(stored).decode()


metadata = MetaData()

domains = Table(
    "domains",
    metadata,
    Column("name", Text, primary_key=True),
    # Rises with each change to the products or the taught words; workers watch it.
    Column("version", BigInteger, nullable=False),
    # embedded: the pack's sample file is served. edited: a changed copy of it is. imported: the shop's own.
    Column("catalogue", Text, nullable=False),
    # What each guiding question has been learned to be worth.
    Column("interest", JSON, nullable=False),
)

products = Table(
    "products",
    metadata,
    Column("domain", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("position", Integer, nullable=False),
    Column("name", Text, nullable=False),
    Column("model", Text, nullable=False),
    Column("url", Text),
    Column("image", Text),
    Column("stock", BigInteger),
    Column("attributes", JSON, nullable=False),
)

taught_words = Table(
    "taught_words",
    metadata,
    Column("domain", Text, primary_key=True),
    Column("word", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("key", Text, nullable=False),
    Column("value", Text, nullable=False),
)

conversations = Table(
    "conversations",
    metadata,
    # SQLite numbers only a column that is declared INTEGER.
    Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    Column("domain", Text, nullable=False),
    # The id that the outside knows: the caller's own, or a random one for a WebSocket.
    Column("name", Text, nullable=False),
    Column("channel", Text, nullable=False),
    Column("token_hash", Text),
    Column("started_at", Double, nullable=False),
    Column("active_at", Double, nullable=False),
    Column("turn_count", Integer, nullable=False),
    # The thumb on the latest reply, copied here so that a turn reads one row.
    Column("thumb", SmallInteger),
    Column("live_table", Text),
    UniqueConstraint("name", "domain", name="conversations_name"),
    UniqueConstraint("token_hash", name="conversations_token"),
    # Not on active_at, or every turn would rewrite the index.
    Index("conversations_started", "started_at"),
    sqlite_autoincrement=True,
)

turns = Table(
    "turns",
    metadata,
    Column(
        "conversation_id", BigInteger, ForeignKey("conversations.id", ondelete="CASCADE"), primary_key=True
    ),
    Column("number", Integer, primary_key=True),
    Column("message_id", Text, nullable=False),
    Column(
        "message_key", Text, Computed("CAST(conversation_id AS TEXT) || ':' || message_id", persisted=True)
    ),
    Column("created_at", Double, nullable=False),
    Column("act", Text, nullable=False),
    Column("branch", Text, nullable=False),
    # The detector's verdict on this row's reply, filled in when the next message comes.
    Column("flagged", Boolean),
    Column("score", Double),
    Column("kind", Text),
    Column("cues", JSON(none_as_null=True)),
    # The shopper's thumb (1 or -1), and the operator's word on whether the reply was problematic.
    Column("thumb", SmallInteger),
    Column("label", Boolean),
    # Demand that the catalogue could not meet.
    Column("unmet", Text),
    # The product whose page the shopper was on.
    Column("product", Text),
    Column("user_text", Text, nullable=False),
    Column("bot_text", Text, nullable=False),
    # The whole reply as JSON. It is last because SQLite reads a row only as far as a query needs.
    Column("reply", PackedText, nullable=False),
    UniqueConstraint("message_key", name="turns_message"),
    Index("turns_created", "created_at"),
)

"""The catalogue, taught words, conversations and turns."""

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "domains",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("version", sa.BigInteger, nullable=False),
        sa.Column("catalogue", sa.Text, nullable=False),
        sa.Column("interest", sa.JSON, nullable=False),
    )
    op.create_table(
        "products",
        *(sa.Column(name, sa.Text, primary_key=True) for name in ("domain", "id")),
        sa.Column("position", sa.Integer, nullable=False),
        *_required_text("name", "model"),
        sa.Column("url", sa.Text),
        sa.Column("image", sa.Text),
        sa.Column("stock", sa.BigInteger),
        sa.Column("attributes", sa.JSON, nullable=False),
    )
    op.create_table(
        "taught_words",
        *(sa.Column(name, sa.Text, primary_key=True) for name in ("domain", "word")),
        *_required_text("kind", "key", "value"),
    )
    _conversations()
    _turns()


def _conversations() -> None:
    op.create_table(
        "conversations",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        *_required_text("domain", "name", "channel"),
        sa.Column("token_hash", sa.Text),
        sa.Column("started_at", sa.Double, nullable=False),
        sa.Column("active_at", sa.Double, nullable=False),
        sa.Column("turn_count", sa.Integer, nullable=False),
        sa.Column("thumb", sa.SmallInteger),
        sa.Column("live_table", sa.Text),
        sa.UniqueConstraint("name", "domain", name="conversations_name"),
        sa.UniqueConstraint("token_hash", name="conversations_token"),
        sqlite_autoincrement=True,
    )
    op.create_index("conversations_started", "conversations", ["started_at"])


def _turns() -> None:
    owner = sa.ForeignKey("conversations.id", ondelete="CASCADE")
    key = sa.Computed("CAST(conversation_id AS TEXT) || ':' || message_id", persisted=True)
    op.create_table(
        "turns",
        sa.Column("conversation_id", sa.BigInteger, owner, primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        *_required_text("message_id"),
        sa.Column("message_key", sa.Text, key),
        sa.Column("created_at", sa.Double, nullable=False),
        *_required_text("act", "branch"),
        sa.Column("flagged", sa.Boolean),
        sa.Column("score", sa.Double),
        sa.Column("kind", sa.Text),
        sa.Column("cues", sa.JSON),
        sa.Column("thumb", sa.SmallInteger),
        sa.Column("label", sa.Boolean),
        sa.Column("unmet", sa.Text),
        sa.Column("product", sa.Text),
        *_required_text("user_text", "bot_text"),
        sa.Column("reply", sa.LargeBinary, nullable=False),
        sa.UniqueConstraint("message_key", name="turns_message"),
    )
    op.create_index("turns_created", "turns", ["created_at"])


def _required_text(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]

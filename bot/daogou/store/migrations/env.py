"""Alembic's entry point. Database.migrate supplies the connection and holds the lock."""

from alembic import context

from daogou.store.tables import REVISION_TABLE

context.configure(connection=context.config.attributes["connection"], version_table=REVISION_TABLE)
context.run_migrations()

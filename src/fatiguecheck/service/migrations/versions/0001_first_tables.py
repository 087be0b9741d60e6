"""The first tables."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _optional(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind) for name in names]


def upgrade() -> None:
    op.create_table(
        "users",
        sa.Column("name", sa.Text, primary_key=True),
        *_required(sa.Text, "role", "organisation"),
        *_optional(sa.Text, "password_hash"),
        *_required(sa.DateTime, "created_at"),
        *_optional(sa.DateTime, "revoked_at"),
    )
    op.create_table(
        "credentials",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("sha256", sa.Text, nullable=False, unique=True),
        sa.Column("user_name", sa.Text, sa.ForeignKey("users.name"), index=True),
        *_required(sa.Text, "kind", "label"),
        *_required(sa.DateTime, "created_at"),
        *_optional(sa.DateTime, "expires_at", "revoked_at"),
    )
    op.create_table(
        "login_attempts",
        sa.Column("id", sa.Integer, primary_key=True),
        *_required(sa.Text, "name_sha256", "address"),
        *_required(sa.DateTime, "time"),
    )
    op.create_table("blobs", sa.Column("sha256", sa.Text, primary_key=True), *_required(sa.LargeBinary, "content"))
    op.create_table(
        "submissions",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("id", sa.Text, nullable=False, unique=True),
        sa.Column("organisation", sa.Text, nullable=False, index=True),
        sa.Column("submitter", sa.Text, sa.ForeignKey("users.name"), nullable=False),
        sa.Column("previous_id", sa.Text, sa.ForeignKey("submissions.id"), unique=True),
        sa.Column("status", sa.Text, nullable=False, index=True),
        sa.Column("result_sha256", sa.Text, sa.ForeignKey("blobs.sha256")),
        sa.Column("node_maps_sha256", sa.Text, sa.ForeignKey("blobs.sha256")),
        sa.Column("report_sha256", sa.Text, sa.ForeignKey("blobs.sha256")),
        *_required(sa.Text, "name", "component_id", "component_title", "component_revision"),
        *_optional(sa.Text, "idempotency_key", "next_id", "verdict"),
        *_required(sa.JSON, "files", "errors", "conditions"),
        *_required(sa.Integer, "attempts"),
        *_optional(sa.Integer, "waived"),
        *_optional(sa.Double, "utilisation"),
        *_required(sa.DateTime, "created_at"),
        *_optional(sa.DateTime, "leased_until"),
        sa.UniqueConstraint("submitter", "idempotency_key"),
    )
    op.create_table(
        "decisions",
        sa.Column("submission_id", sa.Text, sa.ForeignKey("submissions.id"), primary_key=True),
        sa.Column("reviewer", sa.Text, sa.ForeignKey("users.name"), nullable=False),
        *_required(sa.Text, "outcome", "organisation", "comment"),
        *_required(sa.JSON, "conditions"),
        *_required(sa.DateTime, "time"),
    )
    op.create_table(
        "log",
        sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("subject", sa.Text, nullable=False, index=True),
        *_required(sa.Text, "actor", "action", "details", "previous_hash", "hash"),
        *_required(sa.DateTime, "time"),
    )
    _make_append_only("log", "decisions", "blobs")


def _make_append_only(*tables: str) -> None:
    if op.get_bind().dialect.name == "sqlite":
        for table in tables:
            for change in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
                    "BEGIN SELECT RAISE(ABORT, 'this table is append-only'); END"
                )
        return
    op.execute(
        "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE EXCEPTION 'this table is append-only'; END $$"
    )
    for table in tables:
        op.execute(
            f"CREATE TRIGGER {table}_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "EXECUTE FUNCTION refuse_change()"
        )

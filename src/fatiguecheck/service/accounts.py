"""Users, and the secrets by which they are known."""

import re
import secrets
import threading
from datetime import timedelta
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import delete, or_, select, update
from sqlalchemy.orm import Session

from fatiguecheck.errors import did_you_mean, excerpt
from fatiguecheck.report.terminal import counted
from fatiguecheck.service import log
from fatiguecheck.service.database import Database
from fatiguecheck.service.refusal import Refusal, bad_field
from fatiguecheck.service.tables import Credential, CredentialKind, LoginAttempt, Role, User, digest, now

MIN_PASSWORD, MAX_PASSWORD = 12, 200
SESSION_LIFE = timedelta(hours=12)
LINK_LIFE = timedelta(days=3)
LOGIN_WINDOW = timedelta(minutes=15)
FAILURES_PER_NAME, FAILURES_PER_ADDRESS = 5, 30
_NAME = re.compile(r"\w([\w.@+' -]{0,78}[\w.])?")
_HASHER = PasswordHasher()
_HASHING = threading.Semaphore(4)  # each Argon2 hash takes 64 MiB


def add_user(
    session: Session, actor: str, name: str, role: Role, organisation: str, password_hash: str | None = None
) -> User:
    organisation = organisation.strip()
    if not _NAME.fullmatch(name):
        raise bad_field("name", f"{excerpt(name)} is no name: use up to 80 letters, digits, spaces and . @ + ' - _")
    if not 0 < len(organisation) <= 120 or not organisation.isprintable():
        raise bad_field("organisation", "an organisation's name has 1 to 120 printable characters")
    if any(name.casefold() == user.name.casefold() for user in users(session)):
        raise bad_field("name", f"the name {name!r} is taken; a name stays taken after its user is revoked")
    user = User(name=name, role=role, organisation=organisation, password_hash=password_hash)
    session.add(user)
    log.append(session, actor, "user.added", name, role=role, organisation=organisation)
    return user


def users(session: Session) -> list[User]:
    return list(session.scalars(select(User).order_by(User.name)))


def active_user(session: Session, name: str) -> User:
    user = session.get(User, name)
    if user is None:
        hint = did_you_mean(name, (user.name for user in users(session)))
        raise Refusal(404, f"there is no user {excerpt(name)}{hint}")
    if user.revoked_at:
        raise Refusal(409, f"the user {name!r} has been revoked")
    return user


def has_admin(session: Session) -> bool:
    return session.scalar(select(User).where(User.role == "admin", User.revoked_at.is_(None)).limit(1)) is not None


def revoke_user(session: Session, actor: str, name: str) -> None:
    active_user(session, name).revoked_at = now()
    _revoke_all(session, name, "token", "session", "link")
    log.append(session, actor, "user.revoked", name)


def hash_password(password: str) -> str:
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        raise bad_field("password", f"a password has {MIN_PASSWORD} to {MAX_PASSWORD} characters")
    with _HASHING:
        return _HASHER.hash(password.encode(errors="replace"))


def create_token(session: Session, actor: str, name: str, label: str = "", days: int | None = None) -> str:
    if len(label) > 120 or not label.isprintable():
        raise bad_field("label", "a label has at most 120 printable characters")
    active_user(session, name)
    token, secret = _issue(session, "token", name, timedelta(days=days) if days else None, label)
    log.append(session, actor, "token.created", name, id=token.id, label=label)
    return secret


def tokens(session: Session, name: str | None = None) -> list[Credential]:
    query = select(Credential).where(Credential.kind == "token").order_by(Credential.created_at, Credential.id)
    return list(session.scalars(query if name is None else query.where(Credential.user_name == name)))


def revoke_token(session: Session, actor: str, token_id: str, owner: str | None = None) -> None:
    token = session.get(Credential, token_id)
    if token is None or token.kind != "token" or owner not in (None, token.user_name):
        raise Refusal(404, "there is no token with that id")
    if not token.revoked_at:
        token.revoked_at = now()
        log.append(session, actor, "token.revoked", str(token.user_name), id=token.id)


def invite(session: Session, actor: str, name: str | None) -> str:
    """The path of a one-time page on which that user sets a password or, with no name, the first admin is created."""
    if name is not None:
        active_user(session, name)
        _revoke_all(session, name, "link")
    log.append(session, actor, "user.invited", name or "(first administrator)")
    return f"/welcome/{_issue(session, 'link', name, LINK_LIFE)[1]}"


def open_link(session: Session, secret: str) -> Credential:
    link = _credential(session, "link", secret)
    if link is None or (link.user is None and has_admin(session)):
        raise Refusal(404, "this link has been used or has expired; ask an administrator for a new one")
    return link


def accept_link(database: Database, secret: str, password: str, name: str, organisation: str) -> str:
    """Use up a link, and return the secret of a new session. Name and organisation count for the first admin only."""
    password_hash = hash_password(password)
    with database.writing() as session:
        user = open_link(session, secret).user
        _revoke_all(session, user.name if user else None, "link", "session")
        user = user or add_user(session, log.SERVICE, name, "admin", organisation)
        user.password_hash = password_hash
        log.append(session, user.name, "user.password-set", user.name)
        return _start_session(session, user.name)


def log_in(database: Database, name: str, password: str, address: str) -> str:
    """The secret of a new session."""
    with database.writing() as session:
        _count_attempt(session, digest(name), address)
        user = session.get(User, name)
    # An unknown name takes as long as a wrong password.
    matches = _matches((user and user.password_hash) or _decoy_hash(), password)
    with database.writing() as session:
        current = session.get(User, name)
        if matches and user and current and current.password_hash == user.password_hash and not current.revoked_at:
            session.execute(delete(LoginAttempt).where(LoginAttempt.name_sha256 == digest(name)))
            return _start_session(session, name)
        if user:
            log.append(session, log.SERVICE, "user.login-failed", name)
    raise Refusal(401, "the name or the password is wrong")


def log_out(session: Session, secret: str) -> None:
    if found := _credential(session, "session", secret):
        session.delete(found)
        log.append(session, str(found.user_name), "user.logged-out", str(found.user_name))


def identify(database: Database, kind: CredentialKind, secret: str) -> User | None:
    with database.reading() as session:
        found = _credential(session, kind, secret)
        return found.user if found and found.user and not found.user.revoked_at else None


def _count_attempt(session: Session, name_sha256: str, address: str) -> None:
    """An attempt counts as a failure before it is judged, so that parallel guesses cannot outrun the limit."""
    session.execute(delete(LoginAttempt).where(LoginAttempt.time <= now() - LOGIN_WINDOW))
    for same, limit in (
        (LoginAttempt.name_sha256 == name_sha256, FAILURES_PER_NAME),
        (LoginAttempt.address == address, FAILURES_PER_ADDRESS),
    ):
        times = session.scalars(select(LoginAttempt.time).where(same)).all()
        if len(times) >= limit:
            wait = int((min(times) + LOGIN_WINDOW - now()).total_seconds()) + 1
            message = f"too many failed logins; try again in {counted(-(-wait // 60), 'minute')}"
            raise Refusal(429, message, {"Retry-After": str(wait)})
    session.add(LoginAttempt(name_sha256=name_sha256, address=address))


def _matches(password_hash: str, password: str) -> bool:
    try:
        with _HASHING:
            return _HASHER.verify(password_hash, password.encode(errors="replace"))
    except VerificationError:
        return False


@cache
def _decoy_hash() -> str:
    return hash_password(secrets.token_urlsafe())


def _start_session(session: Session, name: str) -> str:
    session.execute(delete(Credential).where(Credential.kind != "token", Credential.expires_at <= now()))
    log.append(session, name, "user.logged-in", name)
    return _issue(session, "session", name, SESSION_LIFE)[1]


def _issue(
    session: Session, kind: CredentialKind, name: str | None, life: timedelta | None, label: str = ""
) -> tuple[Credential, str]:
    """The secret holds 256 random bits, so a fast hash protects it as well as a slow one would."""
    public = secrets.token_hex(6)
    secret = f"fc_{public}_{secrets.token_hex(32)}"
    expiry = now() + life if life else None
    credential = Credential(id=public, kind=kind, sha256=digest(secret), user_name=name, label=label, expires_at=expiry)
    session.add(credential)
    return credential, secret


def _credential(session: Session, kind: CredentialKind, secret: str) -> Credential | None:
    return session.scalar(
        select(Credential).where(
            Credential.sha256 == digest(secret),
            Credential.kind == kind,
            Credential.revoked_at.is_(None),
            or_(Credential.expires_at.is_(None), Credential.expires_at > now()),
        )
    )


def _revoke_all(session: Session, name: str | None, *kinds: CredentialKind) -> None:
    theirs = Credential.user_name == name, Credential.kind.in_(kinds), Credential.revoked_at.is_(None)
    session.execute(update(Credential).where(*theirs).values(revoked_at=now()))

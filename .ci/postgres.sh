#!/bin/bash
# Usage: .ci/postgres.sh COMMAND...
# Runs the command with FATIGUECHECK_TEST_DATABASE_URL naming a throwaway PostgreSQL server on loopback.
set -euo pipefail

[ $# -gt 0 ] || { echo "usage: $0 COMMAND..." >&2; exit 2; }
initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -1)
[ -x "$initdb" ] || { echo "PostgreSQL's initdb was not found; on Debian, install the package postgresql" >&2; exit 2; }
bin=$(dirname "$initdb")
folder=$(mktemp -d)

# PostgreSQL refuses to run as root.
as_owner() (
    cd "$folder"
    if [ "$(id -u)" = 0 ]; then runuser -u postgres -- "$@"; else "$@"; fi
)
clean_up() {
    as_owner "$bin/pg_ctl" -D data -m immediate stop >/dev/null 2>&1 || true
    rm -rf "$folder"
}
trap clean_up EXIT

password=$(python3 -c 'import secrets; print(secrets.token_hex(16))')
port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
echo "$password" >"$folder/password"
if [ "$(id -u)" = 0 ]; then chown -R postgres "$folder"; fi

as_owner "$bin/initdb" -D data -U fatiguecheck --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync >/dev/null
as_owner "$bin/pg_ctl" -D data -l log -w start \
    -o "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories=''" >/dev/null ||
    { cat "$folder/log" >&2; exit 2; }

FATIGUECHECK_TEST_DATABASE_URL="postgresql://fatiguecheck:$password@127.0.0.1:$port/postgres" "$@"

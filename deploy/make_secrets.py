"""Writes what docker-compose.yaml needs into the current folder, and keeps what is there already."""

import base64
import os
import re
import secrets
from pathlib import Path

PASSWORDS = (
    "ADMIN_PASSWORD",
    "POSTGRES_PASSWORD",
    "AIRFLOW_DB_PASSWORD",
    "SHEAF_DB_PASSWORD",
    "REDIS_PASSWORD",
    "API_SECRET_KEY",
    "JWT_SECRET",
)
SHEAF_ENV = """\
# For Sheaf in the containers: where alerts go, and the variables that source files name.
# Put a value with a $ in it in single quotes.
# SHEAF_ALERTS=mailtos://USER:PASSWORD@example.org?to=ops@example.org
# SHEAF_CONTACT=ops@example.org
"""


def new_secrets() -> dict[str, str]:
    # Hexadecimal needs no escaping in a URL, a shell or SQL.
    made = {name: secrets.token_hex(16 if name == "ADMIN_PASSWORD" else 32) for name in PASSWORDS}
    return made | {"FERNET_KEY": base64.urlsafe_b64encode(secrets.token_bytes(32)).decode()}


def main() -> None:
    os.umask(0o077)
    env, sheaf_env = Path(".env"), Path("sheaf.env")
    written = env.read_text(encoding="utf-8").splitlines() if env.exists() else []
    given = {found[1] for line in written if (found := re.match(r"(\w+)=.", line))}
    if added := [f"{name}={value}" for name, value in new_secrets().items() if name not in given]:
        env.write_text("\n".join([*written, *added, ""]), encoding="utf-8")
    if not sheaf_env.exists():
        sheaf_env.write_text(SHEAF_ENV, encoding="utf-8")
    for path in (env, sheaf_env):
        path.chmod(0o600)
    print(f"{len(added)} new secrets in .env; keep a copy of it. The login is admin, with ADMIN_PASSWORD.")


if __name__ == "__main__":
    main()

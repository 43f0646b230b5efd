"""Starting Dagster's UI and daemon for one database."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from ...schemas.storage import DB_VARIABLE, PACKAGE_FOLDER, beside

LOOPBACK = "127.0.0.1"


def run_dagster(db: Path, port: int) -> int:
    """Run until stopped. Dagster keeps its runs in DAGSTER_HOME, or else beside the database."""
    home = Path(os.environ.get("DAGSTER_HOME") or beside(db, "dagster")).resolve()
    home.mkdir(parents=True, exist_ok=True)
    if not (home / "dagster.yaml").exists():
        shutil.copyfile(PACKAGE_FOLDER / "dagster.yaml", home / "dagster.yaml")
    module = "motioncat.pipelines.definitions"
    command = [
        sys.executable,
        "-m",
        "dagster",
        "dev",
        "-m",
        module,
        "-h",
        LOOPBACK,
        "-p",
        str(port),
    ]
    environment = os.environ | {"DAGSTER_HOME": str(home), DB_VARIABLE: str(db)}
    if os.name == "posix":
        # Becoming Dagster, rather than its parent, lets a service manager's signals reach it.
        os.chdir(home)
        os.execve(sys.executable, command, environment)
    return subprocess.call(command, env=environment, cwd=home)

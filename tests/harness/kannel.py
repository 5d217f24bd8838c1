"""Unpacks Kannel's WMLScript tools into the user's cache. Installing it would start its daemons."""

import os
import shutil
import tempfile
from pathlib import Path

from tests.harness.npm import UnavailableError
from tests.harness.programs import run


def fetch() -> Path:
    """Gives the folder that has wmlsc and wmlsdasm."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sec"
    prefix = cache / "kannel"
    if not prefix.exists():
        if shutil.which("apt-get") is None:
            raise UnavailableError("Kannel comes from Debian's packages")
        cache.mkdir(parents=True, exist_ok=True)
        # An interrupted download must not look like a finished one.
        with tempfile.TemporaryDirectory(dir=cache) as scratch:
            script = "apt-get download kannel && dpkg -x kannel_*.deb unpacked"
            outcome = run(["sh", "-c", script], cwd=Path(scratch))
            if outcome.status != 0:
                raise UnavailableError(f"cannot fetch Kannel: {outcome.describe()}")
            if not prefix.exists():
                (Path(scratch) / "unpacked").rename(prefix)
    return prefix / "usr/bin"

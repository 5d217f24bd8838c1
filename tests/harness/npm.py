"""Fetches pinned npm packages into the user's cache, outside the source tree."""

import os
import shutil
import tempfile
from pathlib import Path

from tests.harness.programs import run


class UnavailableError(Exception):
    """The package is not in the cache, and cannot be fetched."""


def fetch(name: str, version: str) -> Path:
    """Gives the package's folder. Its install scripts are not run."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sec" / "npm"
    prefix = cache / f"{name.replace('/', '-')}-{version}"
    if not prefix.exists():
        if shutil.which("npm") is None:
            raise UnavailableError(f"{name} comes from npm, which is not installed")
        cache.mkdir(parents=True, exist_ok=True)
        # An interrupted download must not look like a finished one.
        with tempfile.TemporaryDirectory(dir=cache) as scratch:
            download = Path(scratch) / "download"
            options = ["--ignore-scripts", "--no-audit", "--no-fund", "--fetch-retries=0"]
            outcome = run(["npm", "install", *options, "--prefix", download, f"{name}@{version}"])
            if outcome.status != 0:
                raise UnavailableError(f"npm could not fetch {name}: {outcome.describe()}")
            if not prefix.exists():
                download.rename(prefix)
    return prefix / "node_modules" / name

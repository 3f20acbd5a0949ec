"""The release against which the benchmarks measure."""

import io
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

RELEASE = "a7652ee"
ROOT = Path(__file__).parent.parent


@contextmanager
def release_folder() -> Iterator[Path]:
    """Its files, from this repository's history."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tape:
            tape.extractall(folder, filter="data")
        yield Path(folder)

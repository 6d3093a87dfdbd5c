"""Where an export goes."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from sheaf.model.errors import SettingsError

_PACKED = (".gz", ".bz2", ".xz", ".zst", ".zip")


@contextmanager
def opened(path: Path | None, format_name: str = "") -> Iterator[TextIO]:
    """Standard output, or a file that appears whole or not at all."""
    if path is None:
        yield sys.stdout
        sys.stdout.flush()  # a closed pipe must show before anyone is told that all is written
        return
    if path.suffix.lower() in _PACKED:
        raise SettingsError(f"{path} would not be compressed", "Leave out --out, and pipe into a compressor.")
    is_device = path.exists() and not path.is_file()  # such as /dev/stdout, which must not be replaced
    target = path if is_device else path.resolve()
    draft = target if is_device else target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        # Without a byte-order mark Excel reads CSV in the local code page.
        file = draft.open("w", encoding="utf-8-sig" if format_name == "csv" else "utf-8", newline="")
    except OSError as error:
        raise SettingsError(f"cannot write {path} ({error.strerror})", "Name a file in a writable folder.") from error
    try:
        with file:
            if target.is_file():  # who may read it stays the same
                shutil.copymode(target, draft)
            yield file
            if not is_device:
                file.flush()
                os.fsync(file.fileno())  # or a power cut could leave the new name on half a file
        if not is_device:
            draft.replace(target)
    finally:
        if not is_device:
            draft.unlink(missing_ok=True)

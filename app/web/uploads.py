"""Uploaded lists, kept in a private folder while the server runs."""

import re
import secrets
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from fastapi import HTTPException, UploadFile

from ... import InputError

_KEPT = 20


class Uploads:
    """The latest uploads by random token, so that no request names a path."""

    def __init__(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix="motioncat-"))
        self._paths: dict[str, Path] = {}
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def add(self, upload: UploadFile) -> str:
        """Keep a file, and return its token."""
        return self.keep(upload.filename or "", upload.file.read())

    def keep(self, filename: str, content: bytes) -> str:
        """As `add`, for content that is already read."""
        token = secrets.token_hex(12)
        name = re.sub(r"[^\w. -]", "_", filename)[-60:].strip(". ") or "list"
        path = self._folder / token / name
        path.parent.mkdir()
        path.write_bytes(content)
        with self._lock:
            self._paths[token] = path
            for old in list(self._paths)[:-_KEPT]:
                shutil.rmtree(self._paths.pop(old).parent, ignore_errors=True)
        return token

    @contextmanager
    def opened(self, token: str) -> Iterator[Path]:
        """The file of a token. Errors name it as its owner does."""
        if (path := self._paths.get(token)) is None:
            raise HTTPException(404, "This list is no longer kept. Upload it again.")
        try:
            yield path
        except InputError as error:
            raise InputError(str(error).replace(str(path), path.name)) from error

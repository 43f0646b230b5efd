"""Uploaded files, kept in a private folder while the server runs."""

import re
import secrets
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Self

from fastapi import HTTPException, UploadFile

from ... import InputError

_KEPT_EACH, _KEPT_IN_ALL = 20, 200


class Uploads:
    """The latest uploads by owner and random token, so that no request names a path."""

    def __init__(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix="motioncat-"))
        self._paths: dict[tuple[str, str], Path] = {}
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def keep(self, owner: str, filename: str, content: bytes) -> str:
        """Keep a file in a folder of its own, and return its token."""
        token = secrets.token_hex(12)
        name = re.sub(r"[^\w. -]", "_", filename)[-60:].strip(". ") or "list"
        path = self._folder / token / name
        path.parent.mkdir()
        path.write_bytes(content)
        with self._lock:
            self._paths[owner, token] = path
            own = [key for key in self._paths if key[0] == owner]
            for old in {*own[:-_KEPT_EACH], *list(self._paths)[:-_KEPT_IN_ALL]}:
                shutil.rmtree(self._paths.pop(old).parent, ignore_errors=True)
        return token

    def path_of(self, owner: str, token: str) -> Path:
        """Another's upload is answered as one that is gone."""
        if (path := self._paths.get((owner, token))) is None:
            raise HTTPException(404, "This file is no longer kept. Upload it again.")
        return path


class OwnUploads(NamedTuple):
    """One browser's uploads."""

    uploads: Uploads
    owner: str

    def add(self, upload: UploadFile) -> str:
        """Keep a file, and return its token."""
        return self.keep(upload.filename or "", upload.file.read())

    def keep(self, filename: str, content: bytes) -> str:
        """As `add`, for content that is already read."""
        return self.uploads.keep(self.owner, filename, content)

    @contextmanager
    def opened(self, token: str) -> Iterator[Path]:
        """The file of a token. Errors name it as its owner does."""
        path = self.uploads.path_of(self.owner, token)
        try:
            yield path
        except InputError as error:
            raise InputError(str(error).replace(str(path), path.name)) from error

"""Answers that depend only on their address and the database, kept until it is replaced."""

from collections import OrderedDict
from pathlib import Path

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ...schemas.storage import file_identity

_LOOKUPS = ("/parts", "/compare", "/browse", "/chart", "/match", "/source")
_CACHED = (*_LOOKUPS, *(f"/api/v1{path}" for path in (*_LOOKUPS, "/equiv", "/search")))
_MOST_BYTES, _LARGEST_BYTES = 64_000_000, 1_000_000


class AnswerCache:
    """Keeps the latest successful lookups. It runs in the event loop, so it needs no lock."""

    def __init__(self, app: ASGIApp, db: Path) -> None:
        self._app, self._db = app, db
        self._answers: OrderedDict[object, tuple[Message, bytes]] = OrderedDict()
        self._bytes = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "GET" or not scope["path"].startswith(_CACHED):
            await self._app(scope, receive, send)
            return
        key = (file_identity(self._db), scope["path"], scope["query_string"])
        if key in self._answers:
            self._answers.move_to_end(key)
            start, body = self._answers[key]
        else:
            start, body = await self._answer(scope, receive)
            if start["status"] == 200 and len(body) <= _LARGEST_BYTES and key not in self._answers:
                self._keep(key, start, body)
        await send({**start, "headers": list(start["headers"])})
        await send({"type": "http.response.body", "body": body})

    async def _answer(self, scope: Scope, receive: Receive) -> tuple[Message, bytes]:
        messages: list[Message] = []

        async def collect(message: Message) -> None:
            messages.append(message)

        await self._app(scope, receive, collect)
        return messages[0], b"".join(message.get("body", b"") for message in messages[1:])

    def _keep(self, key: object, start: Message, body: bytes) -> None:
        self._answers[key] = (start, body)
        self._bytes += len(body)
        while self._bytes > _MOST_BYTES:
            self._bytes -= len(self._answers.popitem(last=False)[1][1])

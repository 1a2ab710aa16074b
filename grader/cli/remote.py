"""`grade FILE --at LINK`: a server checks the file or takes it in. The address comes from the command line alone."""

import http.client
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib import error, request
from urllib.parse import urlsplit

from rich.text import Text

from grader.classroom.online.desk import MOST_PHOTO_BYTES
from grader.cli.console import console, show, tell
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import read_bytes, read_text
from grader.messages import Language, Message
from grader.messages.safe_text import one_line, printable
from grader.reports.json_lines import json_line

_PHOTO_ENDINGS = (".jpg", ".jpeg", ".png")
_MOST_REPLY_BYTES = 10_000_000
_PATIENCE_SECONDS = 60
_LOOPBACK = ("localhost", "127.0.0.1", "::1")
# Other styles could make a link of the text.
_STYLES = frozenset({"bold", "dim", "italic", "red", "green", "yellow", "cyan", "magenta"})


class _NoRedirects(request.HTTPRedirectHandler):
    def redirect_request(self, *_: Any) -> None:
        return None


class Server:
    def __init__(self, link: str, lang: Language) -> None:
        parts = None
        with suppress(ValueError):
            parts = urlsplit(link.strip()) if urlsplit(link.strip()).port != 0 else None
        if parts is None or parts.scheme not in ("http", "https") or not parts.hostname or not link.isascii():
            raise InputError(Message("web.bad_link"))
        self._base, self._lang = f"{parts.scheme}://{parts.netloc}{parts.path.rstrip('/')}", lang
        self._place = Place(f"{parts.scheme}://{parts.netloc}")  # Without the secret.
        direct = [request.ProxyHandler({})] if parts.hostname in _LOOPBACK else []
        self._opener = request.build_opener(_NoRedirects, *direct)

    def post(self, path: str, data: bytes, media_type: str = "application/json", file: str = "") -> dict[str, Any]:
        headers = {"Content-Type": media_type, "X-Stepgrade": "1"}
        try:
            try:
                reply = self._opener.open(
                    request.Request(f"{self._base}{path}?lang={self._lang}", data, headers), timeout=_PATIENCE_SECONDS
                )
            except error.HTTPError as refusal:
                reply = refusal
            with reply:
                status, content = reply.status, reply.read(_MOST_REPLY_BYTES)
        except (OSError, http.client.HTTPException) as fault:
            cause = getattr(fault, "reason", fault)
            cause = getattr(cause, "strerror", None) or type(cause).__name__
            raise InputError(Message("web.unreachable", cause=cause), self._place) from None
        with suppress(ValueError, RecursionError):
            if isinstance(said := json.loads(content), dict) and "error" in said:
                raise InputError(Message("web.server_says", text=one_line(str(said["error"]))), Place(file))
            if isinstance(said, dict) and status == 200:
                return said
        raise self.stranger(status)

    def stranger(self, status: int = 200) -> InputError:
        return InputError(Message("web.status_413" if status == 413 else "web.stranger", status=status), self._place)


def send(paths: Sequence[Path], link: str, hand_in: bool, as_json: bool, every_reason: bool, lang: Language) -> None:
    photos = [path for path in paths if path.suffix.lower() in _PHOTO_ENDINGS]
    files = [path for path in paths if path not in photos]
    if len(files) != 1 or (photos and not hand_in):
        raise InputError(Message("web.one_file"))
    server = Server(link, lang)
    sent = {"file": str(files[0]), "text": read_text(files[0]), "width": console().width, "all": every_reason}
    for path, data in [(path, read_bytes(path, MOST_PHOTO_BYTES)) for path in photos]:
        server.post("/photos", data, "application/octet-stream", str(path))
    content = json.dumps(sent, ensure_ascii=False).encode(errors="replace")
    reply = server.post("/file/hand-in" if hand_in else "/file/check", content)
    try:
        if as_json:
            print(json_line({"format": FORMAT, **reply["receipt"]} if hand_in else json.loads(reply["json"])))
        else:
            show([Text(one_line(reply["said"]))] if hand_in else list(_lines(reply["report"])))
        for note in reply["notes"]:
            tell(one_line(note))
    except (KeyError, TypeError, ValueError, AttributeError):
        raise server.stranger() from None


def _lines(report: Any) -> Iterator[Text]:
    for line in report:
        text = Text(printable(line["text"]))
        for start, end, style in line["spans"]:
            text.stylize(" ".join(word for word in style.split() if word in _STYLES), int(start), int(end))
        yield text

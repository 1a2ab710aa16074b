"""The shapes that an answer takes: a page, a piece of one, an order to the page's script, or a file."""

from datetime import datetime
from io import BytesIO

from flask import Response, jsonify, send_file, url_for

from grader.formats.figures.pixels import JPEG_START, PNG_START
from grader.messages import Message, say
from grader.messages.safe_text import file_names
from grader.rendering.html import render_page
from grader.web.requests import language, site

_PICTURES = {PNG_START: "image/png", JPEG_START: "image/jpeg", b"GIF8": "image/gif"}
_INERT = "default-src 'none'; sandbox"


def page(template: str, **values: object) -> str:
    return render_page(f"web/{template}.html", language(), url=url_for, clock=clock, site=site(), **values)


def go(url: str | None = None, said: Message | str = "") -> Response:
    """After a form: on to another page, or this one again, where `said` then stands."""
    return jsonify(go=url, said=said.text(language()) if isinstance(said, Message) else said)


def clock(moment: float | str, in_full: bool = False) -> str:
    """By the server's clock. Unless in full, without the seconds and today's date."""
    local = (datetime.fromisoformat(moment) if isinstance(moment, str) else datetime.fromtimestamp(moment)).astimezone()
    has_day = in_full or local.date() != datetime.now().date()
    day = local.strftime(say("web.date_format", language())) + " " if has_day else ""
    return day + local.strftime("%H:%M:%S" if in_full else "%H:%M")


def download(data: bytes, name: str, media_type: str = "application/octet-stream") -> Response:
    stem, _, ending = name.rpartition(".")
    safe = ".".join(file_names([piece])[0] for piece in (stem, ending) if piece)
    response = send_file(BytesIO(data), media_type, as_attachment=True, download_name=safe)
    response.headers["Content-Security-Policy"] = _INERT
    return response


def upload(data: bytes, name: str) -> Response:
    """What somebody sent, by its content: a picture is shown, and all else only saved."""
    media_type = next((kind for start, kind in _PICTURES.items() if data.startswith(start)), None)
    if media_type is None:
        return download(data, name)
    return Response(data, mimetype=media_type, headers={"Content-Security-Policy": _INERT})

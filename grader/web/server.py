"""Listens, with limits that hold before a request's body is read."""

import copy
import errno
import logging
import re
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import create_server

from grader.classroom.online.desk import MOST_PHOTO_BYTES
from grader.classroom.online.grading import MOST_UPLOAD_BYTES
from grader.errors import InputError
from grader.formats.io.files import MAX_FILE_BYTES
from grader.messages import Message
from grader.web.app import build_app
from grader.web.site import Site

MOST_CONNECTIONS = 500 if sys.platform == "win32" else 2000  # There select() takes no more.
_THREADS = 12
_IDLE_SECONDS = 30
_SPARE_FILES = 200
_SECRET = re.compile(r"[0-9a-f]{32}")


def listen(host: str, port: int) -> socket.socket:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address[:2], family=family, backlog=1024)
    except (OSError, UnicodeError) as error:
        is_taken = getattr(error, "errno", None) == errno.EADDRINUSE
        cause = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        key = "web.port_in_use" if is_taken else "web.cannot_listen"
        raise InputError(Message(key, host=host, port=port, cause=cause)) from None


def most_bytes(site: Site, path: str) -> int:
    """Only a valid link may send more than a page of answers."""
    if (found := re.search(r"/t/([^/]+)/upload$", path)) and site.is_teachers(found[1]):
        return MOST_UPLOAD_BYTES
    found = re.search(r"/s/([^/]+)/photos$", path)
    is_students = found and site.grading and site.grading.room.seating.with_secret(found[1])
    return MOST_PHOTO_BYTES if is_students else MAX_FILE_BYTES


def serve(site: Site, listening: socket.socket, on_ready: Callable[[], None]) -> None:
    """Until Ctrl-C."""

    class Parser(HTTPRequestParser):
        path: str | None

        def parse_header(self, header_plus: bytes) -> None:
            super().parse_header(header_plus)
            if (most := most_bytes(site, self.path or "")) > MAX_FILE_BYTES:
                self.adj = copy.copy(self.adj)
                self.adj.max_request_body_size = most + 1

    class Channel(HTTPChannel):
        parser_class = Parser

    _keep_links_out_of_logs()
    server: Any = create_server(
        build_app(site),
        sockets=[listening],
        ident="stepgrade",
        url_prefix=urlsplit(site.address.url).path,
        threads=_THREADS,
        connection_limit=_connections_allowed(),
        asyncore_use_poll=True,
        channel_timeout=_IDLE_SECONDS,
        cleanup_interval=5,
        max_request_header_size=16_000,
        max_request_body_size=MAX_FILE_BYTES + 1,
        clear_untrusted_proxy_headers=False,  # None is believed, but the guards look for them.
        log_socket_errors=False,
    )
    server.channel_class = Channel
    on_ready()
    server.run()


def _connections_allowed() -> int:
    """Each takes a file, and macOS starts a program with 256."""
    if sys.platform == "win32":
        return MOST_CONNECTIONS
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 2 * MOST_CONNECTIONS + _SPARE_FILES
    with suppress(ValueError, OSError):
        if soft < wanted:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted if hard < 0 else min(wanted, hard), hard))
    return max(20, min(MOST_CONNECTIONS, (resource.getrlimit(resource.RLIMIT_NOFILE)[0] - _SPARE_FILES) // 2))


class _WithoutLinks(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _SECRET.sub("…", super().format(record))


def _keep_links_out_of_logs() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_WithoutLinks())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A queue is no fault.

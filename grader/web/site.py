"""What one server offers, and where."""

import ipaddress
import socket
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from urllib.parse import urlsplit

from grader.classroom.online.grading import Grading
from grader.classroom.online.practice import Practice
from grader.classroom.online.seating import Seat
from grader.errors import InputError
from grader.messages import Language, Message
from grader.web.rates import Rates

_ALL_ADDRESSES = ("0.0.0.0", "::")
# Reserved for examples. Connecting a datagram socket sends nothing, and only picks the way out.
_ANY_OTHER_MACHINE = ("192.0.2.1", 9)


def is_loopback(host: str) -> bool:
    return host == "localhost" or (_is_number(host) and ipaddress.ip_address(host).is_loopback)


def _is_number(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host) is not None
    return False


def checked_url(url: str) -> str:
    with suppress(ValueError):
        parts = urlsplit(url)
        is_plain = not (parts.query or parts.fragment or parts.username or parts.port == 0) and url.isascii()
        if parts.scheme in ("http", "https") and parts.hostname and is_plain and len(url.split()) == 1:
            return url.rstrip("/")
    raise InputError(Message("web.bad_url", typed=url[:100]))


@dataclass(frozen=True)
class Address:
    host: str
    port: int
    proxy: str = ""
    """The address under which others reach it, if that is another."""

    @property
    def is_private(self) -> bool:
        return is_loopback(self.host) and not self.proxy

    @property
    def lacks_tls(self) -> bool:
        """Others can reach it in the clear, with or without a proxy in front."""
        return not is_loopback(self.host) or self.proxy.startswith("http:")

    @cached_property
    def url(self) -> str:
        host = _own_address() if self.host in _ALL_ADDRESSES and not self.proxy else self.host
        return self.proxy or f"http://{f'[{host}]' if ':' in host else host}:{self.port}"

    def answers_to(self, name: str) -> bool:
        """Another name means that a foreign page has pointed its own at this machine."""
        if is_loopback(name) or name in (self.host.lower(), urlsplit(self.url).hostname):
            return True
        own = socket.gethostname().lower()
        return self.host in _ALL_ADDRESSES and (_is_number(name) or name in (own, f"{own}.local"))


def _own_address() -> str:
    with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(_ANY_OTHER_MACHINE)
        return str(probe.getsockname()[0])
    return socket.gethostname()


@dataclass(frozen=True)
class Site:
    address: Address
    practice: Practice
    grading: Grading | None
    lang: Language
    """Of the class's files, and of pages whose browser asks for neither language."""
    tell: Callable[[InputError], None]
    """Says it in the teacher's terminal."""
    insists_on_lang: bool = False
    rates: Rates = field(default_factory=Rates)

    def link_of(self, seat: Seat) -> str:
        return f"{self.address.url}/s/{seat.secret}"

    @property
    def teachers_link(self) -> str | None:
        return f"{self.address.url}/t/{self.grading.room.seating.teacher}" if self.grading else None

    def is_teachers(self, secret: str) -> bool:
        return self.grading is not None and self.grading.room.seating.is_teachers(secret)

    def seat_with(self, secret: str) -> Seat | None:
        return self.grading.room.seat_with(secret) if self.grading else None

"""What every request must pass before a route sees it, and what every response says to the browser."""

from contextlib import suppress
from urllib.parse import urlsplit

from flask import Response, g, request
from werkzeug.exceptions import Forbidden, MisdirectedRequest, NotFound, TooManyRequests

from grader.messages import LANGUAGES
from grader.web.rates import OF_A_LINK, OF_AN_ADDRESS
from grader.web.requests import LANGUAGE_COOKIE, site

OUR_HEADER = "X-Stepgrade"
"""A foreign page cannot make a browser send it."""
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_FROM_A_PROXY = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via")
_COSTS = {"practice.fresh": 4, "practice.worked_solution": 40, "practice.check": 4, "practice.check_file": 4}
_A_YEAR = 365 * 24 * 3600


def admit() -> None:
    _require_our_address()
    if request.method not in ("GET", "HEAD"):
        _require_our_page()
    if request.endpoint != "assets":
        _require_link_and_patience()
    g.is_admitted = True


def _require_link_and_patience() -> None:
    """By the path, so that no route can forget it."""
    _, role, secret, *_ = f"{request.path}//".split("/")
    if role == "t" and site().is_teachers(secret):
        return
    seat = site().seat_with(secret) if role == "s" else None
    has_bad_link = role in ("s", "t") and not seat
    who, rate = (seat.number, OF_A_LINK) if seat else ((request.remote_addr, has_bad_link), OF_AN_ADDRESS)
    if not site().rates.allows(who, rate, _COSTS.get(request.endpoint or "", 1)):
        raise TooManyRequests
    if has_bad_link:
        raise NotFound


def _require_our_address() -> None:
    address = site().address
    # A proxy that nobody told us of would make public what is meant for this machine.
    is_relayed = address.is_private and any(name in request.headers for name in _FROM_A_PROXY)
    if is_relayed or not address.answers_to(_name_in(f"//{request.headers.get('Host', '')}")):
        raise MisdirectedRequest


def _require_our_page() -> None:
    origin, own = request.headers.get("Origin"), urlsplit(site().address.url).netloc
    is_foreign = origin is not None and origin.partition("://")[2] not in (request.headers.get("Host"), own.lower())
    is_foreign = is_foreign or request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin"
    if is_foreign or OUR_HEADER not in request.headers:
        raise Forbidden


def _name_in(url: str) -> str:
    with suppress(ValueError):
        return "" if "@" in url else urlsplit(url).hostname or ""
    return ""


def protect(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if request.method == "GET" and (lang := request.args.get("lang")) in LANGUAGES:  # The others only repeat it.
        response.set_cookie(LANGUAGE_COOKIE, str(lang), _A_YEAR, httponly=True, samesite="Lax")
    return response

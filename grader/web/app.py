"""Puts the routes together, and is the one place where an error becomes a response."""

from pathlib import Path

from flask import Flask, Response, g, jsonify, make_response, request, send_from_directory, url_for
from werkzeug.exceptions import HTTPException

from grader.classroom.online.refusals import NoPhoto, OverLimit, Refused
from grader.errors import InputError, Place
from grader.messages import Message, catalogue, say
from grader.rendering.pdf import TEMPLATES
from grader.web import guards, practice, student
from grader.web.replies import page
from grader.web.requests import language, site
from grader.web.site import Site
from grader.web.teacher import entry, marking, overview, papers, results

_ASSETS = Path(__file__).parent / "assets"
_OF_THE_FORM = ("form.css", "form_fields.js")


def build_app(offered: Site) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.extensions["site"] = offered
    app.url_map.strict_slashes = app.url_map.merge_slashes = False  # A redirect would repeat the link.
    app.before_request(guards.admit)
    app.after_request(guards.protect)
    app.register_error_handler(Exception, _refusal)
    app.add_url_rule("/assets/<name>", "assets", _asset)
    app.register_blueprint(practice.routes)
    app.register_blueprint(student.routes, url_prefix="/s/<secret>")
    for module in (overview, marking, papers, results, entry):
        app.register_blueprint(module.routes, url_prefix="/t/<secret>")
    app.url_value_preprocessor(_keep_secret)
    app.url_defaults(_add_secret)
    return app


def _asset(name: str) -> Response:
    return send_from_directory(TEMPLATES if name in _OF_THE_FORM else _ASSETS, name)


def _keep_secret(_: str | None, values: dict[str, object] | None) -> None:
    if values and "secret" in values:
        g.secret = values.pop("secret")


def _add_secret(endpoint: str, values: dict[str, object]) -> None:
    if endpoint != "assets" and not endpoint.startswith(f"{practice.routes.name}."):
        values.setdefault("secret", g.secret)


def _refusal(fault: Exception) -> Response:
    status, text = _worded(fault)
    if request.method in ("GET", "HEAD"):
        start = {"student": "student.paper", "practice": "practice.exams"}.get(request.blueprint or "practice")
        back = url_for(start or "overview.the_class") if g.get("is_admitted") and request.blueprint else None
        response = make_response(page("error", text=text, back=back), status)
    else:
        response = make_response(jsonify(error=text), status)
    if status == 429:
        response.headers["Retry-After"] = "2"
    return response


def _worded(fault: Exception) -> tuple[int, str]:
    lang = language()
    if isinstance(fault, HTTPException):
        status = fault.code or 400
        return status, say(f"web.status_{status if f'status_{status}' in catalogue('web') else 400}", lang)
    if isinstance(fault, Refused):
        return {OverLimit: 413, NoPhoto: 415}.get(type(fault), 409), fault.text(lang)
    is_ours = not isinstance(fault, InputError)
    error = fault if isinstance(fault, InputError) else _our_fault(fault)
    is_unsaved = error.message.key == "input.cannot_write"
    is_teachers = request.path.startswith("/t/") and g.get("is_admitted")
    if is_ours or is_unsaved or not is_teachers:
        site().tell(error)
    if is_teachers:
        return 507 if is_unsaved else 500 if is_ours else 400, error.text(lang)
    status = 507 if is_unsaved else 500
    return status, say(f"web.status_{status}", lang)


def _our_fault(fault: Exception) -> InputError:
    """Named by its route, as the path holds a link."""
    cause = f"{type(fault).__name__}: {fault}"[:200]
    return InputError(Message("input.our_fault", cause=cause), Place(request.endpoint or ""))

"""HTML through jinja2, with everything escaped."""

import base64
import hashlib
from functools import cache, partial

import jinja2

from grader.messages import Language, say, word
from grader.messages.safe_text import printable
from grader.rendering.pdf import TEMPLATES


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def policy_hash(inline: str) -> str:
    """By which a content policy lets this script or style sheet in."""
    return base64.b64encode(hashlib.sha256(inline.encode()).digest()).decode()


def render_page(template: str, lang: Language, **values: object) -> str:
    """Templates word catalogue entries with `say(key, …)`, and numbers or messages with `word(value)`."""

    def say_here(key: str, /, **fields: object) -> str:
        return say(key, lang, **fields)

    page = (
        _environment().get_template(template).render(lang=lang, say=say_here, word=partial(word, lang=lang), **values)
    )
    return printable(page)

import re
from string import Formatter

import pytest

from grader.messages import catalogue
from tests.support import ROOT

AREAS = sorted(path.stem for path in (ROOT / "grader/messages").glob("*.yaml"))
SOURCE = "\n".join(
    path.read_text(encoding="utf-8") for ending in ("py", "html") for path in (ROOT / "grader").rglob(f"*.{ending}")
)


@pytest.mark.parametrize("area", AREAS)
def test_both_languages_say_everything_with_the_same_fields(area):
    for key, texts in catalogue(area).items():
        assert texts.keys() == {"en", "de"}, key
        english, german = (
            {field for _, field, _, _ in Formatter().parse(texts[lang]) if field} for lang in ("en", "de")
        )
        assert english == german, key


def test_every_key_in_the_source_is_in_its_catalogue():
    used = set(re.findall(rf"""["']({"|".join(AREAS)})\.(\w+)["']""", SOURCE))
    files = {"html", "typ", "yaml", "pdf", "json", "js"}
    assert len(used) > 200
    whole = {(area, key) for area, key in used if not key.endswith("_") and key not in files}
    assert [(area, key) for area, key in whole if key not in catalogue(area)] == []

"""What docs/architecture.md promises and the import rules cannot see."""

import re
from collections import Counter

from tests.support import ROOT

MODULES = sorted((ROOT / "grader").rglob("*.py"))


def test_no_folder_is_a_heap():
    counts = Counter(path.parent for path in MODULES if path.name != "__init__.py")
    assert [folder.name for folder, count in counts.items() if count > 15] == []


def test_only_the_kinds_and_their_compiler_look_at_a_steps_kind():
    outside = [path for path in MODULES if path.relative_to(ROOT).parts[1] not in ("kinds", "course")]
    assert [path.name for path in outside if re.search(r"\.kind\b", path.read_text(encoding="utf-8"))] == []

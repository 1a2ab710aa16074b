"""The teacher's record of who got which variant, with the givens themselves."""

from collections.abc import Iterable, Mapping

from grader.formats.fields import FORMAT, Format, Keys, Scalar, key
from grader.formats.io.yaml_tree import yaml_scalar

MANIFEST_NAME = "manifest.yaml"


class StudentKeys(Keys):
    student: Scalar = key("The student's name. Empty for a variant that was drawn by count.", "")
    id: Scalar = key("The student's id in the roster.", "")
    platform_id: Scalar = key("The student's id on a platform, as `moodle:12`.", "")
    formerly: Scalar = key("Names that the student had before the roster was corrected, with `;` between.", "")
    variant: Scalar = key("The variant code.")
    givens: Scalar = key("Every given, as `F = 14.5 kN; d = 200 mm`.")

    @property
    def stated(self) -> dict[str, str]:
        pairs = (entry.partition("=") for entry in self.givens.split(";") if entry.strip())
        return {name.strip(): text.strip() for name, _, text in pairs}


class ManifestFile(Keys):
    format: Format = key("The version of this file format.")
    exam: Scalar = key("The exam's id.")
    seed: Scalar = key("The seed that the variants were drawn with.")
    students: tuple[StudentKeys, ...] = key("One entry for each variant given out.")


def student_entry(variant: str, givens: Mapping[str, str], **who: str) -> StudentKeys:
    return StudentKeys(variant=variant, givens="; ".join(f"{name} = {text}" for name, text in givens.items()), **who)


def manifest_text(heading: str, exam: str, seed: str, students: Iterable[StudentKeys]) -> str:
    lines = [
        f"# {heading}",
        f"format: {FORMAT}",
        f"exam: {yaml_scalar(exam)}",
        f"seed: {yaml_scalar(seed)}",
        "students:",
    ]
    for entry in students:
        lines.append(f"  - student: {yaml_scalar(entry.student)}")
        ids = {"id": entry.id, "platform_id": entry.platform_id, "formerly": entry.formerly}
        lines += [f"    {name}: {yaml_scalar(text)}" for name, text in ids.items() if text]
        lines += [f"    variant: {yaml_scalar(entry.variant)}", f"    givens: {yaml_scalar(entry.givens)}"]
    return "\n".join(lines) + "\n"

"""The teacher's record of who got which variant, with the givens themselves."""

from collections.abc import Iterable, Mapping

from grader.formats.fields import FORMAT, Format, Keys, Scalar, key
from grader.formats.io.yaml_tree import yaml_scalar

MANIFEST_NAME = "manifest.yaml"


class StudentKeys(Keys):
    student: Scalar = key("The student's name. Empty for a variant that was drawn by count.", "")
    id: Scalar = key("The student's id in the roster.", "")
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


def student_entry(student: str, student_id: str, variant: str, givens: Mapping[str, str]) -> StudentKeys:
    stated = "; ".join(f"{name} = {text}" for name, text in givens.items())
    return StudentKeys(student=student, id=student_id, variant=variant, givens=stated)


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
        lines += [f"    id: {yaml_scalar(entry.id)}"] if entry.id else []
        lines += [f"    variant: {yaml_scalar(entry.variant)}", f"    givens: {yaml_scalar(entry.givens)}"]
    return "\n".join(lines) + "\n"

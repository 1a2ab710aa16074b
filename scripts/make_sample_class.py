"""Writes the made-up class in samples/class: `python -m scripts.make_sample_class`."""

import csv
import random
import re
import shutil
from pathlib import Path

from grader.classroom.allotment import Allotment
from grader.classroom.people import Person
from grader.course.library import Library
from grader.solution.solution import Solution
from grader.variants.compile_generator import load_generator
from scripts.made_up import submission_text, worked_answers

ROOT = Path(__file__).parents[1]
FOLDER = ROOT / "samples" / "class"
SEED = "sample"
NOTICE = "# Made up: no such student exists.\n"
# Two students share the name Student 12.
PEOPLE = [Person(f"Student {12 if number == 25 else number:02}", str(100 + number)) for number in range(1, 26)]
ABSENT, BROKEN, UNCLEAR, BORROWS_CODE, COPIES, NAMELESS = 24, 18, 7, 15, 21, 4
# These take the key's height for the keyway's depth, a mistake that the rubric does not know.
SHARE_A_MISTAKE = (3, 9, 13, 20)


def answers_of(number: int, solution: Solution, draw: random.Random) -> dict[str, str]:
    weakness = draw.random() ** 1.3
    graph = solution.exam.graph()
    measured = [name for name, step in graph.steps.items() if step.is_measured]
    slips: dict[str, float | None] = dict.fromkeys(draw.sample(measured, round(9 * weakness)))
    if number in SHARE_A_MISTAKE:
        slips["p_key"] = 0.58
    answers = worked_answers(solution, slips, draw, "en" if number % 5 == 0 else "de", draw.choice([3, 4, 4]))
    for part in draw.sample(list(graph.parts)[2:], round(7 * weakness)):
        for step in graph.parts[part]:
            if step.id not in slips:
                answers[step.id] = "-" if step.field.control == "drawing" else ""
    if number % 4 == 1:  # Writes only what is asked.
        answers = {name: text for name, text in answers.items() if name in solution.exam.asked}
    for name in draw.sample(measured, round(2 * weakness)):
        if answers.get(name):
            answers[name] = answers[name].split()[0]
    return answers


def as_saved(number: int, text: str) -> tuple[str, bytes]:
    """The file's name and bytes, as various editors and habits make them."""
    if number % 6 == 2:
        text = re.sub(r"(?m)^  (\w+): ", r"\1 = ", text).replace("mm²", "mm2")
    if number % 7 == 3:
        return "loesung.yaml.txt", text.replace("\n", "\r\n").encode("cp1252")
    return "answers.yaml", text.encode("utf-8-sig" if number % 8 == 0 else "utf-8")


def write_submissions(solutions: list[Solution]) -> None:
    draw = random.Random(2026)
    papers = {number: answers_of(number, solution, draw) for number, solution in enumerate(solutions, 1)}
    papers[UNCLEAR] |= {"M_bmax": "siehe Rückseite"}
    neighbours = worked_answers(solutions[COPIES], {}, draw)
    papers[COPIES] |= {name: neighbours[name] for name in ("W_perf", "M_bmax", "v_a", "m_air", "m_1max")}
    for number, (person, solution) in enumerate(zip(PEOPLE, solutions, strict=True), 1):
        text = NOTICE + submission_text(solution, "" if number == NAMELESS else person.name, papers[number])
        if number == BORROWS_CODE:
            text = text.replace(str(solution.variant), str(solutions[number].variant))
        if number == BROKEN:
            text = text.replace("exam: combine-harvester", "exam: mähdrescher")
        if number != ABSENT:
            name, data = as_saved(number, text)
            folder = FOLDER / "submissions" / f"{person.name}_{person.id}_assignsubmission_file"
            folder.mkdir(parents=True)
            (folder / name).write_bytes(data)


def write_lists() -> None:
    with (FOLDER / "roster.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([("Name", "ID"), *PEOPLE])
    header = [
        "Identifier",
        "Full name",
        "Status",
        "Grade",
        "Maximum Grade",
        "Last modified (grade)",
        "Feedback comments",
    ]
    rows = [[f"Participant {person.id}", person.name, "Submitted", "", "40.00", "-", ""] for person in PEOPLE]
    with (FOLDER / "worksheet.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


if __name__ == "__main__":
    shutil.rmtree(FOLDER / "submissions", ignore_errors=True)
    generator = load_generator(Library(ROOT).exam("combine-harvester"))
    write_submissions(Allotment(generator, SEED, None).deal(PEOPLE))
    write_lists()

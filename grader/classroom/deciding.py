"""Makes the teacher's decisions about papers and students. Each is on disk before its function returns."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from pathlib import PurePath

from grader.classroom.groups import Group, group_id
from grader.classroom.marker import Failure, Paper
from grader.classroom.people import Directory, Person, name_key
from grader.classroom.record.holdings import locked
from grader.classroom.run import Run
from grader.errors import InputError, did_you_mean
from grader.formats.fields import read_decimal
from grader.formats.rulings import RULINGS_NAME, Ruling, save_ruling
from grader.messages import Message, listed


def _is_named(typed: str, one: Paper | Failure) -> bool:
    """By the end of its path, or by a folder or zip that it lies in."""
    parts, wanted = PurePath(one.file).parts, PurePath(typed).parts
    return bool(wanted) and any(parts[start : start + len(wanted)] == wanted for start in range(len(parts)))


def papers_of(run: Run, student: str) -> list[int]:
    """By the name in the class table, the plain name, the id, or the file."""
    names, papers, key = run.register.names, run.papers, name_key(student)
    found = [index for index, name in enumerate(names) if name == student]
    found = found or [index for index, paper in enumerate(papers) if key == name_key(paper.cover.label)]
    found = found or [index for index, paper in enumerate(papers) if student == paper.person.shown_id]
    found = found or [index for index, paper in enumerate(papers) if _is_named(student, paper)]
    for failure in run.failures if not found else ():
        if name_key(failure.person.name) == key:
            raise InputError(Message("classroom.paper_not_marked", student=student, cause=failure.error))
    if not found:
        raise InputError(Message("classroom.no_such_student", student=student, hint=did_you_mean(student, names)))
    return found


def paper_named(run: Run, typed: str) -> Paper | Failure:
    """Also one that is set aside or could not be marked. What is unlike in nothing else differs in its digest."""
    everything = [*run.papers, *run.failures, *run.set_aside]
    found: list[Paper | Failure] = [
        paper for paper, name in zip(run.papers, run.register.names, strict=True) if name == typed
    ]
    is_shared = len(run.lists.expected.find(Person(typed))) > 1
    found = [] if is_shared else found
    tests: list[Callable[[Paper | Failure], bool]] = [
        lambda one: name_key(one.person.name) == name_key(typed) and not is_shared,
        lambda one: typed in (one.person.shown_id, f"{one.person.name} ({one.person.shown_id})", one.prints.handin),
        lambda one: _is_named(typed, one),
    ]
    for test in tests:
        found = found or list(filter(test, everything))
    if not found and is_shared:
        student_named(run, typed)
    if not found:
        raise InputError(
            Message("classroom.no_such_student", student=typed, hint=did_you_mean(typed, run.register.names))
        )
    if len(found) > 1:
        files = [one.file for one in found]
        labels = (
            files if len(set(files)) == len(files) else [f"{one.prints.handin} ({one.person.name})" for one in found]
        )
        raise InputError(Message("classroom.which_student", names=listed(labels)))
    return found[0]


def student_named(run: Run, typed: str) -> Person:
    """From the class list, if there is one."""
    people = run.lists.expected.people
    found = [people[index] for index in run.lists.expected.find(Person(typed))]
    found = found or [one for one in people if typed in (one.shown_id, f"{one.name} ({one.shown_id})")]
    if len(found) > 1:
        raise InputError(
            Message("classroom.which_student", names=listed(f"{one.name} ({one.shown_id})" for one in found))
        )
    if not found and any(one.name for one in people):
        hint = did_you_mean(typed, [one.name for one in people])
        raise InputError(Message("classroom.not_listed", student=typed, hint=hint))
    return found[0]._replace(group="") if found else Person(" ".join(typed.split()))


def _save(run: Run, decided: str, person: Person, paper: Paper | Failure | None = None, **more: str) -> None:
    assert run.request.out is not None
    of_paper = {"file": paper.file, **paper.prints._asdict()} if paper else {}
    who = {"student": person.name, "id": person.id, "platform_id": person.platform_id}
    with locked(run.request.out):
        run.before_deciding()
        save_ruling(
            run.request.out / RULINGS_NAME, Ruling.model_validate({"decided": decided, **who, **of_paper, **more})
        )


def assign(run: Run, paper: Paper | Failure, owner: str) -> None:
    _save(run, "owner", student_named(run, owner), paper, text=paper.person.name)


def accept(run: Run, paper: Paper | Failure) -> None:
    _save(run, "seen", paper.person, paper)


def leave_out(run: Run, paper: Paper | Failure) -> None:
    if len(run.papers) == 1 and run.papers[0] is paper:
        raise InputError(Message("classroom.only_paper", file=paper.file))
    _save(run, "left out", paper.person, paper, text=paper.person.name)


def let_count(run: Run, paper: Paper | Failure) -> None:
    """In place of the student's other hand-ins so far. One that comes later is a new question."""
    if isinstance(paper, Failure):
        raise InputError(Message("classroom.paper_not_marked", student=paper.person.name, cause=paper.error))
    at = next((index for index, other in enumerate(run.papers) if other is paper), None)
    unsure: list[Paper | Failure] = [*run.failures, *run.set_aside, *(run.papers if at is None else ())]
    others = [
        unsure[index] for index in Directory(one.person for one in unsure).find(paper.person._replace(platform_id=""))
    ]
    others = [one for one in others if len({one.person.platform_id, paper.person.platform_id} - {""}) < 2]
    others += [run.papers[index] for index in run.register.twins.get(-1 if at is None else at, ())]
    instead_of = sorted({one.prints.handin for one in others} - {paper.prints.handin})
    if not instead_of and at is not None:
        raise InputError(Message("classroom.only_handin", file=paper.file))
    _save(run, "counts", paper.person, paper, instead_of=" ".join(instead_of))


def read_as(run: Run, paper: Paper | Failure, step: str, text: str) -> None:
    if isinstance(paper, Failure):
        raise InputError(Message("classroom.paper_not_marked", student=paper.person.name, cause=paper.error))
    exam = run.marker.library.exam(paper.result.exam)
    if len(fitting := exam.step_names.fitting(step)) != 1:
        raise InputError(Message("classroom.no_such_step", step=step, hint=did_you_mean(step, exam.steps)))
    _save(run, "meant", paper.person, paper, step=fitting[0], text=text.strip())


def points_up_to(most: Decimal, typed: str) -> Decimal:
    with suppress(ValueError):
        if (points := read_decimal(typed)) <= most:
            return points
    raise InputError(Message("classroom.points_out_of_range", typed=typed, most=most))


def give_bonus(run: Run, paper: Paper | Failure, points: str, comment: str) -> None:
    bonus = points_up_to(paper.result.max_points if isinstance(paper, Paper) else Decimal(0), points)
    _save(run, "bonus", paper.person, paper, points=str(bonus), comment=comment.strip())


def group_named(run: Run, typed: str) -> Group:
    for group in run.groups:
        if group.id.casefold() == typed.strip().casefold():
            return group
    raise InputError(Message("groups.unknown", typed=typed[:60]))


def take_group_back(run: Run, typed: str) -> None:
    """Also a decision that fits no paper any more."""
    for ruling in run.rulings.for_groups:
        if group_id(ruling.exam, ruling.step, ruling.text).casefold() == typed.strip().casefold():
            return _save(run, "group", Person(""), None, exam=ruling.exam, step=ruling.step, text=ruling.text)
    return decide_group(run, group_named(run, typed), "-", "")


def decide_group(run: Run, group: Group, points: str, comment: str) -> None:
    """`-` for the points takes an earlier decision back."""
    most = max(answer.max_points for answer in group.answers.values())
    given = {}
    if points.strip() != "-":
        given = {"points": str(points_up_to(most, points)), "out_of": str(most), "comment": comment.strip()}
    step = group.ruling.step if group.ruling else group.step
    _save(run, "group", Person(""), None, exam=group.exam.id, step=step, text=group.formula, ratio=group.ratio, **given)


def note_attendance(run: Run, student: str, decided: str) -> None:
    note_attendance_of(run, student_named(run, student), decided)


def note_attendance_of(run: Run, person: Person, decided: str) -> None:
    _save(run, decided, person)

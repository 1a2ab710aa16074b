"""Copies the sources that a teacher names into the class folder, and gathers all that the folder then holds."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from grader.classroom.intake.belongings import with_loose_photos
from grader.classroom.intake.handin import Handin
from grader.classroom.intake.sources import Intake
from grader.classroom.record.holdings import Holdings, Source, locked
from grader.classroom.record.request import Request
from grader.classroom.record.rulings import Rulings
from grader.classroom.record.served import Served, gather_served
from grader.errors import InputError, Place
from grader.messages import Message, listed


class Gathered(NamedTuple):
    handins: list[Handin]
    sources: list[Source]
    notes: list[Message]
    served: Served


def gather(request: Request, earlier: Request | None, rulings: Rulings, new_intake: Callable[[], Intake]) -> Gathered:
    """Without a class folder, only what is named."""
    intake, unheld = new_intake(), request.paths
    gathered = Gathered([], [], [], Served())
    if request.out:
        unheld = tuple(path for path in request.paths if not (path.is_file() or path.is_dir()))
        holdings, notes = _take_in(request, earlier.paths if earlier else (), unheld, new_intake)
        served = gather_served(request.out, {ruling.file for ruling in rulings.of_kind("owner")})
        if served.open_drafts:
            notes.append(Message("online.open_drafts", count=served.open_drafts))
        gathered = Gathered([*holdings.gather(intake), *served.handins], holdings.current, notes, served)
    handins = [*gathered.handins, *(handin for path in unheld for handin in intake.gather(path))]
    return gathered._replace(handins=with_loose_photos(handins), notes=[*gathered.notes, *intake.notes])


def _take_in(
    request: Request, earlier: tuple[Path, ...], missing: tuple[Path, ...], new_intake: Callable[[], Intake]
) -> tuple[Holdings, list[Message]]:
    out, named, notes = request.out, request.paths, []
    assert out is not None
    with locked(out):
        holdings = Holdings(out)
        # A folder from before hand-ins were copied only knows where they were.
        earlier = () if holdings.sources else earlier
        if (gone := [path for path in earlier if not path.exists()]) and not named:
            raise InputError(Message("classroom.sources_gone", paths=listed(gone[:5])), Place(str(out)))
        for path in (path for path in (*earlier, *named) if path not in (*gone, *missing)):
            copier = new_intake()
            notes += [*holdings.take(path, copier), *copier.notes]
        for role, path in request.own_files.items():
            if path.is_file():
                holdings.keep_own_file(role, path)
    changed = () if named else holdings.changed_since(new_intake())
    return holdings, [*notes, *(Message("classroom.source_changed", source=one.named) for one in changed)]

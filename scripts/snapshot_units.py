"""Writes what pint says of the units we spell. Run it after adding a unit to `units/spelling.py`."""

import json

from grader.notation.units.values import SNAPSHOT, take_snapshot

if __name__ == "__main__":
    lines = [f" {json.dumps(name)}: {json.dumps(record)}" for name, record in take_snapshot().items()]
    SNAPSHOT.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")

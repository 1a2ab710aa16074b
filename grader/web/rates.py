"""How fast one may ask. A student counts by their link, so a class behind one address does not share a limit."""

import threading
import time
from typing import NamedTuple

_MOST_REMEMBERED = 10_000


class Rate(NamedTuple):
    at_once: int
    a_second: int


OF_A_LINK = Rate(120, 10)
OF_AN_ADDRESS = Rate(1500, 100)
"""For practice, and for whatever comes without a valid link."""


class Rates:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._rested_at: dict[object, float] = {}

    def allows(self, who: object, rate: Rate, cost: int = 1) -> bool:
        with self._lock:
            now = time.monotonic()
            rested_at = max(now, self._rested_at.pop(who, now))
            is_allowed = (rested_at - now) * rate.a_second + cost <= rate.at_once
            self._rested_at[who] = rested_at + is_allowed * cost / rate.a_second
            if len(self._rested_at) > _MOST_REMEMBERED:
                del self._rested_at[next(iter(self._rested_at))]
            return is_allowed

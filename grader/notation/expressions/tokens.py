"""Cuts an expression into tokens, and decides for each word whether it is a unit, a symbol or a function."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from grader.errors import did_you_mean
from grader.notation.characters import plain, spell_greek
from grader.notation.errors import NotationError
from grader.notation.expressions.functions import FUNCTIONS, SYNONYMS, function_named
from grader.notation.expressions.rubric_functions import RUBRIC_ARGUMENT_COUNTS
from grader.notation.expressions.tree import Literal, Node, Operation, Symbol
from grader.notation.names import Names
from grader.notation.numbers.reading import NUMBER, TIMES_TEN, read_number
from grader.notation.shaped.functions import SHAPED_FUNCTIONS
from grader.notation.units.compound import stated_unit, unit_end, unit_readings
from grader.notation.units.values import Unit
from grader.notation.units.words import MAX_WORD_LENGTH, Aliases, Standing, is_usual_unit, meanings

MAX_EXPRESSION_LENGTH = 1000
MAX_TOKENS = 300

Token = Node | str
"""A finished operand, or a sign, or a function's name followed by `(`, or `.column`."""

_NAME = re.compile(r"[^\W\d]\w*")
_TYPED_NAME = re.compile(r"[^\W\d_][^\W_]*(?:_\{[\w, ]+\}|_\w+(?:,[^\W\d]\w*)?)?")
_SIGN = re.compile(r"<=|>=|!=|==|[-+*/^()<>=,;:\[\]{}|!]")
_SPACE = re.compile(r"\s*")
_SAME_SIGN = {"==": "=", ";": ",", ":": "/", "[": "(", "{": "(", "]": ")", "}": ")"}
_WORD_SIGNS = {"and": "and", "und": "and", "or": "or", "oder": "or", "not": "not", "nicht": "not"}


class Clash(Enum):
    """What a word is that could be a unit or a symbol, such as `m`, `s` or `l`."""

    UNIT = auto()
    UNIT_AFTER_NUMBER = auto()
    SYMBOL = auto()


@dataclass(frozen=True)
class Dialect:
    """How to read a student's expression. A teacher's is read without one."""

    names: Names = field(default_factory=Names)
    clash: Clash = Clash.UNIT
    aliases: Aliases = ()
    thousands: str = ""
    unit_after_fraction: bool = False
    """Read `1/2 m` as half a metre, not as one over two metres."""
    rare_units: bool = False
    splits_functions: bool = False
    """Read `acos` as a · cos, where `a` is a symbol."""
    long_divisors: bool = False
    """Read `1/2πf` as 1/(2πf), and `√2gh` as √(2gh)."""
    long_exponents: bool = False
    """Read `e^-t/T` as e^(-t/T)."""
    joined_units: bool = False
    """Read `9 m/s` as a speed even where `s` is a symbol."""
    units: Mapping[str, Unit] = field(default_factory=dict)
    """Unit texts that do not have their usual meaning."""


def tokenize(text: str, dialect: Dialect | None) -> list[Token]:
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise NotationError("notation.too_long", characters=MAX_EXPRESSION_LENGTH, tokens=MAX_TOKENS)
    return _Tokenizer(plain(text).replace("%pi", "pi"), dialect).run()


def scan(text: str, dialect: Dialect) -> Iterator[tuple[Token, int, int]]:
    """The numbers and signs of a plain text, each with its start and end. Words are passed over."""
    reader = _Tokenizer(text[:MAX_EXPRESSION_LENGTH], dialect)
    while (start := reader.skip_space()) < len(reader.text):
        reader.tokens = [token for token in reader.tokens[-1:] if isinstance(token, str)]  # Numbers stay apart.
        with suppress(NotationError):
            if reader.number() or reader.sign():
                yield reader.tokens[-1], start, reader.at
                continue
        word = _TYPED_NAME.match(reader.text, start)
        reader.at, reader.tokens = max(reader.at, word.end() if word else start + 1), []


def _unknown_function(word: str, more: Iterable[str] = ()) -> NotationError:
    known = [name for name in (*FUNCTIONS, *SYNONYMS, *more) if name.isalnum()]
    return NotationError("notation.unknown_function", name=word[:40], hint=did_you_mean(word, known))


def _compound(before: Token, last: Literal) -> Literal | None:
    """`1 h 30 min` is 90 min: the second unit is a whole part of the first, and there is less of it than makes one."""
    if not (isinstance(before, Literal) and before.typed and before.unit_text and last.typed and last.unit_text):
        return None
    large, small = before.unit, last.unit
    parts = large.factor / small.factor
    is_alike = large.dimension == small.dimension and large.angle == small.angle and not (large.offset or large.level)
    if not is_alike or abs(math.remainder(parts, 1)) > 1e-6 or not 1 < parts < 1001 or before.number % 1:
        return None
    if last.number >= round(parts) or before.number > 1e9:
        return None
    places = min(max(last.typed.digits - last.typed.magnitude - 1, 0), 12)
    total = read_number(f"{before.number * round(parts) + last.number:.{places}f}")
    return replace(last, typed=total._replace(sure_digits=total.digits))


class _Tokenizer:
    def __init__(self, text: str, dialect: Dialect | None) -> None:
        self.text, self.dialect = text, dialect
        self.at = 0
        self.tokens: list[Token] = []

    def run(self) -> list[Token]:
        while self.skip_space() < len(self.text):
            if not (self.number() or self.word() or self.sign()):
                raise NotationError("notation.unexpected", text=self.text[self.at : self.at + 12])
            if len(self.tokens) > MAX_TOKENS:
                raise NotationError("notation.too_long", characters=MAX_EXPRESSION_LENGTH, tokens=MAX_TOKENS)
        return self.tokens

    def skip_space(self) -> int:
        space = _SPACE.match(self.text, self.at)
        self.at = space.end() if space else self.at
        return self.at

    def follows(self, *signs: str) -> bool:
        """Whether the last tokens are these signs."""
        return self.tokens[-len(signs) :] == list(signs)

    def number(self) -> bool:
        found = NUMBER.match(self.text, self.at)
        if not found or (found[0][0] == "," and self.tokens):
            return False
        exponent, self.at = found[2], found.end()
        is_exponent = self.follows("^") or self.follows("^", "-") or self.follows("^", "+")
        is_divisor = self.follows("/")
        loose = is_exponent or (is_divisor and self.dialect is not None and self.dialect.unit_after_fraction)
        power = None if exponent or loose else TIMES_TEN.match(self.text, self.at)
        if power and (not is_divisor or self.unit_end(power.end(), after_number=True) > power.end()):
            exponent, self.at = power[1] or power[2], power.end()
        number = read_number(found[1], exponent, self.dialect.thousands if self.dialect else "")
        end = self.at if loose and self.dialect else self.unit_end(self.at, after_number=True)
        literal = Literal(number, *self.take_unit(end)) if end > self.at else Literal(number)
        if self.tokens and (joined := _compound(self.tokens[-1], literal)):
            self.tokens[-1] = joined
        else:
            self.tokens.append(literal)
        return True

    def unit_end(self, start: int, after_number: bool) -> int:
        dialect = self.dialect

        def is_unit(word: str, position: int) -> bool:
            if dialect is None:
                # One letter after a number is more likely a symbol whose `*` was forgotten.
                is_plausible = is_usual_unit(word) or (len(word) > 1 and bool(meanings(word)))
                return is_plausible and word not in _WORD_SIGNS and spell_greek(word) != "pi"
            if word == "pi" or (function_named(word) and word.lower() not in ("min", "sec")):
                return False
            standings = {meaning.standing for meaning in meanings(word, dialect.aliases)}
            if not standings & {Standing.USUAL, Standing.MENDED}:
                return bool(standings) and dialect.rare_units and (after_number or not dialect.names.symbol(word))
            first = after_number and position == 0
            is_joined = after_number and dialect.joined_units and word in joined
            unit_wins = dialect.clash is Clash.UNIT or is_joined or (first and dialect.clash is Clash.UNIT_AFTER_NUMBER)
            return unit_wins or not (dialect.names.symbol(word) or self.letters(word) or self.starts_an_id(word, begin))

        begin = len(self.text) - len(self.text[start:].lstrip(" "))
        joined = re.split(r"[^\w°]|[0-9]", self.text[begin : begin + 40].partition(" ")[0])
        if dialect is None and self.text.startswith("/", begin):
            return start
        end = unit_end(self.text, begin, spaced=dialect is not None, is_unit=is_unit)
        return end if end > begin else start

    def starts_an_id(self, word: str, begin: int) -> bool:
        """`U2` is the id U_2 sooner than a unit squared."""
        assert self.dialect is not None
        numbered = re.findall(rf"(?<![^\W\d]){re.escape(word)}[0-9]+", self.text[begin : begin + 40])
        return any(map(self.dialect.names.symbol, numbered))

    def take_unit(self, end: int) -> tuple[Unit, str]:
        text, self.at = self.text[self.at : end].lstrip("* "), end
        if self.dialect and text in self.dialect.units:
            return self.dialect.units[text], text
        if self.dialect is None:
            return stated_unit(text), text
        readings = unit_readings(text, self.dialect.aliases)
        if not readings:
            raise NotationError("notation.unknown_unit", unit=text)
        return readings[0].unit, text

    def word(self) -> bool:
        found = (_TYPED_NAME if self.dialect else _NAME).match(self.text, self.at)
        if self.dialect is None:
            if found:
                self.at = found.end()
                self.tokens.append(self.teachers_word(found[0]))
            return found is not None
        if self.text[self.at] in "√∛":
            return self.take([f"{function_named(self.text[self.at])}("], self.at + 1)
        if (found or self.text[self.at] in "%‰°€$") and (end := self.unit_end(self.at, after_number=False)) > self.at:
            self.tokens.append(Literal(None, *self.take_unit(end)))
            return True
        return found is not None and self.take(self.students_word(found, self.dialect), found.end())

    def take(self, tokens: list[Token], end: int) -> bool:
        self.tokens += tokens
        self.at = end
        return True

    def teachers_word(self, word: str) -> Token:
        if word in RUBRIC_ARGUMENT_COUNTS and self.text[self.at :].lstrip().startswith("("):
            return f"{word}("
        if word in _WORD_SIGNS:
            return _WORD_SIGNS[word]
        if self.text[self.at :].lstrip().startswith("(") and spell_greek(word) != "pi":
            if function := word if word in SHAPED_FUNCTIONS else function_named(word):
                return f"{function}("
            raise _unknown_function(word, SHAPED_FUNCTIONS)
        return Operation("pi") if spell_greek(word) == "pi" else Symbol(word)

    def students_word(self, found: re.Match[str], dialect: Dialect) -> list[Token]:
        word = found[0]
        if symbol := dialect.names.symbol(word):
            return [Symbol(symbol)]
        if dialect.splits_functions and word[0] in dialect.names.spellings and (rest := self.letters(word[1:])):
            return [Symbol(dialect.names.spellings[word[0]]), *rest]
        if function := function_named(word):
            return [f"{function}("]
        if spell_greek(word).lower() == "pi":
            return [Operation("pi")]
        if word == "e":
            return [Operation("euler")]
        if word in ("x", "mal", "times") and self.tokens:
            return ["*"]
        if pieces := self.letters(word):
            return pieces
        if len(word) > 2 and self.text.startswith("(", found.end()):
            raise _unknown_function(word)
        raise NotationError("notation.unknown_word", word=word[:40])

    def letters(self, word: str) -> list[Token] | None:
        """A product typed without any gap: `xy`, `mg`, `sinψ`, `2πn`, `cos2x`."""
        assert self.dialect is not None
        if len(word) > MAX_WORD_LENGTH:
            return None
        pieces: list[Token] = []
        while word:
            for cut in range(min(len(word), 12), 0, -1):
                head = spell_greek(word[:cut])
                if head in self.dialect.names.spellings:
                    pieces.append(Symbol(self.dialect.names.spellings[head]))
                elif head == "pi":
                    pieces.append(Operation("pi"))
                elif head.isascii() and head.isdigit() and pieces and isinstance(pieces[-1], str):
                    pieces.append(Literal(read_number(head)))
                elif head.islower() and (function := function_named(head)):
                    pieces.append(f"{function}(")
                else:
                    continue
                word = word[cut:]
                break
            else:
                return None
        return pieces

    def sign(self) -> bool:
        if self.dialect is None and self.text[self.at] == "." and (column := _NAME.match(self.text, self.at + 1)):
            return self.take(["." + column[0]], column.end())
        found = _SIGN.match(self.text, self.at)
        return found is not None and self.take([_SAME_SIGN.get(found[0], found[0])], found.end())

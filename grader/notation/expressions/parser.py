"""Tokens to a tree. A teacher writes every product out; a student may imply them and drop a function's brackets."""

from functools import lru_cache

from grader.notation.errors import NotationError
from grader.notation.expressions.functions import ARGUMENT_COUNTS, function_named
from grader.notation.expressions.tokens import Dialect, Token, tokenize
from grader.notation.expressions.tree import COMPARISONS, Column, Literal, Node, Operation, Symbol

MAX_NESTING = 60


@lru_cache(maxsize=8192)
def parse_formula(text: str) -> Node:
    """A teacher's formula, equation or condition."""
    return _Parser(tokenize(text, None), None).whole()


def parse_typed(text: str, dialect: Dialect) -> Node:
    """A student's expression."""
    return _Parser(tokenize(text, dialect), dialect).whole()


def _is_function(token: Token | None) -> bool:
    return isinstance(token, str) and len(token) > 1 and token.endswith("(")


class _Parser:
    def __init__(self, tokens: list[Token], dialect: Dialect | None) -> None:
        self.tokens = tokens[::-1]
        self.implied_products = dialect is not None
        self.long_divisors = dialect is not None and dialect.long_divisors
        self.long_exponents = dialect is not None and dialect.long_exponents
        self.depth = 0
        self.inside_bars = False

    def peek(self) -> Token | None:
        return self.tokens[-1] if self.tokens else None

    def accept(self, *signs: str) -> str | None:
        token = self.peek()
        if isinstance(token, str) and token in signs:
            self.tokens.pop()
            return token
        return None

    def unexpected(self) -> NotationError:
        token = self.peek()
        if token is None:
            return NotationError("notation.ends_early")
        if isinstance(token, str):
            return NotationError("notation.unexpected", text=token)
        if isinstance(token, Symbol):
            return NotationError("notation.sign_missing", text=token.name)
        return NotationError("notation.sign_missing", text=f"{token.number:g}" if isinstance(token, Literal) else "pi")

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise NotationError("notation.too_deep", limit=MAX_NESTING)

    def whole(self) -> Node:
        node = self.either()
        if self.tokens:
            raise self.unexpected()
        return node

    def either(self) -> Node:
        node = self.both()
        while self.accept("or"):
            node = Operation("or", (node, self.both()))
        return node

    def both(self) -> Node:
        node = self.comparison()
        while self.accept("and"):
            node = Operation("and", (node, self.comparison()))
        return node

    def comparison(self) -> Node:
        """`a < b < c` holds if both comparisons do."""
        if self.accept("not"):
            return Operation("not", (self.comparison(),))
        left = node = self.sum()
        chained = False
        while sign := self.accept(*COMPARISONS):
            right = self.sum()
            link = Operation(sign, (left, right))
            node, left, chained = Operation("and", (node, link)) if chained else link, right, True
        return node

    def sum(self) -> Node:
        node = self.product()
        while sign := self.accept("+", "-"):
            node = Operation(sign, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while True:
            if sign := self.accept("*", "/"):
                node = Operation(sign, (node, self.run_on(self.signed()) if sign == "/" else self.signed()))
            elif self.product_is_implied():
                node = Operation("*", (node, self.power()))
            else:
                return node

    def run_on(self, node: Node) -> Node:
        while self.long_divisors and self.product_is_implied():
            node = Operation("*", (node, self.power()))
        return node

    def product_is_implied(self) -> bool:
        """Never before a number: `150 139` is two answers, not a product."""
        token = self.peek()
        if not self.implied_products or token is None:
            return False
        if isinstance(token, str):
            return token.endswith("(") or (token == "|" and not self.inside_bars)
        return not (isinstance(token, Literal) and token.typed is not None)

    def signed(self) -> Node:
        self.descend()
        if sign := self.accept("+", "-"):
            node = self.signed()
            node = Operation("neg", (node,)) if sign == "-" else node
        else:
            node = self.power()
        self.depth -= 1
        return node

    def power(self) -> Node:
        node = self.operand()
        while isinstance(token := self.peek(), str) and token.startswith("."):
            node = Column(node, token[1:])
            self.tokens.pop()
        if self.accept("!"):
            node = Operation("factorial", (node,))
        if not self.accept("^"):
            return node
        runs_on = self.long_exponents and node == Operation("euler")
        return Operation("^", (node, self.product() if runs_on else self.signed()))

    def operand(self) -> Node:
        token = self.peek()
        if token is not None and not isinstance(token, str):
            self.tokens.pop()
            return token
        if _is_function(token):
            return self.call(str(self.tokens.pop())[:-1])
        if self.accept("("):
            return self.closed_by(")", inside_bars=False)
        if self.accept("|"):
            return Operation("abs", (self.closed_by("|", inside_bars=True),))
        raise self.unexpected()

    def closed_by(self, sign: str, inside_bars: bool) -> Node:
        outer, self.inside_bars = self.inside_bars, inside_bars
        self.descend()
        node = self.either()
        self.depth -= 1
        self.inside_bars = outer
        if not self.accept(sign):
            raise self.unexpected()
        return node

    def call(self, name: str) -> Node:
        self.descend()
        exponent = self.function_exponent()
        if self.accept("("):
            arguments = [self.either()]
            while self.accept(","):
                arguments.append(self.either())
            if not self.accept(")"):
                raise self.unexpected()
        else:
            arguments = [self.run_on(self.operand()) if name in ("sqrt", "cbrt") else self.bare_argument()]
        self.depth -= 1
        # Only a teacher's formula takes the least or the greatest of a list.
        may_be_list = name in ("min", "max") and not (self.implied_products or isinstance(arguments[0], Literal))
        counts = ARGUMENT_COUNTS[name]
        if len(arguments) not in counts and not (may_be_list and len(arguments) == 1):
            raise NotationError("notation.argument_count", function=name, count=counts.start)
        if isinstance(exponent, Operation) and exponent.name == "neg":
            return Operation(self.inverse(name, exponent), tuple(arguments))
        node = Operation(name, tuple(arguments))
        return Operation("^", (node, exponent)) if exponent else node

    def function_exponent(self) -> Node | None:
        """The 2 of `sin² x`, or the -1 of `tan^-1 x`."""
        if not self.accept("^"):
            return None
        return Operation("neg", (self.operand(),)) if self.accept("-") else self.operand()

    def inverse(self, name: str, exponent: Operation) -> str:
        one = exponent.operands[0]
        inverse = function_named("a" + name)
        if not inverse or not isinstance(one, Literal) or one.value != 1:
            raise NotationError("notation.unexpected", text=f"{name}^-")
        return inverse

    def bare_argument(self) -> Node:
        """`sin 2ψ cos ψ`: the argument runs up to the next sign or function."""
        node = self.signed()
        takes_more = isinstance(node, Literal) and not node.unit_text
        while self.product_is_implied() and not isinstance(self.peek(), str):
            # `sin ψ P_0` could be either; only a leading number or π makes the product plain.
            if not takes_more and node != Operation("pi"):
                raise NotationError("notation.brackets_needed")
            node = Operation("*", (node, self.power()))
        return node

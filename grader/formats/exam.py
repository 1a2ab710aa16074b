"""`exams/X.yaml`: what a student may see."""

from grader.formats.fields import NO_TEXT, ById, Format, Keys, Scalar, Scalars, Switch, Whole, Wording, key


class GivenKeys(Keys):
    short_form = "value"

    value: Scalar = key("A number with its unit, or the name of a row of `table`.")
    label: Wording = key("What the value is, in words.", NO_TEXT)
    symbol: Wording = key("What is printed in place of the id, such as m_n for module.", NO_TEXT)
    table: str = key("The table that the value names a row of, such as steels.", "")
    difference: Switch | None = key("yes: a temperature difference, so 30 °C is 30 K. no: a temperature.", None)
    bits: Whole | None = key("A whole number that is printed in binary with this width.", None)
    base: Scalar = key("A whole number that is printed in this base: 2, 8 or 16.", "")
    signed: Switch = key("Its bits are in two's complement.", False)


class BlockKeys(Keys):
    text: Wording = key("What is printed: Markdown with $LaTeX$. {F} stands for the value of the given F.", NO_TEXT)
    figures: Scalars = key("SVG, PNG or JPEG files in exams/figures to print here.", ())
    givens: Scalars = key("The givens and constants to print here. Those listed nowhere stand at the top.", ())
    tables: ById[Scalars] = key("Tables to print here, each with the columns to show.", {})


class SectionKeys(BlockKeys):
    title: Wording = key("The section's heading.", NO_TEXT)


class PartKeys(BlockKeys):
    asks: Scalars = key("The steps whose answers must be written.", ())
    lines: Whole | None = key("Lines of room for working on the printed paper. Default: by points.", None)


class ExamFile(Keys):
    format: Format = key("The version of this file format.")
    title: Wording = key("The exam's title.")
    source: Wording = key("Where the exam comes from.", NO_TEXT)
    text: Wording = key("An introduction, printed before the first part.", NO_TEXT)
    givens: ById[GivenKeys] = key("The values that the exam gives, by symbol.", {})
    constants: ById[GivenKeys] = key("Like givens, but the same in every variant.", {})
    unit_meanings: ById[Scalar] = key("What a unit may also mean in answers to this exam, such as kg: kp.", {})
    sections: ById[SectionKeys] = key("Shared text for parts: section 1 stands before parts 1, 1.1 and 1.2.", {})
    parts: ById[PartKeys] = key("The questions, by number.")

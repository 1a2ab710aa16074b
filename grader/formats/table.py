"""`rubrics/tables/X.yaml`: materials, profiles, standard sizes, curves."""

from grader.formats.fields import NO_TEXT, ById, Format, Keys, Scalar, Scalars, Wording, key


class ColumnKeys(Keys):
    short_form = "unit"

    unit: Scalar = key("The unit of the column's figures.", "")
    label: Wording = key("The column in words.", NO_TEXT)
    symbol: Wording = key("What is printed in place of the column's id, such as m′ for mass.", NO_TEXT)
    formula: Scalar = key("How to compute it from the columns before it.", "")


class TableFile(Keys):
    format: Format = key("The version of this file format.")
    title: Wording = key("The table's title.", NO_TEXT)
    standard: Scalar = key("The standard that it follows.", "")
    checked: Wording = key("Where its figures were checked.", NO_TEXT)
    name: str = key("How a row is named from its cells, such as `IPE {h}`.", "")
    size: str = key("The column that a row stands for as a number, and that orders the rows.", "")
    columns: ById[ColumnKeys] = key("The columns, by symbol.")
    rows: tuple[ById[Scalars], ...] = key("The rows. A list in one cell gives a row for each entry.")

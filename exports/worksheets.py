"""Writes tables as the sheets of a workbook. Only a `Formula` is ever run: all other text stays text."""

from __future__ import annotations

from datetime import datetime
from io import BytesIO
from math import ceil
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from xlsxwriter import Workbook

HEAD = 2  # the row of the column titles, from 0
NO_DATE = datetime(1980, 1, 1)  # the format needs one, and today's would change the bytes
RULED: dict[str, object] = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#c8c8c8", "indent": 1}
HEADING = {"bold": True, "bg_color": "#dde6f0"}


class Column(NamedTuple):
    key: str
    title: str
    width: int
    number_format: str = "@"  # text

    @property
    def style(self) -> dict[str, object]:
        """Indented, or a quantity of 1 before "4 disc springs" reads as 14."""
        return RULED | {"num_format": self.number_format, "align": "left" if self.number_format == "@" else "right"}


class Formula(NamedTuple):
    text: str  # with no "=". A column's key in braces stands for that cell of the same row
    value: float | str  # for a reader that does not recalculate


class Entry(NamedTuple):
    """A figure that the user may change, or must fill in."""

    value: float | None


Record = dict[str, Any]  # cells by their column's key; "bold" marks a heading or a total


class Page(NamedTuple):
    """Its words are in the user's language already."""

    name: str
    columns: tuple[Column, ...]
    records: list[Record]
    note: str = ""
    total: Record | None = None  # a row apart, so that sorting leaves it alone
    sortable: bool = False  # only if no other sheet points into it

    def cell(self, key: str, index: int) -> str:
        """Where a record's cell is, such as "E4"."""
        return f"{chr(ord('A') + [column.key for column in self.columns].index(key))}{HEAD + 2 + index}"

    def cells(self, key: str, first: int, count: int) -> str:
        return f"{self.cell(key, first)}:{self.cell(key, first + count - 1)}"

    def afar(self, cells: str) -> str:
        """The same cells, as another sheet names them."""
        return "'" + self.name.replace("'", "''") + f"'!{cells}"


def workbook_bytes(title: str, stamped: bool, pages: tuple[Page, ...]) -> bytes:
    from xlsxwriter import Workbook

    stream = BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"title": title, "created": NO_DATE})
        for page in pages:
            sheet = book.add_worksheet(page.name)
            sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 14}))
            warning = book.add_format({"bold": True, "font_color": "#b3261e"}) if stamped else None
            sheet.write_string(1, 0, page.note, warning)
            _write_table(book, sheet, page)
            sheet.freeze_panes(HEAD + 1, 1)
            sheet.set_paper(9)  # A4
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0, HEAD)
            sheet.set_footer("&L&A&R&P / &N")
    return stream.getvalue()


def _write_table(book: Workbook, sheet: Any, page: Page) -> None:
    head = book.add_format(RULED | HEADING | {"align": "left"})
    sheet.set_row(HEAD, 32)
    for index, column in enumerate(page.columns):
        sheet.set_column(index, index, column.width + 2)
        sheet.write_string(HEAD, index, column.title, head)
    if page.sortable and page.records:
        sheet.autofilter(HEAD, 0, HEAD + len(page.records), len(page.columns) - 1)
    for index, record in enumerate([*page.records, {}, {**page.total, "bold": True} if page.total else {}]):
        if record:
            _write_record(book, sheet, page, index, record)


def _write_record(book: Workbook, sheet: Any, page: Page, index: int, record: Record) -> None:
    row, places = HEAD + 1 + index, {column.key: page.cell(column.key, index) for column in page.columns}
    # Set here, because a previewer does not fit rows to their text.
    texts = ((record.get(column.key), column.width) for column in page.columns)
    sheet.set_row(row, 15 * max([1, *(ceil(len(text) / width) for text, width in texts if isinstance(text, str))]))
    for place, column in enumerate(page.columns):
        cell, style = record.get(column.key, ""), column.style | (HEADING if record.get("bold") else {})
        if isinstance(cell, Entry):
            cell, style = cell.value, style | {"bg_color": "#fbe3e1" if cell.value is None else "#fff8dc"}
        if isinstance(cell.value if isinstance(cell, Formula) else cell, int):
            style |= {"num_format": "0"}
        if isinstance(cell, Formula):
            # In a cell formatted as text, a formula turns into its own wording once it is edited.
            style |= {"num_format": "General"} if column.number_format == "@" else {}
            sheet.write_formula(row, place, "=" + cell.text.format(**places), book.add_format(style), cell.value)
        elif cell is None or cell == "":
            sheet.write_blank(row, place, None, book.add_format(style))
        else:
            (sheet.write_string if isinstance(cell, str) else sheet.write_number)(
                row, place, cell, book.add_format(style)
            )

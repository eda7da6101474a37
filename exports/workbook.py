"""bom.xlsx: the made parts, the bought parts and the fasteners, a sheet each."""

from __future__ import annotations

from datetime import datetime
from io import BytesIO
from math import ceil
from typing import TYPE_CHECKING, Any, NamedTuple

from ..assemblies.numbering import Part
from ..parts.bought.bought import Bought
from ..parts.stock.form import Made
from ..parts.stock.sheet import Sheet
from ..runtime.errors import message
from .build import Build, Files
from .part_list import part_row

if TYPE_CHECKING:
    from xlsxwriter import Workbook

Record = dict[str, Any]
HEAD = 2  # the row of the column titles, from 0
NO_DATE = datetime(1980, 1, 1)  # the format needs one, and today's would change the bytes


class Column(NamedTuple):
    key: str
    title: str
    width: int
    number_format: str = "@"  # text

    @property
    def style(self) -> dict[str, object]:
        """Indented, or a quantity of 1 before "4 disc springs" reads as 14."""
        return {
            "num_format": self.number_format,
            "align": "left" if self.number_format == "@" else "right",
            "indent": 1,
        }


class Page(NamedTuple):
    name: str
    columns: tuple[Column, ...]
    records: list[Record]


FIRST = (Column("number", "Number", 12), Column("name", "Name", 26), Column("quantity", "Quantity", 11, "0"))
LAST = (
    Column("mass_kg", "Mass each, kg", 11, "0.000"),
    Column("total_mass_kg", "Total mass, kg", 11, "0.000"),
    Column("used_in", "Used in", 22),
)
MADE = (
    *FIRST,
    Column("stock", "Form", 9),
    Column("material", "Material", 14),
    Column("thickness", "Thickness, mm", 12, "General"),
    Column("stock_size_mm", "Stock size, mm", 28),
    *LAST[:2],
    LAST[2]._replace(width=10),
    Column("notes", "Notes", 44),
)
BOUGHT = (FIRST[0]._replace(width=28), *FIRST[1:], Column("designation", "Designation", 64), *LAST)


def workbook_files(build: Build) -> Files:
    design, parts = build.design, build.machine.parts
    bought = [(part.form.is_fastener, _record(part)) for part in parts if isinstance(part.form, Bought)]
    pages = (
        Page("Made parts", MADE, [_record(part) for part in parts if isinstance(part.form, Made)]),
        Page("Bought parts", BOUGHT, [record for fastener, record in bought if not fastener]),
        Page("Fasteners", BOUGHT, [record for fastener, record in bought if fastener]),
    )
    title = f"{design.schema.title}: {design.title}" if design.title else design.schema.title
    template = "{number}, design {fingerprint}. Quantities are for one machine."
    note = str(message(template, number=build.machine.number, fingerprint=build.fingerprint))
    stamp = "" if build.verified else "NOT VERIFIED"
    return {"bom.xlsx": build.runner.submit("bom.xlsx", workbook_bytes, title, note, stamp, pages)}


def _record(part: Part) -> Record:
    form = part.form
    return part_row(part) | {
        "mass_kg": round(form.mass, 6),  # fine enough for the totals of small washers
        "thickness": form.thickness if isinstance(form, Sheet) else "",
        "notes": " ".join(map(str, form.notes)) if isinstance(form, Made) else "",
    }


def workbook_bytes(title: str, note: str, stamp: str, pages: tuple[Page, ...]) -> bytes:
    from xlsxwriter import Workbook

    stream = BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"title": title, "created": NO_DATE})
        for page in pages:
            sheet = book.add_worksheet(page.name)
            sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 14}))
            warning = book.add_format({"bold": True, "font_color": "#b3261e"}) if stamp else None
            sheet.write_string(1, 0, f"{stamp}. {note}" if stamp else note, warning)
            _write_table(book, sheet, page)
            sheet.freeze_panes(HEAD + 1, 1)
            sheet.set_paper(9)  # A4
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0, HEAD)
            sheet.set_footer("&L&A&R&P / &N")
    return stream.getvalue()


def _write_table(book: Workbook, sheet: Any, page: Page) -> None:
    from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

    place = {column.key: index for index, column in enumerate(page.columns)}
    ruled = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#c8c8c8"}
    head = book.add_format(ruled | {"bold": True, "bg_color": "#dde6f0", "align": "left", "indent": 1})
    styles = [book.add_format(ruled | column.style) for column in page.columns]
    sheet.set_row(HEAD, 32)
    for index, column in enumerate(page.columns):
        sheet.set_column(index, index, column.width + 2)
        sheet.write_string(HEAD, index, column.title, head)
    for row, record in enumerate(page.records, HEAD + 1):
        # Set here, because a previewer does not fit rows to their text.
        lines = max(ceil(len(text) / one.width) for one in page.columns if isinstance(text := record[one.key], str))
        sheet.set_row(row, 15 * lines)
        for index, (column, style) in enumerate(zip(page.columns, styles, strict=True)):
            cell = record[column.key]
            if column.key == "total_mass_kg":
                product = "*".join(xl_rowcol_to_cell(row, place[key]) for key in ("quantity", "mass_kg"))
                sheet.write_formula(row, index, f"={product}", style, record["quantity"] * record["mass_kg"])
            elif cell == "":
                sheet.write_blank(row, index, None, style)
            else:
                (sheet.write_string if isinstance(cell, str) else sheet.write_number)(row, index, cell, style)
    if page.records:
        last, index = HEAD + len(page.records), place["total_mass_kg"]
        total = sum(record["quantity"] * record["mass_kg"] for record in page.records)
        bold = book.add_format(page.columns[index].style | {"bold": True})
        sheet.autofilter(HEAD, 0, last, len(page.columns) - 1)
        # A row apart, so that sorting leaves it alone.
        sheet.write_string(last + 2, 0, "Total", book.add_format({"bold": True}))
        sheet.write_formula(last + 2, index, f"=SUM({xl_range(HEAD + 1, index, last, index)})", bold, total)

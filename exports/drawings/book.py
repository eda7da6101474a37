"""Binds finished pages into one PDF, with an index and bookmarks. No page is drawn again."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from io import BytesIO
from typing import NamedTuple

from pypdf import PdfWriter
from pypdf.annotations import Link
from pypdf.generic import DictionaryObject, IndirectObject, NameObject, PdfObject, StreamObject, read_object

from ...runtime.errors import message
from ...runtime.language import translated
from .lettering import LARGE, UNKNOWN_WIDTH, advances, font_file
from .marks import Box, Mark, Text, line
from .paper import A4, Stamp, Title, framed
from .pdf_page import FONT, POINTS_PER_MM, PdfPage, code_of, pdf_page

INDEX_ROWS, INDEX_COLUMNS, INDEX_PITCH = 29, 2, 4.6
FONT_NAME = "/AGROFO+DejaVuSans"


class Chapter(NamedTuple):
    """One drawing."""

    number: str
    name: str
    pages: tuple[PdfPage, ...]
    inner: bool = False  # it belongs under the last chapter that is not


class Book:
    def __init__(self, number: str, chapters: Sequence[Chapter], stamp: Stamp) -> None:
        self.chapters, self.stamp = chapters, stamp
        per_page = INDEX_ROWS * INDEX_COLUMNS
        index_pages = -(-len(chapters) // per_page)
        self.starts = [index_pages + sum(len(one.pages) for one in chapters[:index]) for index in range(len(chapters))]
        self.pages = [self._index(number, page, index_pages) for page in range(index_pages)]
        self.pages += [page for chapter in chapters for page in chapter.pages]
        self.stamps = [self._stamp(page, index) for index, page in enumerate(self.pages, 1)]

    @property
    def characters(self) -> str:
        """With all of ASCII, so that one cut of the font serves most designs."""
        used = {character for page in (*self.pages, *self.stamps) for character in page.characters}
        return "".join(sorted(used | set(map(chr, range(32, 127)))))

    def bound(self, font: EmbeddedFont) -> bytes:
        writer = PdfWriter()
        resources = _stored(writer, _parsed(writer, f"<< /Font << /{FONT} {_font(writer, font)} >> >>"))
        for page, stamp in zip(self.pages, self.stamps, strict=True):
            added = writer.add_blank_page(*(round(side * POINTS_PER_MM, 2) for side in page.paper[1:]))
            contents = " ".join(_stream(writer, one.content) for one in (page, stamp))
            added.update(_parsed(writer, f"<< /Resources {resources} /Contents [{contents}] >>"))
        writer.add_outline_item(title=translated("Index"), page_number=0)
        parent = None
        for index, (chapter, start) in enumerate(zip(self.chapters, self.starts, strict=True)):
            title = f"{chapter.number} {chapter.name}"
            mark = writer.add_outline_item(title=title, page_number=start, parent=parent if chapter.inner else None)
            parent = parent if chapter.inner else mark
            page, row = _index_row(index)
            link = Link(rect=tuple(round(side * POINTS_PER_MM, 1) for side in row), target_page_index=start)  # pyright: ignore[reportArgumentType]
            writer.add_annotation(page, link)
        writer.add_metadata({"/Title": self.stamp.title, "/Producer": "agroforge"})
        writer.page_mode = "/UseOutlines"
        stream = BytesIO()
        writer.write(stream)
        return stream.getvalue()

    def _index(self, number: str, page: int, pages: int) -> PdfPage:
        marks: list[Mark] = framed(A4, Title(number, "Index of drawings", tolerance="–"), None, page + 1, pages)
        marks.append(Text(translated("Index of drawings"), A4.frame.corners[3] + 6 - 7j, height=LARGE))
        for index, (chapter, start) in enumerate(zip(self.chapters, self.starts, strict=True)):
            on, row = _index_row(index)
            if on == page:
                left, last = complex(row.left, row.centre.imag), start + len(chapter.pages)
                marks.append(Text(chapter.number, left + 4 * chapter.inner).within(22))
                marks.append(Text(chapter.name, left + 24 + 4 * chapter.inner).within(80))
                marks.append(Text(f"{start + 1}" + f"–{last}" * (last > start + 1), left + row.size.real, 1.0))
                marks += [] if chapter.inner else [line(row.corners[3], row.high, layer="THIN")]
        return pdf_page(A4, marks)

    def _stamp(self, page: PdfPage, index: int) -> PdfPage:
        count = translated(message("Page {page}", page=index))
        corner = page.paper.frame.low
        return pdf_page(page.paper, [*self.stamp.texts(page.paper), Text(count, corner + 1.5 + 2.1j)])


class EmbeddedFont(NamedTuple):
    program: bytes
    glyphs: dict[str, int]


def embedded_font(characters: str) -> EmbeddedFont:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    options = subset.Options(layout_features=[], hinting=False, notdef_outline=True)
    options.drop_tables += ["FFTM", "GPOS", "GSUB", "GDEF", "MATH", "kern"]  # pyright: ignore[reportOperatorIssue, reportAttributeAccessIssue]
    cutter, stream = subset.Subsetter(options), BytesIO()
    with TTFont(font_file(), recalcTimestamp=False) as font:
        cutter.populate(text=characters)
        cutter.subset(font)
        font.save(stream)
        names = font.getBestCmap() or {}
        glyphs = {one: font.getGlyphID(names[ord(one)]) if ord(one) in names else 0 for one in characters}
    return EmbeddedFont(stream.getvalue(), glyphs)


def _index_row(index: int) -> tuple[int, Box]:
    """The page of the index that lists a chapter, and where."""
    column, row = divmod(index, INDEX_ROWS)
    page, column = divmod(column, INDEX_COLUMNS)
    left, top = A4.frame.left + 6 + 134 * column, A4.frame.top - 14 - INDEX_PITCH * row
    return page, Box(left, top - INDEX_PITCH, left + 126, top)


def _font(writer: PdfWriter, font: EmbeddedFont) -> str:
    codes = {code_of(character): character for character in font.glyphs}
    to_glyph = b"".join(font.glyphs.get(codes.get(code, ""), 0).to_bytes(2, "big") for code in range(max(codes) + 1))
    meanings = "\n".join(
        f"1 beginbfchar\n<{code:04X}> <{one.encode('utf-16-be').hex()}>\nendbfchar" for code, one in codes.items()
    )
    to_unicode = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CMapName /ToUnicode def /CMapType 2 def\n"
        f"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n{meanings}\n"
        "endcmap CMapName currentdict /CMap defineresource pop end end"
    )
    widths = " ".join(f"{code} [{1000 * advances().get(one, UNKNOWN_WIDTH):.0f}]" for code, one in codes.items())
    program = _stream(writer, zlib.compress(font.program), f"/Length1 {len(font.program)}")
    descriptor = (
        f"<< /Type /FontDescriptor /FontName {FONT_NAME} /Flags 4 /FontBBox [-1021 -463 1793 1232] /ItalicAngle 0"
        f" /Ascent 760 /Descent -240 /CapHeight 729 /StemV 80 /FontFile2 {program} >>"
    )
    glyphs = (
        f"<< /Type /Font /Subtype /CIDFontType2 /BaseFont {FONT_NAME} /W [{widths}]"
        " /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>"
        f" /FontDescriptor {_stored(writer, _parsed(writer, descriptor))}"
        f" /CIDToGIDMap {_stream(writer, zlib.compress(to_glyph))} >>"
    )
    whole = (
        f"<< /Type /Font /Subtype /Type0 /BaseFont {FONT_NAME} /Encoding /Identity-H"
        f" /DescendantFonts [{_stored(writer, _parsed(writer, glyphs))}]"
        f" /ToUnicode {_stream(writer, zlib.compress(to_unicode.encode()))} >>"
    )
    return _stored(writer, _parsed(writer, whole))


def _parsed(writer: PdfWriter, source: str) -> DictionaryObject:
    parsed = read_object(BytesIO(f"{source} end".encode()), writer)  # pyright: ignore[reportArgumentType]
    assert isinstance(parsed, DictionaryObject)
    return parsed


def _stored(writer: PdfWriter, thing: PdfObject) -> str:
    """A reference to it, in PDF's own syntax."""
    reference: IndirectObject = writer._add_object(thing)
    return f"{reference.idnum} 0 R"


def _stream(writer: PdfWriter, deflated: bytes, entries: str = "") -> str:
    stream = StreamObject()
    stream.set_data(deflated)
    stream.update({**_parsed(writer, f"<< {entries} >>"), NameObject("/Filter"): NameObject("/FlateDecode")})
    return _stored(writer, stream)

"""A laid-out drawing in both of its formats."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .dxf_file import UnstampedDxf, unstamped_dxf
from .paper import Page
from .pdf_page import PdfPage, pdf_page


class Finished(NamedTuple):
    dxf: UnstampedDxf
    pages: tuple[PdfPage, ...]


def finished(pages: Sequence[Page]) -> Finished:
    return Finished(unstamped_dxf(pages), tuple(pdf_page(*page) for page in pages))

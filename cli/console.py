"""Results to standard output, progress and errors to standard error. Users' text is never read as markup."""

from __future__ import annotations

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from ..runtime.language import translated
from ..runtime.runner import Progress

PLAIN_SIGNS = {"≥": ">=", "≤": "<=", "→": "->", "×": "x", "Ø": "dia ", "·": ".", "−": "-", "°": " deg"}


def prepare_streams() -> None:
    """Let a console that lacks a sign print the nearest thing to it."""
    codecs.register_error("plain", _plain)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plain")


def say(text: str) -> None:
    print(translated(text), flush=True)


def tell(text: str) -> None:
    print(translated(text), file=sys.stderr)


def print_table(heads: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    """Columns are never cut short or wrapped, so that the output can be searched and pasted.

    Cells are translated, so keys and users' text must come as `verbatim`.
    """
    lines = [[translated(cell) for cell in line] for line in (heads, *rows)]
    widths = [max(len(line[column]) for line in lines) for column in range(len(heads))]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = (
            cell.rjust(widths[index]) if index in right else cell.ljust(widths[index])
            for index, cell in enumerate(line)
        )
        print("  ".join(cells).rstrip())
    print()


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console
    from rich.table import Column

    label = progress.TextColumn("{task.description}", markup=False, table_column=Column(width=40, no_wrap=True))
    columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeElapsedColumn(), label
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task(translated("Sizing"), total=None)
        yield lambda finished, done, asked: bar.update(task, description=finished, completed=done, total=asked + 1)


def _plain(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(PLAIN_SIGNS.get(sign, sign) for sign in error.object[error.start : error.end])
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode() or "?", error.end

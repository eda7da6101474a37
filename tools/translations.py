"""Lists what a language's catalog lacks, and what is wrong in it.

python tools/translations.py            lists the faults, and exits 1 if there are any
python tools/translations.py --update   first gives each new text an empty entry, and drops the unused ones
"""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator

import polib
from wording import Wording, wording

from agroforge.runtime.errors import CONTEXT
from agroforge.runtime.language import CATALOGS, LANGUAGES

FOREIGN = "From "  # starts the comment of an entry whose English is a library's or the system's
PLACE = re.compile(r"\{(\w+)(?:![lu])?(.*?)\}|<>")


def read_catalog(language: str) -> polib.POFile:
    return polib.pofile(str(CATALOGS / f"{language}.po"), wrapwidth=0)


def english_of(entry: polib.POEntry) -> str:
    return f"{entry.msgctxt}{CONTEXT}{entry.msgid}" if entry.msgctxt else entry.msgid


def faults(found: Wording, catalog: polib.POFile) -> Iterator[str]:
    yield from (f"put together, so write it as message(...): {place}" for place in found.built)
    done = {english_of(entry) for entry in catalog.translated_entries()}
    yield from (f"untranslated: {files[0]}: {text!r}" for text, files in found.shown.items() if text not in done)
    for entry in catalog:
        if not _is_used(entry, found):
            yield f"unused: {entry.msgid!r}"
        elif entry.msgstr and _places(entry.msgid) != _places(entry.msgstr):
            yield f"other fields than the English: {entry.msgstr!r}"


def update(found: Wording, catalog: polib.POFile) -> None:
    """Entries follow the order of the source, so that a translator sees each beside its neighbours."""
    known = {english_of(entry): entry for entry in catalog if _is_used(entry, found)}
    catalog.clear()
    for text, files in found.shown.items():
        context, _, english = text.rpartition(CONTEXT)
        entry = known.pop(text, None) or polib.POEntry(msgctxt=context or None, msgid=english)
        entry.occurrences = [(files[0], "")]
        catalog.append(entry)
    catalog.extend(known.values())
    catalog.save(newline="\n")


def _is_used(entry: polib.POEntry, found: Wording) -> bool:
    return english_of(entry) in found.shown or entry.msgid in found.others or entry.comment.startswith(FOREIGN)


def _places(text: str) -> set[tuple[str, str]]:
    return set(PLACE.findall(text))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--update", action="store_true")
    updating, found, listed = parser.parse_args().update, wording(), []
    for language in LANGUAGES[1:]:
        catalog = read_catalog(language)
        if updating:
            update(found, catalog)
        listed += [f"{language}: {fault}" for fault in faults(found, catalog)]
    print(*listed, f"{len(found.shown)} texts, {len(listed)} faults", sep="\n")
    return int(bool(listed))


if __name__ == "__main__":
    sys.exit(main())

"""Puts the product's own text into the user's language, where it is shown or written."""

from __future__ import annotations

import hashlib
import json
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from .errors import CONTEXT, Message, filled, unknown_name

Job = TypeVar("Job", bound=Callable[..., Any])

ENGLISH = "en"
LANGUAGES = (ENGLISH, "es")
NAMES = {"english": ENGLISH, "ingles": ENGLISH, "spanish": "es", "espanol": "es", "castellano": "es"}
CATALOGS = Path(__file__).with_name("locales")
ENTRY = re.compile(r'^(?:msgctxt (".*")\n)?msgid ((?:".*"\n)+)msgstr ((?:".*"\n)+)', re.MULTILINE)
FIELD = re.compile(r"\{(\w+)[^{}]*\}")
WORD = re.compile(r"\b(?!rpm|kgf|kWh|min\b)[A-Za-z][a-z]{2,}")
FIGURES = re.compile(r"\d[\d.x×/]*")
SIZED = re.compile(r"(\w+) (\d[^{}]*)")  # as in a shop's list: "Angle 1x1x1/8 in (25.4x25.4x3.18 mm)"
MISSING_MARK = "@@"  # around text that the catalog lacks, when AGROFORGE_MARK_UNTRANSLATED is set
WINDOWS_LANGUAGES = {0x0A: "es"}  # by the low ten bits of a language identifier

_current: ContextVar[str] = ContextVar("language", default=ENGLISH)


def current_language() -> str:
    return _current.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Sets the language of this thread. A new thread takes it through `contextvars.copy_context().run`."""
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


def translated(text: str) -> str:
    """A fixed English literal or a `Message`, in the current language. Never give it a user's own text."""
    if (language := _current.get()) == ENGLISH:
        return str(text)
    if not isinstance(text, Message):
        return _looked_up(language, text)
    fields = {name: translated(value) if isinstance(value, Message) else value for name, value in text.fields}
    return filled(_looked_up(language, text.template), fields)


def has_words(template: str) -> bool:
    """Figures, units, codes and fields are the same in every language, and need no entry in a catalog."""
    return bool(WORD.search(FIELD.sub(" ", template)))


def without_figures(name: str) -> str:
    """One entry serves a family of catalog names: "Angle 40x40x4" is looked up as "Angle {0}"."""
    places = count()
    return FIGURES.sub(lambda _: f"{{{next(places)}}}", name)


def prints_text(job: Job) -> Job:
    """Marks a job that calls `translated`. It is cached once for each language; any other job runs in English."""
    job.prints_text = True  # pyright: ignore[reportFunctionMemberAccess]
    return job


def language_of(job: Callable[..., Any]) -> str:
    return _current.get() if hasattr(job, "prints_text") else ENGLISH


def wording_version(language: str) -> str:
    """Changes whenever `translated` would give other words in this language."""
    return language if language == ENGLISH else f"{language} {_catalog_digest(language)} {_marking()}"


def english_name(typed: str, names: Iterable[str]) -> str | None:
    """Which of the product's names was typed in another language: "maiz" is "maize"."""
    for name in names:
        if any(_bare(_looked_up(language, name)) == _bare(typed) for language in LANGUAGES[1:]):
            return name
    return None


def read_language(typed: object) -> str:
    """From "es", "es-MX" or "Español"."""
    if (code := NAMES.get(_bare(str(typed)), _code(str(typed)))) not in LANGUAGES:
        raise unknown_name("language", str(typed)[:20], LANGUAGES)
    return code


def system_language() -> str:
    """The user's language by gettext's variables, or else that of Windows' menus. English if we do not have it."""
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(name):
            return next((code for code in map(_code, setting.split(":")) if code in LANGUAGES), ENGLISH)
    if sys.platform == "win32":
        import ctypes

        return WINDOWS_LANGUAGES.get(ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF, ENGLISH)
    return ENGLISH


@cache
def catalog(language: str) -> dict[str, str]:
    """Read straight from the .po file, in a few milliseconds, so that there is no compiled copy to go stale."""
    entries = ENTRY.findall((CATALOGS / f"{language}.po").read_text(encoding="utf-8") + "\n")
    quoted = ",".join(text or '""' for entry in entries for text in entry).replace('"\n"', "")
    texts = json.loads(f"[{quoted}]", strict=False)
    triples = zip(texts[::3], texts[1::3], texts[2::3], strict=True)
    return {context + CONTEXT * bool(context) + text: other for context, text, other in triples if text and other}


def _looked_up(language: str, template: str) -> str:
    entries = catalog(language)
    if template in entries:
        return entries[template]
    if (general := without_figures(template)) in entries and "{" not in template:
        return entries[general].format(*FIGURES.findall(template))
    if (sized := SIZED.fullmatch(template)) and f"{sized[1]} {{0}}" in entries:
        return entries[f"{sized[1]} {{0}}"].format(sized[2])
    english = template.rpartition(CONTEXT)[2]
    return f"{MISSING_MARK}{english}{MISSING_MARK}" if _marking() and has_words(english) else english


def _code(locale: str) -> str:
    return re.split(r"[_.@-]", locale.strip().lower())[0]


def _bare(name: str) -> str:
    """Without case, accents or spaces."""
    return re.sub(r"[\s_\u0300-\u036f-]", "", unicodedata.normalize("NFKD", name.casefold().replace("×", "x")))


def _marking() -> bool:
    return bool(os.environ.get("AGROFORGE_MARK_UNTRANSLATED"))


@cache
def _catalog_digest(language: str) -> str:
    return hashlib.sha256((CATALOGS / f"{language}.po").read_bytes()).hexdigest()

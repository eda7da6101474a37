import re
from dataclasses import replace

from agroforge.exports.drawings.finishing import finished
from agroforge.exports.drawings.made_parts import part_pages
from agroforge.exports.drawings.marks import Text, plain
from agroforge.runtime.errors import verbatim
from agroforge.runtime.language import MISSING_MARK, speaking


def lettering(pages):
    return [mark for page in pages for mark in plain(page.marks) if isinstance(mark, Text)]


def figures(pages):
    return {figure for text in lettering(pages) for figure in re.findall(r"\d+\.?\d+", text.text)}


def test_longer_words_fit_and_crowd_out_no_figure(sample, forms, bound, faults_of, monkeypatch):
    monkeypatch.setenv("AGROFORGE_MARK_UNTRANSLATED", "1")
    form = replace(forms[sample], notes=())
    english = part_pages("XX-101", "Sample", form, 3)
    with speaking("es"):
        pages = part_pages("XX-101", verbatim("Muestra"), form, 3)
    assert [text.text for text in lettering(pages) if MISSING_MARK in text.text or text.squeeze < 0.8] == []
    assert figures(english) - figures(pages) <= {"10", "20", "50"}  # a scale may differ
    assert faults_of(bound([finished(pages)])) == []

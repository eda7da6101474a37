import random
import re
from functools import cache

import pytest
import shapely
from ezdxf.path import make_path

from agroforge.engineering.catalogs.fits import limits
from agroforge.engineering.catalogs.sections import sections
from agroforge.exports.drawings.made_parts import part_drawing
from agroforge.parts.geometry.frames import Vector, Y
from agroforge.parts.geometry.outline import polar, polygon, rectangle
from agroforge.parts.stock.form import Drilling
from agroforge.parts.stock.plate import plate
from agroforge.parts.stock.profile import Mitre, Profile
from agroforge.parts.stock.sheet import Hole
from agroforge.parts.stock.turned import Keyway, Step, Turned

# Worked out by hand from the descriptions in conftest.py: what must be a real dimension, then what must be said.
EXPECTED = {
    "bracket": (
        "310 195 8 85 170 25 31 163 281 141 93 97 60 33 201 243 67 226 117 12 11 62 6 9",
        "3× Ø11|2× R12|M10 (drill 8.5)|Ø62 H8|62.000 to 62.046|Ø6 × 5 deep from the far face|slot 13 × 55"
        "|countersink Ø17.3 × 90° in this face|Harden to 45 HRC.",
    ),
    "flange": ("420 331 380 13.5 10", "12× Ø13.5|12 equally spaced from 15°"),
    "knife": ("230 47 12 41 18 11", "Bevel 14 wide × 7 deep (26.6°) on this face|M6 × 22 deep|6 from this face"),
    "link": ("176 48 24 161 15 20 12 6", "R24|R15|20.000 to 20.033"),
    "ratchet": ("166 142 15.5 5", "18 teeth|T1|T2|71|Straight"),
    "deck": ("2400 1100 3 9 11", "30× Ø9|30× Ø11|A30|B30|2252.5|1026"),
    "comb": ("160 120 6 20 15 50 80 130 90 31.2", "3× opening 8.25 wide × 40 high|31.2 across flats"),
    "shim": ("9 7 1.5", "1.5 thick"),
    "hat": ("420 249.1 22 65 184.1 227.1 51 125.1 123 47 24 167", "B1 UP 90°|B4 DOWN 90°|0.42|2 × 420 × 250"),
    "panel": ("600 469.8 150 450 301 239.4 34.7 439.6 35.4 31 406.4", "B1 UP 62°|B2 DOWN 118°|2.5|0.42"),
    "barrel": ("1052.4 975 331 131.6 394.7 60 385 526.2 801 13", "45° to 135°|Roll 4 sheet|Seam"),
    "cone": ("520 160 610 922.1 286.1", "101.89°|636 wide"),
    "screen": ("962.9 400 305 180 12", "1045× Ø12|at 19 pitch|leaving 20"),
    "flight": ("325 60.3 290 196.5 64.1 50.5", "RIGHT|309.5°|290 pitch"),
    "half flight": ("250 89 100 139.8 59.3 166.1", "LEFT|200|0.5"),
    "rail": ("1869.4 237 366 1531 25 45 30 50 11 9", "2× Ø11 through both walls|Ø9 in the far wall|1830|3 wall"),
    "post": ("340 63 43 9 100 50", "4 wall"),
    "strap": ("123 40 6", "Flat 40×6"),
    "axle": ("612 27 73", "Ø6 through both walls|216.9°"),
    "shaft": (
        "724.85 31 104 156 157.85 176.85 606.85 647.85 39 95 167 24 40 45 42.5 50 44 35 12 48 28.9 8.6",
        "M24|Ø55|Ø40 k6|40.002 to 40.018|Ø45 h7|Ra 0.8|Ra 1.6|Groove 1.85 H13 wide|1.5 × 45°|Ø8 H12|12 N9|6 splines",
    ),
    "hub": ("74 14 61 53 140 76 70 40 46 12 43.3 110 11 55", "Ø40 H7|12 JS9|4× Ø11|3 jaws of 55°|1 × 45°"),
    "bush": ("17 26 20", "26.028 to 26.041|20.040 to 20.073"),
}


@cache
def drawn(form):
    return part_drawing("XX-101", "Sample", form, 3)


def measured(dimension):
    value = dimension.get_measurement()
    if dimension.dimtype == 6:
        value = abs(value.x if dimension.dxf.dimtype & 64 else value.y)
    return value * (1 if dimension.dimtype == 5 else dimension.override()["dimlfac"])


def lettering(document):
    return [one.plain_text() for block in document.blocks for one in block.query("TEXT MTEXT")]


def test_every_size_of_a_part_is_on_its_sheet(sample, forms, reopened):
    form, document = forms[sample], reopened(drawn(forms[sample]))
    sizes, phrases = EXPECTED[sample]
    values = [measured(dimension) for dimension in document.modelspace().query("DIMENSION")]
    assert [size for size in sizes.split() if all(abs(float(size) - value) > 0.051 for value in values)] == []
    texts = lettering(document)
    assert [phrase for phrase in phrases.split("|") if phrase not in " ".join(texts)] == []
    assert {"XX-101", "Sample", "A36", form.stock_size, "3", "mm", "0A1B2C3D"} <= set(texts)


def test_each_dimension_prints_what_it_measures(sample, forms, reopened):
    document = reopened(drawn(forms[sample]))
    for dimension in document.modelspace().query("DIMENSION"):
        (printed,) = (text.plain_text() for text in dimension.get_geometry_block().query("TEXT"))
        before, after = map(re.escape, dimension.dxf.text.split("<>"))
        figure = re.fullmatch(rf"{before}[RØ]?([\d.]+)°?{after}", printed)[1]
        assert float(figure) == pytest.approx(measured(dimension), abs=0.0501)
    auditor = document.audit()
    assert not auditor.errors and not auditor.fixes


@pytest.mark.parametrize("name", ["bracket", "link", "shaft", "hub", "post"])
def test_dimensions_end_on_what_is_drawn(name, forms, reopened):
    space = reopened(drawn(forms[name])).modelspace()
    drawn_lines = space.query('LINE LWPOLYLINE CIRCLE[layer ? "VISIBLE|HIDDEN|CENTRE|THIN"]')
    lines = shapely.MultiLineString([[at.vec2 for at in make_path(one).flattening(0.02)] for one in drawn_lines])
    for dimension in space.query("DIMENSION"):
        ends = {0: ("defpoint2", "defpoint3"), 3: ("defpoint4",), 4: ("defpoint4",)}.get(dimension.dimtype, ())
        for end in (dimension.dxf.get(name) for name in ends):
            across = dimension.dimtype == 0 and (abs(dimension.dxf.angle) > 45, abs(dimension.dxf.angle) <= 45)
            reach = (3 * across[0], 3 * across[1]) if across else (0, 0)  # a chamfer cuts the corner away
            probe = shapely.LineString([(end.x - reach[0], end.y - reach[1]), (end.x + reach[0], end.y + reach[1])])
            assert probe.distance(lines) < 0.6, (dimension.dxf.text, measured(dimension))


def test_a_program_that_knows_one_scale_only_prints_no_wrong_figure(forms, reopened):
    document = reopened(drawn(forms["shaft"]))
    shown = [
        one for one in document.modelspace().query("DIMENSION") if not document.layers.get(one.dxf.layer).is_frozen()
    ]
    assert {one.override()["dimlfac"] for one in shown} == {document.header["$DIMLFAC"]} == {5}
    assert "12 N9" in [text.dxf.text for text in document.blocks["DIMENSIONS-COPIED"].query("TEXT")]


def test_no_lettering_collides_or_leaves_the_frame(forms, bound, faults_of):
    assert faults_of(bound([drawn(form) for form in forms.values()])) == []


def awkward_forms(chance):
    for _ in range(8):
        size = 10 ** chance.uniform(1.3, 3.6)
        corners = chance.randint(3, 40)
        outline = polygon(polar(size * chance.uniform(0.7, 1), 360 * n / corners) for n in range(corners))
        holes = [
            Hole(*polar(chance.uniform(0, 0.3) * size, chance.uniform(0, 360)), round(size / chance.randint(40, 45), 1))
            for _ in range(chance.choice((0, 3, 14, 90)))
        ]
        yield plate(outline, 6, holes=tuple(holes), notes=("A long note. " * chance.choice((1, 60)),))
    yield plate(rectangle(0, 0, 6000, 20), 3, holes=tuple(Hole(20 + 9 * n, 10, 5) for n in range(17)))
    for count in (9, 24):
        steps = [Step(40 + 2 * (n % 5), chance.choice((2, 6, 150)), chance.choice(("", "k6"))) for n in range(count)]
        yield Turned((Step(40, 90), *steps), chamfer=1, keyways=(Keyway(10, 63, 12, 5, 40),))
    box = sections("box")[3]
    holes = tuple(Drilling(Vector(0, -box.height / 2, 90 + 25 * n), Y, box.height, 9) for n in range(33))
    yield Profile(box, 5800, Mitre(7), Mitre(-60), holes)


def test_crowded_and_outsize_parts_still_get_clean_sheets(bound, faults_of):
    drawings = [drawn(form) for form in awkward_forms(random.Random(3))]
    assert faults_of(bound(drawings)) == []
    assert any(len(one.pages) > 1 for one in drawings)


@pytest.mark.parametrize(
    ("size", "fit", "least", "most"),
    [
        (50, "k6", 50.002, 50.018),
        (50.5, "H7", 50.5, 50.53),
        (25, "f7", 24.959, 24.98),
        (60, "s6", 60.053, 60.072),
        (52, "M7", 51.97, 52.0),
        (52, "K7", 51.979, 52.009),
        (40, "P7", 39.958, 39.983),
        (12, "N9", 11.957, 12.0),
        (12, "JS9", 11.9785, 12.0215),
        (47, "h12", 46.75, 47.0),
    ],
)
def test_limits_of_common_fits(size, fit, least, most):
    assert limits(size, fit) == (least, most)


def test_a_fit_outside_the_table_has_no_limits():
    assert [limits(30, "zc8"), limits(900, "H7"), limits(30, "H4")] == [None] * 3

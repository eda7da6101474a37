"""The drawing of a subassembly: what goes into it, where, and how it is bolted; then each of its weldments."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from ...parts.bought.bought import Bought
from ...parts.stock.form import Made
from ...runtime.cache import remembered
from ...runtime.errors import joined
from ...runtime.language import prints_text
from .contents import Contents, Fastening, OuterWeld
from .finishing import Finished, finished
from .layout import Drawing
from .lettering import number
from .paper import Page, Title
from .pictures import Picture, section_through
from .positions import ThreeViews
from .projection import FROM_BEHIND_AND_BELOW, ISOMETRIC, Projection, project
from .tables import Table, notes, table
from .weldments import Weldment, bead_cells, draw_weldment, weldments_of

TOLERANCE = "ISO 13920-BF"


@prints_text
def subassembly_drawing(contents: Contents) -> Finished:
    return finished(subassembly_pages(contents))


def subassembly_pages(contents: Contents) -> list[Page]:
    drawing = Drawing(Title(contents.number, contents.name, "See the parts list", "–", 1, contents.mass, TOLERANCE))
    weldments = weldments_of(contents)
    main, *others = _pictures(contents, weldments)
    names = {item.number: str(index) for index, item in enumerate(contents.items, 1)}
    joints = [bolt_table(contents.fastenings, names), outer_weld_table(contents.outer_welds, names)]
    labels = _located(contents, weldments)
    loose = not weldments or sum(isinstance(form, Made) for form, _ in contents.solids(labels)) > 1
    lists = [_parts_list(contents, weldments), *([] if others or loose else joints)]
    drawing.add_pictures([main], lists, small=len(contents.items) <= 8)
    if others:
        drawing.add_pictures(others, joints, small=len(others) == 1)
    if loose:
        three = ThreeViews(contents.solids(), labels)
        remarks = [three.remark, "A weldment is located by its heaviest piece." if weldments else ""] if labels else []
        tables = [three.table(turns=False), *([] if others else joints), notes(remarks)]
        three.add_to(drawing, tables)
    for weldment in weldments:
        draw_weldment(drawing, contents, weldment)
    return drawing.pages()


@remembered
def isometric_of(contents: Contents) -> Projection:
    """The machine's exploded view uses it too."""
    return project(contents.solids(), ISOMETRIC)


def bolt_table(fastenings: Iterable[Fastening], names: Mapping[str, str], title: str = "Bolts") -> Table:
    """Parts are called by `names` where it has them, and otherwise by number."""
    rows = [
        (
            one.hardware[0],
            one.quantity,
            " + ".join(names.get(part, part) for part in one.clamped),
            ", ".join(f"{count}× {part}" if count > 1 else part for part, count in Counter(one.hardware[1:]).items()),
            number(one.torque, 0 if one.torque >= 10 else 1),
        )
        for one in fastenings
    ]
    return table(title, ("Bolt", "Places", "Through, from the head", "Each with", "Torque, N·m"), rows)


def outer_weld_table(welds: Iterable[OuterWeld], names: Mapping[str, str]) -> Table:
    rows = [
        (names.get(one.first, one.first), names.get(one.second, one.second), *bead_cells(one.bead), one.quantity)
        for one in welds
    ]
    return table(
        "Welds made at assembly",
        ("Part", "Welded to", "Size", "Extent", "Places"),
        rows,
    )


def _parts_list(contents: Contents, weldments: list[Weldment]) -> Table:
    counts, welded = Counter(member.item for member in contents.members), defaultdict(dict)
    for weldment in weldments:
        for index in weldment.copies[0]:
            welded[contents.members[index].item][weldment.name] = None
    rows = []
    for index, (code, name, form) in enumerate(contents.items):
        what = (
            joined(": ", (name, joined(", ", (form.material.name, form.stock_size))))
            if isinstance(form, Made)
            else name
        )
        what = form.designation if isinstance(form, Bought) else what
        rows.append((index + 1, counts[index], code, what, ", ".join(welded[index])))
    return table("Parts list", ("Item", "Qty", "Number", "Description", "Weldment"), rows)._replace(widest=165)


def _located(contents: Contents, weldments: list[Weldment]) -> dict[int, str]:
    """Each weldment's heaviest piece, and each loose piece but fasteners and what is bought and bolted on."""
    carried = {index for weldment in weldments for copy in weldment.copies for index in copy[1:]}
    bolted = {part for one in contents.fastenings for part in one.clamped}
    return {
        index: str(member.item + 1)
        for index, member in enumerate(contents.members)
        for item in [contents.items[member.item]]
        if index not in carried and not item.is_fastener and (isinstance(item.form, Made) or item.number not in bolted)
    }


def _pictures(contents: Contents, weldments: list[Weldment]) -> list[Picture]:
    """From the front; then from behind, and in section, while that shows items that have no balloon yet."""
    with_bolts = {part for one in contents.fastenings for part in one.hardware[1:]}
    waiting: dict[int, list[int]] = defaultdict(list)
    for index, member in enumerate(contents.members):
        if contents.items[member.item].number not in with_bolts:
            waiting[member.item].append(index)
    welded = {index for weldment in weldments for copy in weldment.copies for index in copy[1:]}

    def wanted() -> list[int]:
        """The bolt table and the weldments' own sheets show the rest."""
        bolts = {one.hardware[0] for one in contents.fastenings}
        loose = (members for item, members in waiting.items() if contents.items[item].number not in bolts)
        return [members[0] for members in loose if not welded.issuperset(members)]

    def ballooned(picture: Picture) -> Picture:
        for item, members in list(waiting.items()):
            if spots := picture.spots_on(members):
                picture.balloon(spots, str(item + 1))
                del waiting[item]
        return picture

    pictures = [ballooned(Picture(isometric_of(contents), ISOMETRIC))]
    if wanted():
        shape = project(contents.solids(), FROM_BEHIND_AND_BELOW)
        behind = Picture(shape, FROM_BEHIND_AND_BELOW, "From behind and below")
        if any(behind.spots_on([index]) for index in wanted()):
            pictures.append(ballooned(behind))
    if hidden := wanted():
        section = section_through(contents.solids(), hidden)
        cut = {contents.members[index].item: index for index in section.shape.cuts}
        waiting |= {
            item: [index] for item, index in cut.items() if item not in waiting and not contents.items[item].is_fastener
        }
        if any(section.spots_on([index]) for index in hidden):
            pictures.append(ballooned(section))
    return pictures

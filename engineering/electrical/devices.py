"""What to buy for a circuit, and how much room each device takes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil

from ...runtime.errors import message
from ..catalogs.switchgear import Cable, Contactor
from .ladder import JAM_CURRENT, JAM_DELAY, Coil, Guard, Rung
from .starters import Starter, smallest

LARGEST_MODULAR = 63  # A; above it, switchgear is in moulded cases
TRANSFORMER_RATINGS = (100, 160, 250, 400, 630, 1000)  # VA
RELAY = (23.0, 80.0, 90.0)
BUTTON = (30.0, 30.0, 14.0)


@dataclass(frozen=True)
class Device:
    tag: str
    purpose: str  # for the diagram's legend, with its setting
    place: str  # "panel", "door", "gland", or "machine" for one that the machine's own assembly adds
    code: str = ""
    name: str = ""
    designation: str = ""
    size: tuple[float, float, float] = RELAY  # width, height, depth
    colour: str = ""  # of a button or lamp
    mass: float | None = None


def supply_devices(rating: float, voltage: float, cable: Cable, length: float, burden: float) -> Iterator[Device]:
    """`burden` is the sum of the contactors' ratings, which sets the pull-in load on the transformer."""
    isolator = message("Load-break switch, 3 poles, {rating:g} A, with a padlockable door handle", rating=rating)
    yield Device(
        "Q0",
        message("Isolator, {rating:g} A", rating=rating),
        "panel",
        f"ISOLATOR-{rating:g}A",
        "Isolator",
        isolator,
        _poles(rating),
    )
    leakage = message("Residual-current device, 3 phases, {rating:g} A, 30 mA, type A", rating=rating)
    yield Device(
        "F0", "Earth leakage, 30 mA", "panel", f"RCD-{rating:g}A", "Earth-leakage device", leakage, _poles(rating, 4)
    )
    power = smallest(TRANSFORMER_RATINGS, lambda one: one >= 60 + 1.5 * burden)
    transformer = message("Safety transformer {voltage:g} V to 24 V, {power} VA", voltage=voltage, power=power)
    size = (70 + power / 10, 80 + power / 12, 85 + power / 15)
    code = f"TRANSFORMER-{voltage:g}V-{power}VA"
    yield Device("T1", f"{voltage:g}/24 V, {power} VA", "panel", code, "Control transformer", transformer, size)
    for tag, poles, current in (("FU1", 2, 2 * power / voltage), ("FU2", 1, power / 24)):
        amperes = smallest((1, 2, 4, 6, 10, 16, 20, 32, 50), lambda one, least=current: one >= least)
        fuse = message("Fuse holder, {poles}-pole, with {amperes} A time-lag fuses", poles=poles, amperes=amperes)
        yield Device(
            tag,
            message("Fuse, {amperes} A", amperes=amperes),
            "panel",
            f"FUSE-{poles}P-{amperes}A",
            "Fuse",
            fuse,
            _poles(0, poles),
        )
    terminals = message("Terminal strip with earth terminals, for cores up to {size}", size=cable.size)
    code = f"TERMINALS-{cable.metric_area:g}"
    yield Device("X1", "Terminals", "panel", code, "Terminal strip", terminals, (150, 50, 50))
    yield _cable("WD0", cable, 4, length)


def starter_devices(number: int, starter: Starter) -> Iterator[Device]:
    drive, rating, relay, contactor = starter.drive, starter.breaker, starter.overload, starter.contactor
    trip = "curve D" if rating <= LARGEST_MODULAR else "moulded case, for motors"
    breaker = message("Circuit breaker, 3 poles, {rating:g} A, {trip}", rating=rating, trip=message(trip))
    yield Device(
        f"Q{number}",
        message("Breaker, {rating:g} A", rating=rating),
        "panel",
        f"BREAKER-{rating:g}A",
        "Breaker",
        breaker,
        _poles(rating),
    )
    yield Device(
        f"F{number}",
        message("Overload relay, set to {setting:.1f} A", setting=starter.setting),
        "panel",
        f"OVERLOAD-{relay.most:g}A",
        "Overload relay",
        message("Thermal overload relay, class 10, {relay}, hand reset", relay=message(relay.name)),
        (contactor.width, 70, contactor.depth),
    )
    yield _button(f"S{number}0", message("{label}: stop", label=message(drive.label)), "red", "NC")
    yield _button(f"S{number}1", message("{label}: start", label=message(drive.label)), "green", "NO")
    if drive.starting == "reversing":
        yield _button(f"S{number}2", message("{label}: reverse while held", label=message(drive.label)), "black", "NO")
        span = f"{2.5 * relay.most:g}"
        yield Device(
            f"FJ{number}",
            message(
                "Jam relay, set to {current:.1f} A for {delay:g} s",
                current=JAM_CURRENT * starter.current,
                delay=JAM_DELAY,
            ),
            "panel",
            f"CURRENT-RELAY-{span}A",
            "Current relay",
            message(
                "Overcurrent relay with its current transformer, to {span} A, with start-up and trip delays, 24 V AC",
                span=span,
            ),
        )
    if drive.ammeter:
        meter = message(
            "Panel ammeter with its current transformer, {rating:g} A, with a motor-starting scale", rating=rating
        )
        code = f"AMMETER-{rating:g}A"
        yield Device(
            f"P{number}",
            message("{label}: current", label=message(drive.label)),
            "door",
            code,
            "Ammeter",
            meter,
            (48, 48, 8),
            "black",
        )
    yield _cable(f"WD{number}", starter.cable, starter.cores, drive.cable_length)


def control_devices(
    rungs: Sequence[Rung], guards: Sequence[Guard], stops: int, starters: Sequence[Starter]
) -> Iterator[Device]:
    stop = "Emergency stop Ø40, red on yellow, latching, 1 NC with direct opening, IP65"
    yield Device("SE1", "Emergency stop", "door", "STOP-PANEL", "Emergency stop", stop, (48, 48, 35), "red")
    for number in range(2, stops + 1):
        yield Device(f"SE{number}", "Emergency stop", "machine")
    for number, guard in enumerate(guards, 1):
        state = "{label}: shut and locked" if guard.locked else "{label}: shut"
        yield Device(f"B{number}", message(state, label=message(guard.label)), "machine")
    if any(guard.locked for guard in guards):
        yield _button("S0", "Release the guards", "blue", "NO")
    contacts = [contact for rung in rungs for stage in rung.stages for branch in stage for contact in branch]
    for coil in (rung.coil for rung in rungs if rung.coil.kind != "reset"):
        breaking = [contact.breaks for contact in contacts if contact.tag == coil.tag]
        # Contact blocks come in pairs.
        makes, breaks = (max(2, 2 * ceil(breaking.count(kind) / 2)) for kind in (False, True))
        if coil.kind == "contactor":
            yield _contactor(coil, starters[int(coil.tag[1]) - 1].contactor, makes, breaks)
        else:
            yield _coil_device(coil, makes, breaks)


def _contactor(coil: Coil, row: Contactor, makes: int, breaks: int) -> Device:
    paired = coil.tag[-1] in "RD"
    designation = message(
        "Contactor, 3 poles, {row} AC-3, coil 24 V AC, auxiliary contacts {makes} NO + {breaks} NC",
        row=row.name,
        makes=makes,
        breaks=breaks,
    )
    if paired:
        designation = message("{contactor}, with a mechanical interlock to its neighbour", contactor=designation)
    code, size = f"CONTACTOR-{row.current:g}A-{makes}{breaks}" + "-I" * paired, (row.width, row.height, row.depth)
    return Device(
        coil.tag,
        message("{label}, {row}", label=message(coil.label), row=row.name),
        "panel",
        code,
        "Contactor",
        designation,
        size,
    )


def _coil_device(coil: Coil, makes: int, breaks: int) -> Device:
    tag, label = coil.tag, coil.label
    if coil.kind == "solenoid":
        return Device(tag, label, "machine")
    if coil.kind == "lamp":
        colour = "red" if tag == "H0" else "green"
        lamp = message("Pilot lamp Ø22, {colour}, 24 V AC, IP65", colour=message(colour))
        return Device(tag, label, "door", f"LAMP-{colour.upper()}", "Pilot lamp", lamp, BUTTON, colour)
    if coil.kind == "timer":
        timer = "On-delay timer, 0.1 s to 1 h, 24 V AC, 2 changeover contacts"
        return Device(
            tag,
            message("{label}, {setting:g} s", label=message(label), setting=coil.setting),
            "panel",
            "TIMER-ON-DELAY",
            "Timer",
            timer,
        )
    if coil.kind == "count":
        counter = "Preset counter with count and reset inputs, 24 V AC, 1 changeover contact"
        return Device(
            tag,
            message("{label}, acts at {setting:g}", label=message(label), setting=coil.setting),
            "panel",
            "COUNTER",
            "Counter",
            counter,
            (36, 80, 70),
        )
    relay = message(
        "Control relay with positively guided contacts, {makes} NO + {breaks} NC, coil 24 V AC",
        makes=makes,
        breaks=breaks,
    )
    return Device(tag, label, "panel", f"RELAY-{makes}NO-{breaks}NC", "Control relay", relay, (45, 80, 90))


def _button(tag: str, purpose: str, colour: str, contact: str) -> Device:
    designation = message(
        "Push button Ø22, {colour}, 1 {contact}, IP65", colour=message(colour), contact=message(contact)
    )
    return Device(tag, purpose, "door", f"BUTTON-{colour.upper()}", "Push button", designation, BUTTON, colour)


def _cable(tag: str, cable: Cable, cores: int, length: float) -> Device:
    return Device(
        tag,
        message("Cable, {cores} × {size}", cores=cores, size=cable.size),
        "gland",
        f"CABLE-{cores}x{cable.area:g}-{length:g}M",
        "Cable",
        message(
            "Copper cable, {cores} cores of {size}, {length:g} m, with glands",
            cores=cores,
            size=cable.size,
            length=length,
        ),
        (cable.diameter + 10, cable.diameter + 10, 25),
        mass=1.0,  # the rest of it lies on the floor
    )


def _poles(rating: float, count: int = 3) -> tuple[float, float, float]:
    if rating <= LARGEST_MODULAR:
        return 18.0 * count, 85.0, 75.0
    return (30.0 * count, 140.0, 85.0) if rating <= 160 else (47.0 * count, 255.0, 110.0)

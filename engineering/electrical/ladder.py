"""The control circuit as relay logic: rungs of contacts, each ending in a coil.

Motor n has breaker Qn, overload relay Fn, contactor Kn, and stop and start buttons Sn0 and Sn1.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...runtime.errors import message
from .starters import Drive

JAM_PAUSE, JAM_REVERSE, JAM_TRIES = 1.0, 3.0, 3
JAM_CURRENT, JAM_DELAY = 1.5, 0.5  # of the full-load current; s


@dataclass(frozen=True)
class Guard:
    """An interlocked cover."""

    label: str
    locked: bool = False  # held shut until the motors have stood for the circuit's locking time


@dataclass(frozen=True)
class Contact:
    tag: str  # of the device that works it
    breaks: bool = False  # closed until its device acts
    actuator: str = "coil"  # or "button", "mushroom", "guard", "thermal", "timer", "current"


@dataclass(frozen=True)
class Coil:
    tag: str
    label: str
    kind: str = "relay"  # or "contactor", "timer", "count", "reset", "solenoid", "lamp"
    setting: float = 0.0  # a timer's delay in s, or a counter's preset


Branch = tuple[Contact, ...]  # in series
Stage = tuple[Branch, ...]  # in parallel


@dataclass(frozen=True)
class Rung:
    stages: tuple[Stage, ...]  # in series
    coil: Coil

    @property
    def columns(self) -> int:
        return max(map(len, self.stages), default=1)


READY = Contact("K0")


def control_rungs(drives: Sequence[Drive], guards: Sequence[Guard], stops: int, locking_time: float) -> list[Rung]:
    """Every motor holds itself in through K0, so none restarts when the power, a guard or a stop button comes back."""
    chain = [Contact(f"SE{number}", True, "mushroom") for number in range(1, stops + 1)]
    chain += [Contact(f"B{number}", False, "guard") for number in range(1, len(guards) + 1)]
    rungs = [_rung(Coil("K0", "Stops released and guards shut"), *chain)]
    for number, drive in enumerate(drives, 1):
        rungs += _motor(number, drive, drives)
    powered = [tag for number, drive in enumerate(drives, 1) for tag in _powering(number, drive)]
    if locked := [(number, guard) for number, guard in enumerate(guards, 1) if guard.locked]:
        rungs.append(_rung(Coil("KT0", "Standstill", "timer", locking_time), *(Contact(tag, True) for tag in powered)))
        release = _timed("KT0"), Contact("S0", False, "button")
        rungs += [
            _rung(Coil(f"Y{n}", message("{label}: release", label=message(guard.label)), "solenoid"), *release)
            for n, guard in locked
        ]
    tripped = (Contact(f"F{number}", False, "thermal") for number in range(1, len(drives) + 1))
    return [*rungs, _rung(Coil("H0", "Overload tripped", "lamp"), _either(*tripped))]


def _motor(number: int, drive: Drive, drives: Sequence[Drive]) -> Iterator[Rung]:
    held, timer = _holding(number, drive), f"KT{number}"
    followers = [Contact(_holding(n, other)) for n, other in enumerate(drives, 1) if other.after == drive.name]
    conditions = [Contact(_holding(n, other)) for n, other in enumerate(drives, 1) if other.name == drive.after]
    conditions += [_timed(timer, True)] if drive.run_time else []
    conditions += [Contact(f"KC{number}", True)] if drive.starting == "reversing" else []
    yield _rung(
        Coil(
            held,
            message("{label}: run", label=message(drive.label)),
            "relay" if drive.starting == "reversing" else "contactor",
        ),
        READY,
        Contact(f"F{number}", True, "thermal"),
        _either(Contact(f"S{number}0", True, "button"), *followers),
        *conditions,
        _either(Contact(f"S{number}1", False, "button"), Contact(held)),
    )
    if drive.run_time:
        yield _rung(
            Coil(timer, message("{label}: running time", label=message(drive.label)), "timer", drive.run_time),
            Contact(held),
        )
    if drive.starting == "star-delta":
        yield from _star_delta(number, drive.label, drive.star_time)
    if drive.starting == "reversing":
        yield from _jam_cycle(number, drive.label)
    yield _rung(Coil(f"H{number}", message("{label}: running", label=message(drive.label)), "lamp"), Contact(held))


def _star_delta(number: int, label: str, time: float) -> Iterator[Rung]:
    main, star, delta, timer = Contact(f"K{number}"), f"K{number}Y", f"K{number}D", f"KT{number}Y"
    yield _rung(Coil(timer, message("{label}: time in star", label=message(label)), "timer", time), main)
    yield _rung(
        Coil(star, message("{label}: star", label=message(label)), "contactor"),
        main,
        _timed(timer, True),
        Contact(delta, True),
    )
    yield _rung(
        Coil(delta, message("{label}: delta", label=message(label)), "contactor"),
        main,
        _timed(timer),
        Contact(star, True),
    )


def _jam_cycle(number: int, label: str) -> Iterator[Rung]:
    """High current stops the motor, which waits, backs off, waits and tries again. One jam too many ends the run."""
    run, jam, forward, reverse = f"KA{number}", f"KJ{number}", f"K{number}", f"K{number}R"
    back, halt, retry = (f"KT{number}{letter}" for letter in "ABC")
    overcurrent = Contact(f"FJ{number}", False, "current")
    backing = (_timed(back), _timed(halt, True)), (Contact(f"S{number}2", False, "button"), Contact(run, True))
    yield _rung(
        Coil(forward, message("{label}: forward", label=message(label)), "contactor"),
        Contact(run),
        Contact(jam, True),
        Contact(reverse, True),
    )
    yield _rung(
        Coil(reverse, message("{label}: reverse", label=message(label)), "contactor"),
        READY,
        Contact(f"F{number}", True, "thermal"),
        backing,
        Contact(forward, True),
    )
    yield _rung(
        Coil(jam, message("{label}: jammed", label=message(label))),
        Contact(run),
        _timed(retry, True),
        _either(overcurrent, Contact(jam)),
    )
    yield _rung(Coil(back, "Jam: start reversing", "timer", JAM_PAUSE), Contact(jam))
    yield _rung(Coil(halt, "Jam: stop reversing", "timer", JAM_PAUSE + JAM_REVERSE), Contact(jam))
    yield _rung(Coil(retry, "Jam: try again", "timer", 2 * JAM_PAUSE + JAM_REVERSE), Contact(jam))
    yield _rung(Coil(f"KC{number}", "Jams in one run", "count", JAM_TRIES + 1), Contact(jam))
    yield _rung(Coil(f"KC{number}", "Jams in one run", "reset"), Contact(run, True))


def _holding(number: int, drive: Drive) -> str:
    return f"KA{number}" if drive.starting == "reversing" else f"K{number}"


def _powering(number: int, drive: Drive) -> list[str]:
    return [f"K{number}", *([f"K{number}R", f"KA{number}"] if drive.starting == "reversing" else [])]


def _timed(tag: str, breaks: bool = False) -> Contact:
    return Contact(tag, breaks, "timer")


def _either(*contacts: Contact) -> Stage:
    return tuple((contact,) for contact in contacts)


def _rung(coil: Coil, *stages: Contact | Stage) -> Rung:
    return Rung(tuple(_either(stage) if isinstance(stage, Contact) else stage for stage in stages), coil)

"""Sizes seeded random duties of a machine, and reports the share designed and why the rest are refused."""

from __future__ import annotations

import argparse
import random
from collections import Counter
from collections.abc import Iterator

from agroforge import api


def random_settings(machine: str, count: int, seed: int = 1) -> Iterator[dict[str, float | str]]:
    """Every input is drawn evenly from its range.

    One that may be left out, or stands in for another, is given in a quarter.
    """
    chance, inputs = random.Random(seed), api.load(machine).schema.inputs("duty")
    for _ in range(count):
        replaced = {one.instead_of for one in inputs.values() if one.instead_of} if chance.random() < 0.25 else set()
        settings: dict[str, float | str] = {}
        for key, one in inputs.items():
            if key in replaced or (one.instead_of and one.instead_of not in replaced):
                continue
            if one.default is None and not one.instead_of and chance.random() >= 0.25:
                continue
            if one.minimum is not None and one.maximum is not None:
                value = chance.uniform(one.minimum, one.maximum)
                settings[f"duty.{key}"] = round(value) if one.whole else round(value, 2)
            elif one.options:
                settings[f"duty.{key}"] = chance.choice(one.options)
        yield settings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machine", choices=api.machines())
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    outcomes: Counter[str] = Counter()
    for settings in random_settings(arguments.machine, arguments.count, arguments.seed):
        try:
            checks = api.size(api.load(arguments.machine, settings)).checks
            outcomes[next((check["name"] for check in checks if not check["ok"]), "designed")] += 1
        except api.AgroforgeError as error:
            outcomes[error.message.template] += 1
    for outcome, count in outcomes.most_common():
        print(f"{count:5}  {outcome}")


if __name__ == "__main__":
    main()

"""A price list to start from: the typical prices, or those of everything that one design needs."""

from __future__ import annotations

from ..assemblies.costing.estimate import Estimate
from ..assemblies.costing.prices import RATES, price_book, typical_prices
from ..engineering.inputs.money import TYPICAL_CURRENCY
from ..engineering.inputs.shop import Shop
from ..engineering.inputs.values import literal
from ..runtime.errors import message
from ..runtime.language import translated
from .costs import source_of
from .part_list import csv_bytes


def typical_price_list() -> bytes:
    typical = typical_prices()
    source = message("typical, {date}", date=typical.date)
    rows = [
        _row(item, _described(item), price, unit or "", source, TYPICAL_CURRENCY)
        | {translated("Plus, each"): literal(fixed, "") if fixed else ""}
        for item, price, unit, fixed in typical.prices.values()
    ]
    return csv_bytes(rows)


def design_price_list(estimate: Estimate, shop: Shop) -> bytes:
    """What has no price is there too, with its cell empty."""
    quotes = ((rate, price_book(shop).quote((rate,))) for rate in RATES)
    rows = [_row(rate, rate, quote and quote.price, "h", source_of(quote), estimate.currency) for rate, quote in quotes]
    return csv_bytes(
        rows
        + [
            _row(line.item, line.description, line.price, line.unit, source_of(line.quote), estimate.currency)
            for line in estimate.lines
            if line.rate is None
        ]
    )


def _described(item: str) -> str:
    """The name of a kind of part, which may be translated. A material's grade says enough."""
    return "" if any(map(str.isdigit, item)) or item.isupper() else item


def _row(
    item: str, description: str, price: float | None, unit: str, source: str, currency: str
) -> dict[str, str | float]:
    return {
        translated("Item"): item,
        translated("Description"): translated(description),
        translated(message("Price, {currency}", currency=currency)): "" if price is None else literal(price, ""),
        translated("Unit"): translated(unit),
        translated("Source"): translated(source),
    }

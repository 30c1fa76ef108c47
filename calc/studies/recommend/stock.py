"""The banks and the arrays that suit one box, less those that another beats in every way."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from calc.design import Design
from calc.design.battery import Battery
from calc.design.parts import BatteryUnit
from calc.parts.offers import ArrayOffer, BankOffer, array_offers, bank_offers
from calc.simulate.storage import hours_by_temperature
from calc.studies.cost.money import replacement_cost, salvage_value
from calc.studies.cost.wear import SHELF_LIFE_YEARS
from calc.studies.recommend.needs import Needs

Offer = TypeVar("Offer", BankOffer, ArrayOffer)

USUAL_CHEMISTRY = "lifepo4"
_FROST_CHEMISTRY = "agm"
"""Lead-acid takes charge in frost, so it competes where an unheated battery freezes."""
_OFTEN_FROZEN = 0.05
"""A battery that is below freezing for more than this share of the time gets a heater, if one is sold in its size."""
_USUAL_MOST_STRINGS = 3
_MOST_UNIT_AH = 10_000
_MOST_PWM_W = 200.0
_PWM_DAILY_WH = 300.0
"""A PWM controller wastes some of the panels' power, which pays only in a system as small as this."""


@dataclass(frozen=True)
class Stock:
    """What can be added to one box. Within each group, a larger offer never holds worse than a smaller one."""

    needs: Needs
    box: Design

    @cached_property
    def bank_groups(self) -> list[list[BankOffer]]:
        """The banks of each chemistry, plain and heated apart, in rising capacity."""
        box, needs = self.box, self.needs
        if box.station:
            return [[_as_offer(box, box.battery, 0.0)]]
        if box.owns_battery:
            return [self._owned_banks()]
        months = hours_by_temperature(box.battery, needs.records.weather)
        frozen_h = sum(hours for month in months for degrees, hours in month.items() if degrees < 0)
        freezes = frozen_h > 0
        chemistries = [USUAL_CHEMISTRY, needs.typed.battery.chemistry, *([_FROST_CHEMISTRY] if freezes else [])]
        groups = []
        for chemistry in dict.fromkeys(name for name in chemistries if name != "ideal"):
            offers = bank_offers(box, needs.place, chemistry, needs.most_wh)
            offers = [bank for bank in offers if self._has_room_for(bank)]
            plain, heated = ([bank for bank in offers if _is_heated(bank) is wanted] for wanted in (False, True))
            if heated and frozen_h > _OFTEN_FROZEN * needs.records.weather.hours:
                plain = [bank for bank in plain if bank.capacity_wh < heated[0].capacity_wh]
            groups += [heated, plain] if freezes else [plain or heated]
        return [kept for group in groups if (kept := _unbeaten(group, _bank_merits))]

    @cached_property
    def array_groups(self) -> list[list[ArrayOffer]]:
        """The arrays on each type of controller, in rising watts. Each group starts with no new panels at all."""
        box, needs, index = self.box, self.needs, len(self.box.arrays) - 1
        none = ArrayOffer(array=box.arrays[index], watts=0.0, charge_a=0.0, price=0.0)
        if not needs.buys_panels:
            return [[none]]
        groups = [array_offers(box, needs.place, index, needs.most_new_w)]
        unit = box.inverter.unit
        has_tracker = box.station or (unit and unit.kind == "all-in-one") or box.arrays[index].controller.owned
        if needs.day_wh <= _PWM_DAILY_WH and not has_tracker:
            groups.append(array_offers(box, needs.place, index, min(_MOST_PWM_W, needs.most_new_w), "pwm"))
        return [[none, *(array for array in group if array.watts <= needs.most_new_w)] for group in groups]

    def _has_room_for(self, bank: BankOffer) -> bool:
        """A limit in amp-hours is obeyed both as an energy and as the number that was typed."""
        typed = self.needs.typed
        as_typed_wh = bank.battery.total_ah * self.box.system_voltage / typed.system_voltage * typed.bank.nominal_volts
        return max(bank.capacity_wh, as_typed_wh) <= self.needs.limits.battery_wh * (1 + 1e-9)

    def _owned_banks(self) -> list[BankOffer]:
        """The owned bank, and that bank with more of the same batteries beside it."""
        box, battery, unit = self.box, self.box.battery, self.box.battery.unit
        # A bank that is only a size counts as one battery, and grows by more of the same.
        unit = unit or BatteryUnit(volts=float(box.system_voltage), ah=max(0.1, battery.total_ah))
        grown = replace(battery, owned=False, owned_ah=battery.total_ah, unit=unit, capacity_ah=None)
        strings = range(battery.parallel + 1, (unit.max_parallel or _USUAL_MOST_STRINGS) + 1)
        larger = [replace(grown, parallel=count) for count in strings if unit.ah <= _MOST_UNIT_AH]
        per_ah = box.prices.battery_rate(battery.chemistry) * box.bank.nominal_volts / 1000
        if unit.price is not None:
            per_ah = unit.price * max(1, round(box.system_voltage / unit.volts)) / unit.ah
        offers = [_as_offer(box, bank, per_ah * bank.to_buy_ah) for bank in larger]
        return [_as_offer(box, battery, 0.0), *(bank for bank in offers if bank.capacity_wh <= self.needs.most_wh)]


def extra_replacements(design: Design, bank: BankOffer) -> float:
    """Return what a bank's shorter life adds to its price, beside a lithium one, at today's value."""
    prices = design.prices

    def owning(chemistry: str) -> float:
        terms = 1.0, prices.battery_life_years or SHELF_LIFE_YEARS[chemistry], prices.years, prices.discount_rate
        return 1 + replacement_cost(*terms) - salvage_value(*terms)

    if bank.battery.chemistry == USUAL_CHEMISTRY or design.search.objective == "purchase":
        return 0.0
    return bank.price * max(0.0, owning(bank.battery.chemistry) / owning(USUAL_CHEMISTRY) - 1)


def unbeaten_arrays(arrays: Iterable[ArrayOffer]) -> list[ArrayOffer]:
    """Keep the arrays that cost less than every larger one."""
    return _unbeaten(arrays, lambda array: (array.watts, 0.0))


def _unbeaten(offers: Iterable[Offer], merits: Callable[[Offer], tuple[float, float]]) -> list[Offer]:
    """Keep each offer that no cheaper one matches on both merits, in rising order of the first."""
    kept: list[tuple[tuple[float, float], Offer]] = []
    for offer in sorted(offers, key=lambda offer: (offer.price, -merits(offer)[0])):
        first, second = merits(offer)
        if not any(a >= first and b >= second for (a, b), _ in reversed(kept)):
            kept.append(((first, second), offer))
    return [offer for _, offer in sorted(kept, key=lambda pair: pair[0])]


def _bank_merits(bank: BankOffer) -> tuple[float, float]:
    return bank.capacity_wh, bank.max_charge_a


def _is_heated(bank: BankOffer) -> bool:
    return bool(bank.battery.unit and bank.battery.unit.heater_w)


def _as_offer(box: Design, battery: Battery, price: float) -> BankOffer:
    bank = replace(box, battery=battery).bank
    return BankOffer(battery=battery, capacity_wh=bank.capacity_wh, max_charge_a=bank.max_charge_a, price=price)

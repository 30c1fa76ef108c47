"""Banks of real batteries: which battery, and how many strings of it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calc.design import Design
from calc.design.battery import Battery
from calc.design.chemistry import nominal_volts
from calc.design.parts import BatteryUnit
from calc.formulas.sizing import round_up
from calc.parts import demands, pricing
from calc.parts.catalogue import SCALED_ID, generic
from calc.parts.conditions import Conditions
from calc.parts.offers.arrays import MOST_STRINGS, SCALED_MARKUP

_USUAL_MOST_STRINGS = 3
_SMALLEST_FIGURE = 0.1


@dataclass(frozen=True)
class BankOffer:
    """A bank with its batteries. The price includes their links, and each string's cables and fuses."""

    battery: Battery
    capacity_wh: float
    max_charge_a: float
    price: float


class Currents(NamedTuple):
    """What a design asks of its bank."""

    charge_a: float
    discharge_a: float
    starting_a: float

    @classmethod
    def of(cls, design: Design) -> "Currents":
        """The currents of a design whose other parts are chosen."""
        starting = demands.starting_current(design)
        flows = demands.charge_current(design), demands.discharge_current(design)
        return cls(flows[0].value, flows[1].value, starting.value if starting else 0.0)

    def strings_of(self, unit: BatteryUnit) -> int:
        """The fewest strings of a battery that carry them."""
        limits = unit.max_charge_a, unit.max_discharge_a, unit.peak_discharge_a
        return max([1, *(round_up(amps / limit) for amps, limit in zip(self, limits, strict=True) if limit)])


def stock_batteries(design: Design, chemistry: str, *, heated: bool | None = None) -> list[BatteryUnit]:
    """The generic batteries that can make a design's voltage. Self-heating ones are given only if there are any."""
    sold = "lifepo4" if chemistry == "ideal" else chemistry
    units = [entry.as_a(BatteryUnit) for entry in generic("batteries") if entry.chemistry == sold]
    # Tall 2 V cells belong on a rack in a building.
    units = [u for u in units if suits_voltage(design, u) and (u.volts > 2 or design.kind == "building")]
    return [unit for unit in units if heated in (None, bool(unit.heater_w))] or units


def suits_voltage(design: Design, unit: BatteryUnit) -> bool:
    """Whether a string of this battery can make the design's voltage."""
    series = _series(design, unit)
    return math.isclose(series * demands.volts_class(unit.volts), design.system_voltage) and series <= (
        unit.max_series or series
    )


def _series(design: Design, unit: BatteryUnit) -> int:
    return max(1, round(design.system_voltage / demands.volts_class(unit.volts)))


def _most_strings(unit: BatteryUnit) -> int:
    return unit.max_parallel or _USUAL_MOST_STRINGS


def unit_price(design: Design, chemistry: str, unit: BatteryUnit) -> float:
    """The price of one battery."""
    volts = design.battery.nominal_volts if chemistry == design.battery.chemistry else None
    share = demands.volts_class(unit.volts) / design.system_voltage
    energy_wh = unit.ah * share * (volts or nominal_volts(chemistry, design.system_voltage))
    return pricing.battery_price(design.prices, chemistry, unit, energy_wh)


def _price(design: Design, chemistry: str, unit: BatteryUnit, strings: int) -> float:
    series = _series(design, unit)
    fittings = series - 1 + (4 if strings > 1 else 0)
    return strings * (series * unit_price(design, chemistry, unit) + fittings * design.wiring.fitting_price)


def _bank(design: Design, chemistry: str, unit: BatteryUnit, strings: int) -> Battery:
    battery = design.battery
    if chemistry != battery.chemistry:
        battery = replace(battery, chemistry=chemistry, nominal_volts=None, charging_volts=None)
    return replace(battery, unit=unit, series=None, parallel=strings, capacity_ah=None, capacity_wh=None)


def bank_offers(design: Design, place: Conditions, chemistry: str, most_wh: float) -> list[BankOffer]:
    """Every bank up to `most_wh` that carries the design's loads, in rising size. The smallest is always given.

    The charging current is left to the caller.
    """
    currents, volts = Currents.of(design)._replace(charge_a=0.0), nominal_volts(chemistry, design.system_voltage)
    ways = [
        (unit.ah * strings * volts, strings, unit)
        for unit in stock_batteries(design, chemistry)
        for strings in range(currents.strings_of(unit), _most_strings(unit) + 1)
    ]
    most_wh = max(most_wh, min((energy_wh for energy_wh, _, _ in ways), default=0.0))
    return [
        BankOffer(
            _bank(design, chemistry, unit, strings),
            energy_wh,
            strings * (unit.max_charge_a or 0.0),
            _price(design, chemistry, unit, strings),
        )
        for energy_wh, strings, unit in sorted(ways, key=lambda way: way[:2])
        if energy_wh <= most_wh
    ]


class BankChoice(NamedTuple):
    """A bank for one size. `faults` counts what is wrong with it, and `cost` ranks those with as many."""

    faults: int
    cost: float
    battery: Battery


def bank_at_least(design: Design, units: Iterable[BatteryUnit], least_ah: float) -> BankChoice | None:
    """The cheapest bank of any of these batteries that holds a capacity and carries the design's currents."""
    chemistry = "lifepo4" if design.battery.chemistry == "ideal" else design.battery.chemistry
    currents, ways = Currents.of(design), []
    for unit in units:
        strings = max(round_up(least_ah / unit.ah), currents.strings_of(unit))
        if strings <= MOST_STRINGS:
            # Where every bank has too many strings, the one with the fewest is the least bad.
            ways.append(
                (max(0, strings - _most_strings(unit)), _price(design, chemistry, unit, strings), unit, strings)
            )
    if not ways:
        return None
    faults, cost, unit, strings = min(ways, key=lambda way: way[:2])
    battery = _bank(design, chemistry, unit, strings)
    # Limits that were typed for an earlier bank give way to this battery's own.
    limits: dict[str, Any] = {key: None for key in ("max_charge_a", "max_discharge_a") if getattr(unit, key)}
    return BankChoice(faults, cost, replace(battery, **limits))


def bank_exactly(design: Design) -> Battery:
    """The design's bank in batteries that hold just what it does.

    It stays a size if it is too small to buy, or if the part that is owned is no whole number of such batteries.
    """
    battery, currents = design.battery, Currents.of(design)

    def splits_a_string(unit: BatteryUnit) -> bool:
        owned_strings = min(battery.owned_ah, battery.total_ah) / unit.ah
        return not math.isclose(owned_strings, round(owned_strings))

    def rank(way: tuple[BatteryUnit, int]) -> tuple[bool, bool, bool, float]:
        unit, strings = way
        price = _price(design, battery.chemistry, unit, strings)
        return (
            strings > _most_strings(unit),
            strings < currents.strings_of(unit),
            splits_a_string(unit),
            price * (SCALED_MARKUP if unit.catalogue_id == SCALED_ID else 1.0),
        )

    best = min(_exact_ways(design), key=rank, default=None)
    return _bank(design, battery.chemistry, *best) if best and not splits_a_string(best[0]) else battery


def _exact_ways(design: Design) -> Iterator[tuple[BatteryUnit, int]]:
    battery = design.battery
    units = stock_batteries(design, battery.chemistry, heated=bool(battery.heater_w))
    for unit in units:
        # A scaled battery takes its figures from the next stock size up.
        smaller_ah = max((other.ah for other in units if other.volts == unit.volts and other.ah < unit.ah), default=0.0)
        strings = min(MOST_STRINGS, max(1, round_up(battery.total_ah / unit.ah)))
        if max(smaller_ah, _SMALLEST_FIGURE - 1e-9) < battery.total_ah / strings:
            yield _to_suit(design, unit, strings), strings


def _to_suit(design: Design, unit: BatteryUnit, strings: int) -> BatteryUnit:
    """A stock battery with the capacity, the heater and any higher limits that the design gives its bank."""
    battery, each_ah = design.battery, design.battery.total_ah / strings
    if unit.heater_w:
        unit = replace(unit, heater_w=min(2000.0, battery.heater_w / (strings * _series(design, unit))))
    scale = 1.0 if math.isclose(each_ah, unit.ah) else each_ah / unit.ah

    def limit(stock_a: float | None, bank_a: float | None) -> float:
        scaled_a = math.ceil((stock_a or 0.0) * scale * 100 - 1e-6) / 100
        return min(5000.0, max(_SMALLEST_FIGURE, scaled_a, (bank_a or 0.0) / strings))

    limits = limit(unit.max_charge_a, battery.max_charge_a), limit(unit.max_discharge_a, battery.max_discharge_a)
    if scale == 1 and limits == (unit.max_charge_a, unit.max_discharge_a):
        return unit
    return replace(
        unit,
        ah=each_ah,
        max_charge_a=limits[0],
        max_discharge_a=limits[1],
        peak_discharge_a=max(limits[1], limit(unit.peak_discharge_a, None)),
        name=unit.name.replace(f" {unit.ah:g} Ah", f" {each_ah:.4g} Ah"),
        catalogue_id=SCALED_ID,
    )

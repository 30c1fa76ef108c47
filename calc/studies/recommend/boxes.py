"""The voltages and the boxes worth trying for some needs: a plain inverter, an all-in-one or a power station."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Literal

from calc.design import Design
from calc.design.assumed import is_typed
from calc.design.loads import Load
from calc.parts.offers import inverter_offers, station_offers
from calc.simulate.ratings import ac_at_once
from calc.simulate.series import per_day
from calc.studies.recommend.needs import Needs

Family = Literal["parts", "all-in-one", "station"]

_USUAL_DC_VOLTS = 12.0
_MOST_MAINS_W = {"building": {12: 2000, 24: 4000}, "vehicle": {12: 3000, 24: 5000}, "boat": {12: 3000, 24: 5000}}
"""Assumed: above these mains loads an installer moves up a voltage, to keep the battery cables manageable."""
_LEAST_MAINS_W = {"building": {24: 1000, 48: 1800}, "vehicle": {24: 2000, 48: 3500}, "boat": {24: 2000, 48: 3500}}
_LEAST_SOLAR_W = {24: 600, 48: 1500}
"""Assumed: a higher voltage is worth its converters and dearer small parts only with these mains loads or panels."""
_LEAST_BACKUP_WH = {24: 1500, 48: 3500}
"""Beside a grid there may be no panels to judge by, so a battery of this size calls for it too."""
_CLEARLY = 2.0
"""With this many times those panels, the higher voltage is the likeliest to win."""
_WINTER_YIELD = 0.7
"""A first guess at what panels must give in the dullest month, as a share of its sunshine on level ground."""
_MOST_OVERSIZED = 1.5
"""A station whose ports take much less than the owned panels give would waste most of them."""
_STATION_DAYS = 0.4, 12.0
"""The stations worth trying hold between these numbers of days' load. The smallest on offer is always tried."""


def family(design: Design) -> Family:
    """Say what kind of system a design is."""
    unit = design.inverter.unit
    return "station" if design.station else "all-in-one" if unit and unit.kind == "all-in-one" else "parts"


def likely_solar_w(needs: Needs) -> float:
    """Guess the size of the array, to judge the voltage by and to start the search from."""
    if not needs.buys_panels:
        return needs.owned_w
    weather = needs.records.weather
    sun_h = min(per_day(weather, weather.month_totals(weather.ghi))) / 1000
    # A generator takes over the darkest weeks, so the panels need not be sized for them.
    watts = needs.day_wh / (max(1.0, 1.2 * sun_h) if needs.bare.generator else _WINTER_YIELD * max(0.2, sun_h))
    return max(needs.owned_w, min(watts, needs.limits.solar_w))


def boxes(needs: Needs) -> Iterator[Design]:
    """Yield the bare design at each sensible voltage with each box that might be best, the likeliest first."""
    bare = needs.bare
    if bare.station:
        yield bare
        return
    for volts in voltages(needs):
        design = _at_voltage(bare, volts)
        if design.inverter.owned or not ac_at_once(design):
            yield design
        elif design.grid:
            # A plain inverter cannot hand the loads to the grid and back. A larger box may be needed for its charger.
            yield from (offer for offer in inverter_offers(design, needs.place) if offer.has_built_in_charger)
        else:
            yield from _best_of_each_kind(design, inverter_offers(design, needs.place), likely_solar_w(needs))
    if not (_voltage_is_fixed(bare) or bare.turbines or bare.steady or bare.kind == "boat"):
        least_wh, most_wh = (0.0, math.inf) if bare.grid else (days * needs.day_wh for days in _STATION_DAYS)
        for place, design in enumerate(station_offers(_at_voltage(bare, 12), needs.place)):
            size_wh = design.bank.capacity_wh
            if design.station and needs.owned_w > _MOST_OVERSIZED * (design.station.solar_max_w or 0.0):
                continue
            if least_wh <= size_wh <= needs.limits.battery_wh and (size_wh <= most_wh or not place):
                yield design


def voltages(needs: Needs) -> list[int]:
    """List the system voltages that an installer would consider, the likeliest first."""
    bare = needs.bare
    if _voltage_is_fixed(bare):
        return [bare.system_voltage]
    mains_w, solar_w = sum(watts for _, watts in ac_at_once(bare)), likely_solar_w(needs)
    labelled = {load.volts for load in bare.loads if load.supply == "dc"}

    def high_enough(volts: int) -> bool:
        return volts == 48 or mains_w <= _MOST_MAINS_W[bare.kind][volts]

    def called_for(volts: int, clearly: float = 1.0) -> bool:
        if volts == 12 or volts in labelled or (bare.grid and needs.likely_wh >= clearly * _LEAST_BACKUP_WH[volts]):
            return True
        return mains_w >= _LEAST_MAINS_W[bare.kind][volts] or solar_w >= clearly * _LEAST_SOLAR_W[volts]

    sensible = [volts for volts in (12, 24, 48) if high_enough(volts) and called_for(volts)]
    return sorted(sensible, key=lambda volts: (not called_for(volts, _CLEARLY), -volts))


def _voltage_is_fixed(bare: Design) -> bool:
    """Whether an owned part works at only the typed voltage."""
    parts: list[object] = [bare.inverter, bare.alternator, bare.shore, bare.converter, bare.steady, *bare.turbines]
    parts += [array.controller for array in bare.arrays]
    if not bare.has_built_in_charger:
        parts.append(bare.grid)
    return bare.owns_battery or any(getattr(part, "owned", False) for part in parts)


def _at_voltage(bare: Design, volts: int) -> Design:
    """The same needs on another bank. The loads keep their own voltages, and the battery's limit its energy."""

    def labelled(load: Load) -> Load:
        if load.supply != "dc" or load.volts:
            return load
        # A current in amps was typed for the typed voltage.
        own_volts = float(bare.system_voltage) if load.amps is not None else _USUAL_DC_VOLTS
        return load if own_volts == volts else replace(load, volts=own_volts)

    search = bare.search
    if search.max_battery_ah is not None and is_typed(search.max_battery_ah):
        search = replace(search, max_battery_ah=search.max_battery_ah * bare.system_voltage / volts)
    return replace(bare, system_voltage=volts, loads=tuple(map(labelled, bare.loads)), search=search)


def _best_of_each_kind(bare: Design, offers: list[Design], solar_w: float) -> Iterator[Design]:
    """The cheapest offer of each kind, then larger all-in-ones, which take more panels, or one that idles on less."""
    has_mains = bool(bare.generator or bare.shore)
    is_large = solar_w >= _CLEARLY * _LEAST_SOLAR_W[48]
    kinds = ["all-in-one", "inverter"] if is_large else ["inverter", "all-in-one"]
    for kind in kinds + ["inverter-charger"] * has_mains:
        same = [offer for offer in offers if offer.inverter.unit and offer.inverter.unit.kind == kind]
        if same:
            yield same[0]
            frugal = (offer for offer in same[1:] if _idle_w(offer) < 0.7 * _idle_w(same[0]))
            yield from same[1 : 4 if is_large else 2] if kind == "all-in-one" else islice(frugal, 1)


def _idle_w(design: Design) -> float:
    return design.inverter.total_idle_w(design.system_voltage)

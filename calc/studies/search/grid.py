"""The designs among which a search chooses: whole panels against whole batteries, with all else held."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import add
from typing import Any

from calc.design import Design, design_to_json, parse_design
from calc.design.charging import box_charge_limit_a, charges_around_box
from calc.design.solar import Array
from calc.design.solar_inputs import SolarInput, solar_input_of, wired_arrays
from calc.errors import InputError
from calc.messages import say
from calc.simulate.clipping import clipping_limit_w
from calc.simulate.solar import supply_per_watt
from calc.simulate.storage import battery_temperatures
from calc.simulate.supply import Supply, array_weather, supply
from calc.simulate.system import System, build_system
from calc.studies.cost.bill import Usage, lifetime, purchase
from calc.studies.cost.wear import Cycling, mean_ageing
from calc.studies.search.edits import Raw, put, with_battery, with_solar, with_units
from calc.studies.search.replay import Candidate
from calc.weather.record import Weather

Cell = tuple[int, int]
"""So many steps of panels, and of batteries."""

USUAL_PANEL_W = {12: 100.0, 24: 200.0, 36: 400.0, 48: 400.0}
USUAL_BATTERY_AH = {12: 100.0, 24: 50.0, 36: 50.0, 48: 50.0}
_ROUND_STEPS = (0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0)
_PANEL_W_PER_DAILY_WH = 0.5
_DAYS_IN_A_STEP = 4
"""One step of panels or of battery is never larger than these make it."""
_STEPS_IN_A_DAY = 16
_MOST_AT_A_TIME = 100
_MODULE_AH = 100.0


@dataclass(frozen=True)
class Records:
    """The design's weather, and that of arrays which use another source."""

    weather: Weather
    sources: Mapping[str, Weather]


def resized_array(design: Design) -> int:
    """The place of the array that a search resizes. With none, or none that is not yet owned, it adds one."""
    chosen, arrays = design.search.array, design.arrays
    if chosen and chosen > max(1, len(arrays)):
        message = say(
            "search.no-such-array",
            "The design has {arrays:array|arrays}, so there is no array {chosen}.",
            arrays=len(arrays),
            chosen=chosen,
        )
        raise InputError(message, "search.array")
    places = [place for place, panels in enumerate(arrays) if not panels.owned and chosen in (None, place + 1)]
    return max(places, key=lambda place: arrays[place].rated_w, default=len(arrays))


def _added_array(design: Design) -> Array:
    """An empty array. It faces the same way as the largest of those that are already owned."""
    like = max(design.arrays, key=lambda panels: panels.rated_w, default=Array())
    blank = ("name", "watts", "controller", "panel", "series", "parallel", "connects_to", "owned")
    return replace(like, **{key: getattr(Array(), key) for key in blank})


def _day_wh(design: Design) -> float:
    return sum(load.daily_wh(design.supply_volts(load)) for load in design.loads if load.must_be_met)


def _within_reach(usual: float, most: float, least: float) -> float:
    """A usual step or, for a load that is small beside it, the largest round step up to `most`."""
    if usual <= most or not most:
        return usual
    return max((step for step in _ROUND_STEPS if least <= step <= most), default=least)


def _usual_panel_w(design: Design) -> float:
    return _within_reach(USUAL_PANEL_W[design.system_voltage], _PANEL_W_PER_DAILY_WH * _day_wh(design), least=1.0)


def _usual_step_ah(design: Design) -> float:
    """Every number of batteries is tried, so a very large system takes them several at a time."""
    day_ah = _day_wh(design) / design.system_voltage
    one_ah = _within_reach(USUAL_BATTERY_AH[design.system_voltage], _DAYS_IN_A_STEP * day_ah, least=0.1)
    return one_ah * min(_MOST_AT_A_TIME, max(1, math.ceil(day_ah / one_ah / _STEPS_IN_A_DAY)))


class Grid:
    """Cell (0, 0) has no panels in the resized array, and no battery but what is owned or is inside a station.

    With `through_design` the steps are shifted so that the design itself is a cell, and its parts are kept.
    """

    def __init__(self, raw: Raw, records: Records, *, through_design: bool = False) -> None:
        typed = parse_design(raw)
        self.records, self.index = records, resized_array(typed)
        self.raw = raw if through_design else with_units(raw, typed, self.index)
        self.base = base = typed if self.raw is raw else parse_design(self.raw)
        self.array = base.arrays[self.index] if self.index < len(base.arrays) else _added_array(base)
        panel, unit, search = self.array.panel, base.battery.unit, base.search
        self.panel_w = panel.watts if panel else search.panel_watts or _usual_panel_w(base)
        self.step_w = self.panel_w * self.array.series
        self.step_ah = unit.ah if unit else search.battery_ah or _usual_step_ah(base)
        owned_ah = base.battery.total_ah - base.battery.to_buy_ah
        if through_design and owned_ah >= _MODULE_AH and not (unit or search.battery_ah):
            # No installer would put a battery of less than the usual module beside a large one.
            self.step_ah = max(self.step_ah, _MODULE_AH)
        self.other_w = sum(panels.rated_w for panels in base.arrays) - self.array.rated_w
        free_ah = 0.0 if base.station else base.battery.to_buy_ah
        free_ah = math.floor(free_ah / unit.ah + 1e-9) * unit.ah if unit else free_ah
        self.own: Cell = int(self.array.rated_w / self.step_w + 1e-9), int(free_ah / self.step_ah + 1e-9)
        self._first_w = max(0.0, self.array.rated_w - self.own[0] * self.step_w) * through_design
        self._first_ah = max(0.0, free_ah - self.own[1] * self.step_ah) * through_design
        self._first_ah += base.battery.total_ah - free_ah
        self._systems: dict[int, System] = {}

    def watts(self, panels: int) -> float:
        """Return the resized array's power at this number of steps."""
        return self._first_w + panels * self.step_w

    def amp_hours(self, batteries: int) -> float:
        """Return the bank's capacity at this number of steps."""
        return self._first_ah + (0.0 if self.base.station else batteries * self.step_ah)

    def json(self, cell: Cell) -> Raw:
        """Return the user's JSON with a cell's sizes."""
        raw = self.raw
        if self.index == len(self.base.arrays) and self.watts(cell[0]):
            raw = put(raw, f"arrays.{self.index}", design_to_json(self.array))
        raw = with_solar(raw, self.base, self.index, self.watts(cell[0]))
        return with_battery(raw, self.base, self.amp_hours(cell[1]))

    def design(self, cell: Cell) -> Design:
        """Return the parsed design with a cell's sizes."""
        panels, battery, arrays = self.array, self.base.battery, list(self.base.arrays)
        arrays[self.index : self.index + 1] = [
            replace(panels, parallel=cell[0], watts=None)
            if panels.panel
            else replace(panels, watts=self.watts(cell[0]))
        ]
        if battery.owned:
            battery = replace(battery, owned=False, owned_ah=battery.total_ah)
        if battery.unit:
            strings = round(self.amp_hours(cell[1]) / battery.unit.ah)
            battery = replace(battery, parallel=strings, capacity_ah=None, capacity_wh=None)
        elif not self.base.station:
            battery = replace(battery, capacity_ah=self.amp_hours(cell[1]), capacity_wh=None)
        return replace(self.base, arrays=tuple(arrays), battery=battery)

    def system(self, cell: Cell) -> System:
        """Return a cell's system, ready to dispatch."""
        if self._interacts:
            return build_system(self.design(cell), self.records.weather, self.records.sources)
        if cell[1] not in self._systems:
            if len(self._systems) > 64:
                self._systems.clear()
            self._systems[cell[1]] = build_system(self.design(cell), self.records.weather, supply_wh=())
        limit_w = clipping_limit_w(replace(self.wired, parallel=cell[0]), self.base.bank.charging_volts)
        return replace(
            self._systems[cell[1]], supply_wh=ResizedSupply(self.per_watt, self.watts(cell[0]), limit_w, self.rest)
        )

    def candidate(self, cell: Cell) -> Candidate:
        """Return a cell ready to be run and priced."""
        shore = self._others.shore if self.base.shore else None
        return Candidate(self.design(cell), self.system(cell), self.ageing, shore)

    @cached_property
    def wired(self) -> Array:
        """The resized array, holding the limits of the box that it is wired to."""
        return wired_arrays(self.design(self.own))[self.index]

    @cached_property
    def box(self) -> SolarInput:
        """The box that the resized array is wired to."""
        return solar_input_of(self.design(self.own), self.index)

    @cached_property
    def _interacts(self) -> bool:
        """Whether the resized array shares a limit with another source, so that its output cannot simply be added."""
        design = self.design(self.own)
        bypassed = box_charge_limit_a(design) and charges_around_box(design)
        return bool(len(self.box.arrays) > 1 or self.box.host == "dc-dc" or bypassed)

    @cached_property
    def per_watt(self) -> Sequence[float]:
        """The resized array's output in each hour, for one watt of panels."""
        weather = array_weather(self.array, self.records.weather, self.records.sources)
        return supply_per_watt(weather, self.wired, self.base.system_voltage, self.base.bank.charging_volts).hourly_wh

    @cached_property
    def rest(self) -> Sequence[float] | None:
        """What all the other sources offer, if there are any."""
        base = self.base
        others = self.other_w or base.turbines or base.steady or base.alternator or base.shore
        return self._others.total if others else None

    @cached_property
    def ageing(self) -> float:
        """How fast the battery ages at the temperatures that it meets."""
        return mean_ageing(battery_temperatures(self.base.battery, self.records.weather))

    @cached_property
    def _others(self) -> Supply:
        arrays = self.base.arrays[: self.index] + self.base.arrays[self.index + 1 :]
        if self._interacts:
            emptied = replace(self.array, watts=0.0, panel=None)
            arrays = (*arrays[: self.index], emptied, *arrays[self.index :])
        return supply(replace(self.base, arrays=arrays), self.records.weather, self.records.sources)

    def price_line(self, objective: str) -> "PriceLine":
        """Price the cells. Lifetime cost leaves out wear and fuel, so it is a lower bound."""
        idle = Usage(Cycling(ageing=self.ageing)) if objective == "lifetime" else None
        designs = [self.design(cell) for cell in ((0, 0), (1, 0), (0, 1))]
        first, with_panel, with_battery = (lifetime(one, idle) if idle else purchase(one) for one in designs)
        return PriceLine(first, max(0.0, with_panel - first), max(0.0, with_battery - first))


@dataclass(frozen=True)
class PriceLine:
    """The price of cell (0, 0), and of each further step of panels and of batteries."""

    first: float
    per_panel: float
    per_battery: float

    def at(self, cell: Cell) -> float:
        """Return a cell's price."""
        return self.first + cell[0] * self.per_panel + cell[1] * self.per_battery


def whole_candidate(design: Design, records: Records) -> Candidate:
    """Make any design ready to be run and priced, with no grid."""
    sources_supply = supply(design, records.weather, records.sources)
    system = build_system(design, records.weather, supply_wh=sources_supply.total, bypass_wh=sources_supply.bypass)
    return Candidate(design, system, mean_ageing(system.battery_c), sources_supply.shore)


class ResizedSupply(Sequence[float]):
    """The supply with an array of one size, worked out only for the hours that are run."""

    def __init__(self, per_watt: Sequence[float], watts: float, limit_w: float, rest: Sequence[float] | None) -> None:
        self.per_watt, self.watts, self.limit_w, self.rest = per_watt, watts, limit_w, rest

    def __len__(self) -> int:
        return len(self.per_watt)

    def __getitem__(self, hours: Any) -> Any:
        if not isinstance(hours, slice):
            return self[hours : hours + 1 or None][0]
        watts, limit_w = self.watts, self.limit_w
        if limit_w == math.inf:
            solar = [share * watts for share in self.per_watt[hours]]
        else:
            solar = [w if (w := share * watts) < limit_w else limit_w for share in self.per_watt[hours]]
        return solar if self.rest is None else list(map(add, solar, self.rest[hours]))

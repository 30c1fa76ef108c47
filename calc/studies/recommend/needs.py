"""Separate what a design needs, and what its owner already has, from the sizes and parts that are ours to choose."""

import math
from dataclasses import dataclass, replace

from calc.design import Design
from calc.design.assumed import is_typed
from calc.design.backup import Alternator, Generator, Shore
from calc.design.battery import Battery
from calc.design.costs import PANEL_W_PER_M2
from calc.design.grid import Grid
from calc.design.inverter import Inverter
from calc.design.loads import Load
from calc.design.parts import Controller, Converter
from calc.design.solar import Array
from calc.errors import InputError
from calc.messages import say
from calc.parts.conditions import Conditions, conditions
from calc.results.types.recommend import Binding
from calc.simulate.cuts import cuts_in
from calc.simulate.demand import demand
from calc.studies.recommend.margin import wanted_margin
from calc.studies.recommend.tilt import best_tilt
from calc.studies.search.grid import Records
from calc.studies.search.work import Work

_MOST_W_PER_DAILY_WH = 10
_MOST_DAYS_OF_BATTERY = 25
_LIKELY_DAYS_OF_BATTERY = 3.0
_ALWAYS_SENSIBLE_W, _ALWAYS_SENSIBLE_WH = 200.0, 1400.0
"""However small the loads, one ordinary panel and one ordinary battery are worth trying."""


@dataclass(frozen=True)
class Limits:
    """What all advice must obey. A limit that does not apply is infinite."""

    solar_w: float
    """For all arrays together."""
    battery_wh: float
    budget: float

    @classmethod
    def of(cls, design: Design) -> "Limits":
        """Read a design's limits. Its largest battery is in amp-hours at its own voltage, and so is an energy."""
        search = design.search
        on_roof_w = math.inf if search.roof_m2 is None else search.roof_m2 * PANEL_W_PER_M2
        return cls(
            min(on_roof_w, math.inf if search.max_solar_w is None else search.max_solar_w),
            math.inf if search.max_battery_ah is None else search.max_battery_ah * design.bank.nominal_volts,
            math.inf if search.budget is None else search.budget,
        )


@dataclass(frozen=True)
class Needs:
    """What a system must do, where, and within which limits."""

    typed: Design
    bare: Design
    """The typed design with only its facts and its owned parts. Its last array is the one to size, and is empty."""
    records: Records
    place: Conditions
    limits: Limits
    margin: float
    day_wh: float
    """A mean day's demand in the month that asks most."""
    longest_cut_h: float = 0.0
    """The longest of the grid's cuts in the record."""

    @property
    def buys_panels(self) -> bool:
        """Whether new panels are worth trying."""
        return buys_panels(self.typed)

    @property
    def beyond_limits(self) -> Binding:
        """What is in the way when no limit is."""
        return "cuts" if self.typed.grid else "weather"

    @property
    def likely_wh(self) -> float:
        """A first guess at the battery's size."""
        if self.typed.grid:
            return self.day_wh / 24 * max(1.0, self.longest_cut_h, self.typed.search.backup_hours or 0.0)
        return _LIKELY_DAYS_OF_BATTERY * self.day_wh

    @property
    def owned_w(self) -> float:
        """The rating of the panels that are already owned."""
        return sum(array.rated_w for array in self.bare.arrays)

    @property
    def most_new_w(self) -> float:
        """The most panels to add: within the limit, and short of a size that nobody would build."""
        if not self.buys_panels:
            return 0.0
        sensible_w = max(_ALWAYS_SENSIBLE_W, _MOST_W_PER_DAILY_WH * self.day_wh)
        return max(0.0, min(sensible_w, self.limits.solar_w - self.owned_w))

    @property
    def most_wh(self) -> float:
        """The largest battery: within the limit, and short of a size that nobody would build."""
        return min(self.limits.battery_wh, max(_ALWAYS_SENSIBLE_WH, _MOST_DAYS_OF_BATTERY * self.day_wh))


def read_needs(design: Design, records: Records) -> Work[Needs]:
    """Strip a design to its needs, and choose the tilt of the panels that are to be bought."""
    weather, bare, grid = records.weather, _bare(design), design.grid
    if grid and not (grid.has_cuts or design.search.backup_hours):
        message = say(
            "recommend.no-cuts",
            "The grid has no cuts, so there is nothing to size for. Enter them, or the hours to last.",
        )
        raise InputError(message, "grid.cuts")
    day_wh = demand(bare, weather).heaviest_day_wh
    yield weather.hours // 4
    if day_wh and buys_panels(design) and chooses_tilt(design):
        *owned, new = bare.arrays
        tilt_deg = yield from best_tilt(bare, new, weather)
        bare = replace(bare, arrays=(*owned, replace(new, tilt_deg=tilt_deg)))
    place, margin = conditions(design, weather), wanted_margin(design, weather)
    longest_cut_h = max(((stop - first) / 60 for first, stop in cuts_in(grid, weather)), default=0.0) if grid else 0.0
    return Needs(design, bare, records, place, Limits.of(design), margin, day_wh, longest_cut_h)


def buys_panels(design: Design) -> bool:
    """Say whether new panels are worth trying. Beside a grid, they are only if the design has some or room for some."""
    search = design.search
    has_room = any(limit and is_typed(limit) for limit in (search.max_solar_w, search.roof_m2))
    return not design.grid or bool(design.arrays) or (has_room and design.site.latitude is not None)


def pattern_array(design: Design) -> Array:
    """Return the array whose bearing, shade and mounting the new panels take: the largest of those not yet owned."""
    to_buy = [array for array in design.arrays if not array.owned]
    return max(to_buy or design.arrays, key=lambda array: array.rated_w, default=Array())


def chooses_tilt(design: Design) -> bool:
    """Say whether the tilt is ours to choose. Panels that lie flush on a roof have that roof's pitch."""
    array = pattern_array(design)
    if array.mount != "fixed" or array.tilt_by_month or design.search.tilt == "keep":
        return False
    on_roof = array.mounting == "flush" and array.tilt_deg is not None
    return design.search.tilt == "vary" or (design.kind == "building" and not on_roof)


def with_nothing_owned(needs: Needs) -> Design:
    """Return the bare design without the owned parts that can limit its size: a station, a battery or a controller."""
    bare, new = needs.bare, needs.bare.arrays[-1]
    battery = _battery(replace(bare, battery=replace(bare.battery, owned=False, owned_ah=0.0)))
    return replace(
        bare, station=None, battery=battery, arrays=(*bare.arrays[:-1], replace(new, controller=Controller()))
    )


def _bare(design: Design) -> Design:
    station = design.station if design.station and design.station.owned else None
    places = [place for place, array in enumerate(design.arrays) if array.owned and array.rated_w]
    owned = [_owned_array(design.arrays[place]) for place in places]
    pattern = pattern_array(design)
    places += [place for place, array in enumerate(design.arrays) if array is pattern and not array.owned][:1]
    return replace(
        design,
        arrays=(*owned, _new_array(design)),
        wiring=design.wiring.for_arrays(places),
        battery=_battery(design),
        inverter=_inverter(design),
        station=station,
        generator=design.generator and _generator(design.generator),
        alternator=design.alternator and _alternator(design.alternator),
        shore=design.shore and _shore(design.shore),
        grid=design.grid and _grid(design.grid),
        converter=design.converter if design.converter.owned else Converter(),
    )


def _owned_array(array: Array) -> Array:
    return array if array.controller.owned else replace(array, controller=Controller(), connects_to=None)


def _new_array(design: Design) -> Array:
    array = pattern_array(design)
    controller = array.controller if array.controller.owned and not array.owned else Controller()
    if design.kind != "building" and array.tilt_deg is None:
        array = replace(array, tilt_deg=0.0)
    if array.owned:
        array = replace(array, name="", owned=False, losses=replace(array.losses, age=0.0))
    return replace(array, watts=None, panel=None, series=1, parallel=1, controller=controller, connects_to=None)


def _battery(design: Design) -> Battery:
    battery = design.battery
    if not design.owns_battery:
        kept = ("place", "indoor_c", "shelter_gain_c")
        return Battery(**{key: getattr(battery, key) for key in kept})
    if battery.owned:
        return replace(battery, capacity_wh=None, capacity_ah=None if battery.unit else float(battery.total_ah))
    battery = replace(battery, owned=True, owned_ah=0.0, capacity_wh=None, capacity_ah=None)
    if battery.unit:
        return replace(battery, parallel=max(1, round(design.battery.owned_ah / battery.unit.ah)))
    return replace(battery, capacity_ah=design.battery.owned_ah)


def _inverter(design: Design) -> Inverter:
    inverter = design.inverter
    if inverter.owned and not design.station and (inverter.rated_w or inverter.unit):
        return inverter
    mains = [load for load in design.loads if load.supply == "ac" and load.quantity]
    stays_on = inverter.mode == "always" and any(map(_starts_itself, mains))
    return Inverter(
        mode="always" if stays_on else "with-loads",
        standby_w=inverter.standby_w,
        ac_volts=inverter.ac_volts,
        split_phase=inverter.split_phase,
    )


def _starts_itself(load: Load) -> bool:
    """Whether a load may want power when nobody is there to switch the inverter on, as a fridge or a well pump does."""
    long_hours = load.window_hours > 12
    return load.on_hours >= 24 or load.follows != "none" or (long_hours and bool(load.motor or load.surge_w))


def _generator(generator: Generator) -> Generator:
    if generator.owned:
        return generator
    return Generator(quiet_hours=generator.quiet_hours, fuel=generator.fuel)


def _alternator(engine: Alternator) -> Alternator:
    if engine.owned:
        return engine
    kept = ("hours_per_day", "days", "every_days", "windows", "months", "rated_a")
    return Alternator(amps=0.0, **{key: getattr(engine, key) for key in kept})


def _grid(grid: Grid) -> Grid:
    if grid.owned:
        return grid
    kept = ("cuts", "cycle_h", "cuts_per_year", "mean_cut_h", "seed", "mode", "reserve_soc", "charger_efficiency")
    return Grid(**{key: getattr(grid, key) for key in kept})


def _shore(shore: Shore) -> Shore:
    return shore if shore.owned else Shore(charger_w=0.0, days=shore.days, windows=shore.windows, months=shore.months)

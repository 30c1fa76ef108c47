"""Measure a system from its log: the load, the battery and the panels."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from statistics import fmean, median

from calc.design import Design
from calc.design.chemistry import LEAD_ACID
from calc.design.solar import Array
from calc.errors import InputError
from calc.messages import NOTHING, Message
from calc.physics.battery import BULK_END_SOC
from calc.simulate.draw import InverterModel
from calc.simulate.supply import supply
from calc.studies.logs.battery import BatteryFit, Flows, cut_off, fit_battery, replayed, stalled_hours
from calc.studies.logs.fallback import Fallback, fallback_in
from calc.studies.logs.flows import SOURCES, Log, is_hourly
from calc.studies.logs.hours import Hourly
from calc.studies.logs.load import LoadFlow, load_flow, without_hours
from calc.studies.logs.panels import Expected, PanelFit, clock_shifts, fit_panels, usual_shift
from calc.studies.logs.profile import MeasuredLoad, measured_load
from calc.weather.record import Weather

TRIAL_ARRAY_W = 1000.0
"""Where the design has no panels, the log is compared with this many watts that face the equator."""

_NEARLY_FULL_SOC = 0.95
_INVERTER_STEP_W, _INVERTER_MARGIN = 500, 1.25
_NIGHT_HOURS = (23, 0, 1, 2, 3)
_SAME_SHARE = 0.03
"""Two meters that agree this closely are taken to measure the same thing."""

Records = tuple[Weather, Mapping[str, Weather]]


@dataclass
class Measured:
    """What a log shows of a system. Whatever it cannot show is None or empty."""

    log: Log
    design: Design
    """The system as its labels describe it."""
    clock_shift_h: int = 0
    source: LoadFlow | None = None
    no_load: Message = NOTHING
    """Why the log shows no load."""
    load: MeasuredLoad | None = None
    """The load as it was logged, less the hours in which it was cut off."""
    appliances: MeasuredLoad | None = None
    """The same load at the sockets, without the inverter's losses if the log included them."""
    unmetered_w: float = 0.0
    """A steady draw that the battery's meter sees and the load's does not, beyond the inverter's losses."""
    battery: BatteryFit | None = None
    has_battery_meter: bool = False
    stalled: list[int] = field(default_factory=list)
    """The hours in which the battery was too low to give anything."""
    cut_off_soc: float | None = None
    fallback: Fallback | None = None
    panels: PanelFit | None = None
    has_weather: bool = False
    snowy_months: frozenset[int] = frozenset()
    """The months, from 1, in which the record has snow."""
    ours: dict[int, float] = field(default_factory=dict)
    """Our model's charge at the start of each hour."""

    @property
    def supply(self) -> str:
        """Whether the load is `ac` or `dc`. A vehicle or a boat with no inverter has only DC loads."""
        design = self.design
        has_inverter = design.inverter.rated_w or any(load.supply == "ac" for load in design.loads)
        return "ac" if has_inverter or design.kind == "building" else "dc"

    @property
    def label_w(self) -> float:
        """The rating of all the design's panels."""
        return sum(panels.rated_w for panels in self.design.arrays)

    @property
    def label_wh(self) -> float:
        """The battery's capacity by its label, which a design keeps apart once it has a measured one."""
        return self.design.battery.label_wh or self.design.bank.capacity_wh

    @property
    def assumed_inverter_w(self) -> int | None:
        """A size for the inverter that a logged system must have, if its design gives none."""
        peak_w = self.appliances and self.appliances.peak_w
        if not peak_w or self.supply == "dc" or self.design.inverter.rated_w or not self.log.is_of_a_system:
            return None
        return _INVERTER_STEP_W * math.ceil(_INVERTER_MARGIN * peak_w / _INVERTER_STEP_W)

    def bus_w(self, load_w: float) -> float:
        """What the design draws from the battery to run a steady load."""
        inverter = InverterModel.of(self.design)
        is_on = self.supply == "ac" and (load_w > 0 or inverter.always_on)
        return (inverter.input_w(max(0.0, load_w)) if is_on else load_w) + inverter.standby_w


def measure(log: Log, design: Design, records: Records | None) -> Measured:
    """Learn what the log can show. With no weather the panels are not judged."""
    found = Measured(log, design, has_weather=records is not None)
    expected = _expected(found, records) if records else None
    if expected and (shift_h := usual_shift(clock_shifts(log.flows["solar"].mean_w, expected))):
        found.log, found.clock_shift_h = replace(log.shifted(shift_h), in_utc=False), shift_h
    try:
        found.source = load_flow(found.log)
    except InputError as error:
        found.no_load = error.problems[0].message
    demand_w = _demand_w(found)
    found.has_battery_meter = all(is_hourly(found.log.flows.get(role)) for role in ("charge", "discharge"))
    flows = _battery_flows(found, demand_w)
    found.battery = fit_battery(flows, found.log.soc, design.bank)
    soc = found.battery.soc if found.battery else found.log.soc
    if demand_w and soc:
        _find_stalls(found, flows, soc, demand_w)
    if found.battery:
        found.fallback = fallback_in(
            replace(found.log, soc=found.battery.soc), design, found.stalled, found.cut_off_soc
        )
    if found.source:
        _measure_load(found, found.source)
    if found.battery and demand_w and "solar" in found.log.flows:
        found.ours = _replay(found, found.battery, demand_w)
    if expected:
        snow_cm = expected.weather.month_totals(expected.weather.new_snow_cm) if expected.weather.new_snow_cm else ()
        found.snowy_months = frozenset(month for month, cm in enumerate(snow_cm, 1) if cm > 0)
        found.panels = fit_panels(found.log.flows["solar"].mean_w, _unlimited_hours(found, flows, soc), expected)
    return found


def _expected(found: Measured, records: Records) -> Expected | None:
    solar = found.log.flows.get("solar")
    if not (solar and is_hourly(solar) and max(solar.mean_w.values()) > 0):
        return None
    design = found.design if found.label_w else Design(site=found.design.site, arrays=(Array(watts=TRIAL_ARRAY_W),))
    solar_wh = supply(design, *records).solar
    return Expected(records[0], solar_wh) if any(solar_wh) else None


def _demand_w(found: Measured) -> dict[int, float]:
    """The power asked of the battery bus in each hour, if the log's steps are short enough to give it."""
    source, balance = found.source, found.log.balance
    if not (source and is_hourly(source.flow)):
        return {}
    if source.role in ("balance", "bus"):
        return source.flow.mean_w
    load_w, soc = source.flow.mean_w, found.log.soc
    modelled = {hour: found.bus_w(watts) for hour, watts in load_w.items()}
    both = [h for h in (balance.mean_w if balance else ()) if h in load_w and soc.get(h, 0.0) < _NEARLY_FULL_SOC]
    both = [hour for hour in both if load_w[hour] > 0 and soc.get(hour + 1, 0.0) < _NEARLY_FULL_SOC]
    if not (balance and is_hourly(balance) and len(both) >= 24):
        return modelled
    usual_w = fmean(load_w[hour] for hour in both)
    over_load_w = median(balance.mean_w[hour] - load_w[hour] for hour in both)
    over_model_w = median(balance.mean_w[hour] - modelled[hour] for hour in both)
    if over_model_w > _SAME_SHARE * usual_w:
        found.unmetered_w = over_model_w
        return {hour: watts + over_model_w for hour, watts in modelled.items()}
    if abs(over_load_w) < _SAME_SHARE * usual_w and over_model_w < -_SAME_SHARE * usual_w:
        found.source = LoadFlow(source.flow, "bus")
        return load_w
    return modelled


def _battery_flows(found: Measured, demand_w: Mapping[int, float]) -> Flows:
    """The battery's own meter, or else the sources less the demand. With no solar column only the night can be used."""
    log = found.log
    if found.has_battery_meter:
        charge, discharge = log.flows["charge"].mean_w, log.flows["discharge"].mean_w
        return {hour: (watts, discharge[hour]) for hour, watts in charge.items() if hour in discharge}
    solar = log.flows.get("solar")
    hours = [hour for hour in demand_w if (hour in solar.mean_w if solar else hour % 24 in _NIGHT_HOURS)]
    net_w = {h: sum(log.watts(role, h) for role in SOURCES) - log.watts("export", h) - demand_w[h] for h in hours}
    return {hour: (max(0.0, watts), max(0.0, -watts)) for hour, watts in net_w.items()}


def _find_stalls(found: Measured, flows: Flows, soc: Mapping[int, float], demand_w: Mapping[int, float]) -> None:
    log, middle = found.log, median(soc.values())
    usual_w = fmean(demand_w.values())
    well_charged: list[list[float]] = [[] for _ in range(24)]
    for hour, watts in demand_w.items():
        if soc.get(hour, 0.0) >= middle:
            well_charged[hour % 24].append(watts)
    wanted_w = [median(column) if column else usual_w for column in well_charged]

    def is_wanted(hour: int) -> bool:
        free_w = log.watts("solar", hour) + log.watts("wind", hour)
        return wanted_w[hour % 24] > 0.25 * usual_w > 2.5 * free_w and not log.watts("generator", hour)

    if not found.has_battery_meter and found.source:
        # The model's idle draw goes on through an outage, so the logged load shows it better.
        flows = {h: (wh_in, min(wh_out, found.source.flow.mean_w[h])) for h, (wh_in, wh_out) in flows.items()}
    found.stalled = stalled_hours(flows, soc, is_wanted, usual_w)
    found.cut_off_soc = cut_off(found.stalled, flows, soc, usual_w)


def _measure_load(found: Measured, source: LoadFlow) -> None:
    """A load that was cut off would have used more, so those hours and their neighbours are left out."""
    log = found.log
    dark = {h + near for h in found.stalled if not log.watts("grid", h) for near in (-1, 0, 1)}
    flow = without_hours(source.flow, dark)
    found.load = found.appliances = measured_load(flow)
    if source.role in ("balance", "bus"):
        at_sockets = _at_sockets(found, flow)
        found.appliances = measured_load(at_sockets) if any(at_sockets.mean_w.values()) else found.load


def _at_sockets(found: Measured, flow: Hourly) -> Hourly:
    """Take the design's own losses out of a flow at the battery bus, since the simulation will put them back."""

    def load_w(bus_w: float) -> float:
        watts = bus_w
        for _ in range(4):
            watts = max(0.0, watts - (found.bus_w(watts) - bus_w) * 0.9)
        return watts

    by_watts = {watts: load_w(watts) for watts in {round(watts) for watts in flow.mean_w.values()}}
    mean_w = {
        hour: watts and by_watts[round(watts)] * watts / (round(watts) or 1) for hour, watts in flow.mean_w.items()
    }
    return replace(flow, mean_w=mean_w, peak_w=load_w(flow.peak_w))


def _replay(found: Measured, fit: BatteryFit, demand_w: Mapping[int, float]) -> dict[int, float]:
    log, label = found.log, found.design.bank
    floor = min(fit.soc.values()) if found.cut_off_soc is None else found.cut_off_soc
    capacity_ah = fit.capacity_wh / label.nominal_volts
    bank = replace(label, capacity_ah=capacity_ah, efficiency=fit.efficiency or label.efficiency, max_dod=1 - floor)
    net_w = {}
    for hour in demand_w.keys() & log.flows["solar"].mean_w.keys():
        watts = log.watts("solar", hour) + log.watts("wind", hour) - demand_w[hour]
        backed_w = watts + log.watts("generator", hour) + log.watts("grid", hour)
        # A backup that only carried the load stood in for an empty battery, which the model finds for itself.
        net_w[hour] = backed_w if backed_w > 0.01 * fit.capacity_wh or log.watts("generator", hour) else watts
    return replayed(net_w, fit.soc, bank)


def _unlimited_hours(found: Measured, flows: Flows, soc: Mapping[int, float]) -> list[int]:
    """The hours in which the battery could take all that the panels gave. Without its charge, that is not known."""
    solar_w, bank = found.log.flows["solar"].mean_w, found.design.bank
    if not soc:
        return []
    full = BULK_END_SOC if bank.chemistry in LEAD_ACID else _NEARLY_FULL_SOC
    # A battery at its charge limit holds the panels back too, and that shows as many hours at one highest power.
    charging = sorted((wh_in for wh_in, _ in flows.values() if wh_in > 0), reverse=True)
    is_limited = len(charging) > 100 and charging[len(charging) // 20] > 0.85 * charging[len(charging) // 200]
    limit_w = 0.85 * charging[len(charging) // 20] if is_limited and charging[0] > 0.15 * _size_wh(found) else None
    hours = []
    for hour, watts in solar_w.items():
        if max(soc.get(hour, 1.0), soc.get(hour + 1, 1.0)) >= full:
            continue
        wh_in, wh_out = flows.get(hour, (1.0, 1.0))
        # A battery that is too cold takes nothing, and the panels then give only what the load uses.
        refuses = watts > 0 and max(wh_in, wh_out) < 0.02 * watts and hour in flows
        if not (refuses or (limit_w and wh_in >= limit_w)):
            hours.append(hour)
    return hours


def _size_wh(found: Measured) -> float:
    return found.battery.capacity_wh if found.battery else found.design.bank.capacity_wh

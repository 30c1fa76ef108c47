"""Changes that get more charge into the battery: warmth, a controller, the engine, mains or a generator."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calc.design.backup import Alternator
from calc.design.chemistry import LITHIUM
from calc.design.fields import WEEKDAYS
from calc.design.schedule import ALL_DAYS, open_shares
from calc.design.solar_inputs import solar_inputs
from calc.messages import Message, listed, say
from calc.parts.demands import charging_from_volts
from calc.results.verdict import month_span
from calc.simulate.clipping import clipping_limit_w
from calc.simulate.storage import battery_temperatures
from calc.studies.search.edits import tidy
from calc.studies.search.fixes.change import MODEL_DETAILS, Change, Ladder, Situation, Tier
from calc.studies.search.fixes.grid import grid_ladders
from calc.studies.search.fixes.sizes import as_bare_size, resized

_COLD_C = 5
_HEATER_W_PER_KWH = 80
"""Enough to hold an uninsulated bank 40 °C above its surroundings."""

_DC_DC_A_AT_12_V = (20, 30, 40, 50, 60)
_ORDINARY_ALTERNATOR_SPARE_A = 40.0
_ALTERNATOR_SPARE_SHARE = 0.35
"""Assumed: what a charger may give at 12 V without overloading an alternator, in amps or as a share of its rating."""
_MOST_DRIVING_H = 2

_SPREAD_NIGHTS = ("sun", "wed", "fri")
_NIGHT = [[18, 8]]
_NIGHT_CHARGING_H = 12
_CHARGERS_A = (5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 140, 200, 280)
_GENERATORS_W = (900, 1800, 3000, 5500, 7500, 12_000, 20_000)
_HAND_STARTED_W = 3000
"""Assumed: a generator up to this size has no automatic starter."""
_ASLEEP = [[22, 7]]
_HIGHEST_START_SOC = 0.75
_GENERATOR_TO_BUS = 0.6
"""The share of a generator's rating that its charger may give, which leaves room for losses and thin air."""
_GENERATOR_HOURS_A_DAY, _MOST_GENERATOR_HOURS_A_DAY = 4, 12
_WORTH_A_GENERATOR_WH = 500
"""A smaller daily load is better served by a panel or a battery than by an engine."""


def charging_ladders(now: Situation) -> Iterator[Ladder]:
    """Yield each kind of change to the charging that applies to a design."""
    design = now.design
    if not design.bank.capacity_wh:
        return
    if warm := kept_warm(now):
        if design.battery.chemistry in LITHIUM and not (design.bank.heater_w or design.station):
            yield [_heated_battery(now)]
        yield [warm]
    yield from ([change] for change in better_controllers(now))
    travels = design.kind != "building" or (design.station and now.trip_nights)
    if design.alternator or travels:
        yield _dc_dc_chargers(now)
        yield _more_driving(now)
    yield from grid_ladders(now)
    if design.shore or (travels and not design.grid):
        yield _shore_nights(now)
    if not design.generator:
        yield generators(now)


def kept_warm(now: Situation) -> Change | None:
    """Move the battery to a heated place, if it ever gets cold where it is."""
    battery = now.design.battery
    if battery.place == "heated" or min(battery_temperatures(battery, now.records.weather)) >= _COLD_C:
        return None
    step = say("fix.warm", "keep the battery somewhere heated")
    return now.change("warm", Tier.EQUIPMENT, step, {"battery.place": "heated"}, priced=False)


def better_controllers(now: Situation) -> Iterator[Change]:
    """Replace each controller that wastes much of its array, by clipping it or by being PWM."""
    design = now.design
    for box in solar_inputs(design):
        panels = design.arrays[box.arrays[0]]
        if box.host != "controller" or len(box.arrays) > 1 or not panels.rated_w:
            continue
        if box.controller.type == "pwm":
            yield now.change("mppt", Tier.EQUIPMENT, say("fix.mppt", "use an MPPT controller"), {box.path: None})
        elif clipping_limit_w(panels, design.bank.charging_volts) < 0.8 * panels.rated_w:
            step = say("fix.controller", "use a controller that takes all {watts:W} of panels", watts=panels.rated_w)
            yield now.change("controller", Tier.EQUIPMENT, step, {box.path: None})


def _heated_battery(now: Situation) -> Change:
    battery = now.design.battery
    heater_w = min(10_000, 10 * math.ceil(_HEATER_W_PER_KWH * now.design.bank.capacity_wh / 10_000))
    if battery.to_buy_ah < battery.total_ah or battery.chemistry != "lifepo4":
        step = say("fix.heater", "fit a battery heater of {watts:W}", watts=heater_w)
        return now.change("heater", Tier.EQUIPMENT, step, {"battery.heater_w": heater_w}, priced=False)
    edits = {**as_bare_size(now.design), "battery.heater_w": heater_w}
    return now.change("heater", Tier.EQUIPMENT, say("fix.self-heating", "use a self-heating battery"), edits)


def _dc_dc_chargers(now: Situation) -> Ladder:
    design, engine = now.design, now.design.alternator or Alternator(amps=0.0)
    if design.station:
        amps = math.floor((design.station.car_charge_w or 0.0) / design.bank.charging_volts)
        step = say(
            "fix.car-socket", "charge from the {socket:V} socket while the engine runs for 2 hours a day", socket=12
        )
        edits = {"alternator.amps": amps, "alternator.hours_per_day": 2, "alternator.days": list(ALL_DAYS)}
        return [now.change("dc-dc", Tier.EQUIPMENT, step, edits)] if amps and not design.alternator else []
    spare_a = engine.rated_a * _ALTERNATOR_SPARE_SHARE if engine.rated_a else _ORDINARY_ALTERNATOR_SPARE_A
    sizes_a = [tidy(amps * 12 / design.system_voltage) for amps in _DC_DC_A_AT_12_V if amps <= spare_a]
    old_model = {f"alternator.{key}": None for key in (*MODEL_DETAILS, "owned")}
    ladder = []
    for size_a in (size_a for size_a in sizes_a if size_a > engine.amps):
        step = say("fix.dc-dc", "use a {amps:A} DC-DC charger", amps=size_a)
        if not design.alternator:
            step = say(
                "fix.first-dc-dc",
                "charge from the engine at {amps:A} for {hours:hour|hours} on {days:day|days} a week",
                amps=size_a,
                hours=engine.hours_per_day,
                days=len(engine.days),
            )
        change = now.change("dc-dc", Tier.EQUIPMENT, step, {**old_model, "alternator.amps": size_a})
        untimed = say("fix.first-dc-dc.untimed", "fit a {amps:A} DC-DC charger", amps=size_a)
        ladder.append(change if design.alternator else replace(change, untimed=(step, untimed)))
    return ladder


def _more_driving(now: Situation) -> Ladder:
    if not ((engine := now.design.alternator) and engine.amps):
        return []
    room_h, usual_h = sum(open_shares(engine.windows)), max(1.0, engine.hours_per_day)
    plans = [(usual_h, ("mon", "wed", "fri", "sun")), (usual_h, ALL_DAYS), (max(usual_h, _MOST_DRIVING_H), ALL_DAYS)]
    months = sorted({*engine.months, *now.months})
    ladder = []
    for hours, days in dict.fromkeys(plans):
        if (
            hours > room_h
            or len(days) / 7 < engine.share_of_days
            or hours * (len(days) / 7) <= engine.hours_per_day * engine.share_of_days
        ):
            continue
        often = say("fix.every-day", "every day")
        if days != ALL_DAYS:
            often = say("fix.some-days", "on {days:day|days} a week", days=len(days))
        step = say("fix.drive", "drive for {hours:hour|hours} {often}", hours=hours, often=often)
        if now.design.kind != "vehicle":
            step = say("fix.engine", "run the engine for {hours:hour|hours} {often}", hours=hours, often=often)
        edits = {"hours_per_day": tidy(hours), "days": list(days), "months": months if len(months) < 12 else None}
        if engine.every_days:
            edits["every_days"] = None
        ladder.append(now.change("driving", Tier.ROUTINE, step, {f"alternator.{k}": v for k, v in edits.items()}))
    return ladder


def _shore_nights(now: Situation) -> Ladder:
    design, shore, nights = now.design, now.design.shore, now.trip_nights or _SPREAD_NIGHTS
    if shore and shore.charger_w:
        months, ladder = sorted({*shore.months, *now.months}), []
        for count in range(1, len(free := [night for night in nights if night not in shore.days]) + 1):
            step = say("fix.shore-more", "plug in to shore power on {days:more day|more days} a week", days=count)
            days = [day for day in ALL_DAYS if day in (*shore.days, *free[:count])]
            edits: dict[str, object] = {"shore.days": days, "shore.months": months if len(months) < 12 else None}
            ladder.append(now.change("shore", Tier.ROUTINE, step, edits))
        return ladder
    charger_w = _charger_w(now, design.bank.capacity_wh * design.bank.max_dod / _NIGHT_CHARGING_H)
    (months, season), ladder = month_span(now.months), []
    for count in range(1, len(nights) + 1):
        step = say(
            "fix.shore", "spend {nights:night|nights} a week on shore power {season}", nights=count, season=season
        )
        if now.trip_nights:
            names = listed([WEEKDAYS[night] for night in nights[:count]])
            step = say("fix.shore-on", "spend {days} {n:~night|nights} on shore power", days=names, n=count)
        plug = {"charger_w": charger_w, "days": list(nights[:count]), "windows": _NIGHT, "months": months}
        ladder.append(now.change("shore", Tier.EQUIPMENT, step, {"shore": plug}))
    return ladder


def generators(now: Situation) -> Ladder:
    """List the two smallest generators that suit a design's load, with a charger. A small one is first run by day."""
    design = now.design
    day_wh = sum(load.daily_wh(design.supply_volts(load)) for load in design.loads if load.must_be_met)
    if day_wh < _WORTH_A_GENERATOR_WH:
        return []
    more_battery = None
    if _spare_charge_w(now) < day_wh / _MOST_GENERATOR_HOURS_A_DAY and not design.station:
        # The panels already give nearly all the current that the bank takes, so a useful charger needs more bank.
        panels, batteries = now.grid.own
        now = now.after(more_battery := resized(now, (panels, batteries + 1)))
    charger_w = _charger_w(now, max(300.0, day_wh / _GENERATOR_HOURS_A_DAY))
    sizes_w = [watts for watts in _GENERATORS_W if watts * _GENERATOR_TO_BUS >= charger_w][:2]
    plans: list[tuple[Message, dict[str, object]]] = []
    if sizes_w and sizes_w[0] <= _HAND_STARTED_W:
        # Nobody gets up in the night to pull a cord, so it is first tried by day, started sooner and sooner.
        usual_soc = 1 - design.normal_dod + 0.1
        for start in sorted({round(min(_HIGHEST_START_SOC, usual_soc + more), 2) for more in (0.1, 0.2, 0.35)}):
            step = say(
                "fix.generator-by-day",
                "add a generator of {watts:W}, started by day at {start:ratio} charge",
                watts=sizes_w[0],
                start=start,
            )
            if start >= usual_soc:
                plans.append((step, {"rated_w": sizes_w[0], "start_soc": start, "quiet_hours": _ASLEEP}))
    plans += [(say("fix.generator", "add a generator of {watts:W}", watts=w), {"rated_w": w}) for w in sizes_w]
    return [
        now.change("generator", Tier.GENERATOR, step, {"generator": plan | {"charger_w": charger_w}}).after(
            more_battery
        )
        for step, plan in plans
    ]


def _charger_w(now: Situation, wanted_w: float) -> int:
    """The smallest usual mains charger that gives this much, or else the largest that the battery accepts."""
    volts, spare_w = now.design.bank.charging_volts, _spare_charge_w(now)
    accepted = [amps for amps in _CHARGERS_A if amps * volts <= spare_w]
    if not accepted and spare_w >= 1:
        # The smallest, turned down.
        return math.floor(spare_w)
    amps = next((amps for amps in accepted if amps * volts >= wanted_w), max(accepted, default=_CHARGERS_A[0]))
    return math.floor(amps * volts)


def _spare_charge_w(now: Situation) -> float:
    """The largest charger that passes the check, which takes its current at the battery's lower, resting voltage."""
    return math.inf if now.design.has_built_in_charger else now.spare_charge_a * charging_from_volts(now.design)

"""Changes that cost nothing: a setting, or a load used less."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from calc.design import design_to_json
from calc.design.chemistry import CHEMISTRIES
from calc.design.loads import Load
from calc.messages import Message, say, verbatim
from calc.parts.catalogue import is_generic
from calc.parts.offers.inverters import advised_inverter_w, inverters_at_least
from calc.studies.search.edits import put, tidy
from calc.studies.search.fixes.change import Change, Ladder, Situation, Tier

_LOADS_TRIED = 2
_WORTH_CUTTING_SHARE = 0.12
_SHARES_KEPT = (0.75, 0.5, 1 / 3, 0.25)
_HEATING_W = 700
"""A mains load of this power with no motor nearly always makes heat, which gas can do instead."""
_NEVER_CUT = re.compile(
    r"[cb]i?pap|oxygen|ventilator|medic|insulin|dialysis|fridge|refrigerator|freezer|bilge|sump"
    r"|alarm|camera|security|anchor|navigat",
    re.IGNORECASE,
)
"""Health, safety or stored food may depend on a load with such a name."""

_WORTH_DEEPENING = 0.04
_HIGHEST_START_SOC = 0.75
_SUN_DECLINATION_DEG = (-21, -13, -2, 9, 19, 23, 21, 13, 2, -10, -19, -23)
"""In the middle of each month."""
_TILTS_DEG = (15, 75)
_WORTH_TILTING_DEG = 8


def free_ladders(now: Situation) -> Iterator[Ladder]:
    """Yield each kind of free change that applies to a design."""
    design = now.design
    if design.inverter.mode == "always" and design.inverter.total_idle_w(design.system_voltage):
        step = say("fix.idle", "switch the inverter off when it is not needed")
        if design.station:
            step = say("fix.idle.station", "switch the mains sockets off when they are not needed")
        yield [now.change("idle", Tier.SETTING, step, {"inverter.mode": "with-loads"})]
    if deeper := deeper_discharge(now):
        yield [deeper]
    yield from _panel_ladders(now)
    if design.generator:
        yield _earlier_starts(now)
        if design.generator.quiet_hours:
            yield [without_quiet_hours(now)]
    for index in _loads_to_cut(now):
        yield _shorter_hours(now, index)


def deeper_discharge(now: Situation) -> Change | None:
    """Use as much of the battery as its chemistry normally allows, if it is set to stop sooner."""
    bank = now.design.bank
    usual_dod = CHEMISTRIES[bank.chemistry].max_dod
    if now.design.station or not bank.capacity_wh or usual_dod - bank.max_dod < _WORTH_DEEPENING:
        return None
    step = say(
        "fix.deeper",
        "set the battery to stop at {floor:ratio} charge instead of {had:ratio}",
        floor=round(1 - usual_dod, 2),
        had=round(1 - bank.max_dod, 2),
    )
    brief = say("fix.deeper.brief", "set the battery to stop at {floor:ratio}", floor=round(1 - usual_dod, 2))
    return replace(now.change("deeper", Tier.SETTING, step, {"battery.max_dod": usual_dod}), brief=brief)


def without_quiet_hours(now: Situation) -> Change:
    """Let the generator start at any hour."""
    step = say("fix.quiet", "let the generator run in its quiet hours when it must")
    return now.change("quiet-hours", Tier.HABIT, step, {"generator.quiet_hours": None})


def load_name(load: Load, index: int) -> Message:
    """Name a load as the user did, or else by its place in the list."""
    return verbatim(load.name) if load.name else say("fix.unnamed-load", "load {place}", place=index + 1)


def _panel_ladders(now: Situation) -> Iterator[Ladder]:
    arrays, weather = now.design.arrays, now.records.weather
    if not any(panels.rated_w for panels in arrays):
        return
    index = max(range(len(arrays)), key=lambda place: arrays[place].rated_w)
    panels, path = arrays[index], f"arrays.{index}"
    # Panels on a van or a boat lie flat because they must.
    if now.design.kind == "building" and panels.mount == "fixed" and not panels.tilt_by_month:
        facing_noon_deg = abs(weather.latitude - _SUN_DECLINATION_DEG[now.months[0] - 1])
        tilt_deg = min(_TILTS_DEG[1], max(_TILTS_DEG[0], 5 * math.floor(facing_noon_deg / 5)))
        if abs(tilt_deg - panels.tilt_at(weather.latitude)) >= _WORTH_TILTING_DEG:
            step = say("fix.tilt", "tilt the panels to {tilt:°}", tilt=tilt_deg)
            yield [now.change("tilt", Tier.SETTING, step, {f"{path}.tilt_deg": tilt_deg})]
    if panels.snow == "stays" and (panels.snow_loss or weather.snow != "none"):
        step = say("fix.snow", "clear the snow off the panels")
        yield [now.change("snow", Tier.SETTING, step, {f"{path}.snow": "cleared"})]


def _earlier_starts(now: Situation) -> Ladder:
    assert now.design.generator
    start, stop = now.design.generator.levels(now.design.normal_dod)
    levels = {min(_HIGHEST_START_SOC, round(20 * start + twentieths) / 20) for twentieths in (2, 4, 6, 8, 12)}
    ladder = []
    for sooner in sorted(level for level in levels if level > start):
        step = say("fix.sooner", "start the generator at {start:ratio} charge", start=sooner)
        if (later := round(sooner + 0.2, 2)) > stop:
            step = say(
                "fix.levels", "run the generator from {start:ratio} to {stop:ratio} charge", start=sooner, stop=later
            )
        edits = {"generator.start_soc": sooner, "generator.stop_soc": max(stop, later)}
        ladder.append(now.change("start-sooner", Tier.SETTING, step, edits))
    return ladder


def _loads_to_cut(now: Situation) -> list[int]:
    """The largest loads whose hours the user chooses. A thermostat or a pressure switch chooses for the others."""
    loads, shares = now.design.loads, now.load_shares
    chosen = [
        index
        for index, load in enumerate(loads)
        if shares[index] >= _WORTH_CUTTING_SHARE
        and load.quantity
        and load.follows == "none"
        and load.priority != "essential"
        and not load.own_amount
        and not (load.on_hours == 24 and (load.duty_cycle < 1 or load.wh_per_day or load.motor))
        and not _NEVER_CUT.search(load.name)
    ]
    return sorted(chosen, key=lambda index: -shares[index])[:_LOADS_TRIED]


def _shorter_hours(now: Situation, index: int) -> Ladder:
    load, path, key = now.design.loads[index], f"loads.{index}", f"load-{index}"
    name, had_h = load_name(load, index), load.on_hours
    step_h = 1.0 if had_h >= 4 else 0.5 if had_h >= 2 else 1 / 12
    amounts = {step_h * math.floor(share * had_h / step_h + 0.05) for share in _SHARES_KEPT}
    ladder = []
    for hours in sorted((hours for hours in amounts if 0 < hours < had_h), reverse=True):
        if had_h >= 2:
            step = say(
                "fix.hours", "cut {load} from {had} to {hours:hour|hours} a day", load=name, had=had_h, hours=hours
            )
        else:
            had, minutes = round(60 * had_h), round(60 * hours)
            step = say(
                "fix.minutes", "cut {load} from {had} to {minutes} minutes a day", load=name, had=had, minutes=minutes
            )
        edits = {f"{path}.hours_per_day": tidy(hours)}
        if load.wh_per_day:
            edits[f"{path}.wh_per_day"] = tidy(math.floor(999.999 * load.wh_per_day * hours / had_h) / 1000)
        ladder.append(now.change(key, Tier.HABIT, step, edits))
    if (
        load.supply == "ac"
        and not (load.motor or load.surge_w)
        and load.unit_w(now.design.supply_volts(load)) >= _HEATING_W
    ):
        step = say("fix.gas", "do without {load} (use gas for cooking or heat)", load=name)
        ladder = [*ladder[:2], _with_less_inverter(now.change(key, Tier.HABIT, step, {f"{path}.quantity": 0}))]
    return ladder


def _with_less_inverter(change: Change) -> Change:
    """A change that drops a large load, with a smaller inverter too if the present one is still only on the list."""
    design, inverter = change.design, change.design.inverter
    if inverter.owned or not (inverter.unit and is_generic(inverter.unit) and inverter.unit.kind == "inverter"):
        return change
    if not (least_w := advised_inverter_w(design)):
        step = say("fix.gas.no-inverter", "buy no inverter")
        return replace(change, steps=(*change.steps, step), raw=put(change.raw, "inverter", None), fallback=change)
    smaller = inverters_at_least(design, "inverter", least_w)[:1]
    if not smaller or (smaller[0].total_w or 0) >= (inverter.total_w or 0):
        return change
    step = say("fix.gas.smaller-inverter", "buy a {watts:W} inverter", watts=smaller[0].total_w or 0.0)
    section = design_to_json(replace(design, inverter=smaller[0]))["inverter"]
    return replace(change, steps=(*change.steps, step), raw=put(change.raw, "inverter", section), fallback=change)

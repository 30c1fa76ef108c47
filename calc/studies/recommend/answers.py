"""Assemble a recommendation's JSON."""

import math
from collections.abc import Iterator

from calc.design import Design, design_to_json
from calc.design.assumed import is_assumed
from calc.messages import NOTHING, Message, joined, say
from calc.results.types.recommend import Assumption, Binding, OptionKind, Recommendation, SystemOption
from calc.studies.recommend import cut_wording, wording
from calc.studies.recommend.chooser import Proven
from calc.studies.recommend.closest import Obstacle
from calc.studies.recommend.needs import Needs, pattern_array
from calc.studies.recommend.title import title
from calc.studies.search.goal import Goal

_NONE_IS_CERTAIN = say(
    "recommend.none-is-certain",
    "No system is certain. If health or safety depends on an essential load, give it a backup of its own.",
)
_HEATING_APPLIANCE_W = 2000.0
"""Below this, an inverter cannot run most household appliances that heat water."""


def option(needs: Needs, proven: Proven, kind: OptionKind, label: Message, ageing: float | None) -> SystemOption:
    """Describe one system."""
    design = proven.design
    covered = [month for month in range(12) if not proven.totals.outage_days_by_month[month]]
    return {
        "kind": kind,
        "label": label,
        "title": title(design),
        "summary": wording.summary(design),
        "note": wording.coverage(proven, covered) if kind == "closest" else wording.in_hand(needs, proven, ageing),
        "solar_w": sum(array.rated_w for array in design.arrays),
        "battery_wh": design.bank.capacity_wh,
        "margin": proven.margin,
        "ageing": ageing,
        "running_cost": round(proven.running_cost, 2),
        "months_covered": [month + 1 for month in covered],
        "backup": proven.backup,
        "design": design_to_json(design),
        "result": proven.result,
        "list": proven.pick.quote.list,
    }


def first_answer(needs: Needs, proven: Proven) -> Recommendation:
    """The answer while other systems are still being compared."""
    options = [option(needs, proven, "recommended", wording.RECOMMENDED, None)]
    why = say("recommend.why.so-far", "It is the cheapest found so far. We are still comparing other systems.")
    return met(needs, proven, options, [], Goal.of(needs.typed)) | {"why": why}


def met(needs: Needs, ours: Proven, options: list[SystemOption], binds: list[Binding], goal: Goal) -> Recommendation:
    """The answer when a system meets the target. `goal` may hold our own limit on a generator's hours."""
    caution = wording.short_margin(needs, ours, binds) if binds else wording.winter_advice(needs, ours)
    caution = joined([wording.dangers(ours), _NONE_IS_CERTAIN if needs.typed.essential_loads else NOTHING, caution])
    message = joined([wording.headline(needs, ours), ours.backup["sentence"] if ours.backup else NOTHING, caution])
    answer = _answer(needs, message, binds, options, ours)
    if goal.max_generator_hours < math.inf and needs.typed.search.max_generator_hours is None:
        hours = say(
            "recommend.assumed.generator-hours",
            "The generator should run for no more than {hours:hour|hours} a year.",
            hours=goal.max_generator_hours,
        )
        answer["assumptions"].append({"message": hours, "path": "search.max_generator_hours"})
    if ours.margin and needs.typed.search.margin is None:
        margin = say(
            "recommend.assumed.margin",
            "A margin of {margin:ratio} more load is enough. For a safer and dearer system, raise it.",
            margin=ours.margin,
        )
        answer["assumptions"].append({"message": margin, "path": "search.margin"})
    return answer | {"met": True, "caution": caution, "why": wording.why(needs, ours)}


def unmet(needs: Needs, nearest: Proven | None, blocked: Obstacle, failure: Message | None) -> Recommendation:
    """The answer when nothing within the limits meets the target."""
    message = wording.in_the_way(needs, blocked, failure)
    if not nearest:
        none = say("recommend.none", "Nothing within your limits would be worth buying.")
        return _answer(needs, joined([message, NOTHING if blocked.binds == ["parts"] else none]), blocked.binds, [])
    best = option(needs, nearest, "closest", say("recommend.label.closest", "The closest that fits"), None)
    why = say("recommend.why.closest", "No sensible system within your limits has many fewer outage days.")
    return _answer(needs, joined([message, best["note"]]), blocked.binds, [best], nearest) | {"why": why}


def without_grid(answer: Recommendation) -> Recommendation:
    """The answer for a design that falls back on the grid, which is to show what doing without it would take."""
    note = say(
        "recommend.without-grid",
        "This is what it would take to do without the grid altogether. If you keep the grid, you need not buy any of"
        " it.",
    )
    caution = joined([note, answer["caution"]]) if answer["met"] else answer["caution"]
    return answer | {"message": joined([note, answer["message"]]), "caution": caution}


def no_loads(needs: Needs) -> Recommendation:
    """The answer when there is nothing to power."""
    message = say("recommend.no-loads", "There are no loads, so there is nothing to buy. Add what you want to run.")
    return _answer(needs, message, ["loads"], []) | {"assumptions": []}


def _answer(
    needs: Needs, message: Message, binds: list[Binding], options: list[SystemOption], first: Proven | None = None
) -> Recommendation:
    found = [*_assumed_limits(needs), *(_assumed_in(needs, first) if first else ())]
    assumptions: list[Assumption] = [{"message": text, "path": path} for path, text in found]
    return {
        "met": False,
        "message": message,
        "caution": NOTHING,
        "why": NOTHING,
        "binds": binds,
        "margin_wanted": needs.margin,
        "currency": needs.typed.prices.currency,
        "assumptions": assumptions,
        "options": options,
        "changes": [],
    }


def _assumed_limits(needs: Needs) -> Iterator[tuple[str, Message]]:
    search, limits = needs.typed.search, needs.limits
    if is_assumed(search.max_solar_w) and needs.buys_panels:
        yield (
            "search.max_solar_w",
            say("recommend.assumed.roof", "There is room for {most:W} of panels.", most=limits.solar_w),
        )
    if is_assumed(search.max_battery_ah):
        message = say(
            "recommend.assumed.battery", "There is room for {most:kWh} of battery.", most=limits.battery_wh / 1000
        )
        yield "search.max_battery_ah", message


def _snow(typed: Design) -> Iterator[tuple[str, Message]]:
    pattern = pattern_array(typed)
    path = f"arrays.{typed.arrays.index(pattern) if typed.arrays else 0}.snow"
    if pattern.snow == "cleared":
        yield path, say("recommend.assumed.snow-cleared", "Someone clears snow off the panels after each fall.")
    elif pattern.snow_loss is None:
        stays = say("recommend.assumed.snow", "Nobody clears snow off the panels. If you do, a smaller system may do.")
        yield path, stays


def _assumed_in(needs: Needs, first: Proven) -> Iterator[tuple[str, Message]]:
    typed, design = needs.typed, first.design
    if typed.grid:
        yield from cut_wording.assumed(needs, first)
    if typed.kind != "building" and pattern_array(typed).tilt_deg is None and first.pick.array.watts:
        yield "arrays.0.tilt_deg", say("recommend.assumed.flat", "The panels lie flat.")
    if needs.records.weather.snow != "none" and first.pick.array.watts:
        yield from _snow(typed)
    if sum(not array.owned for array in typed.arrays) > 1:
        yield "arrays", say("recommend.assumed.one-array", "The new panels all go where your largest array is.")
    for index, (before, after) in enumerate(zip(typed.loads, design.loads, strict=True)):
        if before.volts != after.volts and design.needs_converter(after):
            message = say(
                "recommend.assumed.dc-volts",
                "DC loads that give no voltage are {volts:V} ones, so a converter feeds them.",
                volts=after.volts or 0,
            )
            yield f"loads.{index}.volts", message
            break
    inverter_w = design.inverter.total_w or 0
    if 0 < inverter_w < _HEATING_APPLIANCE_W and not design.inverter.owned:
        message = say(
            "recommend.assumed.small-inverter",
            "You plug in only what you listed. The inverter gives {watts:W}, which is too little for a household "
            "kettle or a washing machine that heats its water.",
            watts=inverter_w,
        )
        yield "loads", message
    if any(load.supply == "ac" for load in design.loads) and design.inverter.mode != typed.inverter.mode:
        yield "inverter.mode", say("recommend.assumed.switched", "The inverter is on only while it is needed.")
    if unconfirmed := first.pick.quote.unconfirmed:
        message = say(
            "recommend.assumed.unconfirmed",
            "The figures that you have not entered are in order. Confirm these before you buy: {titles}.",
            titles=joined(list(dict.fromkeys(check.title for check in unconfirmed)), "; "),
        )
        yield unconfirmed[0].path, message
    if typed.battery.place == "heated" and not typed.grid:
        yield "battery.place", say("recommend.assumed.warm", "The battery is kept somewhere warm all year.")
    if design.alternator and design.alternator.amps and not design.alternator.rated_a and not design.station:
        message = say("recommend.assumed.alternator", "The engine has an ordinary alternator. Check its rating.")
        yield "alternator.rated_a", message

"""Why a battery runs out. A cause is named only if taking it away, in a trial, removes most of the shortfall."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calc.design import Design
from calc.design.charging import grid_charger_w
from calc.messages import NOTHING, Message, joined, listed, say
from calc.results.types.search import Cause
from calc.simulate.cuts import Interval, cuts_in
from calc.studies.search.fixes.change import Situation
from calc.studies.search.fixes.charging import better_controllers, kept_warm
from calc.studies.search.fixes.free import load_name, without_quiet_hours
from calc.studies.search.fixes.grid import faster_chargers, larger_reserves
from calc.studies.search.fixes.trial import Score, Trial
from calc.studies.search.work import Work

_MOSTLY_GONE = 0.4
"""The share of the unmet energy that may remain without the cause."""
_MUCH_GONE = 0.7
"""The same for a port or a controller, which the user would not otherwise suspect."""
_WORTH_NAMING_SHARE = 0.2


class DailyEnergy(NamedTuple):
    """A mean day at the battery, in the period that `when` names, such as "In December"."""

    when: Message
    supply_wh: float
    demand_wh: float
    idle_wh: float


def cause_of_outages(now: Situation, loaded: Design, trial: Trial, score: Score, day: DailyEnergy) -> Work[Cause]:
    """Name the cause of a shortage of energy. `loaded` is the design with any extra loads of a trip."""
    design = now.design

    def mostly_gone(without: Design, share: float = _MOSTLY_GONE) -> Work[bool]:
        return (yield from trial.run(without)).unmet_wh <= share * score.unmet_wh

    dry = [short for short in score.totals.shortfalls if short.waiting_load is not None]
    if sum(short.load_wh for short in dry) > (1 - _MOSTLY_GONE) * score.unmet_wh:
        places = sorted({short.waiting_load or 0 for short in dry})
        sentence = say(
            "cause.store",
            "{when} there is too little spare power for {loads}, for longer than the store lasts.",
            when=day.when,
            loads=listed([load_name(loaded.loads[place], place) for place in places]),
        )
        return {"key": "store", "sentence": sentence}
    quiet = NOTHING
    if design.generator and design.generator.quiet_hours:
        at_any_hour = yield from trial.run(without_quiet_hours(now).design)
        if at_any_hour.met:
            sentence = say(
                "cause.quiet", "The battery runs out only because the generator may not start in its quiet hours."
            )
            return {"key": "quiet-hours", "sentence": sentence}
        if at_any_hour.unmet_wh <= _MOSTLY_GONE * score.unmet_wh:
            quiet = say("cause.quiet-mostly", "Most of the shortfall is due to the generator's quiet hours.")
    if (warm := kept_warm(now)) and (yield from mostly_gone(warm.design)):
        return {"key": "cold", "sentence": _cold(design)}
    if loaded.grid and design.grid:
        if (reserves := larger_reserves(now)) and (yield from mostly_gone(reserves[-1].design)):
            sentence = say("cause.reserve", "Using the sun first leaves too little in the battery when a cut comes.")
            return {"key": "reserve", "sentence": sentence}
        if (chargers := faster_chargers(now)) and (yield from mostly_gone(chargers[-1].design)):
            sentence = say(
                "cause.charger",
                "The {watts:W} mains charger does not refill the battery between cuts.",
                watts=grid_charger_w(design),
            )
            return {"key": "charger", "sentence": sentence}
        held = _outlasted(design, cuts_in(loaded.grid, now.records.weather), day)
        return {"key": "battery", "sentence": joined([held, quiet, _largest_use(now, loaded, day)])}
    if design.station and any(panels.rated_w for panels in design.arrays):
        open_port = replace(design.station, solar_max_w=None, solar_max_amps=None, solar_min_volts=None)
        if (yield from mostly_gone(replace(design, station=open_port), _MUCH_GONE)):
            sentence = say(
                "cause.port", "The power station's solar port takes only part of what the panels could give."
            )
            return {"key": "port", "sentence": sentence}
    for better in better_controllers(now):
        if (yield from mostly_gone(better.design, _MUCH_GONE)):
            sentence = say("cause.controller", "The charge controller passes only part of what the panels could give.")
            return {"key": "controller", "sentence": sentence}
    if under_way := [place for place, load in enumerate(design.loads) if load.during == "passages"]:
        at_rest = tuple(replace(load, quantity=0) if load.during == "passages" else load for load in design.loads)
        if (yield from mostly_gone(replace(design, loads=at_rest))):
            sentence = say(
                "cause.passage",
                "The battery runs out on the way between stops, where it must also run {loads}.",
                loads=listed([load_name(design.loads[place], place) for place in under_way]),
            )
            return {"key": "passage", "sentence": sentence}
    largest = _largest_use(now, loaded, day)
    if day.supply_wh < day.demand_wh:
        return {"key": "season", "sentence": joined([_deficit(design, day), quiet, largest])}
    return {"key": "battery", "sentence": joined([_small_battery(design, day), quiet, largest])}


def _cold(design: Design) -> Message:
    bank = design.bank
    if bank.heater_w:
        return say(
            "cause.heating", "The battery is so cold that its heater takes much of the charge, or cannot warm it."
        )
    if bank.finish_hours:
        return say("cause.cold", "The battery runs out because it holds less when it is cold.")
    return say(
        "cause.frost",
        "The battery runs out because it is too cold to charge: it takes nothing below {limit:°C}.",
        limit=bank.charge_cutoff_c,
    )


def _deficit(design: Design, day: DailyEnergy) -> Message:
    if day.supply_wh < 0.005 * day.demand_wh and not design.generator:
        return say(
            "cause.no-supply",
            "{when} nothing charges the battery, and the loads need {demand:Wh:2} a day.",
            when=day.when,
            demand=day.demand_wh,
        )
    balance = say(
        "cause.deficit",
        "{when} about {supply:Wh} a day comes in, and the loads need {demand:Wh}, counting losses.",
        when=day.when,
        supply=_rough(day.supply_wh),
        demand=_rough(day.demand_wh),
    )
    late = say("cause.generator", "The generator does not make up the rest in time.")
    return joined([balance, late if design.generator else ""])


def _outlasted(design: Design, cuts: Sequence[Interval], day: DailyEnergy) -> Message:
    if not (usable_wh := design.bank.capacity_wh * design.normal_dod):
        return say("cause.no-battery-in-cut", "There is no battery to run the loads in a cut.")
    holds_h, longest_h = 24 * usable_wh / day.demand_wh, max((stop - first for first, stop in cuts), default=0) / 60
    compared = say(
        "cause.outlasted",
        "A full battery holds {holds:hour|hours} of the average load, and the longest cut lasts {longest:hour|hours}.",
        holds=round(holds_h, 1),
        longest=round(longest_h, 1),
    )
    heavier = say("cause.busy-cut", "But a cut comes when the loads are heavier, or before the battery has refilled.")
    return joined([compared, heavier if holds_h > longest_h else NOTHING])


def _small_battery(design: Design, day: DailyEnergy) -> Message:
    if not (usable_wh := design.bank.capacity_wh * design.normal_dod):
        return say("cause.no-battery", "There is no battery to run the loads when the sun does not.")
    days = usable_wh / day.demand_wh
    holds = say("cause.hours", "{hours:hour|hours}", hours=max(1, round(24 * days)))
    return say(
        "cause.small-battery",
        "{when} enough comes in on an average day, but the battery holds {holds} of load, which is too little for "
        "the dullest spells.",
        when=day.when,
        holds=holds if days < 2 else say("cause.days", "{days:day|days}", days=round(days, 1)),
    )


def _largest_use(now: Situation, loaded: Design, day: DailyEnergy) -> Message | str:
    idle_share = day.idle_wh / day.demand_wh
    share, index = max((share, index) for index, share in enumerate(now.load_shares))
    if idle_share >= max(_WORTH_NAMING_SHARE, share * (1 - idle_share)):
        return say("cause.idle", "The inverter uses {share:ratio:2} of the energy just by being on.", share=idle_share)
    if share < _WORTH_NAMING_SHARE or len(loaded.loads) < 2:
        return ""
    name = load_name(loaded.loads[index], index)
    return say("cause.largest", "The largest load is {load}, at {share:ratio:2}.", load=name, share=share)


def _rough(energy_wh: float) -> float:
    return float(f"{energy_wh:.3g}")

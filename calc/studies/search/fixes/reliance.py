"""What to add to a system that works, but leans on the grid or a generator, and whether it would pay."""

from typing import NamedTuple

from calc.design import Design
from calc.messages import NOTHING, Message, joined, say
from calc.simulate.day_counts import days_by_month
from calc.simulate.grid_energy import days_on_grid, grid_energy
from calc.simulate.series import yearly
from calc.simulate.totals import Totals
from calc.studies.search.fixes.change import Change, Situation, Tier, edited
from calc.studies.search.fixes.free import deeper_discharge
from calc.studies.search.fixes.growth import Growth, Verified, run_whole
from calc.studies.search.fixes.rules import Allowed, Rules
from calc.studies.search.fixes.shown import (
    DO_FIRST,
    SHARES_LEFT,
    YEARS_WEIGHED,
    cheapest_way,
    generator_cost,
    rough,
)
from calc.studies.search.goal import Goal
from calc.studies.search.grid import Records
from calc.studies.search.work import Work
from calc.units import MONEY, Amount, money

_FEWEST_GRID_DAYS, _FEWEST_GENERATOR_HOURS = 4, 20
"""A backup that is needed less than this in a year is not worth buying anything to avoid."""
_WORTH_LOWERING = 0.04
_IN_HAND_SOC = 0.1
"""The backup takes over this far above the cut-off, to leave something for a power cut or a late start."""


class Reliance(NamedTuple):
    """A mean year's days on the grid, or else hours of generator, and what the electricity and the running cost."""

    amount: float
    cost: float
    totals: Totals


class Addition(NamedTuple):
    """A change, what it does in words, and what it saves in a year beyond any free change that it includes."""

    verified: Verified
    effect: Message
    saving: float


def leans_on_backup(design: Design) -> bool:
    """Whether a design is of a system that is in use, with a grid or a generator to fall back on."""
    has_backup = design.falls_back_on_grid or (design.generator and design.generator.owned and not design.grid)
    return bool(has_backup) and design.owns_battery


def without_backup(now: Situation) -> Situation:
    """The same system on its own, with its battery stopping where the backup now takes over."""
    design, dod = now.design, now.design.bank.max_dod
    if design.grid:
        dod = 1 - design.grid.kept_soc(dod)
    edits = dict.fromkeys(("grid", "generator", "essential_reserve_soc")) | {"battery.max_dod": max(0.05, dod)}
    return now.after(now.change("alone", Tier.SETTING, NOTHING, edits))


def additions(now: Situation, rules: Rules) -> Work[list[Addition]]:
    """Find any free change, and then the cheapest additions that cut the reliance by a half and by nine tenths."""
    on_grid, goal = bool(now.design.grid), Goal.of(now.design)
    before = yield from _reliance(now.design, now.records)
    if before.amount < (_FEWEST_GRID_DAYS if on_grid else _FEWEST_GENERATOR_HOURS):
        return []
    found: list[Addition] = []

    def offer(allowed: Allowed, aim: Message) -> Work[Reliance | None]:
        after = yield from _reliance(allowed.change.design, now.records)
        if goal.missed_by(after.totals) or after.cost >= before.cost:
            return None
        saving = before.cost - after.cost
        effect = _effect(allowed, after, saving, is_further=first is not None)
        found.append(Addition(Verified(allowed, after.totals, aim), effect, saving))
        return after

    first = None
    free = _later_takeover(now)
    if free and (allowed := (yield from rules.allow(free))) and (after := (yield from offer(allowed, DO_FIRST))):
        now, first, before = now.after(free), free.briefly(), after
    growth = Growth(now, first, rules, "purchase", without_backup(now).raw if on_grid else None)
    what = say("fix.of-grid-days", "days on the grid") if on_grid else say("fix.of-generator-hours", "generator hours")
    for share in SHARES_LEFT:
        left = share * before.amount
        aimed_at = Goal(left) if on_grid else Goal(goal.max_outage_days, goal.basis, left, goal.max_essential_days)
        if not (sizes := (yield from growth.cheapest(aimed_at))):
            break
        if any(sizes[0].change.raw == one.verified.allowed.change.raw for one in found):
            continue
        panels = growth.panels_alone(sizes[0].change) if share == SHARES_LEFT[0] else None
        if panels and (allowed := (yield from rules.allow(panels))):
            yield from offer(allowed, say("fix.aim.panels", "Panels alone, with no battery to match"))
        yield from offer(sizes[0], cheapest_way(share, what, is_further=first is not None))
    return found


def choice(design: Design, found: list[Addition]) -> tuple[int | None, Message]:
    """Return the place of the change that gains most over the years weighed, if any gains, and our advice."""
    prices, costs = design.prices, [one.verified.allowed.extra_cost for one in found]
    gains = {place: YEARS_WEIGHED * found[place].saving - cost for place, cost in enumerate(costs) if cost > 0}
    free = 0 if costs[0] <= 0 else None
    rate = Amount(prices.fuel_per_l, f"{MONEY}/L", currency=prices.currency)
    at_price = say("fix.at-fuel-price", "with fuel at {rate}", rate=rate)
    if design.grid:
        rate = Amount(prices.grid_per_kwh, f"{MONEY}/kWh", currency=prices.currency)
        at_price = say("fix.at-grid-price", "with the grid at {rate}", rate=rate)
    caution = _about_the_setting(design, found[0].verified.allowed.change.design) if free is not None else NOTHING
    if gains and gains[best := max(gains, key=gains.__getitem__)] > 0:
        advice = say(
            "fix.advice.pays",
            "We would choose the one at {price}, which saves the most over {years} years, {at_price}.",
            price=money(costs[best], prices.currency),
            years=YEARS_WEIGHED,
            at_price=at_price,
        )
        return best, joined([advice, caution])
    start = say("fix.advice.free", "We would make the free change.") if free is not None else NOTHING
    advice = say(
        "fix.advice.none-pays",
        "No addition here pays for itself within {years} years, {at_price}, so buy one only if you want to need the"
        " {backup} less.",
        years=YEARS_WEIGHED,
        at_price=at_price,
        backup=say("fix.grid", "grid") if design.grid else say("fix.the-generator", "generator"),
    )
    return free, joined([start, caution, advice if gains else NOTHING])


def _about_the_setting(design: Design, lowered: Design) -> Message:
    def kept_kwh(one: Design) -> float:
        bank = one.bank
        return (one.grid.kept_soc(bank.max_dod) - 1 + bank.max_dod) * bank.capacity_wh / 1000 if one.grid else 0.0

    if not design.grid:
        return say("fix.advice.start", "The start level is set in the inverter or the generator's automatic starter.")
    return say(
        "fix.advice.cuts",
        "The lower setting keeps at least {kept:kWh:2} in the battery for a power cut, instead of {had:kWh:2}, so leave"
        " it alone if you often have cuts.",
        kept=kept_kwh(lowered),
        had=kept_kwh(design),
    )


def _later_takeover(now: Situation) -> Change | None:
    """Let the battery go nearly as low as its chemistry normally allows before the backup takes over."""
    design = now.design
    deeper = deeper_discharge(now)
    raw, dod = (deeper.raw, deeper.design.bank.max_dod) if deeper else (now.raw, design.bank.max_dod)
    level = round(1 - dod + _IN_HAND_SOC, 6)
    if design.grid:
        had = design.grid.kept_soc(design.bank.max_dod)
        step = say("fix.later-grid", "set the grid to take over at {level:ratio} charge", level=level)
        edits = {"grid.reserve_soc": level}
    else:
        assert design.generator
        had = design.generator.levels(design.normal_dod)[0]
        step = say("fix.later-generator", "start the generator at {level:ratio} charge", level=level)
        edits = {"generator.start_soc": level}
    if had - level < _WORTH_LOWERING:
        return None
    in_full = say("fix.instead-of", "{step} instead of {had:ratio}", step=step, had=round(had, 2))
    return Change("later", Tier.SETTING, (in_full,), edited(raw, edits), brief=step)


def _reliance(design: Design, records: Records) -> Work[Reliance]:
    weather, grid = records.weather, design.grid
    system, totals = yield from run_whole(design, records, keep_hours=bool(grid))
    cost = generator_cost(design, totals)
    if not grid:
        return Reliance(totals.generator_hours_per_year, cost, totals)
    days = yearly(weather, days_by_month(weather, days_on_grid(totals)))
    cost += design.prices.grid_per_kwh * yearly(weather, grid_energy(grid, system, totals).bought) / 1000
    totals.drop_hours()
    return Reliance(days, cost, totals)


def _effect(allowed: Allowed, after: Reliance, saving: float, *, is_further: bool) -> Message:
    design, amount = allowed.change.design, max(1, round(after.amount)) if after.amount else 0
    left = say("fix.generator-hours", "about {hours:hour|hours} of generator a year", hours=amount)
    if design.grid:
        left = say("fix.grid-days", "about {days:day|days} a year on the grid", days=amount)
    saves = say("fix.saves-yearly", "saves about {saving} a year", saving=rough(saving, design))
    if is_further:
        saves = say("fix.saves-further", "saves a further {saving} a year", saving=rough(saving, design))
    if (years := allowed.extra_cost / saving) <= 0:
        return joined([left, saves], " · ")
    pays = say("fix.pays-back", "pays for itself in {years:year|years}", years=max(1, round(years)))
    if years > design.prices.years:
        pays = say("fix.never-pays", "does not pay for itself")
    return joined([left, saves, pays], " · ")

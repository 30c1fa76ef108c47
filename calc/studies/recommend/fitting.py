"""Fit as much of the margin as the limits allow."""

import math
from dataclasses import replace

from calc.results.types.recommend import Binding
from calc.studies.recommend.chooser import Chooser, Proven
from calc.studies.recommend.needs import Needs
from calc.studies.recommend.sizing import Terms
from calc.studies.search.goal import Goal
from calc.studies.search.work import Work

USUAL_MOST_GENERATOR_HOURS = 400.0
"""Assumed, unless a limit is typed or nothing can keep to it: about two hours on each day of the darker half-year."""
_MARGIN_STEP = 0.01
_ROOF_IS_FULL = 0.75
_PREMIUM, _PREMIUM_PER_MARGIN = 0.2, 1.0
"""Once the roof is full, margin must come from batteries, at a steeply rising price. We then pay no more over the bare
cheapest than this share, plus the margin's own share."""


def all_terms(needs: Needs) -> list[Terms]:
    """List the terms to try in turn: with the usual limit on a generator's hours, and then without it."""
    goal = Goal.of(needs.typed)
    goals = [goal]
    if needs.bare.generator and goal.max_generator_hours == math.inf:
        goals.insert(0, replace(goal, max_generator_hours=USUAL_MOST_GENERATOR_HOURS))
    return [Terms(goal, needs.margin, needs.limits) for goal in goals]


def best_with_margin(chooser: Chooser) -> Work[tuple[Proven, Terms] | None]:
    """Return the best system with the whole margin, or else with as much of it as fits, and the terms that it met."""
    needs, whole = chooser.needs, None
    for terms in all_terms(needs):
        if whole := (yield from chooser.best(terms)):
            break
    roof_is_full = not whole or needs.owned_w + whole.pick.array.watts >= _ROOF_IS_FULL * terms.limits.solar_w
    if whole and not (roof_is_full and needs.typed.search.margin is None and not needs.typed.grid):
        return whole, terms
    if not terms.margin or not (bare := (yield from chooser.best(replace(terms, margin=0.0)))):
        return (whole, terms) if whole else None
    if needs.typed.search.margin is None and terms.limits.solar_w < math.inf and not needs.typed.grid:
        most = bare.total * (1 + _PREMIUM + _PREMIUM_PER_MARGIN * terms.margin)
        if whole and whole.total <= most:
            return whole, terms
        terms = replace(terms, limits=replace(terms.limits, budget=min(most, terms.limits.budget)))
    best = (yield from _with_most_margin(chooser, terms)) or bare
    return best, replace(terms, margin=best.margin)


def limits_on_margin(chooser: Chooser, terms: Terms) -> Work[list[Binding]]:
    """Name the limits that leave no room for the whole margin."""
    needs, limits = chooser.needs, terms.limits
    if limits.budget == needs.limits.budget < math.inf:
        any_price = Terms(terms.goal, needs.margin, replace(limits, budget=math.inf))
        if (yield from chooser.pick(any_price, hasty=True)):
            return ["budget"]
    room: dict[Binding, float] = {"roof": limits.solar_w, "battery": limits.battery_wh}
    # An owned battery grows by only a few more of the same, and an owned station not at all.
    owned: list[Binding] = ["parts"] if needs.bare.station or needs.bare.owns_battery else []
    return [*(name for name, limit in room.items() if limit < math.inf), *owned] or [needs.beyond_limits]


def _with_most_margin(chooser: Chooser, terms: Terms) -> Work[Proven | None]:
    low, high = 0, round(terms.margin / _MARGIN_STEP)
    while low < high:
        middle = (low + high + 1) // 2
        fits = yield from chooser.pick(replace(terms, margin=round(middle * _MARGIN_STEP, 2)), hasty=True)
        low, high = (middle, high) if fits else (low, middle - 1)
    # The trials may promise a little more than the whole record bears out.
    for steps in (low, low - 2, low // 2):
        if steps > 0 and (some := (yield from chooser.best(replace(terms, margin=round(steps * _MARGIN_STEP, 2))))):
            return some
    return None

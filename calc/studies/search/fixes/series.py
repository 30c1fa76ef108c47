"""A series of ever larger additions, for a system whose outages only a large purchase would end."""

import math

from calc.design import Design
from calc.studies.search.fixes.change import Change, Situation, Tier
from calc.studies.search.fixes.charging import generators
from calc.studies.search.fixes.growth import Growth, Verified, objective_for, run_whole
from calc.studies.search.fixes.rules import Rules
from calc.studies.search.fixes.shown import OUTAGE_DAYS, SHARES_LEFT, cheapest_way
from calc.studies.search.fixes.sizes import resized
from calc.studies.search.goal import Goal
from calc.studies.search.work import Work

TOO_DEAR = 3
"""A purchase is out of reach if it costs more than this many times as much as another that works."""

_PART_OF_THE_PRICE = 0.75
"""An addition that is not enough is left out if it costs more than this share of one that is."""
_FEWEST_DAYS_LEFT = 1.0


def wants_a_series(design: Design, met: list[Verified]) -> bool:
    """Whether only a large purchase is enough, and the system is owned or a generator is by far the cheapest."""
    if any(one.allowed.change.tier < Tier.GENERATOR for one in met):
        return False
    engines = [one.allowed.extra_cost for one in met if one.allowed.change.adds_generator]
    sizes = [one.allowed.extra_cost for one in met if not one.allowed.change.adds_generator]
    return design.owns_battery or (bool(engines) and min(sizes, default=math.inf) > TOO_DEAR * min(engines))


def series(
    now: Situation, first: Change | None, free: Verified | None, rules: Rules, met: list[Verified], outage_days: float
) -> Work[list[Verified]]:
    """Find the cheapest additions that end half of the outage days, nine in ten, and all. Each builds on `free`.

    `met` holds the changes already known to be enough. If a generator is one, it is tried beside each addition too.
    """
    goal, found = Goal.of(now.design), []
    if free:
        first, outage_days = free.allowed.change.briefly(), goal.outage_days(free.totals)
        now = now.after(first)
    growth = Growth(now, first, rules, objective_for(now.design))
    if free and (enough := (yield from growth.verified(goal))):
        found.append(enough)
    prices = [one.allowed.extra_cost for one in (*met, *found) if not one.allowed.change.adds_generator]
    for share in SHARES_LEFT:
        if (left := share * outage_days) <= max(_FEWEST_DAYS_LEFT, goal.max_outage_days):
            break
        one = yield from growth.verified(Goal(left, goal.basis, goal.max_generator_hours))
        if not one or one.allowed.extra_cost > _PART_OF_THE_PRICE * min(prices, default=math.inf):
            break
        if not one.repeats(found):
            found.append(one._replace(aim=cheapest_way(share, OUTAGE_DAYS, is_further=bool(free))))
            if any(other.allowed.change.adds_generator for other in met):
                found += yield from _with_generator(growth, one.allowed.change, goal)
    return found


def _with_generator(growth: Growth, addition: Change, goal: Goal) -> Work[list[Verified]]:
    """Join a generator to an addition. Any battery that its charger needs is counted in with the addition's own."""
    now = growth.now
    if (ladder := generators(now.after(addition))) and ladder[0].key != "generator":
        addition = resized(now, growth.cell_of(ladder[0])).after(growth.first)
        ladder = generators(now.after(addition))
    for change in (change for change in ladder if change.key == "generator"):
        if allowed := (yield from growth.rules.allow(change.after(addition))):
            _, totals = yield from run_whole(allowed.change.design, now.records)
            if not goal.missed_by(totals):
                return [Verified(allowed, totals)]
    return []

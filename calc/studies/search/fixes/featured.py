"""Which of a failing design's fixes stand under its verdict, and what else needs saying about them."""

from calc.design import Design
from calc.design.chemistry import LEAD_ACID
from calc.messages import NOTHING, Message, joined, say
from calc.studies.search.fixes.change import Tier
from calc.studies.search.fixes.growth import Verified
from calc.studies.search.fixes.shown import YEARS_WEIGHED, generator_cost, rough

_ENOUGH = say("fix.aim.enough", "The cheapest that is enough with no generator")
_BURNS_FUEL = say("fix.aim.generator", "Enough, but it burns fuel")
_CHEAPEST = say("fix.aim.cheapest", "The cheapest that is enough")
_CHEAPEST_WITH_FUEL = say(
    "fix.aim.cheapest-with-fuel", "The cheapest that is enough, counting {years} years of fuel", years=YEARS_WEIGHED
)
_MUST_START = say(
    "fix.note.must-start",
    "A generator is enough only if it is started whenever the battery is low, at any hour, and it must run outdoors.",
)
_MATCH_LEAD = say("fix.note.lead", "New lead-acid batteries wear quickly beside old ones, so ask before you mix them.")
_MATCH_LITHIUM = say("fix.note.lithium", "An added battery must be one that the maker allows beside yours.")


def with_complete_aims(found: list[Verified], met: list[bool]) -> list[Verified]:
    """Finish a series with the best purchase that is enough, and the best of the other sort: with or without engine."""
    named, seen = list(found), set[bool]()
    for place, one in enumerate(found if any(one.aim for one in found) else ()):
        has_engine = one.allowed.change.adds_generator
        if met[place] and one.allowed.change.tier >= Tier.GENERATOR and has_engine not in seen:
            aims = (_ENOUGH, _BURNS_FUEL) if seen else (_CHEAPEST, _CHEAPEST_WITH_FUEL)
            named[place] = one._replace(aim=aims[has_engine])
            seen.add(has_engine)
    return named


def featured(found: list[Verified], met: list[bool]) -> list[int]:
    """The places of a whole series, the cheapest first, or else of the best fix and one of another sort."""
    if any(one.aim for one in found):
        costs = [one.allowed.extra_cost for one in found]
        # Of the additions that are not enough, only the smallest stands beside a cheaper change that is.
        part_way = [costs[place] for place, one in enumerate(found) if one.aim and costs[place] and not met[place]]
        most = max(costs[0], min(part_way, default=0.0))
        series = [p for p, one in enumerate(found) if one.aim and (met[p] or not met[0] or costs[p] <= most)]
        return sorted({0, *series}, key=lambda place: (found[place].aim == _BURNS_FUEL, costs[place]))
    # Something to buy stands beside a free change, or the reverse, and panels or battery beside a generator.
    free = [one.allowed.extra_cost == 0 if one.allowed.change.priced else None for one in found]
    places = [place for place in range(1, len(found)) if free[place] not in (None, bool(free[0]))][:1]
    if found and found[0].allowed.change.adds_generator:
        sizes = [place for place, one in enumerate(found) if one.allowed.change.key.endswith(("panels", "battery"))]
        places = [*sorted(sizes, key=lambda place: found[place].allowed.extra_cost)[:1], *places]
    return list(dict.fromkeys([0, *places])) if found else []


def passed_over(design: Design, found: list[Verified]) -> Message:
    """Say why a generator that is cheap to buy is not in a series."""
    alone = next((one for one in found if one.allowed.change.key == "generator" and not one.aim), None)
    if not (alone and found[0].aim and alone.allowed.extra_cost < found[0].allowed.extra_cost):
        return NOTHING
    return say(
        "fix.advice.generator-alone",
        "A generator alone costs less to buy, but about {running} a year to run.",
        running=rough(generator_cost(alone.allowed.change.design, alone.totals), design),
    )


def small_print(design: Design, shown: list[Verified]) -> Message:
    """Say what the changes that are shown depend on, and what their prices leave out."""
    changes, bank, notes = [one.allowed.change for one in shown], design.bank, []
    if any(one.aim and one.allowed.extra_cost > 0 for one in shown) and not design.prices.labour:
        notes.append(say("fix.note.labour", "Prices are rough, and leave out labour and delivery."))
    if any(change.adds_generator for change in changes):
        notes.append(_MUST_START)
    if design.owns_battery and any(change.design.bank.capacity_wh > bank.capacity_wh for change in changes):
        notes.append(_MATCH_LEAD if bank.chemistry in LEAD_ACID else _MATCH_LITHIUM)
    return joined(notes)

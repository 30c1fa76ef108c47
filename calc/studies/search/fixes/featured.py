"""Which of a failing design's fixes stand under its verdict, and what else needs saying about them."""

from calc.design.chemistry import LEAD_ACID
from calc.messages import Message, joined, say
from calc.parts.concerns import concerns
from calc.studies.search.fixes.change import Situation, Tier
from calc.studies.search.fixes.growth import Verified
from calc.studies.search.fixes.shown import YEARS_WEIGHED

_MOST_FEATURED = 5

_CHEAPEST = say("fix.aim.cheapest", "The cheapest that is enough")
_CHEAPEST_TO_OWN = say(
    "fix.aim.cheapest-to-own", "The cheapest that is enough, counting {years} years of running it", years=YEARS_WEIGHED
)
_WITHOUT_ENGINE = say("fix.aim.no-generator", "The cheapest that is enough with no generator")
_DEARER_TO_RUN = say("fix.aim.dearer-to-run", "Cheaper to buy, but it burns more fuel")
_BY_DAY = say(
    "fix.note.by-day",
    "The generator is enough only if someone starts it whenever the battery is that low between 7 am and 10 pm. It"
    " must run outdoors.",
)
_AT_ANY_HOUR = say(
    "fix.note.any-hour",
    "Unless it is to be started by day, a generator must start whenever the battery is low, even at night, so it needs"
    " an automatic starter. It must run outdoors.",
)
_MATCH_LEAD = say("fix.note.lead", "New lead-acid batteries wear quickly beside old ones, so ask before you mix them.")
_MATCH_LITHIUM = say("fix.note.lithium", "An added battery must be one that the maker allows beside yours.")


def with_complete_aims(found: list[Verified], met: list[bool]) -> list[Verified]:
    """Finish a series with the best purchase that is enough, the best with no generator, and the cheapest to buy."""
    enough = [
        one for one, is_met in zip(found, met, strict=True) if is_met and one.allowed.change.tier >= Tier.GENERATOR
    ]
    if not (enough and any(one.aim for one in found)):
        return found
    best = enough[0]
    aims = {min(enough, key=lambda one: one.allowed.extra_cost).allowed.change: _DEARER_TO_RUN}
    if no_engine := [one for one in enough if not one.allowed.change.adds_generator]:
        aims[no_engine[0].allowed.change] = _WITHOUT_ENGINE
    aims[best.allowed.change] = _CHEAPEST_TO_OWN if best.allowed.change.adds_generator else _CHEAPEST
    return [one._replace(aim=aims.get(one.allowed.change, one.aim)) for one in found]


def featured(found: list[Verified], met: list[bool]) -> list[int]:
    """The places of a whole series, the cheapest first, or else of the best fix and one of another sort."""
    if any(one.aim for one in found):
        costs = [one.allowed.extra_cost for one in found]
        # Of the additions that are not enough, only the smallest stands beside a cheaper change that is.
        part_way = [costs[place] for place, one in enumerate(found) if one.aim and costs[place] and not met[place]]
        most = max(costs[0], min(part_way, default=0.0))
        series = [p for p, one in enumerate(found) if one.aim and (met[p] or not met[0] or costs[p] <= most)]
        if len(series) > _MOST_FEATURED:
            series = [place for place in series if met[place] or costs[place] < max(part_way)]
        return sorted({0, *series}, key=lambda place: (found[place].aim == _DEARER_TO_RUN, costs[place]))
    # Something to buy stands beside a free change, or the reverse, and panels or battery beside a generator.
    free = [one.allowed.extra_cost == 0 if one.allowed.change.priced else None for one in found]
    places = [place for place in range(1, len(found)) if free[place] not in (None, bool(free[0]))][:1]
    if found and found[0].allowed.change.adds_generator:
        sizes = [place for place, one in enumerate(found) if one.allowed.change.key.endswith(("panels", "battery"))]
        places = [*sorted(sizes, key=lambda place: found[place].allowed.extra_cost)[:1], *places]
    return list(dict.fromkeys([0, *places])) if found else []


def small_print(now: Situation, shown: list[Verified], advised: Verified | None) -> Message:
    """Say what the changes that are shown depend on, and what their prices leave out."""
    design, changes, bank, notes = now.design, [one.allowed.change for one in shown], now.design.bank, []
    if advised and advised.aim:
        had = {check.code for check in concerns(design, now.records.weather)}
        notes += [
            say("fix.note.check", "The change that we advise brings a caution. {finding}", finding=check.with_remedy)
            for check in concerns(advised.allowed.change.design, now.records.weather)
            if check.code not in had
        ][:1]
    if any(one.aim and one.allowed.extra_cost > 0 for one in shown) and not design.prices.labour:
        notes.append(say("fix.note.labour", "Prices are rough, and leave out labour and delivery."))
    has_grown = design.battery.to_buy_ah or any(array.rated_w and not array.owned for array in design.arrays)
    if design.owns_battery and has_grown and any(one.aim for one in shown):
        notes.insert(0, say("fix.note.further", "These come on top of what is already on your list."))
    if engines := [change.design.generator for change in changes if change.adds_generator and change.design.generator]:
        notes.append(_BY_DAY if all(engine.quiet_hours for engine in engines) else _AT_ANY_HOUR)
    if design.owns_battery and any(change.design.bank.capacity_wh > bank.capacity_wh for change in changes):
        notes.append(_MATCH_LEAD if bank.chemistry in LEAD_ACID else _MATCH_LITHIUM)
    return joined(notes)

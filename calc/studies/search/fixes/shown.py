"""A fix in words."""

from calc.design import Design
from calc.messages import Message, joined, say
from calc.results.types.search import PricedChange
from calc.results.verdict import record_length
from calc.simulate.series import yearly
from calc.simulate.totals import Totals
from calc.studies.search.fixes.change import Tier
from calc.studies.search.fixes.rules import Allowed
from calc.units import Amount, money

YEARS_WEIGHED = 10
"""Running costs and savings are set against a purchase over so many years, which a lithium battery should last."""
SHARES_LEFT = (0.5, 0.1)
"""A series of additions aims to leave these shares of the shortage."""

OUTAGE_DAYS = say("fix.of-outage-days", "outage days")
DO_FIRST = say("fix.aim.free", "Do this first")


def cheapest_way(share_left: float, what: Message, *, is_further: bool) -> Message:
    """Name an addition's aim. `is_further` is set if the share is of what a free change leaves."""
    if is_further:
        what = say("fix.aim.left", "remaining {what}", what=what)
    if share_left == SHARES_LEFT[0]:
        return say("fix.aim.half", "The cheapest addition that halves the {what}", what=what)
    return say("fix.aim.most", "The cheapest that ends nine in ten of the {what}", what=what)


def generator_cost(design: Design, totals: Totals) -> float:
    """What a generator's fuel and servicing cost in a mean year."""
    return _fuel_cost(design, totals) + design.prices.generator_upkeep_per_hour * totals.generator_hours_per_year


def rough(amount: float, design: Design) -> Amount:
    """A yearly sum of money, to two figures."""
    return money(float(f"{amount:.2g}"), design.prices.currency)


def priced_change(allowed: Allowed, effect: Message, *, met: bool) -> PricedChange:
    """Describe a change, its price and its effect."""
    change = allowed.change
    return {
        "key": change.key,
        "label": change.label,
        "price": _price(allowed),
        "effect": effect,
        "extra_cost": allowed.extra_cost if change.priced else None,
        "meets_target": met,
        "design": change.raw,
    }


def yearly_effect(design: Design, totals: Totals) -> Message:
    """Say how many outage days and generator hours a design has over the whole record, and what its fuel costs."""
    days, weather = totals.outage_days_per_year, totals.weather
    if not days:
        outages = say("fix.no-outage", "no outage in {record}", record=record_length(weather))
    elif days < 1:
        count, years = len(totals.outage_days), round(weather.years, 1)
        outages = say("fix.rare", "{days:outage day|outage days} in {years:year|years}", days=count, years=years)
    else:
        outages = say("fix.outages", "about {days:outage day|outage days} a year", days=round(days))
    if days and totals.essential and totals.essential.outage_days:
        outages = say("fix.essential-short", "{outages}, with essential loads going short too", outages=outages)
    elif days and totals.essential:
        outages = say("fix.essential-holds", "{outages}, but none for the essential loads", outages=outages)
    if totals.generator_hours_per_year:
        hours = max(1, round(totals.generator_hours_per_year))
        fuel = _fuel_cost(design, totals)
        if fuel < 1:
            return say(
                "fix.helped", "{outages}, with {hours:hour|hours} of generator a year", outages=outages, hours=hours
            )
        return say(
            "fix.fuelled",
            "{outages}, with {hours:hour|hours} of generator and about {fuel} of fuel a year",
            outages=outages,
            hours=hours,
            fuel=rough(fuel, design),
        )
    return outages


def _fuel_cost(design: Design, totals: Totals) -> float:
    return design.prices.fuel_per_l * yearly(totals.weather, totals.fuel_l_by_month(design.generator))


def _price(allowed: Allowed) -> Message:
    change, extra = allowed.change, allowed.extra_cost
    amount = money(abs(extra), change.design.prices.currency)
    if not change.priced:
        return say("fix.not-priced", "Not priced")
    if extra:
        return joined([amount]) if extra > 0 else say("fix.saves", "Saves {amount}", amount=amount)
    if "inverter" in change.key.split("+"):
        return say("fix.in-the-price", "Already in the price")
    # Driving and shore power cost something to use, so they are not called free.
    return say("fix.free", "Free") if change.tier <= Tier.HABIT else say("fix.nothing-to-buy", "Nothing to buy")

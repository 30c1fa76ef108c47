"""What a result says about the grid: how its cuts went, what the answer rests on, and its warnings."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from calc.design import Design
from calc.errors import Notice
from calc.messages import NOTHING, Message, say
from calc.simulate.cuts import cuts_in
from calc.simulate.day_counts import days_by_month
from calc.simulate.dispatch import ran_out
from calc.simulate.grid_energy import days_on_grid
from calc.simulate.run import Simulation
from calc.simulate.series import Monthly

NEEDS_PLACE, TOO_LARGE_FOR_A_CUT = "grid-needs-place", "grid-large-load"

_OVERLOADS = ("inverter-undersized", "battery-current")
_LONGEST_COUNTED_H = 30 * 24
"""A cut that is longer than this is life off the grid, and its outages are counted in days."""


class CutRecord(NamedTuple):
    """The cuts of a whole record."""

    total: int
    failed: int
    """Those in which any load was not met."""
    longest_h: float


def cut_record(run: Simulation) -> CutRecord | None:
    """Count the cuts. Return None if there is no grid, or if it is away for more than a month at a time."""
    if not run.design.grid:
        return None
    cuts = cuts_in(run.design.grid, run.weather)
    longest_h = max((stop - first for first, stop in cuts), default=0) / 60
    if longest_h > _LONGEST_COUNTED_H:
        return None
    # An hour that two cuts share counts against the first, which is the one that has had time to empty the battery.
    hours = {short.hour for short in run.history.shortfalls if short.load_wh and short.waiting_load is None}
    failed = {bisect_left(cuts, 60 * hour + 1, key=itemgetter(1)) for hour in hours}
    # The record is a loop of the timetable, so a cut across its ends is one cut.
    if len(cuts) > 1 and (cuts[0][0], cuts[-1][1]) == (0, 60 * run.weather.hours):
        return CutRecord(len(cuts) - 1, len({place % (len(cuts) - 1) for place in failed}), longest_h)
    return CutRecord(len(cuts), len(failed), longest_h)


def fallback_days_by_month(run: Simulation) -> Monthly | None:
    """Count the days on which the grid took over, in the whole record. Return None unless it is only a fallback."""
    return days_by_month(run.weather, days_on_grid(run.history)) if run.design.falls_back_on_grid else None


def cuts_held(cuts: CutRecord, years: float) -> Message:
    """Name the cuts that a design got through."""
    if not cuts.total:
        return say("grid.held.no-cuts", "for as long as the grid stays on, since no cuts are entered")
    if cuts.total < 2 * years:
        often = say("grid.held.rare", "{cuts} in {years:year|years}", cuts=cuts.total, years=round(years, 1))
    else:
        often = say("grid.held.yearly", "{cuts} a year", cuts=round(cuts.total / years))
    return say(
        "grid.held", "through every cut ({often}, of up to {longest:hour|hours})", often=often, longest=cuts.longest_h
    )


def cuts_failed(cuts: CutRecord, years: float) -> Message:
    """Say in how many cuts a design failed."""
    if cuts.failed == cuts.total:
        return say("grid.failed.all", "in every cut")
    if cuts.failed < years:
        return say(
            "grid.failed.rare",
            "in {failed} of {cuts:cut|cuts} in {years:year|years}",
            failed=cuts.failed,
            cuts=cuts.total,
            years=round(years, 1),
        )
    return say(
        "grid.failed.yearly",
        "in about {failed} of {cuts:cut|cuts} a year",
        failed=round(cuts.failed / years),
        cuts=round(cuts.total / years),
    )


def cuts_caveat(design: Design) -> Message:
    """What the cuts that were entered cannot tell."""
    if design.falls_back_on_grid:
        return say("caveat.fallback", "The lights stay on for as long as the grid does, and no cuts are entered.")
    if not (design.grid and design.grid.has_cuts):
        return NOTHING
    if design.grid.cuts_per_year:
        return say("caveat.random-cuts", "Random cuts are only a sample, and a storm can bring a far longer one.")
    return say("caveat.timetable", "This holds for the cuts that you entered, and not for a longer one.")


def feels_the_weather(design: Design) -> bool:
    """Whether the weather matters to a design, through its sources, its battery or its heating and cooling."""
    follows = any(load.quantity and load.follows not in ("none", "fridge") for load in design.loads)
    return design.needs_place or follows or design.battery.place != "heated"


def with_grid_notices(run: Simulation, notices: list[Notice]) -> Iterator[Notice]:
    """Add the grid's notices. A load too large for the battery or the inverter is no fault if it misses every cut."""
    trips = any(short.load_wh and not ran_out(run.history.system, short) for short in run.history.shortfalls)
    for notice in notices:
        if notice.code in _OVERLOADS and notice.level == "fail" and not trips:
            message = say(
                "grid-large-load",
                "{fault} It runs from the grid here, so keep it switched off in a cut.",
                fault=notice.message,
            )
            yield replace(notice, code=TOO_LARGE_FOR_A_CUT, message=message, level="warn")
        else:
            yield notice
    if run.weather.kind == "none" and feels_the_weather(run.design):
        message = say(
            "grid-needs-place",
            "Heating, cooling and an unheated battery depend on the weather. Choose the place, to count them properly.",
        )
        yield Notice.of(message, "warn", "site")

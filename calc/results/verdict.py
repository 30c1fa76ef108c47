"""The answer, as a sentence."""

from collections.abc import Iterable

from calc.errors import Notice
from calc.messages import NOTHING, Message, joined, listed, say
from calc.results.design_warnings import MISMATCHES
from calc.results.grid import (
    NEEDS_PLACE,
    TOO_LARGE_FOR_A_CUT,
    cut_record,
    cuts_caveat,
    cuts_failed,
    cuts_held,
    fallback_days_by_month,
    feels_the_weather,
)
from calc.results.priorities import how_often, misses_essentials, named_fault, other_loads
from calc.results.proportion import OUT_OF_PROPORTION
from calc.results.types.simulation import Verdict, VerdictLevel
from calc.simulate.balance import energy_balance
from calc.simulate.day_counts import days_by_year, record_years
from calc.simulate.dispatch import ran_out
from calc.simulate.run import Simulation
from calc.simulate.series import per_year, yearly
from calc.weather.record import Weather
from calc.wording import MONTH_NAMES

FAILED_CHECK, DOUBTFUL_CHECK = "part-fails", "part-warns"
DEEP_COLD = "battery-deep-cold"

QUERIED = say("verdict.queried", "Has enough energy as entered, but one figure looks like a slip. Check it first.")

_NOT_READY_TO_BUILD = (
    NEEDS_PLACE,
    TOO_LARGE_FOR_A_CUT,
    "inverter-unsized",
    "load-part-measured",
    "load-never-runs",
    "inverter-together",
    "voltage-low",
)
_DAYS_TO_SHOW_A_PEAK = 24
"""With fewer outage days than this in the record, a worst season could be chance."""
_CAVEATS = {
    "none": say("caveat.none", "This holds for the cuts that you entered."),
    "typical": say("caveat.typical", "A typical year leaves out the bad ones, so it understates the risk."),
    "synthetic": say(
        "caveat.synthetic",
        "These hours are made up from monthly means. Real dull spells may be longer, so try a real record before you"
        " buy.",
    ),
    "estimate": say(
        "caveat.estimate",
        "This weather is a rough estimate, and its darkest month may be far too sunny. Fetch the real record before you"
        " buy anything.",
    ),
}
_COVERED_BY_CAVEAT = {"synthetic": ("synthetic-weather",), "estimate": ("rough-estimate",)}


def verdict(run: Simulation, outage_days_per_year: float, notices: list[Notice]) -> Verdict:
    """Say whether the system keeps the lights on. A system that fails in any way is never good."""
    failed = any(notice.level == "fail" for notice in notices)
    level: VerdictLevel = "bad"
    has_loads = any(energy_balance(run).load)
    if failed and not has_loads:
        sentence = say("verdict.no-loads-failed", "There are no loads yet, but its parts already fail a check.")
    elif not has_loads:
        sentence, level = say("verdict.no-loads", "There are no loads yet, so nothing can run out of power."), "warn"
    elif outage_days_per_year:
        sentence = _outages(run)
        if others := other_loads(run):
            sentence = joined([sentence, others])
        failed = failed or misses_essentials(run)
        level = "bad" if failed or outage_days_per_year >= max(1.0, run.design.search.max_outage_days) else "warn"
    elif any(notice.code in MISMATCHES for notice in notices):
        sentence = say("verdict.mismatch", "Has enough energy on paper, but its parts' voltages do not match.")
    elif any(notice.code == FAILED_CHECK for notice in notices):
        sentence = say("verdict.failed-check", "Has enough energy, but its parts fail a check.")
    elif failed:
        sentence = say("verdict.too-small", "Has enough energy, but a part is too small for its loads.")
    elif any(notice.code == OUT_OF_PROPORTION for notice in notices):
        sentence, level = QUERIED, "warn"
    elif any(notice.code == DOUBTFUL_CHECK for notice in notices):
        caution = say("verdict.doubtful-check", "Read the warning about its parts before you build it.")
        sentence, level = joined([_no_outages(run), caution]), "warn"
    elif any(notice.code == DEEP_COLD for notice in notices):
        # The model lets a lithium battery discharge at any temperature, so it would not show this outage.
        caution = say("verdict.deep-cold", "But its battery gets cold enough to switch itself off.")
        sentence, level = joined([_no_outages(run), caution]), "warn"
    else:
        sentence = _no_outages(run)
        guessed = run.weather.kind == "estimate" and feels_the_weather(run.design)
        unsure = guessed or any(notice.code in _NOT_READY_TO_BUILD for notice in notices)
        # A battery that has run down when the grid is needed would have little left for a cut.
        level = "warn" if unsure or _runs_down(run) else "good"
    return {
        "sentence": sentence,
        "level": level,
        "caveat": _caveat(run),
        "caveat_covers": list(_COVERED_BY_CAVEAT.get(run.weather.kind, ())),
    }


def _caveat(run: Simulation) -> Message:
    of_weather = caveat(run.weather, run.history.outage_days)
    if not run.design.grid:
        return of_weather
    # The odds of an outage in a later year mean nothing where the grid would take over.
    has_no_odds = run.design.falls_back_on_grid and run.weather.kind == "actual"
    matters = feels_the_weather(run.design) and run.weather.kind != "none" and not has_no_odds
    return joined([of_weather if matters else NOTHING, cuts_caveat(run.design)])


def record_length(weather: Weather) -> Message:
    """How much weather there is, as a sentence names it."""
    years = round(weather.years, 1)
    if weather.kind == "actual" and years == 1:
        return say("record.real-year", "a real year")
    if weather.kind == "actual":
        return say("record.real", "{years:year|years} of real weather", years=years)
    if weather.kind == "none":
        return say("record.none", "{years:year|years} of power cuts", years=years)
    if weather.kind == "typical":
        return say("record.typical", "a typical year")
    if weather.kind == "estimate":
        return say("record.estimated", "{years:year|years} of estimated weather", years=years)
    return say("record.synthetic", "{years:year|years} of synthetic weather", years=years)


def caveat(weather: Weather, outage_days: Iterable[int] = ()) -> Message:
    """What the record says of the years to come, given the days of it on which the design had an outage.

    A system that just holds is pinned by up to two of its years: the one that sets its panels, and the one that sets
    its battery. Of n + 1 years that are all alike, the new one is among those two with a chance of 2 in n + 1.
    """
    if weather.kind in _CAVEATS:
        return _CAVEATS[weather.kind]
    counts = zip(record_years(weather), days_by_year(weather, outage_days), strict=True)
    whole = [days for year, days in counts if year.whole]
    if len(whole) < 3:
        return say(
            "caveat.short",
            "So short a record misses the bad years: a system that only just holds in it may run short in half of"
            " the years to come.",
        )
    if short := sum(map(bool, whole)):
        return say(
            "caveat.outages",
            "It had an outage in {short} of {years:whole year|whole years}, so the chance of one in any year to come"
            " is about {chance:ratio:2}.",
            short=short,
            years=len(whole),
            chance=(short + 0.5) / (len(whole) + 1),
        )
    return say(
        "caveat.odds",
        "A worse year can come. A system that only just holds through {years:year|years} has an outage in up to about"
        " 1 later year in {odds}, and one with a margin less often.",
        years=len(whole),
        odds=(len(whole) + 1) // 2,
    )


def _in_use(run: Simulation, phrase: Message) -> Message:
    """Add the time of use to a phrase, since the answer holds only for that."""
    use = run.design.use
    return (
        phrase
        if use.is_constant
        else say("verdict.in-use", "{phrase}, if used {when}", phrase=phrase, when=use.in_words())
    )


def _helped(run: Simulation, phrase: Message) -> Message:
    if hours := _generator_hours(run):
        return say(
            "verdict.helped", "{phrase}, with about {hours:hour|hours} of generator a year", phrase=phrase, hours=hours
        )
    return phrase


def _runs_down(run: Simulation) -> Message:
    """Say how often a grid that is only a fallback takes over, if that is once a year or more."""
    by_month = fallback_days_by_month(run)
    if not by_month or (days := yearly(run.weather, by_month)) < 1:
        return NOTHING
    return say(
        "verdict.falls-back",
        "The battery runs down and the grid takes over on about {days:day|days} a year, {when}.",
        days=round(days),
        when=_in_use(run, _season(per_year(run.weather, by_month), round(sum(by_month)))),
    )


def _no_outages(run: Simulation) -> Message:
    if runs_down := _runs_down(run):
        return runs_down
    if cuts := cut_record(run):
        held = cuts_held(cuts, run.weather.years)
        if cuts.total and run.design.uses_weather:
            held = say("verdict.in-record", "{held} in {record}", held=held, record=record_length(run.weather))
        return say("verdict.lasts-cuts", "Keeps the lights on {held}.", held=_helped(run, _in_use(run, held)))
    record = _in_use(run, record_length(run.weather))
    if hours := _generator_hours(run):
        return say(
            "verdict.lasts-with-generator",
            "Keeps the lights on through every hour of {record}, with about {hours:hour|hours} of generator a year.",
            record=record,
            hours=hours,
        )
    return say("verdict.lasts", "Keeps the lights on through every hour of {record}.", record=record)


def _outages(run: Simulation) -> Message:
    history, weather = run.history, run.weather
    days = len(history.outage_days)
    emptied = len({short.hour // 24 for short in history.shortfalls if ran_out(history.system, short)})
    fault = (named_fault(run) if emptied else None) or _fault(emptied, tripped=days - emptied)
    if any(short.waiting_load is None for short in history.shortfalls) and (cuts := cut_record(run)):
        failed = cuts_failed(cuts, weather.years)
        if run.design.uses_weather and cuts.failed < cuts.total:
            failed = joined([failed, _season(per_year(weather, history.outage_days_by_month), days)], ", ")
        return say("verdict.fails-cuts", "{fault} {failed}.", fault=fault, failed=_helped(run, _in_use(run, failed)))
    if _fails_on_every_day_of_use(run):
        every_day = _in_use(run, say("verdict.every-use-day", "every day"))
        return say("verdict.every-day-of-use", "{fault} on {days}.", fault=fault, days=every_day)
    if days == len(weather.days):
        if not emptied:
            return say("verdict.never-runs", "Cannot run its largest load on any day of the year.")
        return say("verdict.every-day", "{fault} on every day of the year.", fault=fault)
    often = how_often(history)
    when = _in_use(run, _season(per_year(weather, history.outage_days_by_month), days))
    if hours := _generator_hours(run):
        return say(
            "verdict.outages-with-generator",
            "{fault} on {often}, {when}, even with about {hours:hour|hours} of generator a year.",
            fault=fault,
            often=often,
            when=when,
            hours=hours,
        )
    return say("verdict.outages", "{fault} on {often}, {when}.", fault=fault, often=often, when=when)


def _fails_on_every_day_of_use(run: Simulation) -> bool:
    use, failed = run.design.use, run.history.outage_days
    if use.is_constant:
        return False
    return all(place in failed for place, day in enumerate(run.weather.days) if use.includes(day))


def _fault(emptied: int, tripped: int) -> Message:
    """The cause of the outages, from the days that the battery emptied and the days that a load was too large."""
    if not emptied:
        return say("verdict.trips", "Cannot run its largest load")
    if not tripped:
        return say("verdict.empties", "Runs out of power")
    if emptied > tripped:
        return say("verdict.empties-or-trips", "Runs out of power, or trips on a large load,")
    return say("verdict.trips-or-empties", "Trips on a large load, or runs out of power,")


def _season(by_month: list[float], outage_days: int) -> Message:
    """When in the year the outages fall: the shortest run of months that holds all of them, or else most."""
    if months := _shortest_run(by_month, share=1 - 1e-9, longest=7):
        return say("season.all", "all {span}", span=_span(months)) if outage_days > 1 else _span(months)
    if months := _shortest_run(by_month, share=0.8, longest=6):
        return say("season.mostly", "mostly {span}", span=_span(months))
    if len(months := [month for month in range(12) if by_month[month]]) <= 3:
        return _span(months)
    if outage_days >= _DAYS_TO_SHOW_A_PEAK and (months := _shortest_run(by_month, share=1 / 3, longest=3)):
        return say("season.most-often", "most often {span}", span=_span(months))
    return say("season.spread", "spread through the year")


def month_span(months: Iterable[int]) -> tuple[list[int], Message]:
    """The shortest unbroken run of months that holds these, all counted from 1, and the words for it."""
    wanted = {month - 1 for month in months}
    first = min(sorted(wanted), key=lambda start: max((month - start) % 12 for month in wanted))
    run = [(first + step) % 12 for step in range(1 + max((month - first) % 12 for month in wanted))]
    return sorted(month + 1 for month in run), say("season.all-year", "all year") if len(run) == 12 else _span(run)


def _shortest_run(by_month: list[float], share: float, longest: int) -> list[int]:
    """The months with outages in the shortest run of months that holds this share of them, if there is such a run."""
    twice = by_month * 2
    for length in range(1, longest + 1):
        first = max(range(12), key=lambda month: sum(twice[month : month + length]))
        if sum(twice[first : first + length]) >= share * sum(by_month):
            return [month % 12 for month in range(first, first + length) if twice[month]]
    return []


def _span(months: list[int]) -> Message:
    names = [MONTH_NAMES[month] for month in months]
    if len(names) <= 3:
        return say("season.in", "in {months}", months=listed(names))
    return say("season.from", "from {first} to {last}", first=names[0], last=names[-1])


def _generator_hours(run: Simulation) -> int:
    hours = yearly(run.weather, energy_balance(run).generator_hours)
    return max(1, round(hours)) if hours else 0

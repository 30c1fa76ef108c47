"""The workings of the outages and of the battery's lowest and fullest days."""

from calc.messages import say
from calc.physics.battery import FULL_SOC
from calc.results.figure import Figure, looked_up, stated
from calc.results.grid import fallback_days_by_month
from calc.results.verdict import record_length
from calc.results.working.means import a_year
from calc.results.working.registry import brief, computed, figure_at, measured, no_value, working
from calc.simulate.day_counts import days_by_month, days_by_year, longest_run, record_years
from calc.simulate.run import Simulation

NO_BATTERY = say("working.no-battery", "There is no battery.")

_PAGE = "reliability/"


@working("reliability.outage_days_per_year")
def _outage_days(run: Simulation) -> Figure:
    how = say(
        "working.outage-days",
        "Days on which any load was not met, counted hour by hour through {record}.",
        record=record_length(run.weather),
    )
    return a_year(run.weather, run.history.outage_days_by_month, "days", how)


@working("reliability.grid_days_per_year")
def _grid_days(run: Simulation) -> Figure:
    if (by_month := fallback_days_by_month(run)) is None:
        return no_value(say("working.no-fallback", "The design does not keep the grid as a fallback."))
    how = say("working.grid-days", "Days on which the grid ran any load, however briefly.")
    return a_year(run.weather, by_month, "days", how)


@working("reliability.median_year_outage_days")
def _median_year(run: Simulation) -> Figure:
    years = _whole_years(run)
    if len(years) == 1:
        return years[0]
    ranked = sorted(year.value for year in years)
    how = say("working.middle.how", "The years are put in order of their outage days.")
    lower = looked_up(
        say("working.middle.lower", "Lower middle year"), ranked[(len(ranked) - 1) // 2], "days", how, _PAGE, *years
    )
    upper = looked_up(
        say("working.middle.upper", "Upper middle year"), ranked[len(ranked) // 2], "days", how, _PAGE, *years
    )
    return computed("(lower + upper) / 2", lower=lower, upper=upper)


@working("reliability.worst_year_outage_days")
def _worst_year(run: Simulation) -> Figure:
    years = {f"y{place}": year for place, year in enumerate(_years(run))}
    return computed(f"max({', '.join(years)})", **years) if len(years) > 1 else years["y0"]


@working("reliability.whole_years")
def _count_of_years(run: Simulation) -> Figure:
    how = say("working.whole-years", "Runs of twelve months, counted from the record's first day.")
    return measured(len(_whole_years(run)), how)


@working("reliability.years_without_outage")
def _years_without_outage(run: Simulation) -> Figure:
    failed = stated(
        say("working.failed-years", "Years with an outage"),
        sum(year.value > 0 for year in _whole_years(run)),
        "",
        say("working.failed-years.how", "Whole years with at least one outage day."),
        _PAGE,
    )
    return computed("years - failed", years=figure_at(run, "reliability.whole_years"), failed=failed)


@working("reliability.longest_outage_hours")
def _longest_outage(run: Simulation) -> Figure:
    hours, first = longest_run(short.hour for short in run.history.shortfalls if short.load_wh)
    if not hours:
        return measured(0, say("working.no-outage", "Every load was met in every hour."))
    how = say("working.hour-of-record", "In hours from the start of the weather record.")
    start = stated(say("working.outage-start", "The power fails"), first, "h", how, _PAGE)
    end = stated(say("working.outage-end", "The power returns"), first + hours, "h", how, _PAGE)
    note = say("working.longest-outage", "This is the longest unbroken run of hours with load not met.")
    return computed("end - start", note, start=start, end=end)


@working("reliability.unmet_fraction")
def _unmet_share(run: Simulation) -> Figure:
    asked = brief(run, "energy_kwh.load")
    if not asked.value:
        return measured(0.0, say("working.no-loads", "There are no loads."))
    return computed("unmet / asked", unmet=brief(run, "energy_kwh.unmet"), asked=asked)


@working("reliability.lowest_soc")
def _lowest_charge(run: Simulation) -> Figure:
    capacity = figure_at(run, "battery.capacity_wh")
    if not capacity.value:
        return measured(0.0, NO_BATTERY)
    least = stated(
        say("working.least-stored", "Least energy in the battery"),
        min(run.history.all_levels_wh()),
        "Wh",
        say("working.least-stored.how", "The least at the end of any hour or any power cut."),
        _PAGE,
    )
    return computed("least / capacity", least=least, capacity=capacity)


@working("reliability.full_days_per_year")
def _full_days(run: Simulation) -> Figure:
    days = (day for day, high in enumerate(run.history.daily_high_soc) if high >= FULL_SOC)
    how = say("working.full-days", "Days on which the charge reached {full:ratio}.", full=FULL_SOC)
    return a_year(run.weather, days_by_month(run.weather, days), "days", how)


@working("reliability.longest_days_without_full")
def _longest_without_full(run: Simulation) -> Figure:
    if not run.design.bank.capacity_wh:
        return no_value(NO_BATTERY)
    how = say(
        "working.not-full", "The longest run of days on which the charge stayed under {full:ratio}.", full=FULL_SOC
    )
    return measured(run.history.days_without_full, how)


def _years(run: Simulation) -> list[Figure]:
    """The outage days in each year of the record."""
    how = say("working.year-outages", "Days on which any load was not met.")
    counts = zip(record_years(run.weather), days_by_year(run.weather, run.history.outage_days), strict=True)
    return [stated(year.label, days, "days", how, _PAGE) for year, days in counts]


def _whole_years(run: Simulation) -> list[Figure]:
    years = _years(run)
    return [figure for figure, year in zip(years, record_years(run.weather), strict=True) if year.whole] or years

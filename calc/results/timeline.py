"""The simulation laid out in time: through the year, day by day and hour by hour."""

from datetime import date
from functools import lru_cache
from itertools import accumulate

from calc.design.battery import Battery
from calc.results.types.series import CalendarYear, Charge, GridHours, Hours
from calc.simulate.day_counts import days_by_year, record_years
from calc.simulate.grid_energy import hourly_grid_wh
from calc.simulate.run import Simulation
from calc.simulate.storage import battery_temperatures, capacity_share
from calc.simulate.system import System
from calc.simulate.totals import Totals
from calc.weather.record import DAYS_IN_MONTH, Weather

_MONTH_STARTS = [0, *accumulate(DAYS_IN_MONTH)]


def calendar_day(day: date) -> int:
    """A date's place in a 365-day year, from 0. A leap day shares the place of 28 February."""
    return _MONTH_STARTS[day.month - 1] + min(day.day, DAYS_IN_MONTH[day.month - 1]) - 1


@lru_cache(maxsize=2)
def _same_dates(weather: Weather) -> list[list[int]]:
    """For each day of the year, the days of the record that fall on it."""
    days: list[list[int]] = [[] for _ in range(365)]
    for index, day in enumerate(weather.days):
        days[calendar_day(day)].append(index)
    return days


@lru_cache(maxsize=2)
def _coldest_by_date(weather: Weather, place: str, indoor_c: float, shelter_gain_c: float) -> list[int]:
    """For each day of the year, the coldest that the battery is on it in any year."""
    hourly = battery_temperatures(Battery(place=place, indoor_c=indoor_c, shelter_gain_c=shelter_gain_c), weather)
    daily = [min(hourly[hour : hour + 24]) for hour in range(0, weather.hours, 24)]
    return [min(map(daily.__getitem__, days), default=daily[0]) for days in _same_dates(weather)]


def _cutoffs(system: System, battery_c: list[int]) -> list[float]:
    """The cut-off in force at each of these temperatures. Cold raises it above `floor_soc`."""
    bank = system.bank
    cutoffs = {degrees: round(1 - bank.max_dod * capacity_share(bank, degrees), 3) for degrees in set(battery_c)}
    return list(map(cutoffs.__getitem__, battery_c))


def _ranked(daily: list[float], dates: list[list[int]], *shares: float) -> list[list[float | None]]:
    """For each share, the value on each day of the year that lies that far from its lowest year to its highest."""
    if max(map(len, dates)) == 1:
        # With one year there is nothing to rank, and rounding is slow.
        only = [round(daily[days[0]], 3) if days else None for days in dates]
        return [list(only) for _ in shares]
    ordered = [sorted(map(daily.__getitem__, days)) for days in dates]
    return [[round(each[int(share * (len(each) - 1))], 3) if each else None for each in ordered] for share in shares]


def charge_through_year(run: Simulation) -> Charge:
    """For each day of the year: its lowest charge in the worst, the middle and the best year, and its outages."""
    history, dates = run.history, _same_dates(run.weather)
    lowest, median, best = _ranked(history.daily_low_soc, dates, 0, 0.5, 1)
    (median_high,) = _ranked(history.daily_high_soc, dates, 0.5)
    battery = run.design.battery
    coldest = _coldest_by_date(run.weather, battery.place, battery.indoor_c, battery.shelter_gain_c)
    outages = [0] * 365
    for day in history.outage_days:
        outages[calendar_day(run.weather.days[day])] += 1
    return {
        "floor_soc": 1 - history.system.bank.max_dod,
        "cutoff_soc": _cutoffs(history.system, coldest),
        "lowest": lowest,
        "median": median,
        "best": best,
        "median_high": median_high,
        "outage_share": [round(n / len(days), 3) if n else 0.0 for n, days in zip(outages, dates, strict=True)],
    }


def outage_calendar(run: Simulation) -> list[CalendarYear]:
    """Every day of every year, in order: its lowest charge, and its hours with unmet load."""
    history, days = run.history, run.weather.days
    outage_hours = [0] * len(days)
    for hour in {short.hour for short in history.shortfalls if short.load_wh}:
        outage_hours[hour // 24] += 1
    counts = days_by_year(run.weather, history.outage_days)
    return [
        {
            "label": year.label,
            "outage_days": count,
            "dates": [day.isoformat() for day in days[year.first_day : year.stop_day]],
            "lowest_soc": [round(low, 3) for low in history.daily_low_soc[year.first_day : year.stop_day]],
            "outage_hours": outage_hours[year.first_day : year.stop_day],
        }
        for year, count in zip(record_years(run.weather), counts, strict=True)
    ]


def worst_week(run: Simulation) -> Hours:
    """The seven days with the most unmet energy or, with none, those that lead to the lowest charge."""
    history, last = run.history, len(run.weather.days) - 7
    if history.outage_days:
        unmet_wh = [0.0] * (last + 7)
        for short in history.shortfalls:
            unmet_wh[short.hour // 24] += short.load_wh
        lows = history.daily_low_soc
        first = max(
            range(last + 1), key=lambda day: (round(sum(unmet_wh[day : day + 7]), 6), -sum(lows[day : day + 7]))
        )
    elif run.design.falls_back_on_grid:
        # The grid holds every low day at one level, so the worst week is the one in which the battery recovers least.
        highs = history.daily_high_soc
        first = min(range(last + 1), key=lambda day: sum(highs[day : day + 7]))
    else:
        first = max(0, min(last, history.daily_low_soc.index(min(history.daily_low_soc)) - 4))
    start, stop = 24 * first, 24 * first + 168
    return hours_between(history.system, start, history.soc(start, stop), history)


def hours_between(system: System, start: int, soc: list[float], totals: Totals) -> Hours:
    """Whole days from the hour `start`, at the battery bus. `supply_wh` includes `generator_wh` and `grid_wh`."""
    stop = start + len(soc)
    unmet_wh, generator_wh = [0.0] * len(soc), [0.0] * len(soc)
    for series, events in ((unmet_wh, totals.shortfalls), (generator_wh, totals.generator_runs)):
        for event in events:
            if start <= event.hour < stop:
                series[event.hour - start] += event.bus_wh
    grid_wh = hourly_grid_wh(system, totals, start, stop)
    of_grid: GridHours = {}
    if system.mains and system.mains.has_grid:
        cut_h = [sum(step.hours for step in steps if not step.grid_on) for steps in system.mains.steps[start:stop]]
        of_grid = {"grid_wh": grid_wh, "cut_h": cut_h}
    offered = zip(system.supply_wh[start:stop], generator_wh, grid_wh, strict=True)
    return {
        "dates": [day.isoformat() for day in system.demand.weather.days[start // 24 : stop // 24]],
        "supply_wh": [supplied + made + bought for supplied, made, bought in offered],
        "generator_wh": generator_wh,
        **of_grid,
        "demand_wh": system.demand.hourly_bus_wh(start, stop),
        "unmet_wh": unmet_wh,
        "soc": soc,
        "floor_soc": 1 - system.bank.max_dod,
        "cutoff_soc": _cutoffs(system, system.battery_c[start:stop]),
    }

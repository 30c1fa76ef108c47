"""Files with a row for each day: check them, fill their gaps and model their hours."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from calc.errors import InputError, Notice
from calc.messages import say
from calc.tables.archive import File, naming_file
from calc.weather.checking import quality
from calc.weather.checking.assemble import check_one_place, described, note_false_darkness, usual_air_c
from calc.weather.checking.gaps import (
    dates_in_words,
    day_to_copy,
    days_left_out,
    days_to_keep,
    filled_from,
    filled_in,
    refuse_if_mostly_missing,
    stretches_of,
)
from calc.weather.checking.site import find_station
from calc.weather.checking.timeline import check_span, step_of
from calc.weather.files.recognise import each_file
from calc.weather.raw import DAY_MIN, About, Columns, Hint, Raw, Station
from calc.weather.record import Weather
from calc.weather.synthesis import from_daily
from calc.weather.synthesis.hours import day_shapes

_DAILY_UNITS = {"kWh/m² a day": 1000, "MJ/m² a day": 1e6 / 3600, "mean W/m²": 24, "kJ/m² a day": 1 / 3.6}
_DAILY_UNITS["J/m² a day"] = 1 / 3600
_LONG_DAY_WH_M2 = 11_300
"""About what a summer's day brings above the atmosphere at any latitude, for a file with no place."""


@dataclass(frozen=True)
class Daily:
    """Each day's sunshine and mean temperature. Days may be absent."""

    days: tuple[date, ...]
    sun_wh_m2: list[float]
    air_c: list[float]
    on_collector: bool
    """Whether the sunshine fell on a tilted plane, and not on level ground."""
    source: str
    notices: tuple[Notice, ...]


def is_daily(raw: Raw) -> bool:
    """Whether the rows are a day apart."""
    return step_of(raw.minutes) == DAY_MIN


def read_daily(files: Sequence[File], mend_gaps: bool = True) -> Daily | None:
    """The days in daily files, which need not say where they are from. None if the files are not daily.

    Without `mend_gaps`, sunless days are reported but stay as they are.
    """
    raws = []
    for name, found in each_file(files):
        with naming_file(name):
            if not (isinstance(found, Raw) and is_daily(found)):
                return None
            raws.append(found)
    with naming_file(files[0][0] if len(raws) == 1 else ""):
        about, on_collector = raws[0].about, "ghi" not in raws[0].columns
        placed = about.latitude is not None and about.longitude is not None
        days, columns = _checked_days(raws, find_station(raws[0], Hint()) if placed else None, mend_gaps)
    return Daily(days, columns["sun"], columns["air_c"], on_collector, about.source, tuple(about.notices))


def weather_from_days(raws: list[Raw], hint: Hint) -> Weather:
    """Make a record from daily files of one place, modelling the hours of each day."""
    if any("ghi" not in raw.columns and "plane" in raw.columns for raw in raws):
        raise InputError(
            say(
                "weather-file.collector-days",
                "It holds each day's total on a tilted collector, which suits the solar heating calculator. Sizing "
                "a power system takes hourly figures, or daily ones on level ground (GHI).",
            )
        )
    sites, about = [find_station(raw, hint) for raw in raws], raws[0].about
    check_one_place([site[:2] for site in sites])
    days, columns = _checked_days(raws, sites[0], mend_gaps=True)
    swings = None
    if {"low_c", "high_c"} <= columns.keys():
        swings = [min(40.0, abs(high - low)) for low, high in zip(columns["low_c"], columns["high_c"], strict=True)]
    about.note(
        say(
            "weather-daily",
            "The weather has one figure a day. Each day's total is real, but its hours are modelled. That can"
            " flatter tilted panels in a cloudy winter and misjudge a small battery, so check on hourly weather.",
        )
    )
    record = from_daily(*sites[0], days, columns["sun"], columns["air_c"], columns.get("wind_m_s"), air_swing_c=swings)
    return replace(record, **described(about, days))


def _checked_days(raws: list[Raw], site: Station | None, mend_gaps: bool) -> tuple[tuple[date, ...], Columns]:
    about = raws[0].about
    for raw in raws:
        if raw.clock_h is not None and raw.about.utc_offset_h is not None:
            # Local midnights that were turned to UTC go back to their own dates, summer time or not.
            ahead = round(60 * (raw.about.utc_offset_h - raw.clock_h + 1))
            raw.minutes = [minute + ahead for minute in raw.minutes]
    first = min(min(raw.minutes) for raw in raws) // DAY_MIN
    size = max(max(raw.minutes) for raw in raws) // DAY_MIN - first + 1
    check_span(24 * size)
    days = [date.fromordinal(first + day) for day in range(size)]
    outside = [shape.outside_wh_m2 for shape in day_shapes(*site, days)] if site else [_LONG_DAY_WH_M2] * size
    level = all("ghi" in raw.columns for raw in raws)
    columns: Columns = {}
    for raw in reversed(raws):
        slots = [minute // DAY_MIN - first for minute in raw.minutes]
        for name, values in _in_our_units(raw, [outside[slot] if level else _LONG_DAY_WH_M2 for slot in slots]).items():
            laid = columns.setdefault(name, [math.nan] * size)
            for slot, value in zip(slots, values, strict=True):
                laid[slot] = value if value == value else laid[slot]
        about.notices += raw.about.notices if raw is not raws[0] else []
    sun = columns["sun"]
    if dark := [i for i, total in enumerate(sun) if total == 0 and outside[i] > 1000]:
        if mend_gaps:
            note_false_darkness(about, [days[i] for i in dark])
        else:
            when = dates_in_words(stretches_of([days[i] for i in dark]))
            about.note(
                say(
                    "weather-zero-sun.kept",
                    "The weather shows zero sun on {days:day|days} ({when}). Those days are used as they are.",
                    days=len(dark),
                    when=when,
                )
            )
        for i in dark if mend_gaps else ():
            sun[i] = math.nan
    kept = _fill_days(columns, days, about)
    if "air_c" not in columns:
        means_c = usual_air_c(about, site)
        columns["air_c"] = [means_c[day.month - 1] for day in days]
    return tuple(days[i] for i in kept), {name: [values[i] for i in kept] for name, values in columns.items()}


def _in_our_units(raw: Raw, outside: list[float]) -> Columns:
    """The file's columns, with `sun` in Wh/m² a day and impossible values blanked."""
    columns = raw.columns
    quality.blank_fill_values(columns)
    name = "ghi" if "ghi" in columns else "plane"
    if name not in columns:
        raise InputError(quality.NO_SUNSHINE)
    light = {name: [24 * value for value in columns[name]] if raw.light_unit == "power" else columns[name]}
    brightness = quality.high_value(light[name]) / max(*outside, 1)
    if brightness > 0 and max(outside) > 2000 and not (0.36 if len(outside) > 300 else 0.1) < brightness < 1.35:
        quality.rescale(light, raw.about, brightness, _DAILY_UNITS | {"Wh/m² a day": 1 / 24}, "Wh/m² a day")
    quality.check_air_and_wind(columns, raw.about)
    if "air_c" not in columns and {"low_c", "high_c"} <= columns.keys():
        columns["air_c"] = [(low + high) / 2 for low, high in zip(columns["low_c"], columns["high_c"], strict=True)]
    sun = [v if v <= 1.25 * most + 100 else math.nan for v, most in zip(light[name], outside, strict=True)]
    return {"sun": sun} | {name: columns[name] for name in ("air_c", "low_c", "high_c", "wind_m_s") if name in columns}


def _fill_days(columns: Columns, days: list[date], about: About) -> list[int]:
    """Fill missing days as hourly records are filled. Returns the days to keep."""
    kept, left_out = days_to_keep([math.isnan(total) for total in columns["sun"]], days[0])
    refuse_if_mostly_missing(sum(math.isnan(columns["sun"][i]) for i in kept), len(kept))
    for name, values in list(columns.items()):
        whole = bytes(value == value for value in values)
        missing = [i for i in kept if not whole[i]]
        if len(missing) > len(kept) / 2:
            del columns[name]
            continue
        for i in missing:
            values[i] = values[day_to_copy(i, whole) or 0]
        if missing and name in ("sun", "air_c", "wind_m_s"):
            when = dates_in_words(stretches_of([days[i] for i in missing]), about.kind == "typical")
            extent = say("weather-extent.days", "{days:day|days} ({when})", days=len(missing), when=when)
            if name == "sun":
                message = say(
                    "weather-gaps.daily-sunshine",
                    "Sunshine was missing on {extent}. {how}",
                    extent=extent,
                    how=filled_from(len(kept)),
                )
                about.note(message, "warn" if len(missing) > 2 else "info")
            else:
                about.note(filled_in(name, extent, len(missing) / len(kept)), "info")
    if left_out:
        about.note(days_left_out(left_out))
    return kept

"""Seeded random series, and the distribution of daily clearness about a month's mean."""

import math
from datetime import date
from functools import cache
from random import Random

from calc.weather.synthesis.formulas import clearest_day

_DULLEST_DAY = 0.05
_WIND_PERSISTENCE = 0.93
"""From hour to hour, for each of the wind's two components. Daily means then vary as stations' do."""
_CLOUD_PERSISTENCE, _CLOUD_SPREAD = 0.8, 1.9
"""The correlation from hour to hour of the logarithm of the cloud's thickness, and its standard deviation."""
_HAZE = 0.1
"""The thickness that remains between clouds, so that an overcast day stays dull all through."""
_CLOUD_HOURS = 8191
"""A prime, so that no two dates within 22 years have the same cloud."""


def correlated_normals(count: int, persistence: float, chance: Random) -> list[float]:
    """Standard normal values, each correlated with the one before."""
    # Only `random()` is promised to give the same sequence in every version of Python.
    series = [
        math.sqrt(-2 * math.log(1 - chance.random())) * math.cos(math.tau * chance.random()) for _ in range(count)
    ]
    innovation = math.sqrt(1 - persistence**2)
    for day in range(1, count):
        series[day] = persistence * series[day - 1] + innovation * series[day]
    return series


def cloud_on(day: date) -> list[float]:
    """The cloud's thickness in each hour of a date, on an arbitrary scale. It is the same at every place."""
    start = 24 * day.toordinal() % _CLOUD_HOURS
    return _cloud()[start : start + 24]


@cache
def _cloud() -> list[float]:
    draws = correlated_normals(_CLOUD_HOURS + 23, _CLOUD_PERSISTENCE, Random(1))
    return [_HAZE + math.exp(_CLOUD_SPREAD * draw) for draw in draws]


def with_dull_years(draws: list[float], years: int, spread: float) -> list[float]:
    """Move one month's draws, year by year, so that the years' means are spaced evenly through a normal curve.

    Days that follow only the day before give too few dull months, and ten years left to chance may hold none.
    """
    length = len(draws) // years
    means = [math.fsum(draws[year * length : (year + 1) * length]) / length for year in range(years)]
    shifts = {
        year: spread * _normal_quantile((rank + 0.5) / years) - means[year]
        for rank, year in enumerate(sorted(range(years), key=means.__getitem__))
    }
    return [draw + shifts[day // length] for day, draw in enumerate(draws)]


def _normal_quantile(share: float) -> float:
    """The standard normal value with this share below it, by Tukey's approximation.

    >>> round(_normal_quantile(0.95), 2)
    1.65
    """
    return 4.91 * (math.pow(share, 0.14) - math.pow(1 - share, 0.14))


def relative_wind_speeds(hours: int, chance: Random) -> list[float]:
    """Wind speeds on an arbitrary scale. The length of a wandering vector has a Rayleigh distribution."""
    speeds, east, north, draw = [], 0.5, 0.5, chance.random
    for _ in range(hours):
        east = _WIND_PERSISTENCE * east + draw() - 0.5
        north = _WIND_PERSISTENCE * north + draw() - 0.5
        speeds.append(math.hypot(east, north))
    return speeds


def daily_clearness_values(mean: float, count: int, spread: float = 1.0) -> list[float]:
    """Daily clearness indices from dullest to clearest, evenly spaced through Bendt's distribution.

    Its density is exponential between two limits, with the slope that gives the month's mean. A `spread` under 1
    draws every day that much nearer to the mean.
    """
    # The limits were fitted to ordinary months. They give way for means near or beyond them.
    low = min(_DULLEST_DAY, mean / 2)
    high = max(clearest_day(min(0.85, max(0.15, mean))), mean + 0.03)
    slope = _slope_for((mean - low) / (high - low))
    growth = math.expm1(slope)
    values = [low + (high - low) * math.log1p(growth * (rank + 0.5) / count) / slope for rank in range(count)]
    return [mean + spread * (clearness - mean) for clearness in values]


def _slope_for(mean: float) -> float:
    """The exponent of the density on 0 to 1 that has this mean, by bisection."""
    # Lopsided bounds, so that no midpoint is exactly zero.
    low, high = -600.0, 601.0
    for _ in range(30):
        slope = (low + high) / 2
        if -1 / math.expm1(-slope) - 1 / slope < mean:
            low = slope
        else:
            high = slope
    return slope

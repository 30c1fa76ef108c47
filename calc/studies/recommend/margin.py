"""How much more load a recommended system must bear, so that it holds in years that the record does not contain.

`python3 build.py pack margin` measures what these figures achieve. The validation page gives the result.
"""

import math

from calc.design import Design
from calc.weather.record import Weather

_ONE_YEAR = 0.45
"""The margin for one year. It falls as the root of the record's length, since a longer one holds worse weather."""
_ONE_WINTER = 0.55
"""A single winter says little about the worst snowstorm. This falls with the record's length, and soon gives way."""
_LEAST = 0.1
_MOST_WITH_GENERATOR = 0.2
"""A generator makes up for a worse year, so the margin has only the battery's ageing to cover."""
_WITH_GRID = 0.2
"""The grid refills the battery whatever the weather, so the margin covers ageing and loads guessed too low."""
_LEAST_IF_MADE_UP = 0.25
"""Made-up hours hold no real dull spells, however many years of them there are."""


def wanted_margin(design: Design, weather: Weather) -> float:
    """Return the margin that was typed, or else the one that suits this weather record."""
    if design.search.margin is not None:
        return design.search.margin
    if design.grid:
        return _WITH_GRID
    return min(usual_margin(weather), _MOST_WITH_GENERATOR if design.generator else math.inf)


def unseen_years_per_outage(weather: Weather) -> int:
    """With the usual margin, about one later year in this many has an outage."""
    return 20 if weather.years >= 5 else 13 if weather.years >= 3 else 11


def usual_margin(weather: Weather) -> float:
    """Return the margin that suits a weather record's kind and length."""
    if weather.kind == "typical":
        return _ONE_YEAR
    least = _LEAST if weather.kind == "actual" else _LEAST_IF_MADE_UP
    years = max(1.0, weather.years)
    return round(max(least, _ONE_YEAR / math.sqrt(years), _ONE_WINTER / years), 2)

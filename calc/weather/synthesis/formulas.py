"""The correlations that synthetic weather is made with."""

import math

from calc.formulas.registry import Quantity, Source, formula
from calc.physics.sun import LATITUDE

_PAGE = "synthetic-weather"
_CLEARNESS = Quantity("K", "The day's clearness index", "ratio", 0, 1)
_SUNSET = Quantity(r"\omega_s", "Hour angle of sunset", "°", 0, 180)
_TEXTBOOK = "in Duffie and Beckman's Solar Engineering of Thermal Processes, as transcribed in python-hvac"
_TRANSCRIPTION = "https://github.com/TomLXXVI/python-hvac"


@formula(
    "clearness-index",
    "Clearness index",
    "ground_wh_m2 / outside_wh_m2",
    result=Quantity("K", "Share of the sunshine that gets through", "ratio"),
    inputs={
        "ground_wh_m2": Quantity("H", "A day's sunshine on level ground", "Wh/m²", low=0),
        "outside_wh_m2": Quantity("H_0", "The same above the atmosphere", "Wh/m²", above=0),
    },
    example={"ground_wh_m2": 2000, "outside_wh_m2": 3900},
    page=_PAGE,
    source=Source("By definition"),
)
def clearness_index(ground_wh_m2: float, outside_wh_m2: float) -> float:
    """The share of a day's sunshine above the atmosphere that reaches the ground."""
    return ground_wh_m2 / outside_wh_m2


@formula(
    "clearest-day",
    "The clearest day of a month",
    "0.6313 + 0.267 * mean_clearness - 11.9 * (mean_clearness - 0.75) ** 8",
    result=Quantity("K_{max}", "Highest daily clearness index", "ratio"),
    inputs={"mean_clearness": Quantity(r"\bar{K}", "The month's clearness index", "ratio", 0.15, 0.85)},
    example={"mean_clearness": 0.5},
    page=_PAGE,
    source=Source(f"Hollands and Huget (1983), section 2.9 {_TEXTBOOK}", _TRANSCRIPTION),
)
def clearest_day(mean_clearness: float) -> float:
    """The highest daily clearness index to expect in a month with this mean."""
    return 0.6313 + 0.267 * mean_clearness - 11.9 * (mean_clearness - 0.75) ** 8


@formula(
    "tropical-spread",
    "How much less the days vary in the tropics",
    "min(1, max(0.7, 0.7 + 0.025 * (abs(latitude) - 20)))",
    result=Quantity("s", "Share of the usual spread that is kept", "ratio"),
    inputs={"latitude": LATITUDE},
    example={"latitude": 26},
    page=_PAGE,
    source=Source("Our own fit to typical years at 47 weather stations, five of them in the tropics"),
)
def tropical_spread(latitude: float) -> float:
    """The share of the usual day-to-day spread of clearness that applies at a latitude."""
    return min(1.0, max(0.7, 0.7 + 0.025 * (abs(latitude) - 20)))


@formula(
    "hourly-clearness",
    "How clearness varies through a day",
    "0.409 + 0.5016 * sin(sunset_deg - 60) + (0.6609 - 0.4767 * sin(sunset_deg - 60)) * cos(hour_angle_deg)",
    result=Quantity("k/K", "The hour's clearness over the day's"),
    inputs={"hour_angle_deg": Quantity(r"\omega", "Hour angle", "°", -180, 180), "sunset_deg": _SUNSET},
    example={"hour_angle_deg": 30, "sunset_deg": 90},
    page=_PAGE,
    source=Source(f"Collares-Pereira and Rabl (1979), equation 2.13.2 {_TEXTBOOK}", _TRANSCRIPTION),
)
def hourly_clearness(hour_angle_deg: float, sunset_deg: float) -> float:
    """An hour's clearness as a multiple of its day's."""
    season = math.sin(math.radians(sunset_deg - 60))
    return 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * math.cos(math.radians(hour_angle_deg))


@formula(
    "noon-peak",
    "How sharply a day's sunshine peaks at noon",
    "max(0.3, min(1.4, 0.3 + 4.4 * (clearness - 0.2), max(1, 1 + (0.75 - clearness) / 0.375)))",
    result=Quantity("p", "The power to which the sun's slant through cloud is raised"),
    inputs={"clearness": _CLEARNESS},
    example={"clearness": 0.3},
    page=_PAGE,
    source=Source("Our own fit to two long satellite records and the typical years of 22 weather stations"),
)
def noon_peak(clearness: float) -> float:
    """Overcast dims every hour nearly alike, while broken cloud hides a low sun more than a high one."""
    return max(0.3, min(1.4, 0.3 + 4.4 * (clearness - 0.2), max(1.0, 1 + (0.75 - clearness) / 0.375)))


@formula(
    "daily-diffuse-fraction",
    "The diffuse share of a day's sunshine",
    latex=r"\begin{cases} 1 - 0.2727K + 2.4495K^2 - 11.9514K^3 + 9.3879K^4 & \omega_s \le 81.4, K < 0.715"
    r" \\ 0.143 & \omega_s \le 81.4, K \ge 0.715"
    r" \\ \min(1, 1 + 0.2832K - 2.5557K^2 + 0.8448K^3) & \omega_s > 81.4, K < 0.722"
    r" \\ 0.175 & \omega_s > 81.4, K \ge 0.722 \end{cases}",
    result=Quantity("H_d/H", "Diffuse share", "ratio"),
    inputs={"clearness": _CLEARNESS, "sunset_deg": _SUNSET},
    example={"clearness": 0.5, "sunset_deg": 90},
    page=_PAGE,
    source=Source(f"Erbs, Klein and Duffie (1982), equation 2.11.1 {_TEXTBOOK}", _TRANSCRIPTION),
)
def daily_diffuse_fraction(clearness: float, sunset_deg: float) -> float:
    """The share of a day's sunshine on level ground that is diffuse."""
    k = clearness
    if sunset_deg <= 81.4:
        return min(1, 1 - 0.2727 * k + 2.4495 * k**2 - 11.9514 * k**3 + 9.3879 * k**4) if k < 0.715 else 0.143
    return min(1, 1 + 0.2832 * k - 2.5557 * k**2 + 0.8448 * k**3) if k < 0.722 else 0.175


@formula(
    "low-sun-clearness",
    "Clearness of a dull day under a low sun",
    "clearness + 0.125 * max(0, min(1, (0.85 - sin(noon_deg)) / 0.4, (noon_deg - 10) / 8))"
    " * max(0, min(1, clearness / 0.15, (0.52 - clearness) / 0.2)) * min(1, max(0, (air_c + 6) / 4))",
    result=Quantity("K'", "The clearness index that the diffuse share is found from", "ratio"),
    inputs={
        "clearness": _CLEARNESS,
        "noon_deg": Quantity("h", "The sun's height at noon", "°", 0, 90),
        "air_c": Quantity("T_a", "The day's mean temperature", "°C", -90, 60),
    },
    example={"clearness": 0.3, "noon_deg": 20, "air_c": 3},
    page=_PAGE,
    source=Source("Our own fit to 25 years of satellite hours at Richland, Washington"),
)
def low_sun_clearness(clearness: float, noon_deg: float, air_c: float) -> float:
    """A low sun loses more to clear air, so the same clearness means less cloud, and more beam, than in summer.

    In hard frost it does not, since snow on the ground brightens an overcast sky. The rise also fades out under
    a sun that is lower than any it was fitted to.
    """
    lowness = max(0.0, min(1.0, (0.85 - math.sin(math.radians(noon_deg))) / 0.4, (noon_deg - 10) / 8))
    dullness = max(0.0, min(1.0, clearness / 0.15, (0.52 - clearness) / 0.2))
    return clearness + 0.125 * lowness * dullness * min(1.0, max(0.0, (air_c + 6) / 4))

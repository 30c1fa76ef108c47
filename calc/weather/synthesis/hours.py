"""Hours from a figure for each day. The same dates and figures always give the same hours."""

from array import array
from collections.abc import Sequence
from datetime import date

from calc.messages import say
from calc.weather.record import Weather
from calc.weather.synthesis.day_shape import DayShape, day_shape
from calc.weather.synthesis.draws import cloud_on


def day_shapes(latitude: float, longitude: float, utc_offset_h: float, days: Sequence[date]) -> list[DayShape]:
    """The `DayShape` of each date at one place."""
    return [day_shape(day.timetuple().tm_yday, latitude, longitude, utc_offset_h) for day in days]


def from_daily(
    latitude: float,
    longitude: float,
    utc_offset_h: float,
    days: Sequence[date],
    ghi_wh_m2: Sequence[float],
    air_c: Sequence[float],
    wind_m_s: Sequence[float] | None = None,
    *,
    air_swing_c: Sequence[float] | None = None,
    even: bool = False,
) -> Weather:
    """Hours that keep each day's total sunshine on level ground, mean temperature and mean wind.

    `air_swing_c` is each day's highest temperature less its lowest. Left out, it follows the sunshine. With `even`,
    the cloud does not come and go, so that days with the same total are alike.
    """
    shapes = day_shapes(latitude, longitude, utc_offset_h, days)
    if air_swing_c is None:
        air_swing_c = [shape.usual_swing_c(total) for shape, total in zip(shapes, ghi_wh_m2, strict=True)]
    ghi, dni, dhi, air = array("d"), array("d"), array("d"), array("d")
    for day, shape, total_wh_m2, mean_c, swing_c in zip(days, shapes, ghi_wh_m2, air_c, air_swing_c, strict=True):
        light = shape.even_light(total_wh_m2, mean_c) if even else shape.light(total_wh_m2, mean_c, cloud_on(day))
        for series, values in zip((ghi, dni, dhi), light, strict=True):
            series.fromlist(values)
        air.fromlist([mean_c + swing_c * warmth for warmth in shape.warmth])
    return Weather(
        source=say("weather-source.daily", "Hours made from daily figures"),
        latitude=latitude,
        longitude=longitude,
        utc_offset_h=utc_offset_h,
        days=tuple(days),
        ghi=ghi,
        dni=dni,
        dhi=dhi,
        air_c=air,
        wind_m_s=None if wind_m_s is None else array("d", [mean for mean in wind_m_s for _ in range(24)]),
        wind_is_hourly=False,
        kind="synthetic",
    )


def from_clearness(
    latitude: float,
    longitude: float,
    utc_offset_h: float,
    days: Sequence[date],
    clearness: float,
    air_c: Sequence[float],
    wind_m_s: Sequence[float] | None = None,
) -> Weather:
    """Hours under one sky: a clearness index of 0.15 is heavy overcast, and 0.75 is cloudless."""
    shapes = day_shapes(latitude, longitude, utc_offset_h, days)
    totals = [clearness * shape.outside_wh_m2 if shape.sunset_deg else 0.0 for shape in shapes]
    return from_daily(latitude, longitude, utc_offset_h, days, totals, air_c, wind_m_s, even=True)

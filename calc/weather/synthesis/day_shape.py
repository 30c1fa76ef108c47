"""How one day's sunshine and warmth are spread over its hours."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import mul

from calc.physics.sun import daylight, extraterrestrial_irradiance, sun_vector, sunlit_part
from calc.weather.synthesis.formulas import (
    clearness_index,
    daily_diffuse_fraction,
    hourly_clearness,
    low_sun_clearness,
    noon_peak,
)

TWILIGHT_WH_M2 = 50.0
"""The least that a day counts as having above the atmosphere, since twilight still gives light."""

_LOWEST_BEAM = math.sin(math.radians(1))
_CLEAR_SKY, _CLEAR_SKY_FALL = 0.735, 0.18
"""A cloudless hour's clearness under a high sun, and the power of the sun's height by which it falls."""
_MOST_BEAM_SHARE = 0.9
_HARGREAVES = 0.17
"""Clearness over the root of the day's range of temperature: 0.15 to 0.17 inland, about 0.2 on coasts."""

Light = tuple[list[float], list[float], list[float]]
"""Global, direct normal and diffuse irradiance in each of a day's hours."""


@dataclass(frozen=True)
class DayShape:
    """One date at one place. Each list has 24 values, unless it says otherwise."""

    outside_wh_m2: float
    sunset_deg: float
    global_shares: list[float]
    diffuse_shares: list[float]
    sun_heights: list[float]
    """The sine of the sun's elevation."""
    most_beam_w_m2: list[float]
    """On level ground, under the clearest air."""
    warmth: list[float]
    """Departures from the day's mean temperature, with a range of 1."""
    sun_swing: float
    """From 1 where the sun rises well and sets, to 0 at the poles."""
    noon_deg: float
    """The sun's height in its highest hour."""
    lit_hours: list[int]
    clear_w_m2: list[float]
    """On level ground under no cloud, in each of `lit_hours`."""
    slants: list[float]
    """The length of the sun's path through a layer of cloud over its thickness, in each of `lit_hours`."""

    def even_light(self, total_wh_m2: float, air_c: float) -> Light:
        """The light of the average day with this total, whose sky is the same from dawn to dusk."""
        diffuse_wh_m2 = total_wh_m2 * self._diffuse_share(total_wh_m2, air_c)
        ghi = [total_wh_m2 * share for share in self.global_shares]
        dni, dhi = [0.0] * 24, ghi.copy()
        for hour, most in enumerate(self.most_beam_w_m2):
            if (beam := min(most, ghi[hour] - diffuse_wh_m2 * self.diffuse_shares[hour])) > 0:
                dhi[hour] -= beam
                dni[hour] = (ghi[hour] - dhi[hour]) / self.sun_heights[hour]
        return ghi, dni, dhi

    def light(self, total_wh_m2: float, air_c: float, cloud: Sequence[float]) -> Light:
        """The light of a day with this total, given the relative thickness of its cloud in each hour."""
        ghi, dni, dhi, most_w_m2 = [0.0] * 24, [0.0] * 24, [0.0] * 24, self.most_beam_w_m2
        passed, lights = self._through_cloud(total_wh_m2, cloud)
        scale, all_beams = total_wh_m2 / sum(lights), 0.0
        for hour, light, share in zip(self.lit_hours, lights, passed, strict=True):
            ghi[hour] = dhi[hour] = light = scale * light
            # Cloud takes the beam long before it takes the rest, so the beam comes in the thinnest hours.
            beam, most = light * share * share, most_w_m2[hour]
            dni[hour] = beam = beam if beam < most else most
            all_beams += beam
        scale = total_wh_m2 * (1 - self._diffuse_share(total_wh_m2, air_c)) / (all_beams or 1.0)
        for hour in self.lit_hours:
            if beam := dni[hour]:
                # Comparisons are much quicker than `min`.
                beam, most = scale * beam, _MOST_BEAM_SHARE * ghi[hour]
                most = most if most < most_w_m2[hour] else most_w_m2[hour]
                beam = beam if beam < most else most
                dhi[hour] -= beam
                dni[hour] = beam / self.sun_heights[hour]
        return ghi, dni, dhi

    def _through_cloud(self, total_wh_m2: float, cloud: Sequence[float]) -> tuple[list[float], list[float]]:
        """The share of each lit hour's clear-sky light that passes the cloud, and that light.

        A depth d passes 1 / (1 + d). Two of Newton's steps scale all the depths until the day is near its total.
        """
        peak = noon_peak(clearness_index(total_wh_m2, self.outside_wh_m2))
        depths = [cloud[hour] * slant**peak for hour, slant in zip(self.lit_hours, self.slants, strict=True)]
        passed, lights, thickness = [1.0] * len(depths), self.clear_w_m2, 0.0
        for _ in range(2):
            got_wh_m2, slope = sum(lights), sum(map(mul, map(mul, lights, passed), depths))
            thickness = max(0.0, thickness + got_wh_m2 * (got_wh_m2 / max(1.0, total_wh_m2) - 1) / slope)
            passed = [1.0 / (1.0 + thickness * depth) for depth in depths]
            lights = list(map(mul, self.clear_w_m2, passed))
        return passed, lights

    def _diffuse_share(self, total_wh_m2: float, air_c: float) -> float:
        clearness = clearness_index(total_wh_m2, self.outside_wh_m2)
        return daily_diffuse_fraction(low_sun_clearness(clearness, self.noon_deg, air_c), self.sunset_deg)

    def usual_swing_c(self, total_wh_m2: float) -> float:
        """The range from night to afternoon. Clear days swing further, as Hargreaves found."""
        clearness = clearness_index(total_wh_m2, self.outside_wh_m2)
        return self.sun_swing * min(16.0, max(3.0, (clearness / _HARGREAVES) ** 2))


@lru_cache(maxsize=732)
def day_shape(day_of_year: int, latitude: float, longitude: float, utc_offset_h: float) -> DayShape:
    """Work out how sunshine and temperature are spread over one date at one place."""
    declination_deg, noon_h, half_day_h = daylight(day_of_year, latitude, longitude, utc_offset_h)
    facing_w_m2 = extraterrestrial_irradiance(day_of_year)
    past_noon_h = [(hour + 0.5 - noon_h + 12) % 24 - 12 for hour in range(24)]
    parts = [sunlit_part(hours, half_day_h) for hours in past_noon_h]
    heights = [sun_vector(latitude, declination_deg, 15 * middle)[2] for _, middle in parts]
    outside = [facing_w_m2 * share * max(0.0, up) for (share, _), up in zip(parts, heights, strict=True)]
    twilight = _shares([max(0.0, 2.5 - abs(hours)) for hours in past_noon_h])
    lacking_wh_m2 = max(0.0, TWILIGHT_WH_M2 - sum(outside))
    lit = [direct + lacking_wh_m2 * glow for direct, glow in zip(outside, twilight, strict=True)]
    # Towards the poles the sun circles at one height, and noon is no clearer than midnight.
    sun_swing = min(1.0, (max(heights) - max(0.0, min(heights))) / 0.35) if max(heights) > 0 else 0.0
    bends = [1 + sun_swing * (hourly_clearness(15 * middle, 15 * half_day_h) - 1) for _, middle in parts]
    most_beam_w_m2 = [light * _clearest_air(up) for light, up in zip(outside, heights, strict=True)]
    lit_hours = [hour for hour, light in enumerate(lit) if light]
    slants = [1 / max(_LOWEST_BEAM, heights[hour]) for hour in lit_hours]
    return DayShape(
        outside_wh_m2=sum(lit),
        sunset_deg=15 * half_day_h,
        global_shares=_shares([light and light * bend for light, bend in zip(lit, bends, strict=True)]),
        diffuse_shares=_shares(lit),
        sun_heights=heights,
        most_beam_w_m2=most_beam_w_m2,
        warmth=_warmth(past_noon_h, half_day_h),
        sun_swing=sun_swing,
        noon_deg=math.degrees(math.asin(min(1.0, max(0.0, *heights)))),
        lit_hours=lit_hours,
        clear_w_m2=[
            lit[hour] * _CLEAR_SKY / slant**_CLEAR_SKY_FALL for hour, slant in zip(lit_hours, slants, strict=True)
        ],
        slants=slants,
    )


def _clearest_air(sun_height: float) -> float:
    """A ceiling on the share of the beam that gets through, so that a low sun is never made too bright."""
    return math.pow(0.8, sun_height**-0.678) if sun_height > _LOWEST_BEAM else 0.0


def _warmth(past_noon_h: list[float], half_day_h: float) -> list[float]:
    """Coldest at sunrise and warmest in the early afternoon. The air warms fastest at first, and cools so too."""
    coldest_h, warmest_h = -min(9.0, max(3.0, half_day_h)), 2.5
    rise_h = warmest_h - coldest_h
    curve, dawn = [], _night_warmth(1)
    for hours in past_noon_h:
        since_h = (hours - coldest_h) % 24
        if since_h < rise_h:
            curve.append(math.sin(math.pi / 2 * since_h / rise_h))
        else:
            curve.append((_night_warmth((since_h - rise_h) / (24 - rise_h)) - dawn) / (1 - dawn))
    mean, span = sum(curve) / 24, max(curve) - min(curve)
    return [(value - mean) / span for value in curve]


def _night_warmth(elapsed: float) -> float:
    """An exponential fall from 1 with a rounded top, over the time from the warmest hour (0) to the coldest (1)."""
    return math.exp(-3 * elapsed**2 / (elapsed + 0.15))


def _shares(weights: list[float]) -> list[float]:
    total = sum(weights)
    return [weight / total for weight in weights]

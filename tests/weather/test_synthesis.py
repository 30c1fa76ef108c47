import math
from datetime import date, timedelta
from itertools import groupby
from statistics import correlation, fmean, pstdev

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.errors import InputError
from calc.physics.sky import on_plane, plane_normal
from calc.physics.sun import extraterrestrial_irradiance
from calc.weather.synthesis import from_clearness, from_daily, from_monthly
from calc.weather.synthesis.draws import daily_clearness_values

ST_THOMAS = (18.35, -64.967, -4)
SUN = [4.22, 5.26, 5.91, 6.64, 6.10, 6.24, 5.98, 6.74, 5.92, 5.31, 4.30, 3.66]
AIR = [25.4, 25.6, 25.9, 26.3, 26.1, 28.1, 27.9, 29.6, 29.0, 28.7, 26.9, 25.2]
WIND = [4.0, 4.9, 5.6, 6.1, 4.7, 5.8, 4.7, 5.0, 4.9, 4.1, 4.2, 5.4]
YEAR = [date(2001, 1, 1) + timedelta(day) for day in range(365)]


def by_day(series):
    return [sum(series[start : start + 24]) for start in range(0, len(series), 24)]


def monthly_means(weather, series):
    totals = zip(weather.month_totals(series), weather.month_days, strict=True)
    return [total / days / 24 for total, days in totals]


def assert_light_is_physical(weather):
    for ghi, dni, dhi, sun in zip(weather.ghi, weather.dni, weather.dhi, weather.sun(), strict=True):
        assert 0 <= dni < 1150
        assert 0 <= dhi <= ghi < 1400
        assert math.isclose(ghi, dhi + dni * sun[2], abs_tol=1e-6)


@pytest.fixture(scope="module")
def decade():
    return from_monthly(*ST_THOMAS, SUN, AIR, WIND)


def test_every_month_keeps_its_means(decade):
    assert decade.years == 10
    assert decade.summary()["ghi_kwh_m2_day"] == pytest.approx(SUN, rel=1e-9)
    assert monthly_means(decade, decade.air_c) == pytest.approx(AIR)
    assert monthly_means(decade, decade.wind_m_s) == pytest.approx(WIND)
    assert (decade.kind, decade.notices[0].code) == ("synthetic", "synthetic-weather")


def shares_of_the_mean(latitude):
    means = from_clearness(latitude, 0, 0, YEAR, 0.5, [0] * 365).summary()["ghi_kwh_m2_day"]
    weather = from_monthly(latitude, 0, 0, means, [10] * 12)
    return [total / 1000 / means[day.month - 1] for day, total in zip(weather.days, by_day(weather.ghi), strict=True)]


def test_dull_days_come_in_runs_and_are_less_dull_in_the_tropics():
    shares = shares_of_the_mean(-35)
    # In winter, US stations have 0.1 to 0.5. Ours is the sum of dull spells and of dull months.
    assert 0.35 < correlation(shares[1:], shares[:-1]) < 0.45
    assert max(len(list(run)) for dull, run in groupby(share < 0.6 for share in shares) if dull) >= 4
    assert pstdev(shares_of_the_mean(10)) == pytest.approx(0.7 * pstdev(shares), rel=0.03)


def test_every_seed_has_dull_and_bright_years_of_each_month():
    """Left to chance, ten Decembers may all be ordinary."""
    means = from_clearness(40, 0, 0, YEAR, 0.45, [0] * 365).summary()["ghi_kwh_m2_day"]
    for seed in (1, 2):
        weather = from_monthly(40, 0, 0, means, [10] * 12, seed=seed)
        decembers = [sum(weather.ghi[start:stop]) for month, start, stop in weather.month_spans if month == 11]
        assert 0.65 < min(decembers) / fmean(decembers) < 0.8


def test_wind_is_rayleigh_and_has_calm_days(decade):
    speeds = [speed / WIND[decade.days[hour // 24].month - 1] for hour, speed in enumerate(decade.wind_m_s)]
    assert fmean(speed**3 for speed in speeds) == pytest.approx(6 / math.pi, rel=0.05)
    # At 48 stations, daily means vary about the month's by 0.23 to 0.52 of it.
    assert 0.3 < pstdev(by_day(speeds)) / 24 < 0.4


def test_a_seed_fixes_the_weather():
    first, again, other = (from_monthly(*ST_THOMAS, SUN, AIR, years=1, seed=seed) for seed in (1, 1, 2))
    assert first.ghi == again.ghi != other.ghi
    assert first.wind_m_s is None


@pytest.mark.parametrize("mean", [0.3, 0.4, 0.5, 0.6, 0.7])
def test_clearness_follows_the_textbooks_fit_to_bendts_curves(mean):
    """Duffie and Beckman's equations 2.9.4 to 2.9.6 give the slope by a fit, where we solve for it."""
    high = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8
    xi = (high - 0.05) / (high - mean)
    gamma = -1.498 + (1.184 * xi - 27.182 * math.exp(-1.5 * xi)) / (high - 0.05)
    for rank, clearness in enumerate(daily_clearness_values(mean, 20)):
        share = math.expm1(gamma * (clearness - 0.05)) / math.expm1(gamma * (high - 0.05))
        assert share == pytest.approx((rank + 0.5) / 20, abs=0.03)


@pytest.mark.slow_cases
@pytest.mark.parametrize(
    "place",
    [(90, 0, 0), (-90, 0, 12), (71.3, -156.6, -9), (0, 104, 8), (-33.9, 151.2, 10), (1.9, -157.4, 14)],
)
@pytest.mark.parametrize("clearness", [0.15, 0.8])
def test_anywhere_on_earth(place, clearness):
    means = from_clearness(*place, YEAR, clearness, [0] * 365).summary()["ghi_kwh_m2_day"]
    means = [min(12, mean) for mean in means]
    weather = from_monthly(*place, means, [0] * 12, years=1)
    assert weather.summary()["ghi_kwh_m2_day"] == pytest.approx(means)
    assert_light_is_physical(weather)


def test_twilight_in_the_polar_night_has_no_beam():
    sun = [0.01, 0.3, 1.6, 3.7, 4.7, 4.9, 4.5, 2.5, 1.3, 0.5, 0.04, 0]
    weather = from_monthly(71.32, -156.62, -9, sun, [-12] * 12, years=1)
    assert weather.summary()["ghi_kwh_m2_day"] == pytest.approx(sun)
    assert not any(weather.dni[: 24 * 15])


@pytest.mark.slow
@given(st.floats(-90, 90), st.floats(-180, 180), st.dates(date(2019, 1, 1), date(2021, 1, 1)), st.floats(0, 0.8))
def test_a_day_keeps_its_total_its_mean_and_its_range(latitude, longitude, day, clearness):
    place = (latitude, longitude, round(longitude / 15))
    total = sum(from_clearness(*place, [day], clearness, [0]).ghi)
    weather = from_daily(*place, [day], [total], [7], [3], air_swing_c=[10])
    assert sum(weather.ghi) == pytest.approx(total)
    assert (fmean(weather.air_c), max(weather.air_c) - min(weather.air_c)) == pytest.approx((7, 10))
    assert (list(weather.wind_m_s), weather.wind_is_hourly) == ([3] * 24, False)
    assert_light_is_physical(weather)


def test_the_same_total_has_dull_dawns_on_some_dates_and_clear_ones_on_others():
    """Small batteries empty on the dull ones."""
    even = from_clearness(0, 0, 0, YEAR, 0.55, [25] * 365)
    made = from_daily(0, 0, 0, YEAR, by_day(even.ghi), [25] * 365)
    dawns = sorted(ours / usual for ours, usual in zip(made.ghi[7::24], even.ghi[7::24], strict=True))
    assert dawns[36] < 0.5
    assert dawns[-36] > 1.1
    one_day = from_daily(0, 0, 0, YEAR[99:100], by_day(even.ghi)[99:100], [25])
    assert one_day.ghi == made.ghi[99 * 24 : 100 * 24]


@pytest.mark.parametrize("latitude", [0, 66, 90])
@pytest.mark.parametrize("total", [0, 1e-9, 0.5, 60])
def test_a_day_with_little_or_no_light_keeps_its_total(latitude, total):
    weather = from_daily(latitude, 0, 0, YEAR[:1], [total], [0])
    assert sum(weather.ghi) == pytest.approx(total)
    assert_light_is_physical(weather)


def test_a_chosen_sky_scales_the_sunshine_above_the_atmosphere():
    """The closed form for a day above the atmosphere gives 33.8 MJ/m² at 43° N on 15 April."""
    weather = from_clearness(43, -89.4, -6, [date(2023, 4, 15)], 0.5, [10])
    assert sum(weather.ghi) == pytest.approx(0.5 * 33.8e6 / 3600, rel=0.015)


@pytest.mark.slow
def test_hours_from_a_stations_daily_totals_light_a_tilted_panel_as_its_own_hours_do():
    import pvlib

    station, site = pvlib.iotools.read_tmy3(f"{pvlib.__path__[0]}/data/723170TYA.CSV")
    real = [station[name].tolist() for name in ("ghi", "dni", "dhi")]
    made = from_daily(site["latitude"], site["longitude"], site["TZ"], YEAR, by_day(real[0]), [10] * 365)

    def on_panel(light):
        hours = enumerate(zip(*light, made.sun(), strict=True))
        normal = plane_normal(50, 180)
        return sum(on_plane(*hour, normal, extraterrestrial_irradiance(n // 24 + 1)) for n, hour in hours)

    assert on_panel((made.ghi, made.dni, made.dhi)) == pytest.approx(on_panel(real), rel=0.03)


@pytest.mark.parametrize(
    ("sun", "air", "path", "words"),
    [
        (SUN[:11], AIR, "ghi_kwh_m2_day", "twelve months"),
        ([*SUN[:11], 113], AIR, "ghi_kwh_m2_day.11", "0 to 12 kWh"),
        ([*SUN[:11], 7.5], AIR, "ghi_kwh_m2_day.11", "tilted panel"),
        ([0, *SUN[1:]], AIR, "ghi_kwh_m2_day.0", "darker than any real month"),
        ([math.nan, *SUN[1:]], AIR, "ghi_kwh_m2_day.0", "January"),
        (SUN, [None, *AIR[1:]], "air_c.0", "January"),
        (SUN, [78, *AIR[1:]], "air_c.0", "°C"),
    ],
)
def test_impossible_figures_are_named(sun, air, path, words):
    with pytest.raises(InputError, match=words) as error:
        from_monthly(*ST_THOMAS, sun, air, years=1)
    assert error.value.problems[0].path == path

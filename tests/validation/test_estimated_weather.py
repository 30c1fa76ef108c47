"""Systems sized on estimated weather, and hours made from days, against long real records."""

from array import array
from dataclasses import replace
from functools import cache
from statistics import median, pstdev

import pytest

from calc.weather import read_weather
from calc.weather.synthesis.hours import day_shapes
from tools.datasets.daily_outages import daily_form, outage_days, system, systems
from tools.datasets.estimate_outages import from_grid, real_outage_days

pytestmark = pytest.mark.slow


def read(paths):
    return read_weather([(path.name, path.read_bytes()) for path in sorted(paths)])


def test_systems_sized_on_the_grid_have_about_one_outage_day_at_stations_that_set_no_constant(reference):
    """The constants were set on the first, third, fifth and so on, in the order of their names."""
    records = (read([path]) for path in sorted(reference.glob("stations/us_*"))[1::2])
    assert 0.5 <= median(real_outage_days(from_grid(real), real) for real in records) <= 1.5


@cache
def all_forms(reference, pattern):
    """An hourly record, and those read from files of its daily figures, with and without the day's extremes."""
    hourly = read(reference.glob(pattern))
    return hourly, daily_form(hourly), daily_form(hourly, extremes=False)


RICHLAND, EL_PASO = "stations/richland*", "weather/el_paso_colombia_nsrdb/*"
SYSTEMS = {
    (RICHLAND, "steady", 61): [
        *((600, 3), (600, 6), (900, 3), (900, 6), (1400, 2), (1400, 4), (2500, 1.2)),
        *((900, 0.9), (1400, 1), (2500, 0.8), (2500, 0.9)),
    ],
    (RICHLAND, "evening", 0): [(3000, 1), (8000, 1.2)],
    (RICHLAND, "daytime", 61): [(900, 0.6), (2500, 0.6)],
    (EL_PASO, "steady", 25): [
        *((300, 1.5), (300, 3), (320, 2), (350, 1.2), (350, 1.5)),
        *((400, 1), (400, 0.9), (500, 0.9), (800, 0.9)),
    ],
    (EL_PASO, "evening", 25): [(400, 1.25), (600, 1.2)],
    (EL_PASO, "daytime", 0): [(450, 0.4), (900, 0.4)],
}


@pytest.mark.parametrize(
    ("pattern", "load", "tilt_deg", "array_w", "battery_kwh"),
    [(*kind, *size) for kind, sizes in SYSTEMS.items() for size in sizes],
)
def test_daily_and_hourly_forms_give_outage_days_within_a_fifth(
    reference, pattern, load, tilt_deg, array_w, battery_kwh
):
    design = system(load, tilt_deg, array_w, battery_kwh)
    hourly, *daily = (outage_days(design, record) for record in all_forms(reference, pattern))
    assert hourly > 3
    assert daily == pytest.approx([hourly, hourly], rel=0.2)


@pytest.mark.parametrize("pattern", [RICHLAND, EL_PASO])
def test_of_systems_that_nobody_picked_few_miss_and_none_on_the_unsafe_side(reference, pattern):
    """Every seventh of the systems behind the validation page's table."""
    hourly, daily, _ = all_forms(reference, pattern)
    designs = [system(*sizes) for sizes in list(systems(hourly))[::7]]
    ratios = [outage_days(design, daily) / real for design in designs if (real := outage_days(design, hourly)) > 3]
    assert min(ratios) >= 0.8
    assert sum(ratio > 1.2 for ratio in ratios) <= 0.1 * len(ratios)


WIDEST_MISS = system("daytime", 0, 8675, 0.42)


def by_day(series):
    return [series[start : start + 24] for start in range(0, len(series), 24)]


def mirrored(record):
    """Each day's light reversed about 12:00, which is within half an hour of Richland's solar noon."""
    light = {name: by_day(getattr(record, name)) for name in ("ghi", "dni", "dhi")}
    return replace(
        record, **{name: array("d", [day[-h] for day in days for h in range(24)]) for name, days in light.items()}
    )


def on_the_usual_clock(record):
    """Richland's hours are centred on the hour. These begin on it, each as clear as the two that it overlaps."""
    place = record.latitude, record.longitude
    old, new = (day_shapes(*place, record.utc_offset_h + ahead, record.days) for ahead in (0.5, 0))
    ghi, dni, dhi = array("d"), array("d"), array("d")
    for before, after, *light in zip(old, new, by_day(record.ghi), by_day(record.dhi), strict=True):
        weights = [after.diffuse_shares[h] / (sum(before.diffuse_shares[h : h + 2]) or 1) for h in range(24)]
        whole, diffuse = ([weights[h] * sum(day[h : h + 2]) for h in range(24)] for day in light)
        scale = sum(light[0]) / sum(whole)
        for total, sky, up in zip(whole, diffuse, after.sun_heights, strict=True):
            beam = scale * (total - sky) if up > 0.017 else 0
            ghi.append(scale * total)
            dni.append(beam and beam / up)
            dhi.append(scale * total - beam)
    return replace(record, ghi=ghi, dni=dni, dhi=dhi, sun_minute=30)


def test_no_method_is_within_a_fifth_of_every_record_that_has_the_same_days(reference):
    """A figure within 20% of two others needs them to be at most 1.5 times apart."""
    hourly = all_forms(reference, RICHLAND)[0]
    twins = mirrored(hourly), on_the_usual_clock(hourly)
    for twin in twins:
        assert list(map(sum, by_day(twin.ghi))) == pytest.approx(list(map(sum, by_day(hourly.ghi))))
    assert [outage_days(WIDEST_MISS, twin) for twin in twins] == pytest.approx([48, 89], abs=1)


def test_the_widest_miss_is_on_the_safe_side_and_comes_from_the_hourly_files_clock(reference):
    hourly, daily, _ = all_forms(reference, RICHLAND)
    same_clock = daily_form(replace(hourly, utc_offset_h=hourly.utc_offset_h + 0.5))
    found = [outage_days(WIDEST_MISS, record) for record in (hourly, daily, same_clock)]
    assert found == pytest.approx([60, 98, 68], abs=1)


@pytest.mark.parametrize("pattern", [RICHLAND, EL_PASO])
def test_dull_days_have_dull_mornings_or_afternoons_as_real_ones_do(reference, pattern):
    def spread_of_mornings(record):
        days = sorted(by_day(record.ghi), key=sum)
        return pstdev(sum(day[:12]) / sum(day) for day in days[: len(days) // 10])

    hourly, daily = map(spread_of_mornings, all_forms(reference, pattern)[:2])
    assert daily == pytest.approx(hourly, rel=0.3)

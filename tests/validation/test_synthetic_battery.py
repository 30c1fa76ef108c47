"""The figures that the methodology gives for synthetic hours against real records."""

from dataclasses import replace

import pytest

from calc.simulate.series import zeros
from calc.weather import read_weather
from tests.support import golden
from tools.datasets.synthetic_battery import least_battery_kwh, monthly_means, synthetic_twin


@pytest.mark.slow
@pytest.mark.parametrize(
    ("pattern", "array_w", "real_kwh", "synthetic_kwh"),
    [("canon_city_hourly*", 500, 3.4, 4.4), ("el_paso_colombia_nsrdb/*", 400, 1.5, 2.5)],
)
def test_the_battery_for_one_outage_day_a_year(reference, pattern, array_w, real_kwh, synthetic_kwh):
    real = read_weather([(path.name, path.read_bytes()) for path in sorted(reference.glob(f"weather/{pattern}"))])
    found = [least_battery_kwh(record, array_w, 1) for record in (real, synthetic_twin(real))]
    assert found == pytest.approx([real_kwh, synthetic_kwh], abs=0.1)


@pytest.mark.slow
def test_golden_keeps_its_means_and_calls_for_a_like_battery():
    """Both are free of snow, since in one year a single storm decides the battery."""
    real = golden()
    made = synthetic_twin(real, years=3)
    made = replace(made, snowfall_cm=zeros(made.hours))
    for ours, theirs in zip(monthly_means(made), monthly_means(real), strict=True):
        assert ours == pytest.approx(theirs, rel=0.01)
    assert least_battery_kwh(made, 600, 5) == pytest.approx(least_battery_kwh(real, 600, 5), rel=0.25)

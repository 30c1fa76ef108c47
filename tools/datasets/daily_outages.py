"""Compare the outage days of an hourly record with those of the hours that are made from its daily figures.

    python3 build.py pack daily_outages FILE...

The files are one hourly record. Every system uses 1,200 Wh a day. Those with over three outage days a year are counted.
"""

import argparse
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

from calc.design import Design, parse_design
from calc.simulate import simulate
from calc.weather import Weather, read_weather

_DAY_WH = 1200
LOADS: dict[str, list[dict[str, Any]]] = {
    "steady": [{"watts": 50}],
    "evening": [{"watts": 25}, {"watts": 120, "hours_per_day": 5, "windows": [[18, 23]]}],
    "daytime": [{"watts": 20}, {"watts": 90, "hours_per_day": 8, "windows": [[9, 17]]}],
}
_OVERSIZES = 1, 1.2, 1.6, 2.5, 4
"""What the panels give in the darkest month, as a multiple of the load."""
_BATTERY_DAYS = 0.35, 0.55, 0.7, 0.8, 0.9, 1.1, 1.4, 2, 4, 8


def daily_form(hourly: Weather, *, extremes: bool = True) -> Weather:
    """The record that is read from a file of each day's sunshine and mean temperature.

    With `extremes`, the file also has the lowest and highest temperatures and the mean wind.
    """
    lines = [f"Latitude,{hourly.latitude}", f"Longitude,{hourly.longitude}", f"Time zone,{hourly.utc_offset_h}"]
    lines.append("date,ghi (kWh/m2/day),temperature (C)" + extremes * ",tmin (C),tmax (C),wind_speed (m/s)")
    for index, day in enumerate(hourly.days):
        hours = slice(24 * index, 24 * index + 24)
        air_c, wind = hourly.air_c[hours], sum(hourly.wind_m_s[hours]) / 24 if hourly.wind_m_s else 1
        more = extremes * f",{min(air_c)},{max(air_c)},{wind}"
        lines.append(f"{day},{sum(hourly.ghi[hours]) / 1000},{sum(air_c) / 24}{more}")
    return read_weather([("daily.csv", "\n".join(lines).encode())])


def system(load: str, tilt_deg: float, array_w: float, battery_kwh: float) -> Design:
    """One of `LOADS` on LiFePO4."""
    return parse_design(
        {
            "version": 1,
            "loads": [part | {"supply": "dc"} for part in LOADS[load]],
            "arrays": [{"watts": array_w, "tilt_deg": tilt_deg}],
            "battery": {"capacity_ah": 1000 * battery_kwh / 12.8},
        }
    )


def outage_days(design: Design, record: Weather) -> float:
    """A year's mean."""
    return len(simulate(design, record).history.outage_days) / record.years


def systems(hourly: Weather) -> Iterator[tuple[str, float, float, float]]:
    """The arguments of `system` for each size, with flat panels and with tilted ones."""
    for tilt_deg in (0, min(90, round(abs(hourly.latitude)) + 15)):
        solar = simulate(system("steady", tilt_deg, 1, 1), hourly).history.supply.solar
        darkest_wh = min(wh / days for wh, days in zip(hourly.month_totals(solar), hourly.month_days, strict=True))
        for load, oversize, days in product(LOADS, _OVERSIZES, _BATTERY_DAYS):
            yield load, tilt_deg, round(oversize * _DAY_WH / darkest_wh), days * _DAY_WH / 1000


def main() -> None:
    """Print each system that is more than 20% out, then the table."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path)
    hourly = read_weather([(path.name, path.read_bytes()) for path in parser.parse_args().paths])
    forms = {"With extremes": daily_form(hourly), "Means only": daily_form(hourly, extremes=False)}
    ratios = defaultdict(list)
    for sizes in systems(hourly):
        if (real := outage_days(design := system(*sizes), hourly)) <= 3:
            continue
        for name, daily in forms.items():
            ratio = outage_days(design, daily) / real
            ratios[name, "Under a day" if 1000 * sizes[-1] < _DAY_WH else "Over a day"].append(ratio)
            if abs(ratio - 1) > 0.2:
                print(f"{name}, {sizes}: {ratio:.2f} of {real:.1f} days a year", flush=True)
    print("| Daily file | Battery | Systems | Within 20% | Lowest | Highest |\n|---|---|--:|--:|--:|--:|")
    for (name, battery), found in sorted(ratios.items()):
        close = sum(abs(ratio - 1) <= 0.2 for ratio in found)
        print(f"| {name} | {battery} | {len(found)} | {close} | {min(found):.2f} | {max(found):.2f} |")


if __name__ == "__main__":
    main()

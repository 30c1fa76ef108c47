"""Logs made by our own simulation, as a monitor would have written them."""

import random
from datetime import datetime, timedelta

from calc.design import parse_design
from calc.simulate import simulate
from calc.simulate.grid_energy import hourly_grid_wh
from calc.studies.logs.check import check_log
from calc.studies.logs.files import loads_in_files
from calc.studies.logs.reading import read_logs
from calc.studies.search.work import finish
from tests.support import golden

SITE = {"latitude": 39.74, "longitude": -105.18}
HEADINGS = {"solar": "PV power (W)", "load": "Load (W)", "battery": "Battery power (W)", "soc": "State of charge (%)"}
BACKUPS = {"grid": "Grid import (W)", "generator": "Generator power (W)"}


def seeded_design(seed):
    """A system whose panels and battery are within a factor of two of what its loads need."""
    chance = random.Random(seed)
    size = chance.choice([0.4, 1, 3, 8])
    loads = [
        {"watts": 40 * size, "supply": "ac"},
        {"watts": chance.uniform(80, 200) * size, "windows": [[17, 23]]},
        {"watts": 400 * size, "hours_per_day": chance.uniform(0.5, 2), "windows": [[7, 14]], "days": ["mon", "sat"]},
    ]
    return {
        "version": 1,
        "site": SITE,
        "system_voltage": 12 if size < 3 else 48,
        "loads": loads,
        "arrays": [{"watts": round(size * chance.uniform(450, 1000)), "tilt_deg": chance.choice([20, 40, 55])}],
        "battery": {
            "capacity_wh": round(size * chance.uniform(2500, 7000)),
            "chemistry": chance.choice(["lifepo4", "lifepo4", "agm"]),
        },
        "inverter": {"rated_w": 1000 * size},
    }


def monitor_log(design, *, seed=0, columns=tuple(HEADINGS), days=range(365), noise=0.05, weather=None, later_h=0):
    """Hourly CSV with noise on each power, the charge in whole percent, and about a tenth of its rows missing."""
    chance, history = random.Random(seed), simulate(parse_design(design), weather or golden()).history
    system, soc, bank = history.system, history.soc(), history.system.bank
    unmet = {short.hour: short for short in history.shortfalls}
    made_w = {run.hour: run.bus_wh for run in history.generator_runs}
    grid_w = hourly_grid_wh(system, history, 0, len(soc))
    lines, silent_until = [",".join(["Time", *((HEADINGS | BACKUPS)[name] for name in columns)])], 0
    for hour in (24 * day + hour for day in days for hour in range(24)):
        if chance.random() < 0.002:
            silent_until = hour + chance.randint(2, 72)
        if hour < silent_until or chance.random() < 0.02 or not hour:
            continue
        asked, short = system.bus_loads[system.demand.index[hour]], unmet.get(hour)
        bus_w, load_w = asked.bus_wh - (short.bus_wh if short else 0), asked.load_wh - (short.load_wh if short else 0)
        backup = {"grid": grid_w[hour], "generator": made_w.get(hour, 0)}
        battery_w = system.supply_wh[hour] + sum(backup.values()) - bus_w
        if battery_w > 0:
            battery_w = min(battery_w, max(0, soc[hour] - soc[hour - 1]) * bank.capacity_wh / bank.efficiency)
        powers = {"solar": max(0, bus_w + battery_w - sum(backup.values())), "load": load_w, "battery": battery_w}
        powers |= {name: watts for name, watts in backup.items() if name in columns}
        cells = {name: f"{watts * chance.gauss(1, noise):.0f}" for name, watts in powers.items()}
        cells["soc"] = f"{100 * soc[hour]:.0f}"
        stamp = datetime(2023, 1, 1) + timedelta(hours=hour + later_h)
        lines.append(",".join([f"{stamp:%Y-%m-%d %H:%M}", *(cells[name] for name in columns)]))
    return "\n".join(lines).encode()


def checked(data, design=None, weather=None, **choices):
    files = finish(read_logs([("log.csv", data)], choices))
    return check_log(files, design or {"version": 1}, (weather, {}) if weather else None)["check"]


def loads_of(*texts, choices=None, utc_offset_h=None):
    files = [(f"log{n}.csv", text.encode() if isinstance(text, str) else text) for n, text in enumerate(texts)]
    return loads_in_files(files, choices, utc_offset_h)

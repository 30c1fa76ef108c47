"""What a building's log shows to take over when its battery is low: the grid, or a generator."""

import math
from collections.abc import Sequence
from statistics import median
from typing import Literal, NamedTuple

from calc.design import Design
from calc.design.backup import Generator
from calc.simulate.generator import USUAL_LOADING
from calc.studies.logs.channel import quantile
from calc.studies.logs.flows import Log, is_hourly

_MOSTLY = 0.8
"""The grid must have run the load in this share of the hours in which the battery gave nothing."""
_TAKING_OVER_SHARE = 0.1
"""The grid took over for part of an hour if it gave this share of what it does in a whole one."""
_FEWEST_RUNS = 3
_SELDOM = 0.1
"""A generator is relied on if there were fewer dark days than this for each day on which it ran."""
_RUNNING_SHARE = 0.05
"""Under this share of its highest power, a generator's column is only a meter's noise."""
_LEAST_CHARGE = 0.05
_HIGHEST_START_SOC = 0.7
"""A generator that starts above this is run by the clock or for a large load, and not because the battery is low."""


class Fallback(NamedTuple):
    """A source that takes over, the days on which it did, and the charge at which it did."""

    kind: Literal["grid", "generator"]
    hours: list[int]
    """The first hour of each of its runs or, for the grid, every hour in which it ran the load."""
    start_soc: float
    stop_soc: float = 0.0
    watts: float = 0.0


def fallback_in(log: Log, design: Design, stalled: Sequence[int], cut_off_soc: float | None) -> Fallback | None:
    """Find the fallback, if there is one that could be relied on. Mains in a van or a boat comes and goes."""
    if design.kind != "building" or design.shore:
        return None
    carried = [hour for hour in stalled if log.watts("grid", hour) > 0]
    if cut_off_soc is not None and carried and len(carried) >= _MOSTLY * len(stalled):
        grid_w = log.flows["grid"].mean_w
        least_w, low_soc = _TAKING_OVER_SHARE * median(grid_w[hour] for hour in carried), cut_off_soc + _LEAST_CHARGE
        hours = [
            h for h, w in grid_w.items() if w > least_w and min(log.soc.get(h + n, 1.0) for n in (0, 1)) <= low_soc
        ]
        return Fallback("grid", sorted(hours), round(cut_off_soc, 2))
    found = _generator(log)
    if found and len({hour // 24 for hour in stalled}) < _SELDOM * len({hour // 24 for hour in found.hours}):
        return found
    return None


def assumed_generator_w(fallback: Fallback) -> int:
    """A size for a generator whose design gives none: one that is usually loaded when it gives the logged power."""
    rated_w = fallback.watts / USUAL_LOADING / Generator().charger_efficiency
    return min(1_000_000, 100 * math.ceil(rated_w / 100))


def _generator(log: Log) -> Fallback | None:
    if not (is_hourly(flow := log.flows.get("generator")) and flow):
        return None
    least_w, soc = _RUNNING_SHARE * max(flow.mean_w.values()), log.soc
    running = {hour: watts for hour, watts in flow.mean_w.items() if watts > least_w}
    # A run that begins or ends in a gap of the log says nothing of its levels.
    starts = [h for h in running if h - 1 in flow.mean_w and h - 1 not in running and h in soc]
    stops = [h + 1 for h in running if h + 1 in flow.mean_w and h + 1 not in running and h + 1 in soc]
    if min(len(starts), len(stops)) < _FEWEST_RUNS:
        return None
    # It starts part of the way through an hour, by when the charge has fallen about half as far as in the hour before.
    start_soc = round(median(soc[hour] - max(0.0, soc.get(hour - 1, 0.0) - soc[hour]) / 2 for hour in starts), 2)
    stop_soc = round(median(soc[hour] for hour in stops), 2)
    if start_soc > _HIGHEST_START_SOC or stop_soc < start_soc + _LEAST_CHARGE:
        return None
    return Fallback("generator", starts, start_soc, stop_soc, quantile(list(running.values()), 0.75))

"""What was taken from the grid, and where it went."""

from itertools import compress
from operator import mul
from typing import NamedTuple

from calc.design.grid import Grid
from calc.simulate.series import Monthly, added_months
from calc.simulate.span import Span
from calc.simulate.system import System
from calc.simulate.totals import Totals


class GridEnergy(NamedTuple):
    """Totals in Wh for each month of the year."""

    for_loads: Monthly
    """At the meter: the loads that ran from the grid, with the inverter's idle draw and the standby draw."""
    for_battery: Monthly
    """At the meter: what the charger took to charge the battery."""
    charger_loss: Monthly
    """Lost in turning mains into DC, for the battery and for the DC loads."""

    @property
    def bought(self) -> Monthly:
        """All that passed the meter."""
        return added_months([self.for_loads, self.for_battery])


def carried_totals(system: System, totals: Totals, by_pattern: list[float]) -> Monthly:
    """Add up by month a figure for one hour of each load pattern, over the share of each hour that the grid ran."""

    def carried(span: Span) -> float:
        figures = map(by_pattern.__getitem__, system.demand.index[span.start : span.stop])
        return sum(map(mul, span.grid.carried_h, figures)) if span.grid else 0.0

    return totals.month_totals(carried) if any(by_pattern) else [0.0] * 12


def charged_totals(totals: Totals) -> Monthly:
    """Add up by month what the grid's charger gave the battery bus."""
    return totals.month_totals(lambda span: sum(span.grid.charger_wh) if span.grid else 0.0)


def grid_energy(grid: Grid, system: System, totals: Totals) -> GridEnergy:
    """Mains loads bypass the inverter, though one that is always on still idles. DC loads bear the charger's loss."""
    demand, ac_wh, dc_wh = system.demand, [], []
    for place, (pattern, load) in enumerate(zip(demand.patterns, system.bus_loads, strict=True)):
        draw, inverter = pattern.requested_draw, demand.inverter_in(place)
        # A study may have scaled the system's loads.
        factor = load.bus_wh / draw.bus_wh if draw.bus_wh else 1.0
        mains_wh = sum(item.watts * item.share for item in pattern.running if item.ac)
        ac_wh.append(factor * (mains_wh + inverter.idle_w * inverter.always_on))
        dc_wh.append(factor * max(0.0, draw.load_wh - mains_wh + draw.converter_wh + inverter.standby_w))
    direct, converted = (carried_totals(system, totals, by_pattern) for by_pattern in (ac_wh, dc_wh))
    charged, efficiency = charged_totals(totals), grid.charger_efficiency
    return GridEnergy(
        for_loads=[ac + dc / efficiency for ac, dc in zip(direct, converted, strict=True)],
        for_battery=[wh / efficiency for wh in charged],
        charger_loss=[wh * (1 / efficiency - 1) for wh in added_months([converted, charged])],
    )


def days_on_grid(totals: Totals) -> set[int]:
    """The days of the record, counted from 0, on which the grid ran any load."""
    return {
        hour // 24
        for span in totals.spans
        if span.grid
        for hour in compress(range(span.start, span.stop), span.grid.carried_h)
    }


def hourly_grid_wh(system: System, totals: Totals, start: int, stop: int) -> list[float]:
    """What the grid gave in each of these hours, as at the bus: its charging, and the load that it took over."""
    hourly, index, loads = [0.0] * (stop - start), system.demand.index, system.bus_loads
    for span in totals.spans:
        if use := span.grid:
            for hour in range(max(start, span.start), min(stop, span.stop)):
                place = hour - span.start
                hourly[hour - start] = use.charger_wh[place] + use.carried_h[place] * loads[index[hour]].bus_wh
    return hourly

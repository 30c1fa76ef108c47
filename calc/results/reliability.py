"""How often, when and for how long the power fails."""

from calc.physics.battery import FULL_SOC
from calc.results.grid import fallback_days_by_month
from calc.results.types.simulation import Reliability
from calc.simulate.balance import energy_balance
from calc.simulate.day_counts import days_by_month, days_by_year, longest_run, record_years
from calc.simulate.run import Simulation
from calc.simulate.series import yearly


def reliability(run: Simulation) -> Reliability:
    """Count the outages and the days with a full battery."""
    history, weather, balance = run.history, run.weather, energy_balance(run)
    years, by_year = record_years(weather), days_by_year(weather, history.outage_days)
    worst = max(range(len(years)), key=by_year.__getitem__)
    whole = sorted(days for days, year in zip(by_year, years, strict=True) if year.whole) or sorted(by_year)
    longest_hours, longest_start = longest_run(short.hour for short in history.shortfalls if short.load_wh)
    full = [high >= FULL_SOC for high in history.daily_high_soc]
    load_wh = yearly(weather, balance.load)
    has_battery = history.system.bank.capacity_wh > 0
    on_grid = fallback_days_by_month(run)
    return {
        "outage_days_per_year": history.outage_days_per_year,
        "median_year_outage_days": (whole[len(whole) // 2] + whole[(len(whole) - 1) // 2]) / 2,
        "worst_year_outage_days": by_year[worst],
        "worst_year": years[worst].label if by_year[worst] else None,
        "years_without_outage": whole.count(0),
        "whole_years": len(whole),
        "longest_outage_hours": longest_hours,
        "longest_outage_start": weather.days[longest_start // 24].isoformat() if longest_hours else None,
        "unmet_fraction": min(1.0, yearly(weather, balance.unmet) / load_wh) if load_wh else 0.0,
        "lowest_soc": min(history.daily_low_soc),
        "full_days_per_year": yearly(
            weather, days_by_month(weather, (day for day, is_full in enumerate(full) if is_full))
        ),
        "longest_days_without_full": history.days_without_full if has_battery else None,
        "essential_outage_days_per_year": history.essential.outage_days_per_year if history.essential else None,
        "grid_days_per_year": None if on_grid is None else yearly(weather, on_grid),
    }

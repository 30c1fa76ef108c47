"""The `cost` of a result. It builds none of its own workings, which are asked for one at a time."""

from collections.abc import Sequence

from calc.design import Design
from calc.design.currency import price_basis
from calc.design.solar_inputs import solar_inputs
from calc.messages import Message, say
from calc.parts.line import left_out
from calc.parts.shopping import shopping_list
from calc.results.types.cost import BatteryWear, Cost, CostGroup, CostItem, CostSums, GridCost
from calc.results.types.parts import ListedItem
from calc.simulate import Simulation
from calc.simulate.balance import energy_balance
from calc.simulate.series import yearly, yearly_kwh
from calc.studies.cost.alternatives import alternatives, per_kwh
from calc.studies.cost.bill import Owned, Usage, ownership
from calc.studies.cost.grid_modes import grid_modes, has_a_choice
from calc.studies.cost.listed import Group, groups, own_group
from calc.studies.cost.money import annuity_factor
from calc.studies.cost.wear import Cycling, cycling, life_years, shelf_years, yearly_wear
from calc.units import in_whole_units, money


def usage(run: Simulation) -> Usage:
    """How much the battery, the generator and the mains are used in an average year of a simulation."""
    balance, weather = energy_balance(run), run.weather
    hours, fuel_l = yearly(weather, balance.generator_hours), yearly(weather, balance.fuel_l)
    shore_kwh, grid_kwh = (yearly_kwh(weather, balance.sources[source]) for source in ("shore", "grid"))
    return Usage(cycling(run.history), hours, fuel_l, shore_kwh, grid_kwh)


def yearly_served_kwh(run: Simulation) -> float:
    """The energy that the loads receive in an average year."""
    return yearly_kwh(run.weather, energy_balance(run).served)


def cost(run: Simulation) -> Cost:
    """Price a simulated design's shopping list, in its own currency. Future spending is discounted to today's value."""
    design, prices, use = run.design, run.design.prices, usage(run)
    factor = annuity_factor(prices.years, prices.discount_rate)
    listed = shopping_list(design, run.weather)
    by_role = groups(design, listed["items"])
    kept = [own_group(design, group, use) for group in by_role]
    wholes = in_whole_units([group.to_pay for group in by_role])
    items = [_item(part, factor) for part in ownership(design, use)]
    sums, over_budget = _sums(kept, factor), design.search.over_budget(listed["total"])
    of_grid: GridCost = {"grid_modes": grid_modes(run, by_role)} if has_a_choice(design) else {}
    return {
        "total": listed["total"],
        "total_note": _total_note(design, over_budget, listed["items"]),
        "over_budget": over_budget,
        "basis": price_basis(prices),
        "left_out": left_out(prices),
        "purchase": sum((item["purchase"] for item in items), 0.0),
        **sums,
        "per_kwh": per_kwh(sums["lifetime"], prices, yearly_served_kwh(run)),
        "currency": prices.currency,
        "years": prices.years,
        "groups": [_group(*each, factor) for each in zip(by_role, kept, wholes, strict=True)],
        "items": items,
        "not_counted": not_counted(design),
        "battery": _battery(design, use.battery) if design.bank.capacity_wh else None,
        "alternatives": alternatives(run),
        **of_grid,
    }


def _total_note(design: Design, over_budget: float, lines: Sequence[ListedItem]) -> Message:
    prices = design.prices
    if over_budget:
        return say("cost.over-budget", "{over} over budget", over=money(max(1.0, over_budget), prices.currency))
    if prices.per_dollar is None:
        return say("cost.still-dollars", "still in US dollars")
    if design.search.budget is not None:
        return say("cost.within-budget", "within budget")
    if any(line["owned"] for line in lines):
        to_buy = {line["role"] for line in lines if not line["owned"]}
        if not to_buy:
            return say("cost.all-owned", "you own it all")
        if to_buy <= {"cable", "fuse", "other"}:
            return say("cost.only-wiring", "only for cables, fuses and fittings: you own the main parts")
        return say("cost.not-owned", "for parts not marked as yours, with cables and fuses")
    return say("cost.whole-list", "for the whole list")


def _sums(parts: Sequence[Owned], factor: float) -> CostSums:
    return {
        "lifetime": sum((part.lifetime for part in parts), 0.0),
        "replacements": sum((part.replacing for part in parts), 0.0),
        "upkeep": sum(part.upkeep_a_year for part in parts) * factor,
        "fuel": sum(part.energy_a_year for part in parts) * factor,
        "salvage": sum((part.salvage for part in parts), 0.0),
    }


def _group(group: Group, part: Owned, whole_total: float, factor: float) -> CostGroup:
    return {
        "role": group.role,
        "label": group.label,
        "total": group.to_pay,
        "whole_total": whole_total,
        "owned": any(line["owned"] for line in group.lines),
        "life_years": part.life_years,
        "times_replaced": part.times_replaced,
        **_sums([part], factor),
    }


def _item(part: Owned, factor: float) -> CostItem:
    item = part.item
    return {
        "kind": item.kind,
        "label": item.label,
        "quantity": item.quantity,
        "unit": item.unit,
        "rate": item.rate,
        "life_years": part.life_years,
        "times_replaced": part.times_replaced,
        "purchase": item.price,
        **_sums([part], factor),
    }


def _battery(design: Design, use: Cycling) -> BatteryWear:
    worn_first = yearly_wear(design, use) > use.ageing / shelf_years(design)
    by_tenth = [0.0] * 10
    for depth, count in use.depths:
        by_tenth[min(9, int(depth * 10 - 1e-6))] += count
    return {
        "life_years": life_years(design, use),
        "ends_by": "cycling" if worn_first else "age",
        "full_cycles_per_year": use.full_cycles,
        "cycles_by_depth": by_tenth,
        "per_kwh": design.prices.battery_rate(design.battery.chemistry),
    }


_NEVER_PRICED = (say("cost.unpriced.cables", "cables"), say("cost.unpriced.fuses", "fuses"))


def not_counted(design: Design) -> list[Message]:
    """Name what a real system needs and this design does not price. A price for "Everything else" covers it all."""
    if design.prices.other:
        return []
    arrays, inverter = [panels for panels in design.arrays if panels.rated_w], design.inverter
    missing = []
    fed = [box for box in solar_inputs(design) if any(design.arrays[index].rated_w for index in box.arrays)]
    controllers = [box.controller for box in fed if box.host == "controller" and not box.controller.owned]
    if any(controller.price is None and not controller.max_charge_amps for controller in controllers):
        missing.append(say("cost.unpriced.controller", "a charge controller"))
    inverter_is_priced = inverter.rated_w or (inverter.unit and inverter.unit.price is not None)
    if not (inverter_is_priced or inverter.owned or design.station) and any(
        load.supply == "ac" for load in design.loads
    ):
        missing.append(say("cost.unpriced.inverter", "an inverter"))
    if any(panels.mount != "fixed" for panels in arrays):
        missing.append(say("cost.unpriced.tracker", "a tracker"))
    if not design.converter.owned and any(map(design.needs_converter, design.loads)):
        missing.append(say("cost.unpriced.converter", "a DC-DC converter"))
    if design.battery.heater_w and design.bank.heater_w:
        missing.append(say("cost.unpriced.heater", "a battery heater"))
    labour = [] if design.prices.labour else [say("cost.unpriced.labour", "labour")]
    return [*missing, *_NEVER_PRICED, *labour]

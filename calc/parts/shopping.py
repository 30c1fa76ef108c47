"""What to buy: each part, cable and fuse, with its quantity and its price."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc.design import Design
from calc.design.parts import Panel, Part
from calc.design.solar_inputs import solar_inputs
from calc.messages import NOTHING, joined, say
from calc.parts import demands, pricing, specifications
from calc.parts.built import FITTINGS_FOR_A_SWITCH, as_built, converted_w
from calc.parts.cables import Run
from calc.parts.catalogue import SCALED_ID, chosen_name, entry_for, inverter_entry, is_generic, is_renamed_generic
from calc.parts.circuits import hub_of, size_runs
from calc.parts.conditions import Conditions, conditions
from calc.parts.fitted import fitted_runs
from calc.parts.line import Line, with_whole_prices
from calc.parts.offers.banks import unit_price
from calc.parts.review import Review
from calc.parts.specifications import Specification
from calc.parts.wiring_list import wiring_lines
from calc.results.types.parts import PartStep, Role, ShoppingList
from calc.weather.record import Weather

_STEPS: dict[Role, PartStep] = {
    "panel": "array",
    "controller": "controller",
    "battery": "battery",
    "station": "battery",
    "inverter": "inverter",
    "all-in-one": "inverter",
}
_OWNED = say("shopping.owned", "Already owned")
_SCALED = say("shopping.scaled", "No stock part has just these ratings, so buy the next size up")
_NOT_ITS_PRICE = say(
    "shopping.not-its-price", "The price is our estimate for its size, not this product's: it may cost much more"
)
_NOT_ITS_RATINGS = say(
    "shopping.not-its-ratings",
    "These ratings, and the checks that use them, are a generic part's: compare them with this product's datasheet",
)
_WITH_MOUNTS = say("shopping.with-mounts", "The price allows for simple mounts")
_WITHOUT_MOUNTS = say("shopping.without-mounts", "Add mounts, if your price leaves them out")
_USUAL_PANEL = Panel(watts=400)


def shopping_list(design: Design, weather: Weather | None = None) -> ShoppingList:
    """Everything to buy for a design as it would be built. Its total is the one purchase price that is shown."""
    return as_list(lines_to_buy(design, weather))


def lines_to_buy(design: Design, weather: Weather | None = None) -> list[Line]:
    """The lines of `shopping_list`, for a caller that needs their workings or the parts that they stand for."""
    built = as_built(design, weather)
    place = conditions(built, weather)
    return _lines(built, size_runs(built, place), place)


def as_list(lines: Sequence[Line]) -> ShoppingList:
    """Lines as the library and the command line give them, with their total."""
    items = [line.to_item(whole) for line, whole in with_whole_prices(lines)]
    return {"items": items, "total": round(sum(line.total for line in lines), 2)}


def shopping_lines(done: Review) -> list[Line]:
    """The lines of a reviewed design. Links are left out while a check fails, so that nobody buys what cannot work."""
    lines = _lines(done.design, done.runs, done.place)
    if not (failures := done.failures):
        return lines

    def fails(line: Line) -> bool:
        return bool(line.path) and any(c.step == line.step and c.path.startswith(line.path) for c in failures)

    return [replace(line, link="", query="", failing=line.failing or fails(line)) for line in lines]


def _lines(design: Design, runs: Sequence[Run], place: Conditions) -> list[Line]:
    boxes = _station(design) if design.station else (*_bank(design), *_inverter(design), *_chargers(design))
    lines = [*boxes, *_arrays(design), *_other_sources(design), *_wiring(design, runs, place)]
    if design.prices.other:
        name, detail = (
            say("shopping.other", "Everything else"),
            say("shopping.other-detail", "As entered in the prices"),
        )
        lines.append(Line("other", "wiring", name, detail, 1, design.prices.other, rough=False))
    if design.prices.labour:
        name, detail = say("shopping.labour", "Labour"), say("shopping.labour-detail", "For the whole installation")
        lines.append(Line("other", "wiring", name, detail, 1, design.prices.labour, rough=False))
    # A rough price has no pennies, unless it is a small one.
    return [replace(line, each=round(line.each)) if line.rough and line.each >= 5 else line for line in lines]


def _line(
    design: Design,
    role: Role,
    path: str,
    part: Part | None,
    spec: Specification,
    quantity: float,
    each: float,
    *,
    owned: bool,
) -> Line:
    """The line for a box. A named part goes by its name, and any other by its specification."""
    entry = inverter_entry(design.inverter) if path == "inverter" else entry_for(part)
    rough, named = part is None or part.price is None, bool(part and part.name and not is_generic(part))
    remark = NOTHING
    if owned:
        remark = _OWNED
    elif part and is_renamed_generic(part):
        remark = _NOT_ITS_RATINGS
    elif part and part.catalogue_id == SCALED_ID:
        remark = _SCALED
    elif rough and entry and not entry.generic:
        remark = _NOT_ITS_PRICE
    mounts = NOTHING if role != "panel" or owned else _WITH_MOUNTS if rough else _WITHOUT_MOUNTS
    return Line(
        role=role,
        step=_STEPS.get(role, "wiring"),
        item=chosen_name(part, entry) if part and part.name else spec.name,
        detail=joined([spec.figures, mounts, remark], ". "),
        quantity=quantity,
        each=0.0 if owned else each,
        rough=rough and not owned,
        link=(part.link if part else "") or (entry.source["url"] if entry and entry.source else ""),
        query="" if owned else part.name if part and named else spec.query,
        path=path,
        owned_each=each if owned else None,
    )


def _wiring(design: Design, runs: Sequence[Run], place: Conditions) -> Iterator[Line]:
    hub, fitted = hub_of(design, runs), fitted_runs(design, runs, place)
    for wire in wiring_lines(design, [run for run in runs if run not in fitted], hub):
        line = Line(wire.role, "wiring", wire.name, wire.detail, wire.quantity, wire.each, wire.unit)
        yield replace(line, query="" if wire.failing else wire.name, failing=wire.failing)
    if worth := round(sum(wire.quantity * wire.each for wire in wiring_lines(design, fitted, hub))):
        name = say("shopping.fitted", "Cables and fuses already fitted")
        detail = say(
            "shopping.fitted-detail",
            "{runs}. We have not seen them, so compare them with the sizes that we give for these runs",
            runs=joined([run.circuit.name for run in fitted], "; "),
        )
        yield Line("cable", "wiring", name, detail, 1, 0.0, rough=False, owned_each=worth)


def _station(design: Design) -> Iterator[Line]:
    if station := design.station:
        spec, each = specifications.station(design, station), pricing.station_price(design.prices, station)
        yield _line(design, "station", "station", station, spec, 1, each, owned=station.owned)


def _bank(design: Design) -> Iterator[Line]:
    battery, unit = design.battery, design.battery.unit
    if not battery.total_ah:
        return
    count, to_buy = demands.bank_series(design) * battery.parallel, battery.to_buy_ah / battery.total_ah
    for owned, share in ((False, to_buy), (True, 1 - to_buy)):
        if not (quantity := round(count * share, 3)):
            continue
        if unit:
            part, each = design, unit_price(design, battery.chemistry, unit)
        else:
            # With no battery chosen, what is owned and what is added are each one bank of its own size.
            sized = replace(battery, capacity_ah=share * battery.total_ah, capacity_wh=None, owned_ah=0.0)
            part, quantity = design if share == 1 else replace(design, battery=sized), 1
            each = pricing.battery_price(design.prices, battery.chemistry, None, part.bank.capacity_wh)
        spec = specifications.battery(part)
        if owned and battery.label_wh:
            label_kwh = battery.label_wh / 1000
            figures = say(
                "shopping.measured",
                "{figures} as measured, and {label:kWh} by its label",
                figures=spec.figures,
                label=label_kwh,
            )
            spec = spec._replace(figures=figures)
        yield _line(design, "battery", "battery", unit, spec, quantity, each, owned=owned)


def _arrays(design: Design) -> Iterator[Line]:
    prices, boxes = design.prices, {box.arrays[-1]: box for box in solar_inputs(design) if box.host == "controller"}
    for index, array in enumerate(design.arrays):
        if array.rated_w:
            panel, count = array.panel or _USUAL_PANEL, array.series * array.parallel
            each = pricing.panel_price(prices, panel) * (1 if array.panel else array.rated_w / panel.watts)
            spec = specifications.panels(array)
            yield _line(design, "panel", f"arrays.{index}.", array.panel, spec, count, each, owned=array.owned)
        if (box := boxes.get(index)) and (watts := sum(design.arrays[fed].rated_w for fed in box.arrays)):
            controller, path = box.controller, f"arrays.{box.arrays[0]}."
            each = pricing.controller_price(prices, controller, watts / controller.count / design.bank.charging_volts)
            spec = specifications.controller(design, controller)
            yield _line(design, "controller", path, controller, spec, controller.count, each, owned=controller.owned)


def _inverter(design: Design) -> Iterator[Line]:
    if demands.needs_inverter(design):
        inverter, unit = design.inverter, design.inverter.unit
        role: Role = "all-in-one" if unit and unit.kind == "all-in-one" else "inverter"
        each = pricing.inverter_price(design, inverter, inverter.rated_w or demands.ac_peak(design).value)
        spec = specifications.inverter(design)
        yield _line(design, role, "inverter", unit, spec, inverter.count, each, owned=inverter.owned)


def _chargers(design: Design) -> Iterator[Line]:
    prices, converter = design.prices, design.converter
    for source, watts in () if design.has_built_in_charger else demands.charger_watts(design).items():
        part, spec = demands.charger_part(design, source), specifications.mains_charger(design, source, watts)
        each = pricing.charger_price(prices, part, watts)
        owned = part.owned if part else bool(design.wiring.owned and design.generator and design.generator.owned)
        yield _line(design, "charger", source if part else "", part, spec, 1, each, owned=owned)
    if design.grid and demands.needs_transfer_switch(design):
        spec, each = specifications.transfer_switch(design), FITTINGS_FOR_A_SWITCH * design.wiring.fitting_price
        yield _line(design, "other", "", None, spec, 1, each, owned=design.grid.owned and design.inverter.owned)
    if (engine := design.alternator) and engine.amps:
        each = pricing.dc_dc_price(prices, engine, engine.amps, solar=bool(engine.solar))
        spec = specifications.dc_dc_charger(design, engine)
        yield _line(design, "charger", "alternator", engine, spec, 1, each, owned=engine.owned)
    if needed_w := converted_w(design):
        watts = converter.rated_w or needed_w
        spec, each = specifications.converter(design, watts), pricing.converter_price(prices, converter, watts)
        yield _line(design, "other", "converter", converter, spec, 1, each, owned=converter.owned)


def _other_sources(design: Design) -> Iterator[Line]:
    for index, turbine in enumerate(design.turbines):
        if turbine.quantity:
            spec, each = specifications.turbine(design, turbine), pricing.turbine_price(design.prices, turbine)
            yield _line(design, "turbine", f"turbines.{index}", None, spec, turbine.quantity, each, owned=turbine.owned)
    if (steady := design.steady) and steady.peak_w:
        spec, each = specifications.steady_source(design, steady), pricing.steady_price(design.prices, steady)
        yield _line(design, "turbine", "steady", steady, spec, 1, each, owned=steady.owned)
    if generator := design.generator:
        spec, each = specifications.generator(design, generator), pricing.generator_price(design.prices, generator)
        yield _line(design, "generator", "generator", generator, spec, 1, each, owned=generator.owned)

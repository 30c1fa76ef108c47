"""More panels, more battery or a larger power station, and less of them where that saves money."""

from collections.abc import Iterator
from dataclasses import replace

from calc.design import Design, design_to_json
from calc.messages import listed, say
from calc.parts.conditions import conditions
from calc.parts.offers import station_offers
from calc.simulate.clipping import clipping_limit_w
from calc.studies.search.edits import tidy
from calc.studies.search.fixes.change import Change, Ladder, Situation, Tier, edited
from calc.studies.search.grid import Cell, Grid
from calc.studies.search.limits import Limits, limits_of, sensible

SUITABLE_CONTROLLER = say("fix.suit-controller", "choose a controller to suit")

_STEPS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32)
_WORTH_A_CONTROLLER = 1.2
_MOST_OVERSIZED = 1.5
"""An array may be this many times what its controller or port takes."""
_GENEROSITY = 2.0
"""A fix may go this many times beyond the sizes of a sensible closest design, since it ends the outages."""


def size_ladders(now: Situation) -> Iterator[Ladder]:
    """Yield more panels, and more battery or a larger station, as far as there is room."""
    panels, batteries = now.grid.own
    room = room_to_grow(now.grid)
    yield [resized(now, (panels + more, batteries)) for more in _amounts(len(room.panels) - 1)]
    if now.design.station:
        yield larger_stations(now)
    else:
        yield [resized(now, (panels, batteries + more)) for more in _amounts(len(room.batteries) - 1)]


def room_to_grow(grid: Grid) -> Limits:
    """Return the sizes from the design's own up to the user's limits, or to where more stops being sensible."""
    (panels, batteries), allowed = grid.own, limits_of(grid)
    usual = sensible(grid, allowed, _GENEROSITY)
    most_panels = min(allowed.panels.stop, max(usual.panels.stop, panels + 3))
    if not has_replaceable_controller(grid):
        limit_w = clipping_limit_w(replace(grid.wired, parallel=most_panels), grid.base.bank.charging_volts)
        useful = (_MOST_OVERSIZED * limit_w - grid.watts(0)) / grid.step_w
        most_panels = int(min(most_panels, useful + 1))
    most_batteries = min(allowed.batteries.stop, max(usual.batteries.stop, batteries + 3))
    return Limits(range(panels, max(panels + 1, most_panels)), range(batteries, max(batteries + 1, most_batteries)))


def resized(now: Situation, cell: Cell) -> Change:
    """Make the change to other sizes. A chosen controller or battery that cannot grow so far is replaced."""
    grid, design = now.grid, now.design
    more_w, more_ah = (cell[0] - grid.own[0]) * grid.step_w, (cell[1] - grid.own[1]) * grid.step_ah
    sizes = {}
    if more_w:
        sizes["panels"] = say("fix.panels", "{watts:W} of panels", watts=abs(more_w))
    if more_ah and design.battery.capacity_wh is not None:
        more_kwh = abs(more_ah) * design.bank.nominal_volts / 1000
        sizes["battery"] = say("fix.battery-energy", "{size:kWh} of battery", size=more_kwh)
    elif more_ah:
        sizes["battery"] = say("fix.battery", "{size:Ah} of battery", size=abs(more_ah))
    parts = listed(list(sizes.values()))
    step = say("fix.add", "add {parts}", parts=parts)
    if more_w <= 0 and more_ah <= 0:
        step = say("fix.leave-out", "leave out {parts}", parts=parts)
    kept = Change("-and-".join(sizes), Tier.SIZE, (step,), grid.json(cell))
    steps, edits = [step], dict[str, object]()
    if new_controller := more_w > 0 and has_replaceable_controller(grid):
        steps.append(SUITABLE_CONTROLLER)
        edits[grid.box.path] = None
    if design.battery.unit and design.battery.to_buy_ah == design.battery.total_ah and more_ah > 0:
        steps.append(say("fix.suit-batteries", "choose larger batteries"))
        edits |= as_bare_size(kept.design)
    if not edits:
        return kept
    suited = replace(kept, steps=tuple(steps), raw=edited(kept.raw, edits))
    limit_w = clipping_limit_w(replace(grid.wired, parallel=cell[0]), design.bank.charging_volts)
    return (
        suited
        if new_controller and grid.watts(cell[0]) > _WORTH_A_CONTROLLER * limit_w
        else replace(kept, fallback=suited)
    )


def has_replaceable_controller(grid: Grid) -> bool:
    """Say whether the resized array has a chosen MPPT controller to itself that is still to be bought."""
    box = grid.box
    alone = box.host == "controller" and len(box.arrays) == 1
    return alone and box.controller.is_described and box.controller.type == "mppt" and not box.controller.owned


def as_bare_size(design: Design) -> dict[str, object]:
    """Return the edits that keep a bank's size and heating, and leave its batteries to be chosen again."""
    if not design.battery.unit:
        return {}
    edits: dict[str, object] = {f"battery.{key}": None for key in ("unit", "series", "parallel", "capacity_wh")}
    heater_w = tidy(min(10_000, design.bank.heater_w)) or None
    return edits | {"battery.capacity_ah": tidy(design.battery.total_ah), "battery.heater_w": heater_w}


def larger_stations(now: Situation, loaded: Design | None = None) -> Ladder:
    """List the power stations that hold at least as much and run the loads, which are those of `loaded` if given."""
    design, own = loaded or now.design, now.design.station
    assert own
    stations = [offer.station for offer in station_offers(design, conditions(design, now.records.weather))]
    return [
        now.change(
            "station",
            Tier.SIZE,
            say(
                "fix.station",
                "use a power station of {size:Wh} and {output:W}",
                size=one.capacity_wh,
                output=one.ac_w or 0,
            ),
            {"station": design_to_json(one)},
        )
        for one in sorted(filter(None, stations), key=lambda one: one.capacity_wh)
        if one.capacity_wh >= (0.95 if loaded else 1.1) * own.capacity_wh
    ]


def _amounts(most: int) -> list[int]:
    return [*(steps for steps in _STEPS if steps < most), most] if most > 0 else []

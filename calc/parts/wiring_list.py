"""The wiring's lines on the shopping list, and their rough prices."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calc.design import Design
from calc.messages import NOTHING, Message, joined, say
from calc.parts import demands, labels
from calc.parts.cables import Cable, Hub, Run
from calc.parts.circuits import hub_of
from calc.parts.formulas import dc_current, design_current
from calc.parts.fuses import BLADE, Device, choose_fuse, dc_rating
from calc.parts.wires import MARINE_C

_SLACK = 1.1
"""Cable is bought a tenth longer than its runs."""
_BRANCH_CONNECTOR_A = 30
"""Assumed: the most that a plug-in branch connector takes."""
_FUSE_BOX_WAY_A = 30
"""Assumed: the most that one way of a blade fuse box carries."""
_CONNECTORS, _BRANCHES, _STATION_PLUG, _LINK, _BOX, _BARE_BLADE = 0.3, 0.8, 1.0, 1.0, 2.0, 0.1
"""Assumed prices, as multiples of the design's small fuse and holder."""
_BATTERY_CABLE_MM2 = 8.0
"""From 8 AWG up, shops call flexible 105 °C cable battery cable."""

CHECK_THE_MANUAL = say("wiring.check-manual", "Check the manual: its fuse and cable come before these.")


@dataclass(frozen=True)
class WiringLine:
    """One thing to buy. `each` is the rough price of one, or of one `unit` of length."""

    role: Literal["cable", "fuse", "other"]
    name: Message
    detail: Message
    quantity: float
    each: float
    unit: str = ""
    failing: bool = False


def wiring_lines(design: Design, runs: Sequence[Run], hub: Hub | None = None) -> list[WiringLine]:
    """Everything for a design's runs, less the cables and fuses whose sizes the user has entered.

    `hub` is where all of its runs meet, and is needed if only some of them are given.
    """
    hub = hub or hub_of(design, runs)
    fuses = [*_devices(design, runs, hub), *_large_load_fuses(design, runs)]
    return [*_cables(design, runs), *fuses, *_panel_fittings(design, runs), *_hub(design, runs, hub)]


def runs_price(design: Design, runs: Sequence[Run]) -> float:
    """The price of some runs: their cables, fuses and switches, and what joins the panels to them."""
    cables = sum(_SLACK * _metres(run) * _metre_price(design, run.cable) for run in runs if run.cable)
    devices = sum(run.circuit.count * _device_price(design, device) for run in runs for device in run.devices)
    return cables + devices + sum(line.quantity * line.each for line in _panel_fittings(design, runs, worded=False))


def link_price(design: Design) -> float:
    """The price of a link between two batteries in series."""
    return _LINK * design.wiring.fitting_price


def cable_name(cable: Cable) -> Message:
    """The kind of cable to ask a shop for."""
    if cable.circuit.is_solar_cable:
        return say("wiring.solar-cable", "Solar cable")
    if cable.laying.insulation_c == MARINE_C and cable.wire.mm2 >= _BATTERY_CABLE_MM2:
        return say("wiring.battery-cable", "Flexible battery cable")
    return say("wiring.cable", "Cable")


def _metres(run: Run) -> float:
    """The cable to buy for a run, counting both conductors and every copy of the run."""
    if not run.cable or run.cable.set_by == "existing":
        return 0.0
    return 2 * run.circuit.length_m * run.circuit.count * run.cable.in_parallel


def _metre_price(design: Design, cable: Cable) -> float:
    return design.wiring.cable_price * cable.wire.mm2


def _device_price(design: Design, device: Device) -> float:
    each, per_amp = device.kind.price
    return 0.0 if device.owned else design.wiring.fitting_price * (each + per_amp * device.amps)


def _cables(design: Design, runs: Sequence[Run]) -> Iterator[WiringLine]:
    alike: dict[Hashable, list[tuple[Run, Cable]]] = {}
    for run in runs:
        if not (cable := run.cable):
            yield WiringLine("cable", run.size, run.circuit.name, 1, 0.0, failing=True)
        elif _is_station_lead(design, run):
            yield _station_lead(design, run, cable)
        elif _metres(run):
            product = cable.sizes, cable.laying.insulation_c, cable.in_parallel, run.largest_fuse_a
            alike.setdefault(product, []).append((run, cable))
    for uses in alike.values():
        run, cable = uses[0]
        name = joined([cable_name(cable), cable.size_of_one, labels.cable_rating(cable.laying.insulation_c)], ", ")
        names = joined([run.circuit.name for run, _ in uses], "; ")
        if cable.in_parallel > 1:
            names = say("wiring.side-by-side", "{runs}: {cables} side by side", runs=names, cables=cable.in_parallel)
        detail = say("wiring.cable-use", "{runs}. Its largest fuse is {amps:A}.", runs=names, amps=run.largest_fuse_a)
        if any(run.circuit.needs_manual for run, _ in uses):
            detail = joined([detail, CHECK_THE_MANUAL])
        metres = math.ceil(round(_SLACK * sum(_metres(run) for run, _ in uses), 6))
        yield WiringLine("cable", name, detail, metres, _metre_price(design, cable), "m")


def _is_station_lead(design: Design, run: Run) -> bool:
    return bool(design.station and run.circuit.id.startswith("array-") and _metres(run))


def _station_lead(design: Design, run: Run, cable: Cable) -> WiringLine:
    circuit = run.circuit
    name = say("wiring.station-lead", "Solar lead, {size}, {length:m}", size=cable.size, length=circuit.length_m)
    detail = say(
        "wiring.station-lead-use",
        "From the panels' connectors to the plug that fits the station's solar port. Its largest fuse is {amps:A}.",
        amps=run.largest_fuse_a,
    )
    each = _metres(run) / circuit.count * _metre_price(design, cable) + _STATION_PLUG * design.wiring.fitting_price
    return WiringLine("cable", name, detail, circuit.count, each)


def _devices(design: Design, runs: Sequence[Run], hub: Hub) -> Iterator[WiringLine]:
    lines: dict[Device, WiringLine] = {}
    for run in runs:
        for device in (device for device in run.devices if not device.owned):
            each = _device_price(design, device)
            if hub == "fuse-box" and device.kind is BLADE and run.circuit.protection == "fuse":
                each = _BARE_BLADE * design.wiring.fitting_price
            role: Literal["fuse", "other"] = "other" if device.kind.symbol == "switch" else "fuse"
            line = WiringLine(role, device.label, run.circuit.name, run.circuit.count, each)
            if same := lines.get(device):
                count = same.quantity + line.quantity
                each = (same.quantity * same.each + line.quantity * line.each) / count
                line = replace(line, quantity=count, each=each, detail=joined([same.detail, line.detail], "; "))
            lines[device] = line
    yield from lines.values()


def _large_load_fuses(design: Design, runs: Sequence[Run]) -> Iterator[WiringLine]:
    """A fuse of its own for each DC load that would melt a fuse box, such as a windlass or a winch."""
    if not (feed := next((run.circuit for run in runs if run.circuit.id == "dc-loads"), None)):
        return
    for load in demands.loads_in_use(design, "dc"):
        amps = dc_current(load.unit_w(design.supply_volts(load)), demands.lowest_volts(design).value)
        if design.needs_converter(load) or (least_a := design_current(amps)) <= _FUSE_BOX_WAY_A:
            continue
        if fuse := choose_fuse("fuse", least_a, feed.highest_v):
            name = say("wiring.own-fuse", "{fuse}, for {load}", fuse=fuse.label, load=demands.load_name(load))
            detail = say(
                "wiring.own-fuse-use",
                "It draws {amps:A}, too much for a way of the fuse box. Feed it from the box's supply stud, through"
                " this fuse and a cable of its own. Its maker's fuse and cable come first.",
                amps=amps,
            )
            yield WiringLine("fuse", name, detail, load.quantity, _device_price(design, fuse))


def _panel_fittings(design: Design, runs: Sequence[Run], *, worded: bool = True) -> Iterator[WiringLine]:
    """The connectors on each string, and what joins strings: a box if they are fused or strong, or else branches."""
    fitting, pairs, joining = design.wiring.fitting_price, 0, []
    for run in runs:
        circuit = run.circuit
        if circuit.id.startswith("strings-"):
            joining.append(run)
        elif circuit.id.startswith("array-"):
            bought = [each for each in (*joining, run) if _metres(each) and not _is_station_lead(design, each)]
            pairs += sum(each.circuit.count for each in bought if each.circuit.is_solar_cable)
            if joining and _metres(run):
                boxed = any(each.fuse for each in joining) or circuit.design_a.value > _BRANCH_CONNECTOR_A
                name = (
                    say("wiring.combiner", "Combiner box")
                    if boxed
                    else say("wiring.branch", "Pair of branch connectors")
                )
                detail = _joins(run) if worded else NOTHING
                yield WiringLine("other", name, detail, circuit.count, (_BOX if boxed else _BRANCHES) * fitting)
            joining = []
    if pairs:
        name = say("wiring.connectors", "Pair of solar connectors")
        detail = say("wiring.connectors-use", "Of the same make as those on the panels' own leads")
        yield WiringLine("other", name, detail, pairs, _CONNECTORS * fitting)


def _joins(home: Run) -> Message:
    current, volts = home.circuit.design_a, dc_rating(home.circuit.highest_v) or home.circuit.highest_v
    return say("wiring.joins", "Joins the strings, for {current} at {volts:V:4} DC", current=current, volts=volts)


def _hub(design: Design, runs: Sequence[Run], hub: Hub) -> Iterator[WiringLine]:
    """The links between batteries, the busbars and the fuse boxes."""
    fitting, battery = design.wiring.fitting_price, design.battery
    wires_the_bank = battery.unit and any(run.circuit.id == "battery" for run in runs)
    if wires_the_bank and (links := (demands.bank_series(design) - 1) * battery.parallel):
        name = say("wiring.link", "Link between batteries")
        detail = say("wiring.link-size", "As thick as the string's own cable")
        yield WiringLine("cable", name, detail, links, link_price(design))
    for run in runs:
        id, fuse = run.circuit.id, run.fuse
        if not fuse:
            continue
        volts = dc_rating(run.circuit.highest_v) or run.circuit.highest_v
        rating = say("wiring.box-rating", "For {amps:A} or more at {volts:V} DC", amps=fuse.amps, volts=volts)
        if id == "battery" and (hub == "busbars" or battery.parallel > 1):
            name = say("wiring.busbars", "Pair of busbars, positive and negative")
            yield WiringLine("other", name, rating, 1, 2 * (1 + fuse.amps / 150) * fitting)
        elif id == "dc-loads" or id.startswith("converter-") or (id, hub) == ("battery", "fuse-box"):
            name = say("wiring.fuse-box", "DC fuse box for {volts:V}", volts=run.circuit.working_v)
            yield WiringLine("other", name, rating, 1, _BOX * fitting)

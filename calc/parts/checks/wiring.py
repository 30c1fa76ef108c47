"""Whether each run has a cable that fits its terminals, and whether the battery's fuse can break a short circuit."""

from collections.abc import Iterator, Sequence

from calc.design import Design
from calc.messages import NOTHING, Message, capitalised, joined, listed, say
from calc.parts.cables import MOST_IN_PARALLEL, Cable, Circuit, Run, fuse_for
from calc.parts.checks.existing_wiring import EXISTING, check_existing
from calc.parts.checks.outcome import Check, Subject
from calc.parts.circuits import fault_current
from calc.parts.demands import loads_in_use
from calc.parts.fuses import CLASS_T, DC_RATINGS_V, Device
from calc.parts.trackers import trackers
from calc.parts.wires import AWG_WIRES
from calc.results.figure import within
from calc.units import Amount

_CABLES = Subject("cable-size", say("cable-size.title", "Cables and fuses"), "wiring", "wiring")
_TERMINAL = Subject("cable-terminal", say("cable-terminal.title", "Cable and terminal"), "wiring", "wiring")
_DC_LOADS = Subject("dc-load-voltage", say("dc-load-voltage.title", "DC appliances' voltage"), "wiring", "loads")
_FUSE = Subject(
    "battery-fuse", say("battery-fuse.title", "Breaking a short circuit"), "wiring", "battery.unit.short_circuit_a"
)
_TERMINAL_SLACK = 1.02
"""A terminal's size may be an AWG size that was rounded."""


def check_runs(design: Design, runs: Sequence[Run]) -> list[Check]:
    """What is wrong with some runs: no cable fits, a cable does not fit its terminal, or the user's own will not do."""
    return [check for run in runs for check in _run_checks(design, run) if check.status != "pass"]


def check_wiring(design: Design, runs: Sequence[Run]) -> list[Check]:
    """Check the cables, the battery's fuse, and the voltage that the DC loads are given."""
    found = [check for run in runs for check in _run_checks(design, run)]
    if runs and all(run.cable for run in runs):
        found.insert(0, _all_sized(design, runs))
    found += [_battery_fuse(design, run, run.fuse) for run in runs if run.circuit.id == "battery" and run.fuse]
    return [*found, *_unused_entries(design, runs), *_dc_load_voltage(design)]


def _run_checks(design: Design, run: Run) -> list[Check]:
    if not run.cable:
        return [_no_cable(design, run)]
    return [*_makers_fuse(run.circuit), *_terminal(design, run.cable), *check_existing(design, run)]


def _all_sized(design: Design, runs: Sequence[Run]) -> Check:
    drop = max((run.cable.drop for run in runs if run.cable), key=lambda figure: figure.value)
    message = say(
        "cable-size.found",
        "A cable was found for {runs:run|runs}. The largest voltage drop is {drop}.",
        runs=len(runs),
        drop=drop,
    )
    sized = {run.circuit.id for run in runs}
    if not all(f"array-{min(tracker.arrays)}" in sized for tracker in trackers(design)):
        message = joined([message, say("cable-size.array-unsized", "The panels' own cable is not sized.")])
        return _CABLES.warned(message, say("cable-size.enter-label", "Enter their Voc and Isc."), drop)
    advice = say(
        "cable-size.manuals",
        "Check the manual of each part for its fuse and cable. A larger fuse than the cable's largest needs a thicker"
        " cable.",
    )
    return _CABLES.advised(message, advice if any(run.circuit.needs_manual for run in runs) else NOTHING, drop)


def _makers_fuse(circuit: Circuit) -> Iterator[Check]:
    if not within(circuit.working_a.value, circuit.least_fuse_a):
        message = say(
            "cable-size.makers-fuse",
            "{name}: the run can carry {current}, which would blow the maker's {fuse:A} fuse.",
            name=circuit.name,
            current=circuit.working_a,
            fuse=circuit.least_fuse_a,
        )
        remedy = say("cable-size.check-figures", "Check the part's rating and its fuse in the manual.")
        yield _CABLES.warned(message, remedy, circuit.working_a)


def _terminal(design: Design, cable: Cable) -> Iterator[Check]:
    circuit = cable.circuit
    if not (most_mm2 := circuit.terminal_mm2) or cable.set_by == "existing":
        return
    # The cable that the maker asks for fits, whatever was entered for its terminals.
    asked_mm2 = (circuit.manual and circuit.manual.cable_mm2) or 0.0
    fitting = [
        wire for wire in cable.sizes if wire.mm2 <= _TERMINAL_SLACK * max(most_mm2, asked_mm2 / cable.in_parallel)
    ]
    if len(fitting) == len(cable.sizes):
        return
    subject = _TERMINAL._replace(path=circuit.length_path or "wiring")
    awg = [wire for wire in AWG_WIRES if wire.mm2 <= _TERMINAL_SLACK * most_mm2][-1:]
    most = listed([*(wire.name for wire in awg), Amount(most_mm2, "mm²")], alternatives=True)
    takes = say("cable-terminal.takes", "{name}: the terminals take {most} at most.", name=circuit.name, most=most)
    if fitting:
        advice = say("cable-terminal.buy", "Buy the {size} cable, and not the other size.", size=fitting[0].name)
        yield subject.advised(takes, advice)
        return
    needs = say("cable-terminal.too-thick", "The run needs {size}, which is too thick for them.", size=cable.size)
    ways = [say("cable-terminal.in-series", "put the panels in series")] if circuit.step == "array" else []
    if cable.set_by == "drop":
        ways.append(say("cable-terminal.shorten", "shorten the run"))
    ways.append(
        say("cable-terminal.tail", "end it in a junction box, with a short thinner lead that its fuse still protects")
        if cable.set_by == "drop"
        else say("cable-terminal.other-part", "choose a part with larger terminals")
    )
    yield subject.warned(joined([takes, needs]), _any_of(ways), cable.drop)


def _unused_entries(design: Design, runs: Sequence[Run]) -> Iterator[Check]:
    ids = [run.circuit.id for run in runs]
    for index, entry in enumerate(design.wiring.existing):
        if entry.run not in ids:
            message = say(
                "existing-wiring.no-run",
                'The design has no run called "{run}", so what you entered for it was not checked.',
                run=entry.run,
            )
            remedy = say("existing-wiring.remove", "Remove it.")
            if ids:
                remedy = say(
                    "existing-wiring.rename", "Remove it, or name {runs}.", runs=listed(ids, alternatives=True)
                )
            yield EXISTING._replace(path=f"wiring.existing.{index}.run").warned(message, remedy)


def _dc_load_voltage(design: Design) -> Iterator[Check]:
    """The fuse box gives the bank's own voltage, and most DC appliances are made for 12 V."""
    volts, loads = design.system_voltage, loads_in_use(design, "dc")
    if volts != 12 and not design.station and (unknown := [load.name for load in loads if not load.volts]):
        message = say(
            "dc-load-voltage.differs",
            "The DC fuse box gives {volts:V}, and the wrong voltage can destroy an appliance. Check {names}.",
            volts=volts,
            names=_some_of(unknown),
        )
        remedy = say("dc-load-voltage.remedy", "Enter the voltage on each label, and the list gains any converter.")
        yield _DC_LOADS.warned(message, remedy)
    elif converted := [load for load in loads if design.needs_converter(load)]:
        message = say(
            "dc-load-voltage.converted",
            "The bank is {volts:V}, so the list has a DC-DC converter for {names}.",
            volts=volts,
            names=_some_of([load.name for load in converted]),
        )
        advice = say("dc-load-voltage.each-voltage", "Each voltage needs a converter of its own.")
        yield _DC_LOADS.advised(message, advice if len({load.volts for load in converted}) > 1 else NOTHING)


def _some_of(load_names: list[str]) -> Message:
    names = [name or say("dc-load-voltage.unnamed", "an unnamed load") for name in load_names[:4]]
    return listed([*names, say("dc-load-voltage.others", "others")] if len(load_names) > 4 else names)


def _no_cable(design: Design, run: Run) -> Check:
    circuit = run.circuit
    subject, name, current = _CABLES._replace(path=circuit.length_path or "wiring"), circuit.name, circuit.design_a
    if run.fault == "voltage":
        message = say(
            "cable-size.voltage",
            "{name}: {volts:V} is over any usual fuse's {most:V}.",
            name=name,
            volts=circuit.highest_v,
            most=DC_RATINGS_V[-1],
        )
        return subject.failed(message, say("cable-size.fewer-in-series", "Put fewer panels in series."))
    ways = []
    if circuit.step == "array":
        ways.append(say("cable-size.more-in-series", "put more panels in series"))
    elif design.system_voltage < 48 and circuit.id != "starter":
        ways.append(say("cable-size.raise-voltage", "raise the system voltage"))
    fusable = circuit.protection == "none" or fuse_for(circuit) is not None
    if fusable and design.wiring.most_in_parallel < MOST_IN_PARALLEL:
        ways.append(say("cable-size.side-by-side", "allow more cables side by side under Wiring"))
    if run.fault == "drop":
        message = say(
            "cable-size.drop",
            "{name}: over {length:m}, even the thickest cable loses more than {most:ratio}.",
            name=name,
            length=circuit.length_m,
            most=design.wiring.max_drop * circuit.drop_allowance,
        )
        if circuit.length_is_assumed:
            measure = say("cable-size.measure", "enter its real length, which is only assumed")
            return subject.warned(message, _any_of([measure, *ways]), circuit.working_a)
        return subject.failed(
            message, _any_of([say("cable-size.shorten", "shorten the run"), *ways]), circuit.working_a
        )
    if run.fuse and run.fuse.owned:
        message = say(
            "cable-size.own-fuse", "{name}: your {fuse:A} fuse protects no cable.", name=name, fuse=run.fuse.amps
        )
        return subject.failed(message, _any_of([say("cable-size.smaller-fuse", "use a smaller fuse"), *ways]))
    if not fusable:
        message = say("cable-size.no-fuse", "{name}: no usual fuse carries {current}.", name=name, current=current)
    elif design.wiring.most_in_parallel == 1:
        message = say("cable-size.no-cable", "{name}: no single cable carries {current}.", name=name, current=current)
    else:
        message = say(
            "cable-size.no-set", "{name}: no allowed set of cables carries {current}.", name=name, current=current
        )
    return subject.failed(
        message, _any_of([*ways, say("cable-size.split", "split the system into smaller ones")]), current
    )


def _any_of(ways: list[Message]) -> Message:
    return capitalised(say("cable-size.remedies", "{ways}.", ways=listed(ways, alternatives=True)))


def _battery_fuse(design: Design, run: Run, fuse: Device) -> Check:
    """A bank's own figure can fail the check. A likely one, from its capacity, can only warn."""
    fault, name, breaks_a = fault_current(design), fuse.kind.name, fuse.kind.breaks_a(run.circuit.highest_v)
    known = bool(design.battery.unit and design.battery.unit.short_circuit_a)
    draws = (
        say("battery-fuse.draws", "A short circuit could draw {fault}.", fault=fault)
        if known
        else say(
            "battery-fuse.likely", "A short circuit in a bank of this size is likely to draw {fault}.", fault=fault
        )
    )
    if fuse.owned and not (run.existing and run.existing.fuse_type):
        message = joined([draws, say("battery-fuse.no-type", "Not every type of fuse can break that.")])
        return _FUSE._replace(path="wiring.existing").unconfirmed(
            message, say("battery-fuse.enter-type", "Enter the type of your battery fuse."), fault
        )
    breaks = say("battery-fuse.breaks", "The {fuse} can interrupt {breaks:A}.", fuse=name, breaks=breaks_a)
    if not breaks_a:
        breaks = say("battery-fuse.unsuited", "The {fuse} is not made for such a battery.", fuse=name)
    if within(fault.value, breaks_a):
        advice = say("battery-fuse.advice", "Buy the {fuse} on the list, and no lesser kind.", fuse=name)
        if design.wiring.owned:
            advice = say(
                "battery-fuse.advice-fitted", "See that the battery has a {fuse}, and no lesser kind.", fuse=name
            )
        return _FUSE.advised(joined([draws, breaks]), NOTHING if fuse.owned else advice, fault)
    if fuse.kind is not CLASS_T:
        remedy = say("battery-fuse.replace", "Remove your fuse from this run, and the list gives one that breaks more.")
    elif known:
        remedy = say("battery-fuse.remedy", "Use fewer strings, or have an engineer choose a fuse that breaks more.")
    else:
        remedy = say(
            "battery-fuse.confirm",
            "Enter the battery's short-circuit current from its manual, or have an engineer choose the fuse.",
        )
    return _FUSE.found("fail" if known else "warn", joined([draws, breaks]), remedy, fault)

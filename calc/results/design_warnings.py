"""Mistakes in a design that the hourly model would not show. They need no weather."""

from collections.abc import Iterator

from calc.design import Design
from calc.design.battery import Battery
from calc.design.fields import Section, Spec, specs
from calc.design.grid import Grid
from calc.design.loads import Load
from calc.design.route import running_dates
from calc.design.solar import Array
from calc.design.solar_inputs import wired_arrays
from calc.design.steady import Steady
from calc.design.wind import Turbine
from calc.errors import Notice
from calc.messages import Message, listed, say, verbatim
from calc.results.proportion import proportion_notices
from calc.simulate.clipping import string_vmp
from calc.wording import quoted

MISMATCHES = ("string-voltage", "bank-voltage")
"""The codes of parts that cannot work together."""

SOUND_SHARE = 0.9
"""A battery or an array that gives this share of its due is within what a log can tell."""

_BANK_VOLTS_TOLERANCE = 0.15
"""Wide enough for every chemistry's own voltage, from 11.1 to 12.95 V for each 12."""

_CONDITIONAL: dict[type[Section], list[tuple[str, Spec]]] = {
    of: [item for item in specs(of).items() if item[1].when] for of in (Battery, Array, Turbine, Load, Grid, Steady)
}


def design_warnings(design: Design) -> list[Notice]:
    """Warn of voltages that do not match, likely slips, and loads and settings that have no effect."""
    slips = [
        *proportion_notices(design),
        *_empty_loads(design),
        *_loads_out_of_use(design),
        *_loads_off_the_route(design),
        *_measured(design),
        *_worn(design),
    ]
    return [*_mismatches(design), *slips, *_unused_settings(design)]


def load_name(design: Design, index: int) -> Message:
    """A load as a sentence names it: its own name in quotes, or else its place in the list."""
    name = design.loads[index].name
    return verbatim(quoted(name)) if name.strip() else _load_number(index)


def _load_number(index: int) -> Message:
    return say("load.numbered", "load {place}", place=str(index + 1))


def _mismatches(design: Design) -> Iterator[Notice]:
    charging_v, system_v, unit = design.bank.charging_volts, design.system_voltage, design.battery.unit
    for index, panels in enumerate(wired_arrays(design)):
        string_v, lowest_v = string_vmp(panels), panels.controller.min_tracking_volts
        # PWM has its own warning.
        if panels.controller.type == "pwm" or not (string_v and panels.rated_w):
            continue
        if lowest_v is None and string_v < charging_v:
            message = say(
                "string-voltage",
                "A string of panels gives {string:V}, and the battery charges at {charging:V}, so it delivers little or"
                " nothing. Put more panels in series.",
                string=string_v,
                charging=charging_v,
            )
            yield Notice.of(message, "fail", f"arrays.{index}.series")
        elif lowest_v and string_v < lowest_v:
            message = say(
                "string-voltage.window",
                "A string of panels gives {string:V}, and its solar input needs at least {lowest:V}, so it delivers"
                " little or nothing. Put more panels in series.",
                string=string_v,
                lowest=lowest_v,
            )
            yield Notice.of(message, "fail", f"arrays.{index}.series")
    if unit and design.battery.total_ah:
        bank_v = unit.volts * (design.battery.series or max(1, round(system_v / unit.volts)))
        if abs(bank_v / system_v - 1) > _BANK_VOLTS_TOLERANCE:
            message = say(
                "bank-voltage",
                "The batteries make {bank:V}, and the system is {system:V}. Change the batteries, their number in"
                " series or the system voltage.",
                bank=bank_v,
                system=system_v,
            )
            yield Notice.of(message, "fail", "battery.unit.volts")


def _empty_loads(design: Design) -> Iterator[Notice]:
    empty = [
        index
        for index, load in enumerate(design.loads)
        if load.quantity and load.watts is None and load.amps is None and load.given_wh is None
    ]
    if empty:
        names = [load_name(design, index) for index in empty[:5]]
        if len(empty) > 5:
            names.append(say("load-empty.others", "others"))
        message = say(
            "load-empty",
            "No watts, amps or energy is given for {names}, so nothing is counted. Enter one of them.",
            names=listed(names),
        )
        yield Notice.of(message, "warn", f"loads.{empty[0]}.watts")


def _loads_out_of_use(design: Design) -> Iterator[Notice]:
    for index, load in enumerate(design.loads):
        timed = design.use.limiting(load)
        if load.quantity and load.days and load.months and not (timed.days and timed.months):
            message = say(
                "load-out-of-use",
                "Nothing is counted for {name}, because its days or months are all outside the time of use. Change"
                " them, or mark it to run all year.",
                name=load_name(design, index),
            )
            yield Notice.of(message, "warn", f"loads.{index}.{'months' if timed.days else 'days'}")


def _measured(design: Design) -> Iterator[Notice]:
    """Warn of what the log behind a measured load could not show."""
    for index, load in enumerate(design.loads):
        if not (load.profile and load.quantity):
            continue
        name, logged = load_name(design, index), load.profile.logged_months
        if load.profile.misses_a_season and not set(design.use.limiting(load).months) <= set(logged):
            message = say(
                "load-part-measured",
                "Only part of the year was measured for {name}. The other months are taken to use the same, and may"
                " use more.",
                name=name,
            )
            yield Notice.of(message, "warn", f"loads.{index}.wh_per_day")
        # An inverter that is already owned has carried the real peak.
        is_carried = load.supply == "dc" or (design.station or design.inverter).owned
        is_smoothed = not is_carried and (load.watts or 0) <= (load.profile.smoothed_peak_w or -1)
        if is_smoothed or (load.watts is None and load.amps is None):
            message = say(
                "load-part-measured.peak",
                "The highest power of {name} is not known, so the inverter and cables may be too small. Enter the"
                " most that runs at once.",
                name=name,
            )
            yield Notice.of(message, "warn", f"loads.{index}.watts")


def _loads_off_the_route(design: Design) -> Iterator[Notice]:
    for index, load in enumerate(design.loads):
        if load.quantity and running_dates(design.route, load) == frozenset():
            name = load_name(design, index)
            message = (
                say(
                    "load-never-runs.no-passage",
                    "Nothing is counted for {name}, because it runs only under way and no days are spent that way. Give"
                    " a stop some days to get there, or let it run all the time.",
                    name=name,
                )
                if load.during == "passages"
                else say(
                    "load-never-runs.no-stay",
                    "Nothing is counted for {name}, because it runs only when stopped and its stops are all under way.",
                    name=name,
                )
            )
            yield Notice.of(message, "warn", f"loads.{index}.during")


def _worn(design: Design) -> Iterator[Notice]:
    battery = design.battery
    owned_wh = (battery.total_ah - battery.to_buy_ah) * design.bank.nominal_volts
    if battery.label_wh and 0 < owned_wh < SOUND_SHARE * battery.label_wh:
        message = say(
            "battery-worn",
            "The battery that you own holds about {share:ratio} of its label: {held:kWh}, against {label:kWh}. If it"
            " is under warranty, have it tested before you buy more. Our estimate of its life is for a new one.",
            share=round(20 * owned_wh / battery.label_wh) / 20,
            held=owned_wh / 1000,
            label=battery.label_wh / 1000,
        )
        yield Notice.of(message, "warn")


def _unused_settings(design: Design) -> Iterator[Notice]:
    """They are notes and not errors, so that a form can keep a tilt while its user tries a tracker."""
    yield from _unused(design.battery, "battery", say("setting-unused.battery", "the battery"))
    for index, panels in enumerate(design.arrays):
        yield from _unused(
            panels, f"arrays.{index}", say("setting-unused.array", "array {place}", place=str(index + 1))
        )
    for index, turbine in enumerate(design.turbines):
        name = say("setting-unused.turbine", "turbine {place}", place=str(index + 1))
        yield from _unused(turbine, f"turbines.{index}", name)
    if design.grid:
        yield from _unused(design.grid, "grid", say("setting-unused.grid", "the grid"))
    if design.steady:
        yield from _unused(design.steady, "steady", say("setting-unused.steady", "the steady source"))
    for index, load in enumerate(design.loads):
        yield from _unused(load, f"loads.{index}", _load_number(index))


def _unused(part: Section, path: str, name: Message) -> Iterator[Notice]:
    unused: dict[str, list[str]] = {}
    for key, spec in _CONDITIONAL[type(part)]:
        for other, values in (spec.when or {}).items():
            if getattr(part, other) not in values and getattr(part, key) != spec.default:
                unused.setdefault(other, []).append(f'"{spec.label}"')
    for other, labels in unused.items():
        ruling = specs(type(part))[other]
        message = say(
            "setting-unused",
            'For {name}, {settings} {count:~is|are} not used, because "{ruling}" is "{choice}".',
            name=name,
            settings=listed(labels),
            count=len(labels),
            ruling=ruling.label,
            choice=(ruling.choices or {})[getattr(part, other)],
        )
        yield Notice.of(message, "info", f"{path}.{other}")

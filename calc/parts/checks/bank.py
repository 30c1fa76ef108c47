"""The battery bank: its layout and its type."""

import math

from calc.design import Design
from calc.design.chemistry import CHEMISTRIES, LEAD_ACID
from calc.design.parts import BatteryUnit
from calc.messages import NOTHING, Message, joined, say
from calc.parts import demands
from calc.parts.catalogue import entry_for
from calc.parts.checks.bank_currents import MOST_STRINGS, check_currents
from calc.parts.checks.frost import check_frost
from calc.parts.checks.outcome import Check, Subject
from calc.parts.conditions import Conditions
from calc.parts.demands import from_design
from calc.results.figure import calculated, stated

_MISSING = Subject("battery-missing", say("battery-missing.title", "Battery"), "battery", "battery.capacity_ah")
_VOLTAGE = Subject("battery-voltage", say("battery-voltage.title", "Bank voltage"), "battery", "battery.unit.volts")
_TYPE = Subject("battery-type", say("battery-type.title", "Type of battery"), "battery", "battery.chemistry")
_SERIES = Subject("battery-series", say("battery-series.title", "Batteries in series"), "battery", "battery.series")
_PARALLEL = Subject(
    "battery-parallel", say("battery-parallel.title", "Strings in parallel"), "battery", "battery.parallel"
)
_BMS = Subject(
    "battery-bms", say("battery-bms.title", "Battery management system"), "battery", "battery.unit.needs_bms"
)
_MIXED = Subject("battery-mixed", say("battery-mixed.title", "Mixing batteries"), "battery", "battery.owned_ah")
_SOLD_FOR = say("battery-voltage.sold-for", "The voltage that it is sold for.")


def check_bank(design: Design, place: Conditions) -> list[Check]:
    """Check the bank's layout, its type, its charge and discharge currents, and charging in frost."""
    battery, unit = design.battery, design.battery.unit
    if design.station:
        return []
    if not battery.total_ah:
        message = say("battery-missing.none", "The design has no battery, so none was checked.")
        return [_MISSING.warned(message, say("battery-missing.remedy", "Add one."))]
    layout = [_voltage(design, unit), _series(design, unit), _parallel(design, unit), _bms(unit)] if unit else []
    found = [*layout, _old_with_new(design), _type(design), *check_currents(design), check_frost(design, place)]
    return [check for check in found if check]


def _choose_voltage(volts: float) -> Message:
    return say("battery-voltage.choose", "Choose a {volts:V} one.", volts=volts)


def _voltage(design: Design, unit: BatteryUnit) -> Check:
    volts, each_v, series = design.system_voltage, demands.volts_class(unit.volts), demands.bank_series(design)
    each = stated("Voltage of one battery", each_v, "V", _SOLD_FOR, "checks")
    made = calculated(
        "Bank voltage", "series * each", "V", "checks", series=from_design("Batteries in series", series), each=each
    )
    if math.isclose(made.value, volts):
        if series == 1:
            return _VOLTAGE.passed(say("battery-voltage.one", "The battery is made for {volts:V}.", volts=volts), made)
        message = say(
            "battery-voltage.several",
            "{series} batteries of {each} in series make {made}.",
            series=series,
            each=each,
            made=made,
        )
        return _VOLTAGE.passed(message, made)
    needed = volts / each_v
    if each_v > volts:
        message = say(
            "battery-voltage.too-high",
            "A {each:V} battery cannot go in a {volts:V} system.",
            each=unit.volts,
            volts=volts,
        )
        remedy = _choose_voltage(volts)
        if each_v in (24, 36, 48):
            remedy = say(
                "battery-voltage.choose-or-raise",
                "Choose a {volts:V} one, or make the system {each}.",
                volts=volts,
                each=each,
            )
    elif math.isclose(needed, round(needed)):
        message = say(
            "battery-voltage.wrong-count",
            "{series} in series make {made}, not {volts:V}.",
            series=series,
            made=made,
            volts=volts,
        )
        remedy = say("battery-voltage.rewire", "Put {series} in series.", series=round(needed))
    else:
        message = say(
            "battery-voltage.indivisible",
            "No whole number of {each:V} batteries makes {volts:V}.",
            each=unit.volts,
            volts=volts,
        )
        remedy = say(
            "battery-voltage.usual", "Choose batteries of 2, 6 or {most:V}, or of the system's own voltage.", most=12
        )
    return _VOLTAGE.failed(message, remedy, made)


def _type(design: Design) -> Check | None:
    """The type sets the charging voltage and the frost check, and can be changed after a battery is chosen."""
    entry, chemistry = entry_for(design.battery.unit), design.battery.chemistry
    if not entry or chemistry in (entry.chemistry, "ideal"):
        return None
    chosen, typed = CHEMISTRIES[entry.chemistry].label, CHEMISTRIES[chemistry].label
    message = say(
        "battery-type.differs",
        "The chosen battery is {chosen}, but the design's type is {typed}.",
        chosen=chosen,
        typed=typed,
    )
    return _TYPE.failed(message, say("battery-type.remedy", "Choose a battery again, or change the type back."))


def _series(design: Design, unit: BatteryUnit) -> Check | None:
    series, most = demands.bank_series(design), unit.max_series
    if series == 1:
        return None
    shown = from_design("Batteries in series", series)
    if most is None:
        missing = say(
            "battery-series.unknown",
            "Whether this battery may be wired {series} in series is not known.",
            series=series,
        )
        return _SERIES.unknown(missing, shown)
    if series <= most:
        message = say(
            "battery-series.within", "{series} in series is within the {most} allowed.", series=series, most=most
        )
        return _SERIES.passed(message, shown)
    if most == 1:
        message = say(
            "battery-series.forbidden",
            "This battery may not be wired in series, and the bank has {series}.",
            series=series,
        )
    else:
        message = say(
            "battery-series.over",
            "This battery allows only {most} in series, and the bank has {series}.",
            series=series,
            most=most,
        )
    return _SERIES.failed(message, _choose_voltage(design.system_voltage), shown)


def _parallel(design: Design, unit: BatteryUnit) -> Check:
    strings, most = design.battery.parallel, unit.max_parallel
    shown = from_design("Strings in parallel", strings)
    equal_cables = say("battery-parallel.equal-cables", "Give every string cables of equal length to a busbar.")
    if most and strings > most:
        message = say(
            "battery-parallel.over",
            "The maker allows only {most} in parallel, and the bank has {strings}.",
            most=most,
            strings=strings,
        )
        return _PARALLEL.failed(message, say("battery-parallel.larger", "Use fewer, larger batteries."), shown)
    if most:
        message = say(
            "battery-parallel.within",
            "The bank has {strings:string|strings}, within the {most} allowed.",
            strings=strings,
            most=most,
        )
        return _PARALLEL.advised(message, equal_cables if strings > 1 else NOTHING, shown)
    if strings <= MOST_STRINGS:
        message = say(
            "battery-parallel.few",
            "The bank has {strings:string|strings}; up to {most} share the current well.",
            strings=strings,
            most=MOST_STRINGS,
        )
        return _PARALLEL.passed(message, shown)
    if design.battery.chemistry not in LEAD_ACID:
        missing = say(
            "battery-parallel.unknown",
            "Whether {strings} of these may be wired in parallel is not known.",
            strings=strings,
        )
        remedy = say("battery-parallel.enter", 'Find the limit in the manual, and enter it as "Most in parallel".')
        return _PARALLEL.unconfirmed(missing, remedy, shown)
    return _PARALLEL.warned(
        say(
            "battery-parallel.many", "{strings} strings share the current unevenly, and age unevenly.", strings=strings
        ),
        say(
            "battery-parallel.remedy",
            "Use larger batteries, or check the manual and give every string cables of equal length to a busbar.",
        ),
        shown,
    )


def _bms(unit: BatteryUnit) -> Check | None:
    if unit.needs_bms != "yes":
        return None
    return _BMS.unconfirmed(
        say(
            "battery-bms.separate",
            "This battery cannot disconnect itself when it is too full, too empty or too cold, and the list has no"
            " BMS.",
        ),
        say("battery-bms.remedy", "Add the maker's BMS, wired to stop every charger and every load."),
    )


def _old_with_new(design: Design) -> Check | None:
    battery = design.battery
    if not 0 < battery.to_buy_ah < battery.total_ah:
        return None
    message = say("battery-mixed.joined", "New batteries are joined to the ones that you own.")
    if battery.chemistry in LEAD_ACID:
        wears = say("battery-mixed.lead-acid", "A worn lead-acid battery shortens the life of new ones beside it.")
        remedy = say(
            "battery-mixed.replace", "Add the same model, and only if yours are nearly new. Otherwise replace them all."
        )
        return _MIXED.warned(joined([message, wears]), remedy)
    advice = say("battery-mixed.match", "Buy the same model, and charge each one fully before you join them.")
    if not battery.unit:
        advice = say(
            "battery-mixed.allowed",
            "Buy the nearest size of the model that you have, or one that its maker allows beside it. Give it a fuse of"
            " its own, and charge each one fully before you join them.",
        )
    return _MIXED.advised(message, advice)

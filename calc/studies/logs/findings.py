"""Say in plain words what a log shows to be wrong, how sure that is, and what it cannot show."""

from collections.abc import Iterator
from statistics import fmean

from calc.design.chemistry import LEAD_ACID
from calc.errors import Notice
from calc.messages import NOTHING, Message, joined, listed, say
from calc.results.design_warnings import SOUND_SHARE
from calc.results.types.logs import Confidence, Finding
from calc.studies.logs.confidence import battery_confidence, finding, panel_confidence
from calc.studies.logs.flows import is_hourly
from calc.studies.logs.load import load_notices
from calc.studies.logs.profile import rounded
from calc.studies.logs.shortages import FILLED_SOC, other_sources, shortages, stopping_level
from calc.studies.logs.system import TRIAL_ARRAY_W, Measured
from calc.wording import MONTH_NAMES

SHADED_SHARE = 0.8

_OVER_SHARE = 1.2
_METER_ERROR = 0.03
"""Assumed for the monitor's own meters. The fit's error comes on top of it."""
_SAME_LOAD = 0.02
_ONLY_A_METER = say("log-only-load", "The log has only the load, so it says nothing of a battery or panels.")
_LEVELS = ("fail", "warn", "info")


def findings(found: Measured) -> list[Finding]:
    """Every finding, the gravest first. Within a level, estimates come before notes on the log."""
    estimates = [*_load(found), finding(_ONLY_A_METER, "info")]
    if found.log.is_of_a_system:
        estimates = [*shortages(found), *_battery(found), *_panels(found), *_load(found), *other_sources(found)]
    notes = [*found.log.notices]
    if found.source and found.load:
        notes = [*load_notices(found.log, found.source, found.load), *notes]
    if found.clock_shift_h:
        message = say(
            "log-clock",
            "The log's clock was moved by {hours:hour|hours} to agree with the sun.",
            hours=abs(found.clock_shift_h),
        )
        notes.append(Notice.of(message, "info"))
    every = [*estimates, *(finding(note.message, note.level) for note in notes)]
    return sorted(every, key=lambda one: _LEVELS.index(one["level"]))


def _about(share: float) -> float:
    """A share to the nearest 5%, which is as close as a log can tell."""
    return round(share * 20) / 20


def _battery(found: Measured) -> Iterator[Finding]:
    fit, label = found.battery, found.design.bank
    if not fit:
        yield finding(_why_no_battery(found), "info", path="battery")
        return
    sure, spread = (
        battery_confidence(found, fit),
        min(0.5, _METER_ERROR + 2 * fit.error + 0.05 * (not found.has_battery_meter)),
    )
    detail = say(
        "log-battery.range",
        "It is likely to be between {low:Wh} and {high:Wh}, if the monitor's percentage is true.",
        low=rounded(fit.capacity_wh * (1 - spread)),
        high=rounded(fit.capacity_wh * (1 + spread)),
    )
    if not found.label_wh:
        message = say("log-battery", "Your battery holds about {capacity:Wh}.", capacity=rounded(fit.capacity_wh))
        yield finding(message, "info", sure, detail, "battery")
    else:
        share = fit.capacity_wh / found.label_wh
        message = say(
            "log-battery.against-label",
            "Your battery holds about {share:ratio} of its label: {capacity:Wh}, against {label:Wh}.",
            share=_about(share),
            capacity=rounded(fit.capacity_wh),
            label=found.label_wh,
        )
        if share > _OVER_SHARE:
            sure, detail = "low", say("log-battery.over", "Check the size and the system voltage that you entered.")
        yield finding(message, "info" if SOUND_SHARE <= share <= _OVER_SHARE else "warn", sure, detail, "battery")
    if fit.efficiency:
        is_poor = fit.efficiency < label.efficiency - 0.1
        message = say(
            "log-efficiency", "The battery gives back about {share:ratio:2} of what is put in.", share=fit.efficiency
        )
        usual = say("log-efficiency.usual", "About {share:ratio:2} is usual for its type.", share=label.efficiency)
        yield finding(message, "warn" if is_poor else "info", sure, usual, "battery.efficiency")
    yield from stopping_level(found, fit.capacity_wh)
    if label.chemistry in LEAD_ACID and max(found.log.soc.values()) < FILLED_SOC:
        yield finding(
            say("log-never-full", "The battery was never full, which shortens a lead-acid battery's life."), "warn"
        )


def _why_no_battery(found: Measured) -> Message:
    log = found.log
    if any(not is_hourly(flow) for flow in log.flows.values()):
        return say(
            "log-no-battery.steps",
            "The battery's capacity cannot be learnt: that needs a reading every hour or oftener.",
        )
    if not log.soc:
        return say(
            "log-no-battery.soc", "The battery's capacity cannot be learnt: the log lacks its charge in percent."
        )
    if not (found.has_battery_meter or found.source):
        return say(
            "log-no-battery.power",
            "The battery's capacity cannot be learnt: the log lacks both its power and the load.",
        )
    return say(
        "log-no-battery.fit",
        "The battery's capacity cannot be learnt: its charge moves too little in this log, or does not follow the"
        " logged power. Try a longer log, with nights on the battery.",
    )


def _panels(found: Measured) -> Iterator[Finding]:
    fit = found.panels
    if not fit:
        yield finding(_why_no_panels(found), "info", path="arrays")
        return
    how = (
        say("log-panels.same-days", "It was compared with the weather of the same days.")
        if fit.same_weather
        else say(
            "log-panels.bright-hours",
            "We lack the weather of those very days, so only the brightest hours were compared.",
        )
    )
    if fit.is_other_place:
        how = say("log-panels.other-days", "Only the brightest hours were compared.")
        message = say("log-other-place", "The log's dull days do not match the weather that we have for those dates.")
        check = say("log-other-place.check", "Check the place, and the dates in the log.")
        yield finding(message, "warn", "medium", check, "site")
    if not found.label_w:
        message = say(
            "log-panels", "Your panels act like about {watts:W:2}, facing the equator.", watts=fit.share * TRIAL_ARRAY_W
        )
        yield finding(message, "info", panel_confidence(fit), how, "arrays")
        return
    message = say(
        "log-panels.against-weather",
        "Your panels give about {share:ratio} of what they should.",
        share=round(fit.share, 2),
    )
    advice = NOTHING
    if fit.share < SOUND_SHARE:
        advice = say(
            "log-panels.low", "Look for shade, dirt or a failed string, and check their tilt and bearing in the design."
        )
    elif fit.share > _OVER_SHARE:
        advice = say("log-panels.high", "Check their size, tilt and bearing in the design.")
    else:
        message = say("log-panels.sound", "Your panels give about what they should.")
    yield finding(message, "warn" if advice else "info", panel_confidence(fit), joined([advice, how]), "arrays")
    best = min(1.0, max(fit.by_month.values(), default=0.0))
    if dull := {month: share for month, share in fit.by_month.items() if share < SHADED_SHARE * best}:
        message = say(
            "log-panels-season",
            "In {months} they give only about {share:ratio} of what they should.",
            months=listed([MONTH_NAMES[month - 1] for month in dull]),
            share=_about(fmean(dull.values())),
        )
        cause = say("log-panels-season.cause", "That points to snow, or to shade while the sun is low.")
        if found.snowy_months.isdisjoint(dull):
            cause = say("log-panels-season.shade", "That points to shade or dirt at that time of year.")
        yield finding(message, "warn", "medium", cause, "arrays")


def _why_no_panels(found: Measured) -> Message:
    solar = found.log.flows.get("solar")
    if not solar:
        return say("log-no-panels.column", "The panels cannot be checked: the log lacks their power.")
    if not is_hourly(solar) or not found.log.soc:
        return say(
            "log-no-panels.soc",
            "The panels cannot be checked without hourly readings of the battery's charge. Panels give less once the"
            " battery is full, so their yield shows the demand and not the sun.",
        )
    if not max(solar.mean_w.values()) > 0:
        return say("log-no-panels.zero", "The panels cannot be checked: their power is zero throughout the log.")
    if not found.has_weather:
        return say("log-no-panels.place", "Give the place, and the panels will be checked against its weather.")
    return say("log-no-panels.full", "The panels cannot be checked: the battery was full in nearly every sunny hour.")


def _load(found: Measured) -> Iterator[Finding]:
    load, design = found.load, found.design
    if not load:
        yield finding(found.no_load, "warn")
        return
    message = say("log-load", "You use about {energy:Wh} a day.", energy=rounded(load.wh_per_day))
    details = []
    if load.heaviest_day_wh > 1.1 * load.wh_per_day:
        details.append(
            say("log-load.heaviest", "The heaviest day took {energy:Wh}.", energy=rounded(load.heaviest_day_wh))
        )
    kept_wh = found.appliances.to_json("", found.supply)["wh_per_day"] if found.appliances else load.wh_per_day
    if abs(kept_wh / load.wh_per_day - 1) > _SAME_LOAD:
        why = say("log-load.by-month", "it counts each month of the year once")
        if found.appliances is not load:
            why = say("log-load.losses", "it counts the inverter's losses separately")
        details.append(
            say("log-load.kept", "The design will show {energy:Wh}, because {why}.", energy=kept_wh, why=why)
        )
    listed_wh = sum(one.daily_wh(design.supply_volts(one)) for one in design.loads if not one.profile)
    if listed_wh:
        details.append(
            say("log-load.listed", "Your list of appliances comes to {energy:Wh}.", energy=rounded(listed_wh))
        )
    is_over = 0 < _OVER_SHARE * listed_wh < load.wh_per_day
    sure: Confidence = "high" if load.hours >= 28 * 24 else "medium" if load.hours >= 7 * 24 else "low"
    if "grid" not in found.log.flows and 2 * len({hour // 24 for hour in found.stalled}) > len(found.log.soc) / 24:
        sure, is_over = "low", True
        details.append(say("log-load.starved", "The power was off so often that what you need may be higher."))
    yield finding(message, "warn" if is_over else "info", sure, joined(details), "loads")
    if found.assumed_inverter_w:
        message = say(
            "log-inverter",
            "The inverter's size is not given, so it is taken to be {rated:W}, which carries the logged peak.",
            rated=found.assumed_inverter_w,
        )
        yield finding(message, "info", path="inverter.rated_w")
    if found.unmetered_w:
        message = say(
            "log-unmetered",
            "A further {power:W} goes round the clock on something that the load's column does not count.",
            power=found.unmetered_w,
        )
        cause = say("log-unmetered.cause", "It may be the inverter's own draw, or something wired to the battery.")
        is_large = 24 * found.unmetered_w > 0.15 * load.wh_per_day
        yield finding(message, "warn" if is_large else "info", "medium", cause, "inverter.standby_w")

"""Say how often a logged battery ran out, where it stops, and what took over."""

from collections import Counter
from collections.abc import Iterator
from statistics import fmean, median

from calc.messages import NOTHING, Message, joined, listed, say
from calc.results.types.logs import Finding
from calc.studies.logs.confidence import finding
from calc.studies.logs.fallback import assumed_generator_w
from calc.studies.logs.hours import date_of
from calc.studies.logs.profile import rounded
from calc.studies.logs.system import Measured
from calc.wording import MONTH_NAMES

FILLED_SOC = 0.95

_MOST_OF_A_YEAR = 300
_EARLY_SOC = 0.1
"""A battery that stops this far above its usual cut-off is stopping early."""


def shortages(found: Measured) -> Iterator[Finding]:
    """Say how often the battery ran out, in which months, and why."""
    log, fallback = found.log, found.fallback
    hours = fallback.hours if fallback else found.stalled
    if not (days := sorted({hour // 24 for hour in hours})):
        return
    logged = Counter(date_of(24 * day).month for day in {hour // 24 for hour in log.soc})
    months = {m: n / max(15, logged[m]) for m, n in Counter(date_of(24 * day).month for day in days).items()}
    worst = [m for m in sorted(months, key=months.__getitem__)[-3:] if 3 * months[m] >= max(months.values())]
    event = say("log-event.ran-out", "The battery ran out")
    if fallback and fallback.kind == "grid":
        event = say("log-event.grid", "The battery ran down and the grid took over")
    elif fallback:
        event = say("log-event.generator", "The battery ran down and the generator started")
    message = say(
        "log-ran-out",
        "{event} on {days} of {logged:day|days}, most often in {months}.",
        event=event,
        days=len(days),
        logged=logged.total(),
        months=listed([MONTH_NAMES[month - 1] for month in months if month in worst]),
    )
    is_sure = found.cut_off_soc is not None or fallback
    detail = joined([_cause(found, hours, worst), _to_expect(found, len(days), logged.total())])
    yield finding(message, "warn" if fallback else "fail", "high" if is_sure else "medium", detail)


def _cause(found: Measured, hours: list[int], months: list[int]) -> Message:
    """Say whether the battery or the charge was lacking in the worst months. A generator's charging would hide that."""
    log = found.log
    if found.fallback and found.fallback.kind == "generator":
        made_w = log.flows["generator"].mean_w
        daily_wh = 24 * fmean(watts for hour, watts in made_w.items() if date_of(hour).month in months)
        return say("log-ran-out.made", "In those months it gave about {energy:Wh} a day.", energy=rounded(daily_wh, 2))
    first_hours = {hour // 24: hour for hour in reversed(hours) if date_of(hour).month in months}.values()
    after_full = sum(any(log.soc.get(hour - back, 0.0) >= FILLED_SOC for back in range(24)) for hour in first_hours)
    if 2 * after_full > len(first_hours):
        return say("log-ran-out.small", "In those months it had usually been full the day before, so it is too small.")
    return say("log-ran-out.uncharged", "In those months it was seldom full, so too little charge is coming in.")


def _to_expect(found: Measured, days: int, logged: int) -> Message:
    """Say why the verdict may count more days than the log, whose cut-off may have been lower at times."""
    floor = found.cut_off_soc
    if floor is None or logged < _MOST_OF_A_YEAR:
        return NOTHING
    if len({hour // 24 for hour, soc in found.ours.items() if soc <= floor + 1e-6}) <= 1.1 * days:
        return NOTHING
    return say(
        "log-ran-out.expect",
        "Our answer may count more days, since it always stops the battery at {floor:ratio:2} and counts even a few"
        " minutes there.",
        floor=floor,
    )


def _earlier_level(found: Measured, floor: float) -> float | None:
    """The lower charge at which the battery stopped for a good part of the log, if it did."""
    soc = found.log.soc
    lower = [soc[hour] for hour in found.stalled if soc.get(hour, 1.0) < floor - _EARLY_SOC / 2]
    return median(lower) if 4 * len(lower) > len(found.stalled) else None


def stopping_level(found: Measured, capacity_wh: float) -> Iterator[Finding]:
    """Say how low the battery goes before it stops, or before something takes over."""
    fallback = found.fallback
    if (floor := fallback.start_soc if fallback else found.cut_off_soc) is None:
        return
    usual_soc, path = 1 - found.design.bank.max_dod, "battery.max_dod"
    event = say("log-level.battery", "The battery stops")
    advice = say(
        "log-cut-off.early",
        "If that is a setting, lowering it costs nothing. If the battery gives out there, it is worn or cold, and"
        " the monitor's percentage is too high.",
    )
    if fallback and fallback.kind == "grid":
        event, path = say("log-level.grid", "The grid takes over"), "grid.reserve_soc"
        advice = say("log-cut-off.grid", "It is usually a setting in the inverter, and lowering it costs nothing.")
    elif fallback:
        event, path = say("log-level.generator", "The generator starts"), "generator.start_soc"
        advice, usual_soc = say("log-cut-off.generator", "Starting it later costs nothing."), usual_soc + 0.1
    message = say(
        "log-cut-off",
        "{event} at about {floor:ratio:2} charge, so only {usable:Wh} of the battery is used.",
        event=event,
        floor=floor,
        usable=rounded(capacity_wh * (1 - floor)),
    )
    is_early = floor > usual_soc + _EARLY_SOC
    varied = NOTHING
    if lower := _earlier_level(found, floor):
        varied = say(
            "log-cut-off.varied",
            "That is its usual level late in the log. At other times it went down to about {lower:ratio:2}.",
            lower=lower,
        )
    detail = joined([varied, advice if is_early else NOTHING])
    yield finding(message, "warn" if is_early else "info", "medium" if lower else "high", detail, path)


def other_sources(found: Measured) -> Iterator[Finding]:
    """Say what came from sources besides the sun, and whether the design will have them."""
    design, fallback = found.design, found.fallback
    if not (found.load and found.source):
        return
    for role, name, is_in_design in (
        ("grid", say("log-backup.grid", "the grid"), design.shore or design.grid),
        ("generator", say("log-backup.generator", "a generator or alternator"), design.generator or design.alternator),
        ("wind", say("log-backup.wind", "the wind"), design.turbines),
    ):
        flow = found.log.flows.get(role)
        daily_wh = rounded(24 * fmean(flow.mean_w.values())) if flow else 0.0
        if daily_wh <= 0.01 * found.load.wh_per_day or is_in_design or found.source.role == role:
            continue
        if fallback and role == fallback.kind == "grid":
            message = say(
                "log-backup.grid-kept",
                "About {energy:Wh} a day came from the grid. The design keeps the grid to fall back on, and will show"
                " how to need it less.",
                energy=daily_wh,
            )
        elif fallback and role == fallback.kind:
            message = say(
                "log-backup.generator-kept",
                "About {energy:Wh} a day came from a generator. The design takes it to be one of {rated:W} that is"
                " always started in time. Check its size and its fuel, which decide what it costs to run.",
                energy=daily_wh,
                rated=assumed_generator_w(fallback),
            )
        else:
            message = say(
                "log-backup",
                "About {energy:Wh} a day came from {source}, which the design lacks. The answer will show how the"
                " system does without it: an outage there is a time when you would need it. You can add it to the"
                " design once you have that answer.",
                energy=daily_wh,
                source=name,
            )
        yield finding(message, "info", path="loads")

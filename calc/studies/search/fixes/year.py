"""The fixes for a design that misses its target over the weather record, or a saving for one that meets it."""

from dataclasses import dataclass, field, replace

from calc.design import Design, design_to_json, parse_design
from calc.messages import NOTHING, Message, joined, say
from calc.results.days_of_use import use_totals
from calc.results.types.search import Cause, Fix, Fixes, SimulatedChange
from calc.simulate import Simulation, simulate
from calc.simulate.demand import Demand, demand
from calc.simulate.run import History, require_a_year
from calc.simulate.series import added_months, per_day
from calc.simulate.totals import Totals
from calc.studies.result import summarise
from calc.studies.search.edits import Raw
from calc.studies.search.evaluator import Evaluator
from calc.studies.search.fixes.cause import DailyEnergy, cause_of_outages
from calc.studies.search.fixes.change import Change, Situation, Tier
from calc.studies.search.fixes.featured import featured, small_print, with_complete_aims
from calc.studies.search.fixes.finder import WORTH_SHOWING, Finder, Proposal, order, repairs, shortlist
from calc.studies.search.fixes.free import deeper_discharge
from calc.studies.search.fixes.growth import Growth, Verified, objective_for, run_whole
from calc.studies.search.fixes.reliance import additions, choice, leans_on_backup, without_backup
from calc.studies.search.fixes.repairs import first_repair
from calc.studies.search.fixes.rules import Allowed, Rules
from calc.studies.search.fixes.series import TOO_DEAR, series, wants_a_series
from calc.studies.search.fixes.shown import (
    DO_FIRST,
    YEARS_WEIGHED,
    generator_cost,
    priced_change,
    yearly_effect,
)
from calc.studies.search.fixes.sizes import resized
from calc.studies.search.fixes.trial import Score, Trial, worst_stretches
from calc.studies.search.goal import Goal
from calc.studies.search.grid import Records
from calc.studies.search.limits import Limits
from calc.studies.search.sweep import cheapest
from calc.studies.search.work import Work
from calc.wording import MONTH_NAMES

_MOST_SHOWN = 6
_MOST_CHANGES = 4
_MOST_RETRIES = 2
_EVERY_DAY = 365
_MONTHS_COMPARED = 4
_WORTH_SAVING = 0.1
_WORTH_A_SETTING = 0.98
"""A deeper discharge is free, so it is shown unless it leaves more than this share of the outage days."""


def fixes(raw: Raw, records: Records) -> Work[Fixes]:
    """Say why a design misses its target and find the changes that would meet it.

    For one that meets it, look for additions that need its grid or generator less, or else for a saving.
    """
    require_a_year(records.weather)
    design = parse_design(raw)
    answer: Fixes = {
        "kind": "fix",
        "cause": None,
        "options": [],
        "featured": [],
        "lead": None,
        "advice": NOTHING,
        "small_print": NOTHING,
    }
    if not _has_needs(demand(design, records.weather)):
        return answer
    search = _Search(raw, design, records, _MOST_SHOWN)
    answer["cause"], found = yield from search.run()
    if not answer["cause"] and leans_on_backup(design) and (added := (yield from additions(search.now, search.rules))):
        found, answer["kind"] = [one.verified for one in added], "addition"
        answer["cause"] = yield from outage_cause(without_backup(search.now).raw, records)
        answer["options"] = [_option(one.verified, True, one.effect) for one in added]
        answer["featured"], (answer["lead"], answer["advice"]) = list(range(len(found))), choice(design, added)
    else:
        if not answer["cause"]:
            found, answer["kind"] = (yield from search.saving()), "saving"
        met = [not search.goal.missed_by(one.totals) for one in found]
        found = with_complete_aims(found, met)
        answer["options"] = [_option(one, is_met) for one, is_met in zip(found, met, strict=True)]
        answer["featured"], answer["lead"] = featured(found, met), 0 if answer["cause"] and any(met[:1]) else None
    advised = None if answer["lead"] is None else found[answer["lead"]]
    answer["small_print"] = small_print(search.now, [found[place] for place in answer["featured"]], advised)
    return answer


def _option(one: Verified, met: bool, effect: Message = NOTHING) -> Fix:
    shown = priced_change(one.allowed, effect or yearly_effect(one.allowed.change.design, one.totals), met=met)
    return {**shown, "outage_days_per_year": round(one.totals.outage_days_per_year, 9), "aim": one.aim}


def outage_cause(raw: Raw, records: Records) -> Work[Cause | None]:
    """Say why a design has outages, whatever its target allows. Return None if it has none."""
    design, weather = parse_design(raw), records.weather
    history = simulate(design, weather, records.sources).history
    if not history.outage_days_per_year:
        return None
    now = Situation(raw, design, records, months=(), load_shares=())
    if repair := first_repair(now, lambda changed: (changed, demand(changed, weather))):
        return repair.cause
    *_, cause = yield from _diagnose(now, history, Goal(max_outage_days=0))
    return cause


def changes(design: Design, records: Records) -> Work[list[SimulatedChange]]:
    """Find up to four changes that get a design to its target, or nearer to it, each with its full result."""
    search = _Search(design_to_json(design), design, records, _MOST_CHANGES, simulations={})
    _, found = yield from search.run()
    assert search.simulations is not None
    results: list[SimulatedChange] = []
    for allowed, totals, _ in found:
        shown = priced_change(
            allowed, yearly_effect(allowed.change.design, totals), met=not search.goal.missed_by(totals)
        )
        results.append({**shown, "result": summarise(search.simulations[allowed.change])})
        yield records.weather.hours
    return results


@dataclass
class _Search:
    raw: Raw
    design: Design
    records: Records
    most: int
    simulations: dict[Change, Simulation] | None = None
    """If given, it keeps each change's full simulation."""
    goal: Goal = field(init=False)
    rules: Rules = field(init=False)

    def __post_init__(self) -> None:
        self.goal, self.rules = Goal.of(self.design), Rules(self.design, self.records.weather)
        self.now = Situation(self.raw, self.design, self.records, months=(), load_shares=())

    def run(self) -> Work[tuple[Cause | None, list[Verified]]]:
        """Return the cause and the fixes. There is no cause if the design meets its target and can be built."""
        weather = self.records.weather
        repaired = yield from repairs(self.now, self.rules, lambda design: (design, demand(design, weather)))
        if not repaired:
            return (yield from self._for_energy(self.now, None))
        ways = []
        for way in repaired.ways:
            ways.append(Verified(way, (yield from self._totals(way.change))))
        quiet = self.design.generator and self.design.generator.quiet_hours
        if repaired.cause["key"] == "check" and (quiet or not ways):
            cause, found = yield from self._for_energy(self.now, None)
            if cause and (cause["key"] == "quiet-hours" or not ways):
                cause["sentence"] = joined([cause["sentence"], repaired.cause["sentence"]])
                return cause, [*found, *ways][: self.most]
        if not ways or not self.goal.missed_by(ways[0].totals):
            return repaired.cause, ways
        first = ways[0].allowed.change
        _, found = yield from self._for_energy(self.now.after(first), first)
        complete = [one for one in found if not self.goal.missed_by(one.totals)]
        if repaired.cause["key"] in ("check", "current") or not complete:
            return repaired.cause, [*ways, *(complete or found)][: self.most]
        part_way = [way for way in ways if way.totals.outage_days_per_year < _EVERY_DAY][:1]
        return repaired.cause, [*complete[: self.most - 1], *part_way]

    def saving(self) -> Work[list[Verified]]:
        """Find smaller sizes that meet the target, cost a tenth less, and run the generator little more."""
        evaluator, mains = Evaluator(self.now.grid, objective_for(self.design)), self.design.grid
        if mains and not mains.has_cuts:
            return []
        if mains and mains.mode == "sun-first":
            # Leaving out panels is no saving if the electricity that they made must then be bought.
            evaluator = Evaluator(self.now.grid, "lifetime")
        panels, batteries = evaluator.grid.own
        before = yield from evaluator.measure(evaluator.grid.own)
        most_hours = min(self.goal.max_generator_hours, 1.25 * before.totals.generator_hours_per_year + 10)
        goal, under = (
            replace(self.goal, max_generator_hours=most_hours),
            (1 - _WORTH_SAVING) * before.cost(evaluator.objective),
        )
        least = 0
        # A smaller bank may fail a check against the inverter or the chargers, so larger ones are then tried.
        for _ in range(_MOST_RETRIES + 1):
            if not (
                found := (
                    yield from cheapest(evaluator, goal, Limits(range(panels + 1), range(least, batteries + 1)), under)
                )
            ):
                break
            allowed = yield from self.rules.allow(resized(self.now, found.cell))
            if allowed and allowed.extra_cost < 0:
                return [Verified(allowed, found.outcome.totals)]
            least = max(found.cell[1] + 1, (found.cell[1] + batteries) // 2)
        return []

    def _for_energy(self, now: Situation, first: Change | None) -> Work[tuple[Cause | None, list[Verified]]]:
        history = simulate(now.design, self.records.weather, self.records.sources).history
        if not self.goal.missed_by(history):
            return None, []
        if not self.goal.too_many_outages(history):
            sentence = say(
                "cause.generator-hours",
                "The generator runs for {hours:hour|hours} a year, and your limit is {limit}.",
                hours=round(history.generator_hours_per_year),
                limit=self.goal.max_generator_hours,
            )
            return {"key": "generator-hours", "sentence": sentence}, (yield from self._cheapest_sizes(now, first))
        now, trial, score, cause = yield from _diagnose(now, history, self.goal)
        most_tier = Tier.HABIT if cause["key"] == "quiet-hours" else Tier.SIZE
        proposals = yield from Finder(trial, self.rules).proposals(now, score, first, most_tier=most_tier)
        found = (yield from self._cheapest_sizes(now, first)) if most_tier == Tier.SIZE else []
        if found:
            proposals = [one for one in proposals if _adds_to(one, found[0].allowed)]
        for proposal in shortlist(proposals, self.most - len(found)):
            one = yield from self._verify(proposal)
            if self.goal.outage_days(one.totals) <= WORTH_SHOWING * self.goal.outage_days(
                history
            ) or not self.goal.missed_by(one.totals):
                found.append(one)
        if most_tier == Tier.SIZE:
            more = yield from self._part_way(now, first, found, self.goal.outage_days(history))
            found = [*more, *(one for one in found if not one.repeats(more))]
        found.sort(key=self._rank)
        return cause, found if any(one.aim for one in found) else found[: self.most]

    def _part_way(
        self, now: Situation, first: Change | None, found: list[Verified], outage_days: float
    ) -> Work[list[Verified]]:
        """Try a deeper discharge on the whole record, and then a series of additions if only a large one is enough.

        The trial holds the worst weather, so it misses a change that ends outages in the rest of the year.
        """
        free, met = None, [one for one in found if not self.goal.missed_by(one.totals)]
        if (deeper := deeper_discharge(now)) and (allowed := (yield from self.rules.allow(deeper.after(first)))):
            totals = yield from self._totals(allowed.change)
            if self.goal.outage_days(totals) <= _WORTH_A_SETTING * outage_days:
                free = Verified(allowed, totals)
        is_settled = free and not self.goal.missed_by(free.totals)
        if is_settled or self.simulations is not None or not wants_a_series(now.design, met):
            return [free] if free else []
        more = yield from series(now, first, free, self.rules, met, outage_days)
        return [free._replace(aim=DO_FIRST), *more] if free else more

    def _rank(self, one: Verified) -> tuple[bool, float, tuple[Tier, bool, float]]:
        missed, running = self.goal.missed_by(one.totals), generator_cost(one.allowed.change.design, one.totals)
        return missed, self.goal.outage_days(one.totals) if missed else 0.0, order(one.allowed, YEARS_WEIGHED * running)

    def _verify(self, proposal: Proposal) -> Work[Verified]:
        """Run the whole record. If weather outside the trial still brings an outage, try a larger amount."""
        first = Verified(proposal.allowed, (yield from self._totals(proposal.change)))
        if not (proposal.score.met and self.goal.too_many_outages(first.totals)):
            return first
        for change in proposal.larger[:_MOST_RETRIES]:
            if not (allowed := (yield from self.rules.allow(change))):
                break
            if not self.goal.missed_by(totals := (yield from self._totals(allowed.change))):
                return Verified(allowed, totals)
        return first

    def _cheapest_sizes(self, now: Situation, first: Change | None) -> Work[list[Verified]]:
        """The mix of more panels and more battery that meets the target for least, if one obeys the rules."""
        one = yield from Growth(now, first, self.rules, objective_for(now.design)).verified(self.goal)
        if one and self.simulations is not None:
            yield from self._totals(one.allowed.change)
        return [one] if one else []

    def _totals(self, change: Change) -> Work[Totals]:
        weather, sources = self.records.weather, self.records.sources
        if self.simulations is not None:
            self.simulations[change] = simulate(change.design, weather, sources)
            yield weather.hours
            return self.simulations[change].history
        return (yield from run_whole(change.design, self.records))[1]


def _diagnose(now: Situation, history: History, goal: Goal) -> Work[tuple[Situation, Trial, Score, Cause]]:
    """Try a design on its worst stretches of weather, and name the cause of its shortage of energy."""
    trial, by_month = worst_stretches(history, now.records, goal), history.outage_days_by_month
    months = tuple(sorted((m + 1 for m in range(12) if by_month[m]), key=lambda month: -by_month[month - 1]))
    now = replace(now, months=months, load_shares=trial.load_shares(now.design))
    score = yield from trial.run(now.design)
    # The month with the most outage days is not always the one that lacks most energy.
    days = [_mean_day(history, month) for month in months[:_MONTHS_COMPARED]]
    shortest = max(days, key=lambda day: day.demand_wh - day.supply_wh)
    day = shortest if shortest.demand_wh > shortest.supply_wh else days[0]
    cause = yield from cause_of_outages(now, now.design, trial, score, day)
    return now, trial, score, cause


def _has_needs(load: Demand) -> bool:
    return any(load.load_wh) or any(load.waiting_need_wh)


def _adds_to(proposal: Proposal, sizes: Allowed) -> bool:
    """Whether a proposal is worth showing beside the cheapest sizes that work."""
    if proposal.change.tier != Tier.SIZE:
        return True
    if proposal.change.key == sizes.change.key or not proposal.score.met:
        return False
    several_steps = len(proposal.change.steps) > len(sizes.change.steps)
    return proposal.allowed.extra_cost <= (1 if several_steps else TOO_DEAR) * sizes.extra_cost


def _mean_day(history: History, month: int) -> DailyEnergy:
    weather, load = history.weather, history.system.demand
    idle_wh = load.month_totals([pattern.requested_draw.idle_wh for pattern in load.patterns])
    by_month = weather.month_totals(history.supply.total), added_months([load.bus_wh, load.waiting_need_wh]), idle_wh
    supply_wh, demand_wh, idle = (per_day(weather, totals)[month - 1] for totals in by_month)
    if load.schedule.away:
        used = use_totals(history)
        in_use_wh = used.demand_wh[month - 1] / used.days[month - 1]
        demand_wh, idle = in_use_wh, idle * in_use_wh / demand_wh
    return DailyEnergy(say("cause.in-month", "In {month}", month=MONTH_NAMES[month - 1]), supply_wh, demand_wh, idle)

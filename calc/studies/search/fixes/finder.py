"""Find the smallest amount of each kind of change that works, and join changes that do not work alone."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

from calc.messages import joined, say
from calc.results.types.search import Cause
from calc.studies.search.fixes.change import Change, Ladder, Situation, Tier
from calc.studies.search.fixes.charging import charging_ladders
from calc.studies.search.fixes.free import free_ladders
from calc.studies.search.fixes.priorities import priority_ladders
from calc.studies.search.fixes.repairs import LoadedDemand, first_repair, ways_to_build
from calc.studies.search.fixes.rules import Allowed, Rules
from calc.studies.search.fixes.sizes import size_ladders
from calc.studies.search.fixes.trial import Score, Trial
from calc.studies.search.work import Work

WORTH_SHOWING = 0.9
"""A change that leaves more than this share of the shortfall is left out."""

_GENERATOR_HANDICAP = 1.5
_MOST_REPAIRS = 3
_MOST_STEPS = 3
_MOST_PART_WAY_SIZE = 2
"""Sizes that would not end the outages at any amount are offered in no more than this many steps."""
_GOOD_START = 0.6
"""Where more panels or battery would do alone, a first step must leave less than this share of the shortfall."""


@dataclass(frozen=True)
class Proposal:
    """A change that obeys the rules, its score in the trial, and the larger amounts of the same change."""

    allowed: Allowed
    score: Score
    larger: Ladder

    @property
    def change(self) -> Change:
        """The change itself."""
        return self.allowed.change


@dataclass(frozen=True)
class Repairs:
    """The first fault that comes before any shortage of energy, and the ways to end them all, the cheapest first."""

    cause: Cause
    ways: list[Allowed]


def repairs(now: Situation, rules: Rules, loaded: LoadedDemand) -> Work[Repairs | None]:
    """Settle the ratings, the voltage and any failed checks in one change. Return None if nothing is wrong."""
    cause, change, after = None, None, now
    for _ in range(_MOST_REPAIRS):
        if not (repair := first_repair(after, loaded)):
            break
        cause = cause or repair.cause
        if not repair.ladder or (change and repair.ladder[0].key in change.key.split("+")):
            return Repairs(cause, [])
        ladder = [step.after(change) for step in repair.ladder]
        sound = (yield from _first_sound(ladder, rules)) if len(ladder) > 1 else None
        change = sound.change if sound else ladder[0]
        after = now.after(change)
    allowed = (yield from rules.allow(change)) if change else None
    if cause and allowed and not allowed.failures:
        return Repairs(cause, [allowed])
    if not cause:
        if not rules.now.failures:
            return None
        lead = say("cause.check", "These parts cannot be built as they are.")
        cause = {"key": "check", "sentence": joined([lead, rules.now.failures[0].message])}
    ways = []
    for ladder in ways_to_build(after):
        if way := (yield from _first_sound([step.after(change) for step in ladder], rules)):
            ways.append(way)
    return Repairs(cause, sorted(ways, key=lambda way: way.extra_cost) or ([allowed] if allowed else []))


def _first_sound(ladder: Ladder, rules: Rules) -> Work[Allowed | None]:
    """The smallest amount of a change with which no check fails."""
    for change in ladder:
        if (allowed := (yield from rules.allow(change))) and not allowed.failures:
            return allowed
    return None


class Finder:
    """Tries changes in a trial, and keeps those that obey the rules and help."""

    def __init__(self, trial: Trial, rules: Rules) -> None:
        self.trial, self.rules = trial, rules

    def proposals(self, now: Situation, score: Score, first: Change | None, *, most_tier: Tier) -> Work[list[Proposal]]:
        """Propose each kind of change up to a tier. If nothing free works alone, try steps together too.

        `first` is a repair that has already been made to `now`, and that every proposal includes.
        """
        singles = yield from self._each(
            (ladder for ladder in _ladders(now, first) if ladder[0].tier <= most_tier), score
        )
        met = {one.change.tier for one in singles if one.score.met}
        if met and min(met) <= Tier.ROUTINE:
            return singles
        starts = [one for one in singles if one.change.tier < Tier.GENERATOR]
        if Tier.SIZE in met:
            starts = [one for one in starts if one.change.tier != Tier.HABIT]
            starts = [one for one in starts if one.score.unmet_wh <= _GOOD_START * score.unmet_wh]
        free_starts = [one for one in starts if _needs_no_parts(one.change)]
        together = yield from self._together(now, free_starts, _needs_no_parts)
        if most_tier > Tier.HABIT and Tier.EQUIPMENT not in met and not any(one.score.met for one in together):
            together += yield from self._together(now, starts, lambda change: change.tier != Tier.GENERATOR)
        return singles + together

    def smallest(self, ladder: Ladder, before: Score) -> Work[Proposal | None]:
        """Find the smallest amount that meets the target or, if none does, a reasonable amount that helps."""
        scores: dict[int, Score] = {}

        def score_at(place: int) -> Work[Score]:
            if place not in scores:
                scores[place] = yield from self.trial.run(ladder[place].design)
            return scores[place]

        while ladder:
            low, place = 0, len(ladder) - 1
            if (yield from score_at(place)).met:
                while low < place:
                    middle = (low + place) // 2
                    low, place = (low, middle) if (yield from score_at(middle)).met else (middle + 1, place)
            elif ladder[0].tier == Tier.SIZE:
                place = min(place, _MOST_PART_WAY_SIZE - 1)
            score = yield from score_at(place)
            if not score.met and score.unmet_wh > WORTH_SHOWING * before.unmet_wh:
                return None
            if allowed := (yield from self.rules.allow(ladder[place])):
                if allowed.change is not ladder[place]:
                    score = yield from self.trial.run(allowed.change.design)
                return Proposal(allowed, score, ladder[place + 1 :])
            ladder = ladder[:place]
        return None

    def _each(self, ladders: Iterable[Ladder], before: Score) -> Work[list[Proposal]]:
        found = []
        for ladder in ladders:
            if proposal := (yield from self.smallest(ladder, before)):
                found.append(proposal)
        return found

    def _together(
        self, now: Situation, starts: list[Proposal], may_use: Callable[[Change], bool]
    ) -> Work[list[Proposal]]:
        """Keep adding the step that helps most, until one more meets the target. Sizes can only be the last step."""
        best: list[Proposal] = []
        for _ in range(_MOST_STEPS - 1):
            if not starts:
                break
            start = min(starts, key=lambda one: (not one.change.priced, one.score.unmet_wh))
            done = set(start.change.key.split("+"))
            ladders = [
                ladder
                for ladder in _ladders(now.after(start.change), start.change)
                if may_use(ladder[0]) and ladder[0].key.rpartition("+")[2] not in done
            ]
            if not (found := (yield from self._each(ladders, start.score))):
                break
            if met := [one for one in found if one.score.met]:
                return [min(met, key=lambda one: order(one.allowed))]
            best = [min(found, key=lambda one: one.score.unmet_wh)]
            starts = [one for one in found if one.change.tier < Tier.GENERATOR]
        return best


def order(allowed: Allowed, running_cost: float = 0.0) -> tuple[Tier, bool, float]:
    """Rank changes that work: free ones first, and the cheapest first within each tier.

    A generator burns fuel, so it comes before more panels or battery only if it is much cheaper to buy, and is
    still cheaper with its `running_cost`, where that is known.
    """
    tier, cost = allowed.change.tier, allowed.extra_cost
    if allowed.change.adds_generator:
        cost = max(cost + running_cost, _GENERATOR_HANDICAP * cost if tier == Tier.GENERATOR else 0.0)
    return min(tier, Tier.GENERATOR), not allowed.change.priced, cost


def shortlist(proposals: list[Proposal], most: int) -> list[Proposal]:
    """Choose what to offer: those that work, with the best of each tier before any second, and then those that help."""
    met = sorted((one for one in proposals if one.score.met), key=lambda one: order(one.allowed))
    leaders = list({one.change.tier: one for one in reversed(met)}.values())[::-1]
    chosen = [*leaders, *(one for one in met if all(one is not leader for leader in leaders))]
    helping = [one for one in proposals if not one.score.met and not (met and "+" in one.change.key)]
    helping.sort(key=lambda one: (bool(met) and not _needs_no_parts(one.change), one.score.unmet_wh))
    return [*chosen, *helping][:most]


def _ladders(now: Situation, first: Change | None) -> Iterator[Ladder]:
    for ladder in filter(
        None, chain(free_ladders(now), priority_ladders(now), charging_ladders(now), size_ladders(now))
    ):
        yield [change.after(first) for change in ladder]


def _needs_no_parts(change: Change) -> bool:
    return change.tier <= Tier.ROUTINE

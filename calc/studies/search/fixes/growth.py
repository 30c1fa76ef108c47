"""The cheapest panels and battery to add for a goal, and a change's figures over the whole record."""

from dataclasses import replace
from typing import NamedTuple

from calc.design import Design
from calc.messages import NOTHING, Message
from calc.simulate.dispatch import whole_run
from calc.simulate.system import System, build_system
from calc.simulate.totals import Totals
from calc.studies.search.edits import Raw, put
from calc.studies.search.evaluator import Evaluator
from calc.studies.search.fixes.change import Change, Situation
from calc.studies.search.fixes.rules import Allowed, Rules
from calc.studies.search.fixes.sizes import has_replaceable_controller, resized, room_to_grow
from calc.studies.search.goal import Goal
from calc.studies.search.grid import Cell, Grid, Records
from calc.studies.search.sweep import cheapest
from calc.studies.search.work import Work

_MOST_TRIES = 2


class Verified(NamedTuple):
    """A change that has been run through the whole record."""

    allowed: Allowed
    totals: Totals
    aim: Message = NOTHING
    """What it is the best way to do, if it is one of a series."""

    def repeats(self, others: "list[Verified]") -> bool:
        """Whether any of some other changes gives the same design."""
        return any(self.allowed.change.raw == other.allowed.change.raw for other in others)


class Growth:
    """Searches the larger sizes of one design. What it simulates for one goal is used again for the next.

    `first` is a change that has already been made to `now`. The goals are judged on `stand_in`, if one is given.
    """

    def __init__(
        self, now: Situation, first: Change | None, rules: Rules, objective: str, stand_in: Raw | None = None
    ) -> None:
        self.now, self.first, self.rules = now, first, rules
        raw = stand_in or now.raw
        if has_replaceable_controller(now.grid):
            raw = put(raw, now.grid.box.path, None)
        self.grid = now.grid if raw is now.raw else Grid(raw, now.records, through_design=True)
        self.evaluator = Evaluator(self.grid, objective)
        # The search prices only the main parts, so the budget that it is given leaves out the rest of the list.
        budget = rules.budget - rules.now.total + self.evaluator.purchases.at(self.grid.own)
        self.room = replace(room_to_grow(now.grid), budget=budget)

    def cheapest(self, goal: Goal) -> Work[tuple[Allowed, Totals | None] | None]:
        """Find the cheapest addition that meets a goal and obeys the rules, with its totals if they are known."""
        room = self.room
        for _ in range(_MOST_TRIES):
            if not (found := (yield from cheapest(self.evaluator, goal, room))) or found.cell == self.grid.own:
                break
            if allowed := (yield from self.rules.allow(resized(self.now, found.cell).after(self.first))):
                return allowed, found.outcome.totals if allowed.change.raw == self.grid.json(found.cell) else None
            # Most often the bank is too small for the panels' current.
            room = replace(room, batteries=range(found.cell[1] + 1, room.batteries.stop))
        return None

    def cell_of(self, change: Change) -> Cell:
        """Return the steps of panels and of battery that a changed design has."""
        grid, design = self.now.grid, change.design
        solar_w = sum(array.rated_w for array in design.arrays) - grid.other_w - grid.watts(0)
        return round(solar_w / grid.step_w), round((design.battery.total_ah - grid.amp_hours(0)) / grid.step_ah)

    def panels_alone(self, addition: Change) -> Change | None:
        """Return only the panels of an addition that has both panels and battery."""
        (panels, batteries), own = self.cell_of(addition), self.now.grid.own
        return resized(self.now, (panels, own[1])).after(self.first) if panels > own[0] and batteries > own[1] else None

    def verified(self, goal: Goal) -> Work[Verified | None]:
        """Find the cheapest addition, and return it if it meets the goal just as it would be built."""
        if not (found := (yield from self.cheapest(goal))):
            return None
        allowed, totals = found
        totals = totals or (yield from run_whole(allowed.change.design, self.now.records))[1]
        return None if goal.missed_by(totals) else Verified(allowed, totals)


def objective_for(design: Design) -> str:
    """Choose what to minimise. Priced by purchase alone, a generator would always be left to do the panels' work."""
    return "lifetime" if design.generator or design.shore else "purchase"


def run_whole(design: Design, records: Records, *, keep_hours: bool = False) -> Work[tuple[System, Totals]]:
    """Run a design through the whole record, with pauses."""
    system = build_system(design, records.weather, records.sources)
    totals = Totals(system, keep_hours=keep_hours, keep_levels=False)
    yield records.weather.hours // 2
    for span in whole_run(system):
        totals.add(span)
        yield span.stop - span.start
    return system, totals

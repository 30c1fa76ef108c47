"""A change to a design, and the situation that it is proposed for."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

from calc.design import Design, parse_design
from calc.messages import Message, capitalised, listed
from calc.parts.built import as_built
from calc.parts.demands import charge_current
from calc.studies.search.edits import Raw, put
from calc.studies.search.grid import Grid, Records

MODEL_DETAILS = ("name", "price", "link", "catalogue_id", "fuse_a", "cable_mm2", "terminal_mm2")
"""The settings that belong to one model of a part, and go when it is replaced by another."""


class Tier(IntEnum):
    """The order in which an installer would try things."""

    SETTING = 0
    """Free, and nobody goes without."""
    HABIT = 1
    """Free, but a load is used less."""
    ROUTINE = 2
    """More driving or more shore power, with the chargers that there are."""
    EQUIPMENT = 3
    """Another way to charge the battery, or to let it charge."""
    GENERATOR = 4
    SIZE = 5
    """More panels or more battery."""


@dataclass(frozen=True, eq=False)
class Change:
    """A changed design. Each of `steps` is an instruction that starts in lower case."""

    key: str
    tier: Tier
    steps: tuple[Message, ...]
    raw: Raw
    priced: bool = True
    """False where it takes work or parts that no shopping list holds."""
    fallback: "Change | None" = None
    """The same change with another part replaced to suit it, to be used if this one fails a check."""
    untimed: tuple[Message, Message] | None = None
    """A step that gives the engine's timetable, and its wording for when a later step changes that timetable."""
    brief: Message | None = None
    """Its last step in fewer words, for when that has been offered alone and other changes build on it."""

    @cached_property
    def design(self) -> Design:
        """The changed design, parsed."""
        return parse_design(self.raw)

    @property
    def label(self) -> Message:
        """All of its steps, as one instruction."""
        return capitalised(listed(self.steps))

    @property
    def adds_generator(self) -> bool:
        """Whether one of its steps is to buy a generator."""
        return "generator" in self.key.split("+")

    def briefly(self) -> "Change":
        """Return the same change with its last step in fewer words."""
        return replace(self, steps=(*self.steps[:-1], self.brief or self.steps[-1]))

    def after(self, first: "Change | None") -> "Change":
        """Join this change to the one whose design it was made from."""
        if first is None:
            return self
        rewording = dict([first.untimed]) if first.untimed and self.key == "driving" else {}
        return Change(
            key=f"{first.key}+{self.key}",
            tier=max(first.tier, self.tier),
            steps=(*(rewording.get(step, step) for step in first.steps), *self.steps),
            raw=self.raw,
            priced=first.priced and self.priced,
            fallback=self.fallback and self.fallback.after(first),
            untimed=self.untimed or first.untimed,
            brief=self.brief,
        )


Ladder = list[Change]
"""One kind of change in growing amounts, such as a load cut to 18, 12 and 8 hours."""


@dataclass(frozen=True)
class Situation:
    """A design that runs short, and when it does."""

    raw: Raw
    design: Design
    records: Records
    months: tuple[int, ...]
    """The months with outages, from 1, the worst first."""
    load_shares: tuple[float, ...]
    """Each load's share of the energy that is asked for around the outages."""
    trip_nights: tuple[str, ...] = ()
    """On a trip, the nights of the week on which shore power would help, the most needed first."""

    def after(self, change: Change) -> "Situation":
        """Return the situation once a change has been made."""
        return replace(self, raw=change.raw, design=change.design)

    def change(
        self, key: str, tier: Tier, step: Message, edits: Mapping[str, object], *, priced: bool = True
    ) -> Change:
        """Make a change that sets these values by their paths. None removes a value."""
        return Change(key, tier, (step,), edited(self.raw, edits), priced)

    @cached_property
    def grid(self) -> Grid:
        """Other sizes of the same design."""
        return Grid(self.raw, self.records, through_design=True)

    @cached_property
    def spare_charge_a(self) -> float:
        """How much more charging current the battery accepts, with all of its present sources at their peak."""
        built = as_built(self.design, self.records.weather)
        return max(0.0, built.bank.max_charge_a - charge_current(built).value)


def edited(raw: Raw, edits: Mapping[str, object]) -> Raw:
    """Return a design's JSON with these values set by their paths."""
    for path, value in edits.items():
        raw = put(raw, path, value)
    return raw

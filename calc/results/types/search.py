"""What the search for the cheapest system, the fixes and the what-ifs answer."""

from typing import Annotated, Literal, TypedDict, final

from calc.messages import Message
from calc.results.types.common import DesignJson, Step
from calc.results.types.cost import LifetimeCost, PurchasePrice
from calc.results.types.label import Label, labels
from calc.results.types.simulation import BatterySize, GeneratorUse, Reliability, SimulationResult
from calc.units import MONEY

Objective = Literal["purchase", "lifetime"]
Basis = Literal["mean", "worst"]
Binding = Literal[
    "roof", "battery", "budget", "generator", "inverter", "current", "frost", "controller", "weather", "charger"
]
ChoiceKey = Literal["lean", "balanced", "never-dark"]
Measure = Literal["outage_days_per_year", "generator_hours", "lowest_soc"]
CauseKey = Literal[
    "season", "battery", "cold", "quiet-hours", "controller", "port", "inverter", "current", "voltage", "check",
    "generator-hours", "store", "reserve", "charger", "passage",
]  # fmt: skip
CaseKey = Literal["now", "loads", "battery", "sun"]

OutageDays = Annotated[float, labels(Reliability)["outage_days_per_year"]]
GeneratorHours = Annotated[float, labels(GeneratorUse)["hours"]]
LowestCharge = Annotated[float, labels(Reliability)["lowest_soc"]]

_PAGE = "search/"


class SystemFigures(TypedDict):
    """The sizes of one system, and its figures over the whole weather record."""

    cost: Annotated[
        float, Label("Cost", MONEY, "The purchase price or the lifetime cost, whichever is minimised.", _PAGE)
    ]
    purchase: PurchasePrice
    lifetime: LifetimeCost
    outage_days_per_year: OutageDays
    worst_year_outage_days: Annotated[int, labels(Reliability)["worst_year_outage_days"]]
    generator_hours: GeneratorHours
    lowest_soc: LowestCharge
    meets_target: bool
    solar_w: Annotated[float, Label("Panels", "W", "The rated power of all the arrays together.", _PAGE)]
    battery_ah: Annotated[float, Label("Battery", "Ah", "The bank's capacity at the system voltage.", _PAGE)]
    battery_wh: Annotated[float, labels(BatterySize)["capacity_wh"]]
    panels: Annotated[int, Label("Number of panels", "", "How many panels the resized array has.", _PAGE)]
    panel_w: Annotated[float, Label("One panel", "W", "The rated power of each panel in the resized array.", _PAGE)]
    battery_strings: Annotated[int, Label("Battery strings", "", "How many strings are in parallel.", _PAGE)]
    tilt_deg: Annotated[float | None, Label("Tilt", "°", "The resized array's angle from flat, if it has one.", _PAGE)]


class SizedDesign(SystemFigures):
    """A system's figures, with its design."""

    design: DesignJson


class LabelledDesign(SizedDesign):
    """The cheapest design with one kind of equipment."""

    label: Message


class KeyedDesign(LabelledDesign):
    """The cheapest design for one of three standard targets."""

    key: ChoiceKey


@final
class UnmetKind(TypedDict):
    """A kind of equipment with which no design meets the target."""

    label: Message
    meets_target: bool


class SearchSummary(TypedDict):
    """What was asked, and the answer in words. If the target is not met, `binding` says what prevents it."""

    met: bool
    message: Message
    binding: list[Binding]
    notes: list[Message]
    objective: Objective
    basis: Basis
    max_outage_days: Annotated[float, Label("Outage days allowed", "days", "The target, for each year.", _PAGE)]
    currency: str


class SearchAnswer(SearchSummary):
    """What `optimize` returns, and `offgrid optimize --json` prints."""

    design: DesignJson
    result: SimulationResult
    best: SystemFigures
    frontier: list[SizedDesign]
    choices: list[KeyedDesign]
    equipment: list[LabelledDesign | UnmetKind]
    rule_of_thumb: SizedDesign | None


class DescribedDesign(SizedDesign):
    """A design with its equipment in words. `beside` names its other sources, and is empty if there are none."""

    solar: Message
    battery: Message
    beside: Message
    is_best: bool


class DesignWorkings(TypedDict):
    """The steps behind a design's figures, under the figures' own keys."""

    purchase: list[Step]
    lifetime: list[Step]
    outage_days_per_year: list[Step]
    worst_year_outage_days: list[Step]


class ExplainedDesign(DescribedDesign):
    """A design whose figures show their working."""

    working: DesignWorkings


class ExplainedKind(ExplainedDesign):
    """The cheapest design with one kind of equipment, with its working."""

    label: Message


class ExplainedChoice(ExplainedKind):
    """The cheapest design for one of three standard targets, with its working."""

    key: ChoiceKey


class RuleOfThumb(ExplainedDesign):
    """The design that the usual sizing rule gives, with the steps to its two sizes."""

    solar_working: list[Step]
    battery_working: list[Step]


class SearchReport(SearchSummary):
    """The search as people see it. `equipment` is empty unless the search was asked to vary it."""

    best: ExplainedDesign
    frontier: list[DescribedDesign]
    choices: list[ExplainedChoice]
    equipment: list[ExplainedKind | UnmetKind]
    rule_of_thumb: RuleOfThumb | None


class SearchProgress(TypedDict):
    """How far the search has got. `report` is given only when it has changed."""

    stage: Message
    share: Annotated[float, Label("Done", "ratio", "A rough share of the search that is finished.")]
    report: SearchReport | None


class Cause(TypedDict):
    """Why a design fails."""

    key: CauseKey
    sentence: Message


class PricedChange(TypedDict):
    """A changed design that has been simulated and checked. `price` and `effect` are its figures in words.

    A change of several steps joins their keys with "+". `extra_cost` is null if it needs work that we cannot price.
    """

    key: str
    label: Message
    price: Annotated[Message, Label("Price", "", "What the change costs, in words.")]
    effect: Annotated[Message, Label("Effect", "", "What the simulation gives with the change.")]
    extra_cost: Annotated[
        float | None, Label("Extra cost", MONEY, "The difference between the two shopping lists' totals.", _PAGE)
    ]
    meets_target: bool
    design: DesignJson


class SimulatedChange(PricedChange):
    """A change, with the full result of its design."""

    result: SimulationResult


class Fix(PricedChange):
    """A change, with its outage days. `aim` says what it is the best way to do, if it is one of a series."""

    outage_days_per_year: OutageDays
    aim: Message


class Fixes(TypedDict):
    """Changes that repair a failing design, the best first. There may be none.

    A working design gets a saving instead or, if it is owned and leans on the grid or a generator, some additions.
    """

    kind: Literal["fix", "saving", "addition"]
    cause: Cause | None
    options: list[Fix]
    featured: Annotated[list[int], Label("Shown first", "", "The places of the options to show first.", _PAGE)]
    lead: Annotated[int | None, Label("Our choice", "", "The place of the option that we advise, if any.", _PAGE)]
    advice: Message
    small_print: Message


class CaseFigures(TypedDict):
    """The figures by which what-if cases are compared."""

    outage_days_per_year: OutageDays
    generator_hours: GeneratorHours
    lowest_soc: LowestCharge


class WhatIfCase(CaseFigures):
    """The design under one setback. `working` explains the figure that the cases are compared by."""

    key: CaseKey
    label: Message
    working: list[Step]


class WhatIf(TypedDict):
    """`measure` is the figure that tells the cases apart best, and `worst` the setback that hurts most, if any does."""

    cases: list[WhatIfCase]
    measure: Measure
    worst: CaseKey | None

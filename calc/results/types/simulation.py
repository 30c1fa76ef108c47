"""The result of a simulation. Energies and counts are means per year unless their key says otherwise."""

from typing import Annotated, Literal, NotRequired, TypedDict

from calc.messages import Message
from calc.results.types.common import DesignJson, NoticeJson, WeatherRef
from calc.results.types.cost import Cost
from calc.results.types.energy import Curtailed, Energy, Losses
from calc.results.types.label import Label
from calc.results.types.months import Month
from calc.results.types.series import Charge
from calc.results.types.stops import StopResult
from calc.results.types.weather import WeatherSummary

VerdictLevel = Literal["good", "warn", "bad"]

_RELIABILITY, _WAITING, _WHICH_LOAD = "reliability/", "waiting-loads/", "priority/#which-load-went-short"


class Verdict(TypedDict):
    """The answer as a sentence, and what the weather record cannot tell."""

    sentence: Annotated[Message, Label("Verdict", "", "Whether the system keeps the lights on.")]
    level: VerdictLevel
    caveat: Message
    caveat_covers: list[str]
    """The codes of warnings that say what the caveat says. Whatever shows the caveat leaves them out."""


class ArrayOutput(TypedDict):
    """What one array receives and gives."""

    poa_kwh_m2: Annotated[
        list[float],
        Label(
            "Sun on the panels in the month",
            "kWh/m²",
            "Beam, sky and ground light, before any loss.",
            "sun/#plane-irradiance",
        ),
    ]
    dc_kwh: Annotated[
        float, Label("Panel output a year", "kWh", "The output after reflection and cell temperature.", "panels/")
    ]
    offered_kwh: Annotated[
        float, Label("On offer at the battery", "kWh", "What the controller can deliver in a year.", "simulation/")
    ]


class TurbineOutput(TypedDict):
    """What the turbines of one kind give."""

    kwh: Annotated[
        float, Label("Turbine output a year", "kWh", "What the rotors make in a mean year.", "wind/#wind-power")
    ]
    capacity_factor: Annotated[
        float,
        Label(
            "Capacity factor",
            "ratio",
            "The output, as a share of running at the rating all year.",
            "wind/#capacity-factor",
        ),
    ]
    hub_mean_m_s: Annotated[
        float, Label("Mean wind at the hub", "m/s", "The mean wind at the rotor's height.", "wind/#wind-shear")
    ]


class Duration(TypedDict):
    """How long a full battery lasts in one month."""

    month: Annotated[int, Label("Month number", "", "January is 1.", "simulation/")]
    days: Annotated[
        float,
        Label(
            "Lasts, by daily totals",
            "days",
            "The usable energy over an average day's deficit. It ignores the night.",
            "sizing/#battery-duration",
        ),
    ]


class Durations(TypedDict):
    """The shortest and longest that a full battery lasts in a month of deficit. None means that there is none."""

    worst: Annotated[
        Duration | None, Label("Lasts, worst month", "", "The month in which the battery empties soonest.")
    ]
    mildest: Annotated[
        Duration | None, Label("Lasts, mildest deficit", "", "The month of deficit in which it lasts longest.")
    ]


class BatterySize(TypedDict):
    """What the battery holds, and how long that lasts."""

    capacity_wh: Annotated[
        float, Label("Battery capacity", "Wh", "The nominal energy of the whole bank.", "batteries/#stored-energy")
    ]
    usable_wh: Annotated[
        float, Label("Usable capacity", "Wh", "The energy above the cut-off, when warm.", "batteries/#usable-capacity")
    ]
    duration: Durations


class GeneratorUse(TypedDict):
    """How much the generator runs."""

    hours: Annotated[
        float, Label("Generator hours a year", "h", "How long the generator runs in a mean year.", "backup/")
    ]
    starts: Annotated[
        float, Label("Generator starts a year", "", "How many times it starts in a mean year.", "backup/")
    ]
    fuel_l: Annotated[float, Label("Fuel a year", "L", "What it burns in a mean year.", "backup/#generator-fuel")]


class DailyUse(TypedDict):
    """Energy at the appliances on a mean day of use. With no time of use, every day is one."""

    wh_per_day: Annotated[
        float, Label("Load a day", "Wh", "The energy needed on a mean day of use.", "loads/#load-energy")
    ]
    day_wh: Annotated[float, Label("Load in daylight", "Wh", "The part between sunrise and sunset.", "loads/")]
    night_wh: Annotated[float, Label("Load after dark", "Wh", "The part between sunset and sunrise.", "loads/")]


class LoadUse(DailyUse):
    """What one load uses."""

    name: str
    share: Annotated[float, Label("Share of all loads", "ratio", "This load's part of the energy needed.", "loads/")]
    served_kwh: Annotated[float, Label("Served a year", "kWh", "What this load gets in a mean year.", _WHICH_LOAD)]
    unmet_kwh: Annotated[
        float, Label("Not met a year", "kWh", "What this load needs and does not get, in a mean year.", _WHICH_LOAD)
    ]


class Delivered(TypedDict):
    """What a load that waits gives in a mean year, or in one month of it. What comes out of its store counts."""

    kwh: Annotated[float, Label("Energy", "kWh", "What it gets from spare power.", _WAITING)]
    litres: NotRequired[Annotated[float, Label("Water", "L", "The water that it pumps or heats.", _WAITING)]]
    km: NotRequired[Annotated[float, Label("Distance", "km", "The distance that its charge covers.", _WAITING)]]
    share_met: NotRequired[
        Annotated[float, Label("Share of its need", "ratio", "The part of its daily need that is met.", _WAITING)]
    ]
    days_short: NotRequired[
        Annotated[float, Label("Days short", "days", "Days on which its store cannot cover its need.", _WAITING)]
    ]


class WaitingLoad(Delivered):
    """A load that runs only on spare power. Only one with a daily need has `share_met` and `days_short`."""

    name: str
    item: Annotated[int, Label("Place in the list", "", "The first load is 0.", _WAITING)]
    months: list[Delivered]


class Loads(DailyUse):
    """What all the loads use, and each of them."""

    items: list[LoadUse]
    waiting: list[WaitingLoad]


class Reliability(TypedDict):
    """How often, when and for how long the power fails."""

    outage_days_per_year: Annotated[
        float, Label("Outage days a year", "days", "Days on which any load is not met, in a mean year.", _RELIABILITY)
    ]
    median_year_outage_days: Annotated[
        float, Label("Outage days, middle year", "days", "The median over the whole years of the record.", _RELIABILITY)
    ]
    worst_year_outage_days: Annotated[
        int, Label("Outage days, worst year", "days", "The most in any one year of the record.", _RELIABILITY)
    ]
    worst_year: str | None
    years_without_outage: Annotated[
        int, Label("Years with no outage", "", "Whole years in which every load is met.", _RELIABILITY)
    ]
    whole_years: Annotated[
        int, Label("Whole years", "", "Runs of twelve months from the record's first day.", _RELIABILITY)
    ]
    longest_outage_hours: Annotated[
        int, Label("Longest outage", "h", "The longest unbroken run of hours with load not met.", _RELIABILITY)
    ]
    longest_outage_start: str | None
    unmet_fraction: Annotated[
        float,
        Label("Share of load not met", "ratio", "The part of the energy needed that is not supplied.", _RELIABILITY),
    ]
    lowest_soc: Annotated[
        float,
        Label(
            "Lowest charge", "ratio", "The lowest at the end of any hour, as a share of nominal capacity.", _RELIABILITY
        ),
    ]
    full_days_per_year: Annotated[
        float,
        Label("Full-battery days a year", "days", "Days on which the battery fills, in a mean year.", _RELIABILITY),
    ]
    longest_days_without_full: Annotated[
        int | None,
        Label("Longest without filling", "days", "The longest run of days on which it never fills.", _RELIABILITY),
    ]
    essential_outage_days_per_year: Annotated[
        float | None,
        Label(
            "Outage days a year, essential loads",
            "days",
            "Days on which an essential load is not met, in a mean year.",
            "priority/",
        ),
    ]
    grid_days_per_year: Annotated[
        float | None,
        Label(
            "Days on the grid a year",
            "days",
            "Days on which a grid that is kept as a fallback has to run any load, in a mean year.",
            "grid/#fallback",
        ),
    ]


class UnpricedResult(TypedDict):
    """A result without its cost, which takes longer to find."""

    verdict: Verdict
    weather: Annotated[WeatherSummary, Label("Weather", "", "The record that the design was simulated in.")]
    arrays: list[ArrayOutput]
    turbines: list[TurbineOutput]
    battery: BatterySize
    generator: GeneratorUse
    loads: Loads
    energy_kwh: Annotated[Energy, Label("Where a year's energy goes", "", "The energy balance of a mean year.")]
    losses_kwh: Annotated[Losses, Label("Each loss, in a year", "", "The losses by their cause.")]
    curtailed_kwh: Annotated[Curtailed, Label("Why energy goes unused", "", "The spare energy by its cause.")]
    reliability: Reliability
    months: Annotated[list[Month], Label("Month by month", "", "Each month's means from the hourly model.")]
    warnings: list[NoticeJson]
    stops: NotRequired[Annotated[list[StopResult], Label("Stop by stop", "", "The figures for each stop of a route.")]]


class SimulationResult(UnpricedResult):
    """What `summarise` returns, and `offgrid simulate --json` prints."""

    cost: Cost


class PageResult(UnpricedResult):
    """The result, with the charge through the year and the design with every default filled in."""

    cost: Cost | None
    """Null where the page will ask for it in a second call."""
    charge: Charge
    resolved: DesignJson


class Example(TypedDict):
    """A worked example, as the page offers it."""

    id: str
    title: str
    blurb: str
    design: DesignJson
    weather: WeatherRef

"""The whole design, and its site."""

from dataclasses import dataclass, replace

from calc.design.assumed import changed_assumptions, is_assumed, is_typed
from calc.design.backup import Alternator, Generator, Shore
from calc.design.battery import Bank, Battery
from calc.design.chemistry import nominal_volts
from calc.design.costs import USUAL_ROOM, Prices, Search
from calc.design.countries.country import Country, Mains, country_at
from calc.design.fields import Faults, Section, number, section, sections, setting
from calc.design.grid import Grid
from calc.design.hand import HandMethod
from calc.design.inverter import Inverter
from calc.design.loads import Load
from calc.design.parts import Converter
from calc.design.priority import RESERVE_SHARE, reserve_problems, reserve_setting
from calc.design.report import Report
from calc.design.route import MOST_STOPS, Stop, route_problems
from calc.design.solar import Array
from calc.design.sources import WeatherChoice
from calc.design.station import USABLE_SHARE, Station
from calc.design.steady import Steady
from calc.design.use import Use
from calc.design.wind import Turbine
from calc.design.wiring import Wiring
from calc.messages import say

FORMAT_VERSION = 1
STATION_DC_VOLTS = 12
USB_VOLTS = (5, 9, 20)

_USUAL_WIRING = Wiring()
_WIRING_PRICES = ("cable_price", "fitting_price")


@dataclass(frozen=True)
class Site(Section):
    """Where the system is."""

    name: str = setting("text", "Place", "")
    latitude: float | None = number("Latitude", None, "°", -90, 90, help="North is positive.")
    longitude: float | None = number("Longitude", None, "°", -180, 180, help="East is positive.")
    elevation_m: float | None = number(
        "Elevation", None, "m", -450, 9000, mode="advanced", help="Thin air weakens turbines and generators."
    )
    utc_offset_h: float | None = number(
        "Time zone", None, "h", -12, 14, mode="advanced", help="Standard time, in hours ahead of UTC."
    )
    coldest_c: float | None = number(
        "Coldest temperature",
        None,
        "°C",
        -90,
        40,
        mode="hard",
        help="The coldest that the panels will ever be. Cold raises their voltage.",
    )

    @property
    def country(self) -> Country | None:
        """The country that it is in or near, if it has a position."""
        return None if self.latitude is None or self.longitude is None else country_at(self.latitude, self.longitude)

    @property
    def mains(self) -> Mains | None:
        """The mains supply that is usual here, if that is known."""
        return country.mains if (country := self.country) else None

    def problems(self) -> Faults:
        if self.latitude is None and self.longitude is not None:
            yield "latitude", say("site.no-latitude", "Enter the latitude too: a place needs both.")
        if self.longitude is None and self.latitude is not None:
            yield "longitude", say("site.no-longitude", "Enter the longitude too: a place needs both.")


@dataclass(frozen=True)
class Design(Section):
    """A whole system: its place, loads, equipment and prices."""

    version: int = setting("integer", "Format", FORMAT_VERSION, low=1, high=FORMAT_VERSION, mode="advanced")
    name: str = setting("text", "Name", "")
    kind: str = setting(
        "choice",
        "It powers",
        "building",
        choices={"building": "A cabin or house", "vehicle": "A van or RV", "boat": "A boat"},
        help="This sets the wiring tables and how much cold to allow for.",
    )
    system_voltage: int = setting(
        "choice",
        "System voltage",
        12,
        choices={volts: f"{volts} V" for volts in (12, 24, 36, 48)},
        help="The battery bank's voltage. Larger systems use a higher one, to keep cables thin.",
        term="system-voltage",
    )
    site: Site = section(Site, "Place")
    weather: WeatherChoice = section(WeatherChoice, "Weather")
    loads: tuple[Load, ...] = sections(Load, "Loads", most=500)
    arrays: tuple[Array, ...] = sections(Array, "Arrays", most=20)
    turbines: tuple[Turbine, ...] = sections(Turbine, "Turbines", most=10)
    battery: Battery = section(Battery, "Battery")
    inverter: Inverter = section(Inverter, "Inverter")
    generator: Generator | None = section(Generator, "Generator", optional=True)
    alternator: Alternator | None = section(Alternator, "Alternator", optional=True)
    shore: Shore | None = section(Shore, "Shore power", optional=True)
    overcast_share: float | None = number(
        "Overcast days give",
        None,
        "ratio",
        0,
        1,
        mode="advanced",
        help="For the monthly table, as a share of the mean. Left empty, it is the month's dullest tenth of days.",
    )
    wiring: Wiring = section(Wiring, "Wiring", mode="hard")
    hand: HandMethod = section(HandMethod, "Sizing by hand", mode="hard")
    prices: Prices = section(Prices, "Prices")
    search: Search = section(Search, "Search")
    station: Station | None = section(Station, "Power station", optional=True)
    converter: Converter = section(Converter, "DC-DC converter", mode="hard")
    use: Use = section(Use, "Time of use")
    report: Report = section(Report, "Report")
    grid: Grid | None = section(Grid, "Grid", optional=True)
    route: tuple[Stop, ...] = sections(Stop, "Stops", most=MOST_STOPS)
    steady: Steady | None = section(Steady, "Steady source", optional=True)
    essential_reserve_soc: float | None = reserve_setting()

    def __post_init__(self) -> None:
        """Fill in the settings that follow from other sections, so that each section holds the values in force."""
        if self.route:
            self._assume("site", latitude=self.route[0].latitude, longitude=self.route[0].longitude)
        self._assume("inverter", ac_volts=float(mains.inverter_volts) if (mains := self.site.mains) else 120.0)
        if self.prices.currency != "$" or self.wiring != _USUAL_WIRING:
            prices = {key: self.prices.from_dollars(getattr(_USUAL_WIRING, key)) for key in _WIRING_PRICES}
            self._assume("wiring", **prices)
        object.__setattr__(self, "prices", self.prices.for_fuel(self.generator.fuel if self.generator else "petrol"))
        battery, station = self.battery, self.station
        if station or battery.capacity_wh is not None or is_assumed(battery.capacity_ah):
            volts = battery.nominal_volts or nominal_volts(battery.chemistry, self.system_voltage)
            energy_wh = station.capacity_wh if station else battery.capacity_wh
            self._assume("battery", capacity_ah=None if energy_wh is None else energy_wh / volts)
            self._assume_station(station, volts)
        self._assume_limits()

    def _assume(self, key: str, **values: object) -> None:
        if changes := changed_assumptions(getattr(self, key), **values):
            object.__setattr__(self, key, replace(getattr(self, key), **changes))

    def _assume_station(self, station: Station | None, volts: float) -> None:
        """A station is simulated as the battery and the inverter inside it. Its ports are its only limits."""
        ample_a = station and 10 * station.capacity_wh / volts
        limits = {"max_charge_a": ample_a, "max_discharge_a": ample_a}
        self._assume("battery", max_dod=station and USABLE_SHARE, peukert=station and 1.0, **limits)
        ratings = {"rated_w": "ac_w", "surge_w": "surge_w", "idle_w": "idle_w"}
        self._assume("inverter", **{key: station and getattr(station, own) for key, own in ratings.items()})

    def _assume_limits(self) -> None:
        """A vehicle or a boat has only so much room, but always room for what the design already has."""
        most_w = most_ah = None
        if self.kind in USUAL_ROOM:
            usual_w, usual_ah = USUAL_ROOM[self.kind]
            most_ah = float(max(usual_ah * 12 / self.system_voltage, self.battery.total_ah))
            if self.search.roof_m2 is None:
                most_w = float(max(usual_w, sum(array.rated_w for array in self.arrays)))
        self._assume("search", max_solar_w=most_w, max_battery_ah=most_ah)

    @property
    def bank(self) -> Bank:
        """The battery with every default filled in."""
        return self.battery.in_force(self.system_voltage)

    @property
    def essential_loads(self) -> frozenset[int]:
        """The places of the essential loads in the list."""
        return frozenset(i for i, load in enumerate(self.loads) if load.priority == "essential" and load.quantity)

    @property
    def normal_dod(self) -> float:
        """The share of the battery that normal loads may use: all that is usable, less the essential loads' reserve."""
        max_dod, reserve_soc = self.bank.max_dod, self.essential_reserve_soc
        if not self.essential_loads:
            return max_dod
        return max_dod * (1 - RESERVE_SHARE) if reserve_soc is None else min(max_dod, 1 - reserve_soc)

    def supply_volts(self, load: Load) -> float:
        """The voltage that feeds a load: the inverter's or the battery's."""
        if load.supply == "ac":
            return self.mains_volts[0] if self.inverter.split_phase else self.inverter.ac_volts
        return STATION_DC_VOLTS if self.station else self.system_voltage

    @property
    def mains_volts(self) -> tuple[float, ...]:
        """The mains voltages that the loads can have. 240 V in a country of 120 V sockets means split phase."""
        volts, mains = self.inverter.ac_volts, self.site.mains
        if self.inverter.split_phase or (mains and mains.split_phase and volts == 240):
            return 120.0, 240.0
        return (volts,)

    @property
    def has_built_in_charger(self) -> bool:
        """Whether a generator or the mains charges through the inverter or the station, and needs no charger."""
        return bool(self.station or (self.inverter.unit and self.inverter.unit.kind != "inverter"))

    @property
    def uses_weather(self) -> bool:
        """Whether it has panels or a turbine."""
        return any(array.rated_w for array in self.arrays) or any(turbine.quantity for turbine in self.turbines)

    @property
    def owns_battery(self) -> bool:
        """Whether all or part of a bank of batteries is already owned."""
        battery = self.battery
        return not self.station and bool((battery.total_ah and battery.owned) or battery.owned_ah)

    @property
    def falls_back_on_grid(self) -> bool:
        """Whether it lives on its own sun or wind, and a grid with no cuts takes over when the battery is low."""
        grid = self.grid
        is_standby = grid and grid.mode == "sun-first" and not grid.has_cuts and grid.kept_soc(self.bank.max_dod) < 1
        return bool(is_standby and self.uses_weather and self.bank.capacity_wh)

    @property
    def needs_place(self) -> bool:
        """Whether it cannot be simulated without a place's weather. One that only the grid charges can be."""
        return not self.grid or self.uses_weather

    def needs_converter(self, load: Load) -> bool:
        """Whether a DC load's label gives a voltage that its supply does not. A station converts for all of them."""
        if load.supply != "dc" or not load.volts or self.station:
            return False
        return not 0.9 <= load.volts / self.system_voltage <= 1.25

    def uses_car_socket(self, load: Load) -> bool:
        """Whether a load plugs into a station's 12 V socket, and not into its mains sockets or its USB ports."""
        return bool(self.station) and load.supply == "dc" and load.volts not in USB_VOLTS

    def dc_efficiency(self, load: Load) -> float:
        """The share of the battery's energy that reaches a DC load. It is 1 with no converter or station between."""
        converted = load.supply == "dc" and (self.station or self.needs_converter(load))
        return self.converter.efficiency if converted else 1.0

    def problems(self) -> Faults:
        for index, load in enumerate(self.loads):
            for key, message in load.problems_at(self.supply_volts(load)):
                yield f"loads.{index}.{key}", message
        if self.essential_loads:
            yield from reserve_problems(self.essential_reserve_soc, self.bank.max_dod)
        if self.generator:
            for key, message in self.generator.problems_with(self.normal_dod):
                yield f"generator.{key}", message
        if self.grid:
            for key, message in self.grid.problems_with(self.bank.max_dod):
                yield f"grid.{key}", message
        yield from route_problems(self.route, self.loads)
        yield from self._station_problems()
        yield from self._connection_problems()
        low, high = 0.8 * self.system_voltage, 1.45 * self.system_voltage
        for key in ("nominal_volts", "charging_volts"):
            if not low <= (getattr(self.battery, key) or low) <= high:
                yield (
                    f"battery.{key}",
                    say(
                        "battery.volts-range",
                        "For a {volts:V} system, enter {low} to {high:V} or leave it empty.",
                        volts=self.system_voltage,
                        low=low,
                        high=high,
                    ),
                )

    def _station_problems(self) -> Faults:
        battery, inverter = self.battery, self.inverter
        if (
            battery.unit
            and battery.capacity_wh is not None
            and abs(battery.capacity_wh / (self.bank.capacity_wh or 1) - 1) > 0.01
        ):
            yield (
                "battery.capacity_wh",
                say(
                    "battery.energy-disagrees",
                    "The chosen batteries hold {energy:Wh}. Leave this out, or remove the chosen battery.",
                    energy=self.bank.capacity_wh,
                ),
            )
        if not self.station:
            return
        if battery.unit or battery.capacity_wh or (is_typed(battery.capacity_ah) and battery.capacity_ah):
            yield (
                "battery",
                say(
                    "station.with-battery",
                    "A power station has its own battery. Remove the battery to keep the station, or remove the"
                    " station.",
                ),
            )
        if inverter.unit or is_typed(inverter.rated_w):
            yield (
                "inverter",
                say(
                    "station.with-inverter",
                    "A power station has its own inverter. Remove the inverter to keep the station, or remove the"
                    " station.",
                ),
            )
        for index, array in enumerate(self.arrays):
            if array.controller.is_described:
                yield (
                    f"arrays.{index}.controller",
                    say(
                        "station.with-controller",
                        "Panels plug straight into a power station. Remove this controller, or remove the station.",
                    ),
                )

    def _connection_problems(self) -> Faults:
        unit = self.inverter.unit
        for index, array in enumerate(self.arrays):
            path = f"arrays.{index}.connects_to"
            if array.connects_to == "previous" and not index:
                yield (
                    path,
                    say("array.none-before", "This is the first array, so there is none before it to share with."),
                )
            if array.connects_to == "inverter" and not (unit and unit.kind == "all-in-one"):
                yield (
                    path,
                    say(
                        "array.no-all-in-one",
                        "The design has no all-in-one inverter. Make its inverter one, or give this array a"
                        " controller.",
                    ),
                )
            if array.connects_to == "dc-dc" and not (self.alternator and self.alternator.solar):
                yield (
                    path,
                    say(
                        "array.no-dc-dc-input",
                        "The design has no DC-DC charger with a solar input. Add one, or give this array a controller.",
                    ),
                )

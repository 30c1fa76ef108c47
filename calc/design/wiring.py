"""The lengths of the cable runs, and the rules by which cables are sized."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.design.assumed import assumed
from calc.design.fields import Faults, Section, number, sections, setting
from calc.messages import say

_AWG = ("18", "16", "14", "12", "10", "8", "6", "4", "3", "2", "1", "1/0", "2/0", "3/0", "4/0")
_MM2 = (1, 1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120)
_FUSE_TYPES = {
    "blade": "Blade",
    "midi": "MIDI",
    "mega": "MEGA",
    "mrbf": "MRBF",
    "anl": "ANL",
    "class-t": "Class T",
    "gpv": "gPV solar fuse",
    "breaker": "DC breaker",
}
_ARRAY_RUNS = ("array", "strings", "controller")
"""The runs that are numbered after an array's place in the list, such as "controller-1"."""


@dataclass(frozen=True)
class ExistingRun(Section):
    """A cable or a fuse that the user already has on one run. It is checked, and left out of the price."""

    run: str = setting("text", "Run", "battery", most=40, help="Such as battery, inverter, array-0 or controller-0.")
    awg: str | None = setting("choice", "Cable size, in AWG", None, choices={a: f"{a} AWG" for a in _AWG}, term="awg")
    mm2: float | None = setting("choice", "Or its metric size", None, choices={size: f"{size} mm²" for size in _MM2})
    insulation_c: int | None = setting(
        "choice",
        "Insulation rating",
        None,
        choices={60: "60 or 70 °C", 75: "75 °C", 90: "90 °C", 105: "105 °C"},
        help="It is printed on the cable. Left empty, the lowest is assumed.",
    )
    in_parallel: int = setting("integer", "Cables side by side", 1, low=1, high=4, help="In each pole.")
    fuse_a: float | None = number("Fuse or breaker", None, "A", 0.5, 2000)
    fuse_type: str | None = setting("choice", "Type of fuse", None, choices=_FUSE_TYPES)

    def problems(self) -> Faults:
        if self.awg and self.mm2:
            yield "mm2", say("existing.two-sizes", "The cable's size is given in AWG too. Remove one of the two.")


@dataclass(frozen=True)
class Wiring(Section):
    """Lengths are one way, along the cable's route. Those left out are typical of the kind of design."""

    array_m: float | None = number("Panels to controller", None, "m", 0.1, 1000)
    controller_m: float = number("Controller to busbars", 1.0, "m", 0.1, 100)
    battery_m: float = number("Battery to busbars", 1.0, "m", 0.1, 100)
    inverter_m: float = number("Busbars to inverter", 1.0, "m", 0.1, 100)
    dc_loads_m: float = number("Busbars to DC fuse box", 2.0, "m", 0.1, 300)
    turbine_m: float | None = number("Turbine to controller", None, "m", 0.1, 1000, help="With the tower's height.")
    alternator_m: float = number("Starter battery to DC-DC charger", 5.0, "m", 0.1, 100)
    charger_m: float = number("Charger to busbars", 1.0, "m", 0.1, 100)
    max_drop: float = number("Largest voltage drop", 0.03, "ratio", 0.005, 0.1, term="voltage-drop")
    table: str | None = setting(
        "choice",
        "Cable table",
        None,
        choices={"building": "Building wire, 75 °C", "marine": "Marine cable, 105 °C"},
        help="Left empty, vans, boats and short runs in a building use marine cable. Panels always use solar cable.",
        term="ampacity",
    )
    ambient_c: float | None = number(
        "Hottest air round the cables",
        None,
        "°C",
        0,
        60,
        help="Left empty, it is 35 °C (95 °F) in a building, and 50 °C (122 °F) in a van or boat,"
        " on a roof or by an engine.",
    )
    bundled: int = setting(
        "integer",
        "Wires in one bundle",
        2,
        low=2,
        high=20,
        help="Wires that share a conduit or sleeve run hotter.",
    )
    most_in_parallel: int = setting(
        "integer",
        "Cables side by side, at most",
        1,
        low=1,
        high=4,
        help="For a current that no single cable carries. They must be of equal length and size.",
    )
    cable_price: float = number(
        "Cable, for each mm²", assumed(0.35), "per m", 0, 1e9, mode="advanced", help="A rough figure."
    )
    fitting_price: float = number(
        "A small fuse and holder",
        assumed(15.0),
        "",
        0,
        1e9,
        mode="advanced",
        help="A rough figure. Larger fuses, switches and busbars are priced as multiples of it.",
    )
    existing: tuple[ExistingRun, ...] = sections(
        ExistingRun, "Cables and fuses that you have", most=100, mode="advanced"
    )
    owned: bool = setting(
        "flag",
        "What I own is already wired up",
        False,
        mode="hard",
        help="Only the cables and fuses that an addition needs are priced. Yours are not checked unless you enter"
        " their sizes.",
    )

    def for_arrays(self, kept: Sequence[int]) -> "Wiring":
        """The wiring of a design that keeps only the arrays at these places, in this order.

        Each existing cable stays with its own array, and those of the other arrays are dropped.
        """
        existing = []
        for entry in self.existing:
            run, _, place = entry.run.rpartition("-")
            if run not in _ARRAY_RUNS or not place.isdecimal():
                existing.append(entry)
            elif int(place) in kept:
                existing.append(replace(entry, run=f"{run}-{kept.index(int(place))}"))
        return replace(self, existing=tuple(existing))

    def problems(self) -> Faults:
        runs = [entry.run for entry in self.existing]
        for index, run in enumerate(runs):
            if run in runs[:index]:
                yield f"existing.{index}.run", say("existing.twice", "This run is entered twice. Remove one entry.")

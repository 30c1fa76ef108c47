"""The battery bank. A setting left out takes its chemistry's default."""

from dataclasses import dataclass

from calc.design.assumed import is_typed
from calc.design.chemistry import CHEMISTRIES, LEAD_ACID, LITHIUM, nominal_volts
from calc.design.fields import Faults, Section, number, section, setting
from calc.design.parts import BatteryUnit, owned_setting
from calc.messages import say

CHARGING_VOLTS_PER_12 = 13.5
HEAT_LOSS_W_PER_C_KWH = 2.0
"""Assumed for an uninsulated bank. It includes the energy that warms the cells through."""

_LITHIUM = {"chemistry": LITHIUM}


@dataclass(frozen=True)
class Bank:
    """A battery with every default filled in. A limit that does not apply is infinite."""

    chemistry: str
    capacity_ah: float
    nominal_volts: float
    charging_volts: float
    max_dod: float
    efficiency: float
    peukert: float
    rated_hours: float
    max_charge_a: float
    max_discharge_a: float
    finish_hours: float
    self_discharge_per_month: float
    capacity_at_freezing: float
    charge_cutoff_c: float
    heater_w: float
    heat_loss_w_per_c: float

    @property
    def capacity_wh(self) -> float:
        """The rated energy of the whole bank."""
        return self.capacity_ah * self.nominal_volts

    @property
    def floor_wh(self) -> float:
        """The charge at which the loads are cut off, when the bank is warm."""
        return self.capacity_wh * (1 - self.max_dod)


@dataclass(frozen=True)
class Battery(Section):
    """The battery bank, as the design gives it."""

    capacity_ah: float | None = number(
        "Capacity", None, "Ah", 0, 1_000_000, help="Of the whole bank, at the system voltage.", term="amp-hour"
    )
    chemistry: str = setting(
        "choice", "Type", "lifepo4", choices={name: kind.label for name, kind in CHEMISTRIES.items()}, term="chemistry"
    )
    place: str = setting(
        "choice",
        "Where it lives",
        "heated",
        choices={"heated": "Always heated", "sheltered": "Sheltered, unheated", "outdoors": "Outdoors"},
        help="A cold battery holds less, and lithium takes no charge in frost.",
    )
    max_dod: float | None = number(
        "Usable share",
        None,
        "ratio",
        0.01,
        1,
        mode="hard",
        help="The loads are cut off once this much has been used. Going deeper shortens the battery's life.",
        term="depth-of-discharge",
    )
    heater_w: float = number(
        "Battery heater",
        0.0,
        "W",
        0,
        10_000,
        mode="hard",
        when=_LITHIUM,
        help="It warms the bank from spare power so that it can charge in frost.",
    )
    efficiency: float | None = number(
        "Round-trip efficiency", None, "ratio", 0.3, 1, mode="hard", term="round-trip-efficiency"
    )
    max_charge_a: float | None = number("Charge limit", None, "A", 0.01, 100_000, mode="hard", term="c-rate")
    max_discharge_a: float | None = number("Discharge limit", None, "A", 0.01, 100_000, mode="hard", term="c-rate")
    indoor_c: float = number(
        "Room temperature",
        25.0,
        "°C",
        -10,
        45,
        mode="advanced",
        when={"place": ["heated"]},
        help="Capacity is rated at 25 °C.",
    )
    shelter_gain_c: float = number(
        "Warmer than outside by", 5.0, "K", 0, 30, mode="advanced", when={"place": ["sheltered"]}
    )
    peukert: float | None = number("Peukert exponent", None, "", 1, 1.6, mode="advanced", term="peukert")
    rated_hours: float = number("Capacity is rated over", 20.0, "h", 0.5, 120, mode="advanced")
    finish_hours: float | None = number(
        "Time from 80% to full", None, "h", 0, 24, mode="advanced", when={"chemistry": LEAD_ACID}, term="absorption"
    )
    self_discharge_per_month: float | None = number("Self-discharge a month", None, "ratio", 0, 0.5, mode="advanced")
    capacity_at_freezing: float | None = number("Capacity at freezing", None, "ratio", 0.3, 1, mode="advanced")
    charge_cutoff_c: float | None = number("No charging below", None, "°C", -40, 15, mode="advanced", when=_LITHIUM)
    heat_loss_w_per_c: float | None = number(
        "Heat loss of the bank", None, "W/°C", 0.01, 1000, mode="advanced", when=_LITHIUM
    )
    nominal_volts: float | None = number(
        "Nominal voltage", None, "V", 5, 100, mode="advanced", help="It turns amp-hours into watt-hours."
    )
    charging_volts: float | None = number(
        "Charging voltage", None, "V", 5, 100, mode="advanced", help="It turns a charger's amps into watts."
    )
    unit: BatteryUnit | None = section(BatteryUnit, "Battery", optional=True, mode="hard")
    series: int | None = setting("integer", "Batteries in series", None, low=1, high=48, mode="hard")
    parallel: int = setting("integer", "Strings in parallel", 1, low=0, high=1000, mode="hard", term="series-parallel")
    capacity_wh: float | None = number(
        "Capacity in watt-hours",
        None,
        "Wh",
        0,
        50_000_000,
        mode="hard",
        help="In place of amp-hours.",
        term="watt-hour",
    )
    owned: bool = owned_setting()
    owned_ah: float = number(
        "Capacity already owned", 0.0, "Ah", 0, 1_000_000, mode="advanced", help="For a bank that you are adding to."
    )
    label_wh: float | None = number(
        "Capacity on its label",
        None,
        "Wh",
        1,
        50_000_000,
        mode="advanced",
        help="For a battery that you own and that was measured to hold less. It is reported, and changes no result.",
    )

    @property
    def total_ah(self) -> float:
        """The capacity of the whole bank at the system voltage."""
        return self.unit.ah * self.parallel if self.unit else self.capacity_ah or 0.0

    @property
    def to_buy_ah(self) -> float:
        """The capacity that is not yet owned."""
        return 0.0 if self.owned else max(0.0, self.total_ah - self.owned_ah)

    def in_force(self, system_voltage: float) -> Bank:
        """The bank with every default filled in."""
        kind, ah = CHEMISTRIES[self.chemistry], self.total_ah
        volts = self.nominal_volts or nominal_volts(self.chemistry, system_voltage)
        lithium, unit = self.chemistry in LITHIUM, self.unit
        cutoff_c = _or(self.charge_cutoff_c, _or(unit.lowest_charge_c if unit else None, kind.charge_cutoff_c))
        batteries = self.parallel * (self.series or max(1, round(system_voltage / unit.volts))) if unit else 0
        heater_w = self.heater_w or batteries * ((unit.heater_w if unit else None) or 0.0)
        return Bank(
            chemistry=self.chemistry,
            capacity_ah=ah,
            nominal_volts=volts,
            charging_volts=self.charging_volts or CHARGING_VOLTS_PER_12 * system_voltage / 12,
            max_dod=self.max_dod or kind.max_dod,
            efficiency=self.efficiency or kind.efficiency,
            peukert=self.peukert or kind.peukert,
            rated_hours=self.rated_hours,
            max_charge_a=self.max_charge_a or self._limit_a(self.unit and self.unit.max_charge_a, kind.charge_c),
            max_discharge_a=self.max_discharge_a
            or self._limit_a(self.unit and self.unit.max_discharge_a, kind.discharge_c),
            finish_hours=_or(self.finish_hours, kind.finish_hours) if self.chemistry in LEAD_ACID else 0.0,
            self_discharge_per_month=_or(self.self_discharge_per_month, kind.self_discharge_per_month),
            capacity_at_freezing=self.capacity_at_freezing or dict(kind.cold_capacity)[0.0],
            charge_cutoff_c=cutoff_c if lithium else kind.charge_cutoff_c,
            heater_w=heater_w if lithium else 0.0,
            heat_loss_w_per_c=self.heat_loss_w_per_c or HEAT_LOSS_W_PER_C_KWH * ah * volts / 1000,
        )

    def _limit_a(self, unit_a: float | BatteryUnit | None, c_rate: float) -> float:
        if isinstance(unit_a, int | float):
            return unit_a * self.parallel
        return c_rate * self.total_ah if self.total_ah or self.chemistry != "ideal" else c_rate

    def problems(self) -> Faults:
        if self.capacity_wh is not None and is_typed(self.capacity_ah):
            yield (
                "capacity_wh",
                say(
                    "battery.two-sizes",
                    "The battery has a size in both Wh and Ah. Remove capacity_ah to keep {energy:Wh}, or remove"
                    " capacity_wh to keep {charge:Ah}.",
                    energy=self.capacity_wh,
                    charge=self.capacity_ah or 0,
                ),
            )
        if self.unit and is_typed(self.capacity_ah) and abs((self.capacity_ah or 0) - self.total_ah) > 0.05:
            yield (
                "capacity_ah",
                say(
                    "battery.size-disagrees",
                    "This disagrees with its {strings:string|strings} of {each:Ah}. Leave it out,"
                    " or remove the chosen battery.",
                    strings=self.parallel,
                    each=self.unit.ah,
                ),
            )
        if not self.unit and (self.series or self.parallel != 1):
            key = "series" if self.series else "parallel"
            yield (
                key,
                say(
                    "battery.layout-without-unit",
                    "A layout of batteries needs the battery's details. Add them, or give only the capacity.",
                ),
            )


def _or(typed: float | None, default: float) -> float:
    return default if typed is None else typed

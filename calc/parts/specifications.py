"""What to ask a shop for: each kind of box, with every figure that the checks and the result rely on."""

from typing import NamedTuple

from calc.design import Design
from calc.design.assumed import is_assumed
from calc.design.backup import Alternator, Generator
from calc.design.chemistry import LITHIUM
from calc.design.fuels import FUELS
from calc.design.parts import Controller, InverterUnit, Trackers
from calc.design.solar import Array
from calc.design.station import Station
from calc.design.steady import Steady
from calc.design.wind import Turbine
from calc.messages import Message, joined, listed, say, verbatim
from calc.parts import demands, labels
from calc.parts.labels import ratings
from calc.simulate.wind import rating_w
from calc.units import Amount

_INVERTER_NAMES = {
    "inverter": say("shopping.inverter", "Inverter"),
    "inverter-charger": say("shopping.inverter-charger", "Inverter-charger"),
    "all-in-one": say("shopping.all-in-one", "All-in-one inverter"),
}
_SHOP_CHEMISTRIES = {"lifepo4": "LiFePO4", "ideal": "LiFePO4", "nmc": "lithium-ion", "agm": "AGM"}


class Specification(NamedTuple):
    """A box's name while it has none of its own, its figures, and the words that find it in a web search."""

    name: Message
    figures: Message
    query: str


def _for_bank(design: Design) -> Message:
    return say("shopping.for-bank", "for a {volts:V} bank", volts=design.system_voltage)


def _mains(design: Design) -> Message:
    if len(design.mains_volts) > 1:
        return say("shopping.split-phase", "{low} and {high:V} AC, split phase", low=120, high=240)
    return say("shopping.ac-volts", "{volts:V} AC", volts=design.mains_volts[0])


def _mains_words(design: Design) -> str:
    return "120/240V split phase" if len(design.mains_volts) > 1 else f"{design.mains_volts[0]:g}V"


def panels(array: Array) -> Specification:
    """An array's panel, or the whole array while it has none."""
    name, panel = say("shopping.panels", "Panels"), array.panel
    if not panel:
        figures = say("shopping.array-watts", "{watts:W} in all", watts=array.rated_w)
        return Specification(name, figures, f"{array.rated_w:.0f}W solar panels")
    figures = ratings(
        labels.panel_ratings(panel),
        panel.voc_coefficient
        and say(
            "shopping.voc-rise",
            "Voc rising at most {rise:ratio} for each {step:Δ°C} of cold",
            rise=-panel.voc_coefficient,
            step=1,
        ),
        panel.max_fuse_a and say("shopping.series-fuse", "series fuse up to {amps:A}", amps=panel.max_fuse_a),
    )
    return Specification(
        name, figures, f"{panel.watts:.0f}W solar panel" + (f" Voc {panel.voc:.0f}V" if panel.voc else "")
    )


def controller(design: Design, given: Controller) -> Specification:
    """A charge controller."""
    headroom = given.headroom_volts and say(
        "shopping.headroom", "working from {volts:V} above the battery", volts=given.headroom_volts
    )
    size = f"{given.max_charge_amps:.0f}A" if given.max_charge_amps else ""
    volts = f"{given.max_pv_volts:.0f}V" if given.max_pv_volts and given.type == "mppt" else ""
    return Specification(
        say("shopping.controller", "Charge controller"),
        ratings(labels.controller_ratings(given), headroom, _for_bank(design)),
        f"{given.type.upper()} solar charge controller {volts} {size} for {design.system_voltage}V battery",
    )


def battery(design: Design) -> Specification:
    """One battery, or the whole bank while none is chosen."""
    bank, unit, series = design.battery, design.battery.unit, demands.bank_series(design)
    lithium = unit if bank.chemistry in LITHIUM else None
    figures = ratings(
        labels.battery_ratings(design),
        unit
        and unit.peak_discharge_a
        and say("shopping.peak", "{amps:A:4} for a few seconds", amps=unit.peak_discharge_a),
        lithium
        and lithium.frost_cutoff == "yes"
        and say("shopping.frost-cutoff", "with a BMS that stops charging in frost"),
        lithium
        and lithium.lowest_charge_c is not None
        and say("shopping.charges-from", "charges from {lowest:°C}", lowest=lithium.lowest_charge_c),
        unit
        and unit.needs_bms == "yes"
        and say("shopping.needs-bms", "needs a separate BMS, which is not priced here"),
        unit
        and unit.absorption_volts
        and say("shopping.absorption", "charged to {volts:V}", volts=unit.absorption_volts),
        design.bank.heater_w and say("shopping.heated", "heated ({watts:W} for the bank)", watts=design.bank.heater_w),
        series > 1 and say("shopping.series-allowed", "allowed {series} in series", series=series),
        bank.parallel > 1 and say("shopping.parallel-allowed", "allowed {strings} in parallel", strings=bank.parallel),
    )
    volts, ah = (demands.volts_class(unit.volts), unit.ah) if unit else (design.system_voltage, bank.total_ah)
    cold = "self-heating" if design.bank.heater_w else "low temperature cutoff" if lithium else "deep cycle"
    query = f"{volts:g}V {ah:.4g}Ah {_SHOP_CHEMISTRIES.get(bank.chemistry, bank.chemistry)} battery {cold}"
    return Specification(labels.battery_name(design), figures, query)


def _trackers(given: Trackers) -> Message:
    low_v, high_v = given.min_tracking_volts, given.max_tracking_volts
    limits = ratings(
        given.max_pv_volts and say("shopping.up-to-volts", "up to {volts:V:4}", volts=given.max_pv_volts),
        low_v and high_v and say("shopping.window", "working from {low} to {high:V}", low=low_v, high=high_v),
        given.max_pv_amps and say("shopping.isc", "{amps:A} short-circuit", amps=given.max_pv_amps),
        given.usable_pv_amps and say("shopping.usable-amps", "{amps:A} used", amps=given.usable_pv_amps),
        given.max_pv_watts and Amount(given.max_pv_watts, "W", 4),
    )
    inputs = say("shopping.solar-inputs", "{count:solar input|solar inputs}", count=given.count)
    return say("shopping.each-input", "{inputs} (each {limits})", inputs=inputs, limits=limits) if limits else inputs


def _idle(design: Design) -> Message:
    inverter = design.inverter
    if is_assumed(inverter.idle_w) and not inverter.idle_w:
        return say("shopping.idle-not-counted", "idle draw not counted in the result until its size is entered")
    idle_w = inverter.total_idle_w(design.system_voltage) / inverter.count
    return ratings(idle_w and say("shopping.idle", "idle draw up to {watts:W}", watts=idle_w))


def inverter(design: Design) -> Specification:
    """An inverter, an inverter-charger or an all-in-one."""
    given, unit = design.inverter, design.inverter.unit or InverterUnit()
    mains_a, all_a = unit.mains_charge_amps, unit.charge_amps
    own_v = unit.ac_volts if unit.split_phase != "yes" else None
    figures = ratings(
        labels.inverter_ratings(design),
        say("shopping.own-ac-volts", "{volts:V} AC", volts=own_v) if own_v else _mains(design),
        _idle(design),
        say("shopping.efficiency", "{share:ratio} efficient at full load", share=given.curve[2]),
        given.count > 1 and say("shopping.stackable", "made to work in parallel"),
        mains_a and say("shopping.mains-charge", "{amps:A} mains charger", amps=mains_a),
        all_a and say("shopping.charge-limit", "charge limit set to {amps:A}", amps=all_a),
        unit.solar and _trackers(unit.solar),
    )
    words = {"inverter": "pure sine inverter", "inverter-charger": "pure sine inverter charger"}
    size = f"{given.rated_w:.0f}W" if given.rated_w else ""
    query = f"{design.system_voltage}V {size} {words.get(unit.kind, 'all-in-one off-grid solar inverter')}"
    return Specification(_INVERTER_NAMES[unit.kind], figures, f"{query} {_mains_words(design)}")


def station(design: Design, given: Station) -> Specification:
    """A power station."""
    ports = Trackers(
        count=given.solar_ports,
        max_pv_volts=given.solar_max_volts,
        min_tracking_volts=given.solar_min_volts,
        max_tracking_volts=given.solar_max_volts,
        usable_pv_amps=given.solar_max_amps,
        max_pv_watts=given.solar_max_w and given.solar_max_w / given.solar_ports,
    )
    figures = ratings(
        Amount(given.capacity_wh, "Wh", 4),
        labels.inverter_ratings(design),
        say("shopping.station-volts", "{volts:V} AC", volts=given.ac_volts) if given.ac_volts else _mains(design),
        _idle(design),
        _trackers(ports),
        given.dc_w and say("shopping.car-socket", "{watts:W} car socket", watts=given.dc_w),
        given.mains_charge_w and say("shopping.station-charge", "{watts:W} mains charging", watts=given.mains_charge_w),
    )
    size = f"{given.ac_w:.0f}W" if given.ac_w else ""
    query = f"portable power station {given.capacity_wh:.0f}Wh {size} {_mains_words(design)}"
    return Specification(say("shopping.station", "Power station"), figures, query)


def mains_charger(design: Design, source: str, watts: float) -> Specification:
    """The charger for shore power, the grid or a generator."""
    amps = watts / design.bank.charging_volts
    figures = ratings(Amount(watts, "W"), Amount(amps, "A"), _mains(design), _for_bank(design))
    query = f"{design.system_voltage}V {max(1, amps):.0f}A battery charger {design.inverter.ac_volts:g}V AC input"
    return Specification(demands.CHARGER_NAMES[source], figures, query)


def transfer_switch(design: Design) -> Specification:
    """The switch that moves the mains loads from the grid to a plain inverter. It carries them all at once."""
    peak_w = max(demands.ac_peak(design).value, design.inverter.total_w or 0.0)
    needed_a = 1.25 * peak_w / design.inverter.ac_volts
    amps = next((size for size in (16, 32, 63, 100) if size >= needed_a), round(needed_a))
    figures = ratings(Amount(amps, "A"), _mains(design), say("shopping.transfer-poles", "switching live and neutral"))
    query = f"automatic transfer switch {amps}A {design.inverter.ac_volts:g}V"
    return Specification(say("shopping.transfer-switch", "Automatic transfer switch"), figures, query)


def dc_dc_charger(design: Design, engine: Alternator) -> Specification:
    """A DC-DC charger, with any solar input."""
    figures = ratings(_for_bank(design), engine.solar and _trackers(engine.solar))
    query = f"12V to {design.system_voltage}V {engine.amps:.0f}A DC-DC battery charger"
    return Specification(
        say("shopping.dc-dc", "DC-DC charger, {rating:A}", rating=engine.amps),
        figures,
        query + " with MPPT" * bool(engine.solar),
    )


def converter(design: Design, watts: float) -> Specification:
    """The converter for DC loads of another voltage."""
    volts = sorted({load.volts or 0.0 for load in design.loads if design.needs_converter(load)})
    outputs = listed([Amount(each, "V") for each in volts])
    figures = ratings(
        Amount(watts, "W"), say("shopping.converts", "giving {outputs}", outputs=outputs), _for_bank(design)
    )
    query = f"{design.system_voltage}V to {' '.join(f'{each:g}V' for each in volts)} {watts:.0f}W DC-DC converter"
    return Specification(say("shopping.converter", "DC-DC converter"), figures, query)


def turbine(design: Design, given: Turbine) -> Specification:
    """A wind turbine."""
    kit = say("shopping.turbine-kit", "with its tower, controller, brake and dump load")
    return Specification(
        verbatim(given.name) or say("shopping.turbine", "Wind turbine"),
        ratings(Amount(rating_w(given), "W"), _for_bank(design), kit),
        f"{given.name.removeprefix('Generic') or f'{rating_w(given):.0f}W'} {design.system_voltage}V wind turbine",
    )


def steady_source(design: Design, given: Steady) -> Specification:
    """A steady source. One that is given by head and flow is a water turbine."""
    kind = (
        say("shopping.water-turbine", "Water turbine") if given.from_water else say("shopping.steady", "Steady source")
    )
    kit = say("shopping.steady-kit", "with its controller and dump load, but no pipe or intake")
    return Specification(
        verbatim(given.name) or kind,
        ratings(Amount(given.peak_w, "W"), _for_bank(design), kit),
        f"{given.name or f'{given.peak_w:.0f}W micro hydro turbine'} {design.system_voltage}V",
    )


def generator(design: Design, given: Generator) -> Specification:
    """A generator."""
    figures = ratings(
        say("shopping.continuous", "{watts:W} continuous", watts=given.rated_w),
        say("shopping.generator-volts", "{volts:V} AC", volts=given.ac_volts) if given.ac_volts else _mains(design),
    )
    danger = say("shopping.exhaust", "Run it only outdoors, far from doors and windows: its carbon monoxide kills")
    query = f"{given.rated_w:.0f}W {given.fuel} generator {_mains_words(design)}"
    name = say(
        "shopping.generator",
        "{fuel} generator, {rating:W}",
        fuel=verbatim(FUELS[given.fuel].label),
        rating=given.rated_w,
    )
    return Specification(name, joined([figures, danger], ". "), query)

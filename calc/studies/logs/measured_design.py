"""Put what was measured into a design, so that the verdict and the fixes start from it."""

from calc.design import Design, parse_design
from calc.results.design_warnings import SOUND_SHARE
from calc.results.types.common import DesignJson
from calc.studies.logs.battery import BatteryFit
from calc.studies.logs.fallback import Fallback, assumed_generator_w
from calc.studies.logs.findings import SHADED_SHARE
from calc.studies.logs.load import NAME
from calc.studies.logs.panels import PanelFit
from calc.studies.logs.profile import rounded
from calc.studies.logs.system import TRIAL_ARRAY_W, Measured
from calc.studies.search.edits import put

_SAME_SIZE = 0.03
_LOWEST_SOC = 0.05
_VOLTS_FROM_WH = ((8000, 48), (3500, 24))
"""The usual system voltage for a bank of this size or more, where the design gives none."""


def measured_design(raw: DesignJson, found: Measured) -> DesignJson:
    """The design with the measured load in place of its list, and its battery and panels as they really are."""
    if load := measured_load_json(found):
        raw = put(raw, "loads", [load])
    if found.unmetered_w:
        raw = put(raw, "inverter.standby_w", rounded(min(5000, found.design.inverter.standby_w + found.unmetered_w)))
    if found.assumed_inverter_w:
        raw = put(raw, "inverter.rated_w", found.assumed_inverter_w)
        if found.log.balance and found.design.inverter.idle_a is None:
            # The log has the idle draw in it already, so the one that goes with a size must not be added.
            raw = put(raw, "inverter.idle_w", found.design.inverter.idle_w or 0)
    if found.battery:
        raw = _with_battery(raw, found, found.battery)
    if found.fallback:
        raw = _with_fallback(raw, found.design, found.fallback)
    if found.panels:
        raw = _with_panels(raw, found, found.panels)
    return _owned(raw) if found.log.is_of_a_system else raw


def measured_load_json(found: Measured) -> DesignJson | None:
    """The measured load as a design holds it. The log has the days away in it, so the time of use does not limit it."""
    if not found.appliances:
        return None
    load = found.appliances.to_json(str(NAME), found.supply)
    return load if found.design.use.is_constant else load | {"all_year": True}


def _with_battery(raw: DesignJson, found: Measured, fit: BatteryFit) -> DesignJson:
    design, capacity_wh = found.design, rounded(fit.capacity_wh)
    if design.station:
        return put(raw, "station.capacity_wh", capacity_wh)
    is_in_wh = design.battery.capacity_wh is not None or not design.bank.capacity_wh
    if is_in_wh and design.kind == "building" and "system_voltage" not in raw:
        raw = put(raw, "system_voltage", next((volts for wh, volts in _VOLTS_FROM_WH if capacity_wh >= wh), None))
    if not design.battery.unit or abs(design.bank.capacity_wh / capacity_wh - 1) > _SAME_SIZE:
        for key in ("capacity_ah", "unit", "series", "parallel"):
            raw = put(raw, f"battery.{key}", None)
        raw = put(raw, "battery.capacity_wh", capacity_wh)
    is_worn = capacity_wh < SOUND_SHARE * found.label_wh
    raw = put(raw, "battery.label_wh", rounded(found.label_wh, 6) if is_worn else None)
    if fit.efficiency:
        raw = put(raw, "battery.efficiency", round(fit.efficiency, 2))
    if found.cut_off_soc is not None and not (design.generator or found.fallback):
        raw = put(raw, "battery.max_dod", round(1 - found.cut_off_soc, 2))
    return raw


def _with_fallback(raw: DesignJson, design: Design, fallback: Fallback) -> DesignJson:
    """The level at which it takes over is its own setting, so the battery keeps its cut-off unless it went lower."""
    start_soc = max(fallback.start_soc, _LOWEST_SOC)
    if start_soc < 1 - design.bank.max_dod and not design.station:
        raw = put(raw, "battery.max_dod", round(1 - start_soc, 2))
    start_soc = max(start_soc, round(1 - parse_design(raw).bank.max_dod, 6))
    settings: dict[str, object] = {"mode": "sun-first", "reserve_soc": start_soc}
    if fallback.kind == "generator":
        stop_soc = max(fallback.stop_soc, round(start_soc + _LOWEST_SOC, 2))
        settings = {"start_soc": start_soc, "stop_soc": stop_soc, "charger_w": rounded(fallback.watts, 2)}
        if not design.generator:
            settings["rated_w"] = assumed_generator_w(fallback)
    for key, value in (settings | {"owned": True}).items():
        raw = put(raw, f"{fallback.kind}.{key}", value)
    return raw


def _with_panels(raw: DesignJson, found: Measured, fit: PanelFit) -> DesignJson:
    """Panels keep their label, which the checks of their controller need, and lose what they were seen to lose."""
    if not found.label_w:
        return put(raw, "arrays.0.watts", min(1_000_000, rounded(fit.share * TRIAL_ARRAY_W, 2)))
    shares = [min(1.0, fit.by_month.get(month, fit.share)) for month in range(1, 13)]
    if fit.share >= SOUND_SHARE and min(shares) >= SHADED_SHARE:
        return raw
    for index, panels in enumerate(found.design.arrays):
        access = [round(before * share, 2) for before, share in zip(panels.solar_access, shares, strict=True)]
        raw = put(raw, f"arrays.{index}.solar_access", access)
    return raw


def _owned(raw: DesignJson) -> DesignJson:
    """A system with a log has been bought, so only what is added to it has a price."""
    design = parse_design(raw)
    parts = ["wiring", *(["station"] if design.station else ["battery", "inverter"])]
    for index in range(len(design.arrays)):
        parts += [f"arrays.{index}", *([] if design.station else [f"arrays.{index}.controller"])]
    for part in parts:
        raw = put(raw, f"{part}.owned", True)
    return put(raw, "battery.owned_ah", None)

"""No input is accepted and ignored: each moves a figure the way that it should."""

import json
from array import array
from dataclasses import replace
from functools import cache

import pytest

from calc.design import Design
from calc.design.fields import specs
from tests.support import at, changed, golden, result

BASE = {
    "site": {"latitude": 39.74, "longitude": -105.18},
    "loads": [{"watts": 100, "hours_per_day": 6, "windows": [[16, 24]]}, {"watts": 25, "supply": "dc"}],
    "arrays": [{"watts": 350, "tilt_deg": 30}],
    "turbines": [{"diameter_m": 1}],
    "battery": {"capacity_ah": 120},
    "inverter": {"rated_w": 600},
}
UNMET, LOAD, SOLAR, WIND = (f"energy_kwh.{name}" for name in ("unmet", "load", "solar", "wind"))
OFFERED, DEMAND, FUEL = "arrays.0.offered_kwh", "months.0.demand_wh", "generator.fuel_l"
WARNINGS = "the number of warnings"
UP, DOWN = 1, -1

FRIDGE = {"loads.0.follows": "fridge"}
AMPS = {"loads.0.watts": None, "loads.0.amps": 1}
PANEL = {"arrays.0.watts": None, "arrays.0.panel": {"watts": 100, "vmp": 18}}
PWM = PANEL | {"arrays.0.controller.type": "pwm"}
COLD = {"battery.place": "outdoors"}
HEATED = COLD | {"battery.heater_w": 100}
UNIT = {"battery.capacity_ah": None, "battery.unit": {"volts": 12.8, "ah": 100}}
GENERATOR = {"generator": {"rated_w": 1000}}
ALTERNATOR = {"alternator": {"amps": 10}}
SHORE = {"shore": {"charger_w": 50}}
GRID = {"grid": {"cuts": [[12, 20]], "charger_w": 100}}
RANDOM_CUTS = {"grid": {"cuts_per_year": 20, "mean_cut_h": 100}}
STATION = {"battery": {}, "inverter": {}, "station": {"capacity_wh": 1500, "ac_w": 600}}
SMALL_PORT = STATION | {"station.solar_max_amps": 5, "station.solar_max_volts": 30}
HEAT_PUMP = {"loads.0.follows": "heat-pump"}
CONVERTED = {"loads.1.volts": 24}
ALL_IN_ONE = {"inverter.unit": {"kind": "all-in-one", "solar": {}}}
BIG_CHARGER = ALL_IN_ONE | {"shore": {"charger_w": 600, "days": ["mon", "thu"], "windows": [[0, 2]]}}
DC_DC = {"alternator": {"amps": 40, "solar": {}}}
MEASURED = {"loads": [{"watts": 300, "wh_per_day": 1200, "profile": {}}]}
PUMP = {"loads.0.need": "pump", "loads.0.litres_per_day": 500, "loads.0.head_m": 20}
WAITING_PUMP = PUMP | {"loads.0.priority": "surplus", "loads.0.windows": [[8, 16]]}
CAR = {"loads.0.need": "car", "loads.0.km_per_day": 2}
STEADY = {"steady": {"watts": 10}}
STREAM = {"steady": {"head_m": 5, "flow_l_s": 0.5}}
ROUTE = {
    "route": [
        {"name": "Summer", "from": "05-01", "passage_days": 5, **BASE["site"]},
        {"name": "Winter", "from": "11-01", **BASE["site"]},
    ]
}
PRICE = "cost.purchase"

# The input, its new value, the figure, the way that it must move, and any settings that the case needs first.
CASES = [
    ("system_voltage", 24, UNMET, DOWN),
    ("overcast_share", 0.01, "months.0.overcast_solar_wh", DOWN),
    ("site.latitude", 45, WARNINGS, UP),
    ("site.longitude", -95, WARNINGS, UP),
    ("site.elevation_m", 4000, WIND, DOWN),
    ("loads.0.quantity", 2, LOAD, UP),
    ("loads.0.watts", 120, LOAD, UP),
    ("loads.0.hours_per_day", 7, LOAD, UP),
    ("loads.0.supply", "dc", "losses_kwh.inverter", DOWN),
    ("loads.0.windows", [[8, 16]], UNMET, DOWN),
    ("loads.0.profile.hourly_w", [0] * 9 + [1] * 6 + [0] * 9, "loads.night_wh", DOWN, MEASURED),
    ("loads.0.profile.day_factors", [4] * 7 + [0] * 21, UNMET, UP, MEASURED),
    ("loads.0.profile.smoothed_peak_w", 300, WARNINGS, UP, MEASURED),
    ("loads.0.profile.logged_months", [7], WARNINGS, UP, MEASURED),
    ("loads.0.days", ["sat"], LOAD, DOWN),
    ("loads.0.months", [6, 7], LOAD, DOWN),
    ("loads.0.during", "passages", LOAD, DOWN, ROUTE),
    ("loads.0.stops", ["Summer"], LOAD, DOWN, ROUTE),
    ("route.0.from", "07-01", LOAD, DOWN, ROUTE | {"loads.0.stops": ["Summer"]}),
    ("route.0.passage_days", 20, LOAD, UP, ROUTE | {"loads.0.during": "passages"}),
    ("route.0.latitude", 45, WARNINGS, UP, ROUTE),
    ("route.0.longitude", -95, WARNINGS, UP, ROUTE),
    ("arrays.0.heading", "any", OFFERED, DOWN),
    ("use.months", [6, 7], LOAD, DOWN),
    ("use.days", ["sat"], LOAD, DOWN),
    ("loads.0.all_year", True, LOAD, UP, {"use.days": ["sat"]}),
    ("alternator.every_days", 2, "energy_kwh.alternator", UP, ALTERNATOR),
    ("loads.0.amps", 2, LOAD, UP, AMPS),
    ("loads.0.volts", 230, LOAD, UP, AMPS),
    ("loads.0.wh_per_day", 300, LOAD, DOWN),
    ("loads.0.duty_cycle", 0.5, LOAD, DOWN),
    ("loads.0.motor", True, WARNINGS, UP, {"loads.0.watts": 450}),
    ("loads.0.surge_w", 2000, WARNINGS, UP),
    (
        "loads.0.together",
        False,
        WARNINGS,
        DOWN,
        {"loads.1.supply": "ac", "loads.1.watts": 550, "loads.1.hours_per_day": 1},
    ),
    ("loads.0.follows", "cooling", "months.0.load_wh", DOWN),
    ("loads.0.follows", "heating", "months.6.load_wh", DOWN),
    ("loads.0.follows", "fridge", "months.0.load_wh", DOWN),
    ("loads.0.stops_at_c", -18, "months.0.load_wh", UP, FRIDGE),
    ("loads.0.rated_at_c", 32, LOAD, DOWN, FRIDGE),
    ("loads.0.coolest_room_c", 22, LOAD, UP, FRIDGE),
    ("arrays.0.watts", 400, SOLAR, UP),
    ("arrays.0.tilt_deg", 60, "months.11.solar_wh", UP),
    ("arrays.0.azimuth_deg", 0, SOLAR, DOWN),
    ("arrays.0.mount", "one-axis", SOLAR, UP),
    ("arrays.0.mount", "two-axis", SOLAR, UP, {"arrays.0.mount": "one-axis"}),
    ("arrays.0.max_rotation_deg", 20, SOLAR, DOWN, {"arrays.0.mount": "one-axis"}),
    ("arrays.0.tilt_by_month", [60, 60, 40, 30, 20, 15, 15, 20, 40, 50, 60, 60], SOLAR, UP),
    ("arrays.0.mounting", "flush", SOLAR, DOWN),
    ("arrays.0.solar_access", [0.5] + [1] * 11, "months.0.solar_wh", DOWN),
    ("arrays.0.horizon_deg", [0, 0, 35, 0], "months.11.solar_wh", DOWN),
    ("arrays.0.snow", "cleared", OFFERED, UP),
    ("arrays.0.snow_loss", 0.5, OFFERED, DOWN),
    ("arrays.0.temperature_coefficient", -0.005, "months.6.solar_wh", DOWN),
    ("arrays.0.albedo", 0.7, SOLAR, UP),
    *(
        (f"arrays.0.losses.{name}", 0.1, OFFERED, DOWN)
        for name in specs(specs(specs(Design)["arrays"].of)["losses"].of)
    ),
    ("arrays.0.controller.type", "pwm", OFFERED, DOWN),
    ("arrays.0.controller.efficiency", 0.9, OFFERED, DOWN),
    ("arrays.0.controller.max_charge_amps", 10, OFFERED, DOWN),
    ("arrays.0.controller.count", 2, OFFERED, UP, {"arrays.0.controller.max_charge_amps": 10}),
    ("arrays.0.panel.watts", 150, SOLAR, UP, PANEL),
    ("arrays.0.panel.vmp", 30, OFFERED, DOWN, PWM),
    ("arrays.0.series", 2, SOLAR, UP, PANEL),
    ("arrays.0.parallel", 2, SOLAR, UP, PANEL),
    ("arrays.0.source", "pvgis", WARNINGS, UP),
    ("turbines.0.quantity", 2, WIND, UP),
    ("turbines.0.rated_w", 50, WIND, DOWN),
    ("turbines.0.diameter_m", 2, WIND, UP),
    ("turbines.0.tower_m", 20, WIND, UP),
    ("turbines.0.terrain", "wooded", WIND, DOWN, {"turbines.0.tower_m": 5}),
    ("turbines.0.terrain", "wooded", WIND, DOWN, {"turbines.0.tower_m": 20}),
    ("turbines.0.terrain", "water", WIND, UP, {"turbines.0.tower_m": 5}),
    ("turbines.0.axis", "vertical", WIND, DOWN),
    ("turbines.0.height_m", 2, WIND, UP, {"turbines.0.axis": "vertical"}),
    ("turbines.0.cp", 0.4, WIND, UP),
    ("turbines.0.cut_in_m_s", 5, WIND, DOWN),
    ("turbines.0.rated_m_s", 8, WIND, DOWN),
    ("turbines.0.cut_out_m_s", 12, WIND, DOWN),
    ("turbines.0.curve", [[3, 0], [12, 20]], WIND, DOWN),
    ("turbines.0.shear", 0.3, WIND, UP, {"turbines.0.tower_m": 20}),
    ("turbines.0.mean_wind_m_s", 7, WIND, UP),
    ("turbines.0.efficiency", 0.5, "months.0.wind_wh", DOWN),
    ("battery.capacity_ah", 200, UNMET, DOWN),
    ("battery.chemistry", "flooded", UNMET, UP),
    ("battery.place", "sheltered", UNMET, UP),
    ("battery.place", "outdoors", UNMET, UP, {"battery.place": "sheltered"}),
    ("battery.max_dod", 0.5, UNMET, UP),
    ("battery.heater_w", 100, UNMET, DOWN, COLD),
    ("battery.efficiency", 0.7, UNMET, UP),
    ("battery.max_charge_a", 5, UNMET, UP),
    ("battery.max_discharge_a", 5, UNMET, UP),
    ("battery.indoor_c", 5, UNMET, UP),
    ("battery.shelter_gain_c", 15, UNMET, DOWN, {"battery.place": "sheltered"}),
    ("battery.peukert", 1.4, UNMET, UP),
    ("battery.rated_hours", 100, UNMET, UP),
    ("battery.finish_hours", 1, UNMET, DOWN, {"battery.chemistry": "agm"}),
    ("battery.self_discharge_per_month", 0.3, UNMET, UP),
    ("battery.capacity_at_freezing", 0.5, UNMET, UP, HEATED),
    ("battery.charge_cutoff_c", 5, UNMET, UP, COLD),
    ("battery.heat_loss_w_per_c", 4, "losses_kwh.battery_heater", UP, HEATED),
    ("battery.nominal_volts", 12, "battery.capacity_wh", DOWN),
    ("battery.charging_volts", 14.4, OFFERED, UP, PWM),
    ("battery.unit.ah", 200, UNMET, DOWN, UNIT),
    ("battery.unit.max_charge_a", 5, UNMET, UP, UNIT),
    ("battery.unit.max_discharge_a", 5, UNMET, UP, UNIT),
    ("battery.parallel", 2, UNMET, DOWN, UNIT),
    ("inverter.rated_w", 50, UNMET, UP),
    ("inverter.mode", "with-loads", DEMAND, DOWN),
    ("inverter.idle_w", 20, DEMAND, UP),
    ("inverter.idle_a", 2, DEMAND, UP),
    ("inverter.surge_w", 700, WARNINGS, UP, {"loads.0.surge_w": 900}),
    ("inverter.efficiency", 0.8, DEMAND, UP),
    ("inverter.efficiency_10", 0.7, DEMAND, UP),
    ("inverter.efficiency_50", 0.7, DEMAND, UP),
    ("inverter.efficiency_100", 0.7, DEMAND, UP, {"loads.0.watts": 500}),
    ("inverter.standby_w", 5, DEMAND, UP),
    ("inverter.count", 2, DEMAND, UP),
    ("inverter.ac_volts", 230, LOAD, UP, AMPS),
    ("generator.rated_w", 300, "generator.hours", UP, GENERATOR),
    ("generator.charger_w", 200, "generator.hours", UP, GENERATOR),
    ("generator.start_soc", 0.5, FUEL, UP, GENERATOR),
    ("generator.stop_soc", 0.5, "generator.starts", UP, GENERATOR),
    ("generator.quiet_hours", [[18, 9]], UNMET, UP, GENERATOR),
    ("generator.charger_efficiency", 0.6, FUEL, UP, GENERATOR),
    ("generator.f0", 0.3, FUEL, UP, GENERATOR),
    ("generator.f1", 0.3, FUEL, DOWN, GENERATOR),
    ("alternator.amps", 30, UNMET, DOWN, ALTERNATOR),
    ("alternator.hours_per_day", 4, UNMET, DOWN, ALTERNATOR),
    ("alternator.days", ["sun"], UNMET, UP, ALTERNATOR),
    ("alternator.windows", [[22, 24]], "energy_kwh.alternator", UP, ALTERNATOR),
    ("alternator.months", [7], UNMET, UP, ALTERNATOR),
    ("shore.charger_w", 300, UNMET, DOWN, SHORE),
    ("shore.days", ["wed", "sun"], UNMET, DOWN, SHORE),
    ("shore.windows", [[10, 12]], UNMET, UP, SHORE),
    ("shore.months", [7], UNMET, UP, SHORE),
    ("shore.charger_efficiency", 0.6, "energy_kwh.shore", UP, SHORE),
    ("loads.0.follows", "heat-pump", "months.6.load_wh", UP, {"loads.0.follows": "heating"}),
    ("loads.0.cools_above_c", 20, "months.6.load_wh", UP, HEAT_PUMP),
    ("generator.fuel", "diesel", FUEL, DOWN, GENERATOR),
    ("battery.capacity_wh", 3000, UNMET, DOWN, {"battery": {"capacity_wh": 1500}}),
    ("converter.efficiency", 0.8, "losses_kwh.converter", UP, CONVERTED),
    ("arrays.0.connects_to", "controller", OFFERED, UP, {"alternator": {"amps": 5, "solar": {}}}),
    ("inverter.split_phase", True, LOAD, DOWN, AMPS | {"inverter.ac_volts": 230}),
    ("inverter.unit.charge_amps", 3, UNMET, UP, ALL_IN_ONE),
    ("inverter.unit.mains_charge_amps", 5, "energy_kwh.shore", DOWN, BIG_CHARGER),
    ("station.capacity_wh", 3000, UNMET, DOWN, STATION),
    ("station.ac_w", 80, UNMET, UP, STATION),
    ("station.surge_w", 700, WARNINGS, UP, STATION | {"loads.0.surge_w": 900}),
    ("station.idle_w", 30, DEMAND, UP, STATION),
    ("station.solar_max_w", 100, OFFERED, DOWN, STATION),
    ("station.solar_min_volts", 20, OFFERED, DOWN, STATION | PANEL),
    ("station.solar_max_volts", 60, OFFERED, UP, SMALL_PORT),
    ("station.solar_max_amps", 8, OFFERED, UP, SMALL_PORT),
    ("station.solar_ports", 2, OFFERED, UP, SMALL_PORT),
    ("station.dc_w", 20, UNMET, UP, STATION),
    ("station.mains_charge_w", 10, UNMET, UP, STATION | SHORE),
    ("station.car_charge_w", 50, UNMET, UP, STATION | ALTERNATOR),
    ("station.price", 2000, PRICE, UP, STATION),
    ("station.owned", True, PRICE, DOWN, STATION),
    ("arrays.0.owned", True, PRICE, DOWN),
    ("turbines.0.owned", True, PRICE, DOWN),
    ("battery.owned", True, PRICE, DOWN),
    ("battery.owned_ah", 50, PRICE, DOWN),
    ("inverter.owned", True, PRICE, DOWN),
    ("generator.owned", True, PRICE, DOWN, GENERATOR),
    ("alternator.owned", True, PRICE, DOWN, ALTERNATOR),
    ("grid.cuts", [[12, 23]], UNMET, UP, GRID),
    ("grid.cycle_h", 48, UNMET, DOWN, GRID),
    ("grid.cuts_per_year", 60, UNMET, UP, RANDOM_CUTS),
    ("grid.mean_cut_h", 300, UNMET, UP, RANDOM_CUTS),
    ("grid.seed", 2, UNMET, UP, RANDOM_CUTS),
    ("grid.mode", "sun-first", "energy_kwh.grid", DOWN, GRID),
    ("grid.reserve_soc", 0.3, UNMET, UP, GRID | {"grid.mode": "sun-first"}),
    ("grid.charger_w", 300, UNMET, DOWN, GRID),
    ("grid.charger_efficiency", 0.6, "energy_kwh.grid", UP, GRID),
    ("grid.owned", True, PRICE, DOWN, GRID),
    ("shore.owned", True, PRICE, DOWN, SHORE),
    ("loads.0.priority", "surplus", UNMET, DOWN),
    ("loads.0.need", "pump", LOAD, DOWN, PUMP | {"loads.0.need": "none"}),
    ("loads.0.litres_per_day", 600, LOAD, UP, PUMP),
    ("loads.0.head_m", 30, LOAD, UP, PUMP),
    ("loads.0.pump_efficiency", 0.5, LOAD, DOWN, PUMP),
    ("loads.0.rise_k", 30, LOAD, DOWN, {"loads.0.need": "hot-water", "loads.0.litres_per_day": 10}),
    ("loads.0.km_per_day", 2.5, LOAD, UP, CAR),
    ("loads.0.wh_per_km", 20, LOAD, DOWN, CAR),
    ("loads.0.store_days", 3, UNMET, DOWN, WAITING_PUMP),
    ("loads.0.can_go_without", True, UNMET, DOWN, WAITING_PUMP),
    ("essential_reserve_soc", 0.8, "loads.items.1.unmet_kwh", DOWN, {"loads.1.priority": "essential"}),
    ("steady.watts", 20, UNMET, DOWN, STEADY),
    ("steady.given_as", "water", UNMET, DOWN, {"steady": {"watts": 1, "head_m": 5, "flow_l_s": 0.5}}),
    ("steady.head_m", 8, UNMET, DOWN, STREAM),
    ("steady.flow_l_s", 0.8, UNMET, DOWN, STREAM),
    ("steady.efficiency", 0.7, UNMET, DOWN, STREAM),
    ("steady.cable_m", 60, "cost.total", UP, STEADY),
    ("steady.owned", True, PRICE, DOWN, STEADY),
]
for inputs, box in (("arrays.0.controller", {}), ("inverter.unit.solar", ALL_IN_ONE), ("alternator.solar", DC_DC)):
    CASES += [
        (f"{inputs}.max_pv_watts", 100, OFFERED, DOWN, box),
        (f"{inputs}.count", 2, OFFERED, UP, box | {f"{inputs}.max_pv_watts": 100}),
        (f"{inputs}.usable_pv_amps", 2, OFFERED, DOWN, box | PANEL),
        (f"{inputs}.min_tracking_volts", 20, OFFERED, DOWN, box | PANEL),
        (f"{inputs}.max_tracking_volts", 15, OFFERED, DOWN, box | PANEL),
    ]

# Labels, and the inputs of the weather, the parts checks and the costs, which have tests of their own.
ELSEWHERE = (
    *("version", "name", "kind", "weather.", "wiring.", "hand.", "prices.", "search.", "report."),
    *("route.0.name", "route.0.elevation_m"),
    *("site.name", "site.utc_offset_h", "site.coldest_c", "loads.0.name", "arrays.0.name", "turbines.0.name"),
    *(
        "arrays.0.panel.",
        "arrays.0.controller.",
        "battery.unit.",
        "battery.series",
        "battery.label_wh",
        "inverter.unit.",
    ),
    *(
        "station.ac_volts",
        "generator.ac_volts",
        "alternator.rated_a",
        "alternator.solar.max_pv_",
        "converter.rated_w",
        "converter.owned",
    ),
    *(
        f"{part}.{key}"
        for part in ("station", "generator", "alternator", "alternator.solar", "shore", "grid", "converter", "steady")
        for key in ("name", "price", "link", "catalogue_id", "fuse_a", "cable_mm2", "terminal_mm2")
    ),
)


@cache
def snowy():
    snowfall = array("d", [0.0]) * golden().hours
    snowfall[24 * 20] = 10
    return replace(golden(), snowfall_cm=snowfall)


@cache
def outcome(design_json):
    return result(snowy(), **json.loads(design_json))


def figure(design, path):
    found = outcome(json.dumps(design))
    return len(found["warnings"]) if path == WARNINGS else at(found, path)


@pytest.mark.slow_cases
@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[0]}={case[1]}")
def test_the_input_moves_the_result_the_right_way(case):
    path, value, watched, direction, *first = case
    before = changed(BASE, first[0] if first else {})
    assert direction * (figure(changed(before, {path: value}), watched) - figure(before, watched)) > 1e-6


def paths(section, prefix=""):
    for key, spec in specs(section).items():
        if spec.of:
            yield from paths(spec.of, f"{prefix}{key}.{'0.' if spec.kind == 'list' else ''}")
        else:
            yield prefix + key


def test_no_input_lacks_a_case():
    tested = {case[0] for case in CASES}
    assert [path for path in paths(Design) if path not in tested and not path.startswith(ELSEWHERE)] == []

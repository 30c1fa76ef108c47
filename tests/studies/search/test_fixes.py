import random

import pytest

from calc.design import design_to_json, parse_design
from calc.design.schedule import ALL_DAYS
from calc.examples import example_design, example_weather
from calc.parts.built import as_built
from calc.parts.review import review
from calc.parts.shopping import shopping_list
from calc.studies.cost.summary import usage
from calc.studies.search.fixes import changes, fixes
from calc.studies.search.fixes.change import Situation
from calc.studies.search.fixes.free import free_ladders
from calc.studies.search.fixes.year import outage_cause
from calc.studies.search.grid import Records
from calc.studies.search.work import finish
from calc.weather.synthesis import from_monthly
from tests.studies.search.brute_force import FRIDGE, cabin
from tests.support import changed, golden, result, run

COLD_STORE = {"name": "Fridge", "watts": 45, "duty_cycle": 0.4, "supply": "dc"}
STARLINK = {"name": "Starlink", "watts": 30, "supply": "dc"}
HOB = {"name": "Hob", "watts": 1500, "hours_per_day": 1 / 3, "windows": [[18, 19]]}
STATION = {"capacity_wh": 1024, "ac_w": 1800, "solar_max_w": 500, "solar_max_volts": 60, "dc_w": 126}


def vermont():
    return example_weather("vermont-homestead")


def van(**more):
    return {
        "version": 1,
        "kind": "vehicle",
        "loads": [COLD_STORE, STARLINK, HOB],
        "arrays": [{"watts": 400, "tilt_deg": 0}],
        "battery": {"capacity_ah": 300},
        "inverter": {"rated_w": 2000, "mode": "with-loads"},
        "alternator": {"amps": 20, "days": ["wed", "sat"]},
        "search": {"max_solar_w": 400},
        **more,
    }


def price_and_failures(raw, weather):
    design = parse_design(raw)
    failures = {check.code for check in review(as_built(design, weather), weather).failures}
    return shopping_list(design, weather)["total"], failures


def answer_for(design, weather=None):
    """The fixes, after checking each against a plain simulation, the checks and the shopping list."""
    weather = weather or golden()
    answer = finish(fixes(design, Records(weather, {})))
    price, failures = price_and_failures(design, weather)
    for option in answer["options"]:
        days = result(weather, **option["design"])["reliability"]["outage_days_per_year"]
        new_price, new_failures = price_and_failures(option["design"], weather)
        assert option["outage_days_per_year"] == pytest.approx(days)
        assert option["extra_cost"] in (None, pytest.approx(new_price - price, abs=0.006))
        assert new_failures <= failures
    return answer


def by_key(answer):
    return {option["key"]: option for option in answer["options"]}


@pytest.mark.slow
def test_the_sizes_offered_are_the_cheapest_that_work():
    design = cabin(arrays=[{"watts": 330}], battery={"capacity_ah": 210}, loads=[FRIDGE | {"name": "Fridge"}])
    larger = [
        result(**changed(design, {"arrays.0.watts": 330 + 100 * panels, "battery.capacity_ah": 210 + 100 * batteries}))
        for panels in range(9)
        for batteries in range(3)
    ]
    cheapest = min(one["cost"]["purchase"] for one in larger if not one["reliability"]["outage_days_per_year"])
    sizes = [one for key, one in by_key(answer_for(design)).items() if key.startswith(("panels", "battery"))]
    assert min(result(**one["design"])["cost"]["purchase"] for one in sizes if one["meets_target"]) == cheapest


@pytest.mark.slow_cases
@pytest.mark.parametrize(
    ("edits", "cause", "key"),
    [
        (
            {"loads": [FRIDGE, {"watts": 20, "windows": [[18, 19]]}], "inverter": {"rated_w": 100, "idle_w": 60}},
            "just by being on",
            "idle",
        ),
        ({"arrays.0.tilt_deg": 0, "arrays.0.watts": 500, "battery.capacity_ah": 500}, "In December", "tilt"),
        (
            {"loads": [{"watts": 1200, "hours_per_day": 0.1}], "inverter": {"rated_w": 600, "idle_w": 2}},
            "need 1,200 W, and the inverter gives only 600 W",
            "inverter",
        ),
        (
            {"loads": [{"watts": 400, "hours_per_day": 0.1, "surge_w": 2400}], "inverter.rated_w": 600},
            "takes 2,400 W",
            "inverter",
        ),
        ({"battery.max_discharge_a": 2}, "may give only 2 A", "current"),
        ({"arrays.0.controller": {"max_charge_amps": 10}}, "charge controller", "controller"),
    ],
)
def test_the_cause_is_named_and_the_first_fix_ends_it(edits, cause, key):
    design = changed(cabin(arrays=[{"watts": 800}], battery={"capacity_ah": 400}), edits)
    if key == "controller":
        design["loads"] = [FRIDGE | {"name": "Fridge"}]
    assert result(**design)["verdict"]["level"] == "bad"
    answer = answer_for(design)
    assert cause in answer["cause"]["sentence"]
    assert (answer["options"][0]["key"], answer["options"][0]["meets_target"]) == (key, True)


def test_a_load_is_cut_no_further_than_it_must_be():
    design = cabin(arrays=[{"watts": 500}], battery={"capacity_ah": 200}, loads=[COLD_STORE, STARLINK])
    answer = answer_for(design)
    cut = by_key(answer)["load-1"]
    hours = cut["design"]["loads"][1]["hours_per_day"]
    assert "The largest load is Starlink, at 62%" in answer["cause"]["sentence"]
    assert (cut["label"], cut["price"], cut["meets_target"]) == (
        f"Cut Starlink from 24 to {hours} hours a day",
        "Free",
        True,
    )
    longer = {6: 8, 8: 12, 12: 18, 18: 24}[hours]
    assert result(**changed(design, {"loads.1.hours_per_day": longer}))["reliability"]["outage_days_per_year"]


@pytest.mark.slow_cases
@pytest.mark.parametrize("name", ["CPAP", "Oxygen concentrator", "Chest freezer", "Bilge pump"])
def test_a_load_that_health_or_safety_depends_on_is_never_cut(name):
    found = answer_for(cabin(loads=[FRIDGE | {"name": name}]))["options"]
    assert found
    assert all(option["design"]["loads"] == [FRIDGE | {"name": name}] for option in found)


def test_a_homestead_that_is_dark_only_in_its_quiet_hours_is_sold_nothing():
    edits = {"loads.4.windows": [[0, 24]], "loads.4.watts": 400, "generator.start_soc": 0.3}
    answer = answer_for(changed(example_design("vermont-homestead"), edits), vermont())
    assert answer["cause"]["key"] == "quiet-hours"
    assert [option["key"] for option in answer["options"][:2]] == ["start-sooner", "quiet-hours"]
    assert all(option["extra_cost"] == 0 and option["meets_target"] for option in answer["options"][:2])
    assert not any(option["extra_cost"] for option in answer["options"])


def test_outages_have_a_cause_even_when_the_target_allows_them():
    homestead, records = example_design("vermont-homestead"), Records(vermont(), {})
    edits = {"loads.4.windows": [[0, 24]], "loads.4.watts": 400, "generator.start_soc": 0.3}
    allowed = changed(homestead, edits) | {"search": {"max_outage_days": 366}}
    assert finish(outage_cause(allowed, records))["key"] == "quiet-hours"
    assert finish(outage_cause(changed(homestead, {"inverter.rated_w": 500}), records))["key"] == "inverter"
    assert finish(outage_cause(homestead, records)) is None


@pytest.mark.slow
def test_a_240_volt_load_in_a_120_volt_house_is_offered_split_phase():
    answer = answer_for(changed(example_design("vermont-homestead"), {"loads.2.volts": 240}), vermont())
    assert by_key(answer)["split-phase"]["design"]["inverter"]["split_phase"]


@pytest.mark.slow
def test_a_frozen_battery_is_named_and_heated_together_with_what_else_it_needs():
    design = changed(example_design("colorado-cabin"), {"battery.heater_w": 0, "battery.place": "outdoors"})
    answer = answer_for(design, vermont())
    first = answer["options"][0]
    assert answer["cause"]["key"] == "cold"
    assert (first["key"], first["meets_target"]) == ("heater+panels", True)
    assert not by_key(answer)["heater"]["meets_target"]


@pytest.mark.slow
def test_a_van_hears_how_to_get_through_the_winter_and_keeps_to_its_roof():
    answer = answer_for(van())
    first, keys = answer["options"][0], by_key(answer)
    assert answer["cause"]["key"] == "season"
    assert (first["meets_target"], first["extra_cost"]) == (True, 0)
    assert "+" in first["key"]
    assert "gas" in keys["load-2"]["label"]
    assert {"driving", "generator", "shore"} <= keys.keys()
    assert all(option["design"]["arrays"] == van()["arrays"] for option in answer["options"])


@pytest.mark.slow_cases
@pytest.mark.parametrize("owned", [False, True])
def test_doing_without_the_hob_saves_its_inverter_unless_that_is_owned(owned):
    listed = design_to_json(as_built(parse_design(van()), golden()))
    design = changed(listed, {"inverter.owned": owned})
    now = Situation(design, parse_design(design), Records(golden(), {}), months=(12,), load_shares=(0, 0, 1))
    without_hob = list(free_ladders(now))[-1][-1]
    assert without_hob.design.loads[2].quantity == 0
    assert (without_hob.design.inverter.total_w == 2000) == owned


@pytest.mark.slow_cases
@pytest.mark.parametrize(("rated_a", "most_a"), [(None, 40), (90, 30), (180, 60)])
def test_a_larger_dc_dc_charger_is_one_that_the_alternator_bears(rated_a, most_a):
    engine = {"amps": 10, "hours_per_day": 2, "days": ["mon", "wed", "sat"], "rated_a": rated_a}
    design = van(loads=[FRIDGE | {"name": "Fridge", "watts": 75}], alternator=engine)
    amps = [option["design"]["alternator"]["amps"] for option in answer_for(design)["options"]]
    assert 10 < max(amps) <= most_a


def test_owned_parts_are_kept_and_only_the_addition_is_priced():
    owned = {"arrays": [{"watts": 350, "owned": True}], "battery": {"capacity_ah": 100, "owned": True}}
    found = answer_for(cabin(loads=[FRIDGE | {"name": "Fridge"}], **owned))["options"]
    (both,) = (option["design"] for option in found if option["key"] == "panels-and-battery" and option["meets_target"])
    assert both["arrays"][0] == owned["arrays"][0]
    assert both["arrays"][1]["watts"] > 0
    assert both["battery"]["owned_ah"] == 100 < both["battery"]["capacity_ah"]


def test_more_panels_come_with_a_controller_that_takes_them():
    small = parse_design(changed(example_design("colorado-cabin"), {"arrays.0.watts": 200}))
    panels = by_key(answer_for(design_to_json(as_built(small, golden()))))["panels"]
    assert panels["meets_target"]
    assert "a controller to suit" in panels["label"]


def test_sizes_that_cannot_be_built_are_first_made_buildable():
    hob = {"watts": 1800, "hours_per_day": 0.1, "windows": [[18, 19]]}
    design = van(loads=[hob], battery={"capacity_ah": 100})
    first = answer_for(design)["options"][0]
    assert price_and_failures(design, golden())[1]
    assert first["key"] == "battery"
    assert not price_and_failures(first["design"], golden())[1]


def test_a_charger_that_is_too_strong_for_the_bank_is_turned_down_before_more_battery_is_sold():
    first = answer_for(cabin(arrays=[], shore={"charger_w": 1000, "days": list(ALL_DAYS)}))["options"][0]
    assert (first["label"], first["meets_target"]) == ("Limit the charging from shore power to 500 W", True)


@pytest.mark.parametrize(
    ("station", "load", "cause"),
    [
        ({"solar_max_w": 60}, {"name": "Fridge", "watts": 20, "supply": "dc"}, "solar port"),
        ({}, {"watts": 200, "hours_per_day": 0.5, "supply": "dc"}, "12 V socket"),
        ({}, {"watts": 2200, "hours_per_day": 0.1}, "the power station gives only 1,800 W"),
    ],
)
def test_a_station_that_is_too_small_is_replaced_by_a_larger_one(station, load, cause):
    design = {"version": 1, "station": STATION | station, "arrays": [{"watts": 400}], "loads": [load]}
    answer = answer_for(design)
    assert cause in answer["cause"]["sentence"]
    assert any("station" in option["key"] and option["meets_target"] for option in answer["options"])


@pytest.mark.slow
@pytest.mark.slow_cases
@pytest.mark.parametrize("seed", range(16))
def test_every_fix_helps_and_obeys_the_limits(seed):
    rng = random.Random(seed)
    kind, watts, capacity_ah = (
        rng.choice(["building", "vehicle", "boat"]),
        rng.choice([100, 300]),
        rng.choice([200, 300]),
    )
    design = {
        "version": 1,
        "kind": kind,
        "loads": [COLD_STORE | {"watts": rng.randint(60, 140)}, *rng.sample([STARLINK, HOB], rng.randint(1, 2))],
        "arrays": [{"watts": watts, "tilt_deg": rng.choice([0, 30]), "owned": rng.random() < 0.3}],
        "battery": {
            "capacity_ah": capacity_ah,
            "chemistry": rng.choice(["lifepo4", "agm"]),
            "place": rng.choice(["heated", "sheltered"]),
            "owned": rng.random() < 0.3,
        },
        "inverter": {"rated_w": 1500},
    }
    weather = rng.choice([golden, vermont])()
    price = price_and_failures(design, weather)[0]
    limits = {"max_solar_w": watts + rng.choice([0, 300]), "max_battery_ah": capacity_ah + 100, "budget": price + 400}
    design["search"] = {key: limit for key, limit in limits.items() if rng.random() < 0.6}
    search, before = parse_design(design).search, result(weather, **design)["reliability"]["outage_days_per_year"]
    answer = answer_for(design, weather)
    assert answer["cause"]["sentence"]
    for option in answer["options"]:
        after = parse_design(option["design"])
        assert option["outage_days_per_year"] < before or answer["cause"]["key"] in ("check", "current")
        assert sum(panels.rated_w for panels in after.arrays) <= (search.max_solar_w or 1e9)
        assert after.battery.total_ah * after.system_voltage <= 12 * (search.max_battery_ah or 1e9)
        assert price_and_failures(option["design"], weather)[0] <= (search.budget or 1e9)


@pytest.mark.slow
def test_changes_carry_their_full_results_on_a_long_record():
    ghi = [2.3, 3.1, 4.3, 5.3, 6.0, 6.6, 6.4, 5.7, 4.9, 3.6, 2.5, 2.0]
    weather = from_monthly(39.7, -105.2, -7, ghi, [10.0] * 12, years=5)
    found = finish(changes(as_built(parse_design(van()), weather), Records(weather, {})))
    assert 2 <= len(found) <= 4
    assert found[0]["meets_target"]
    assert found[0]["result"] == result(weather, **found[0]["design"])


def test_an_oversized_system_is_told_what_it_could_save():
    answer = answer_for(cabin(system_voltage=24, arrays=[{"watts": 3000}], battery={"capacity_ah": 500}))
    (saving,) = answer["options"]
    assert (answer["kind"], answer["cause"], saving["outage_days_per_year"]) == ("saving", None, 0)
    assert saving["extra_cost"] < -3000
    assert answer_for(saving["design"])["options"] == []
    assert answer_for(cabin(loads=[]))["options"] == []


@pytest.mark.slow
def test_one_fix_takes_a_list_of_appliances_to_a_system_that_can_be_built(api):
    library = {entry["load"]["name"]: entry["load"] for entry in api("loads.library")["value"]}
    loads = [library[name] for name in ("Microwave", "Fridge, 450 L (16 cu ft)", "Well pump, 1/2 hp")]
    asked = {"design": {"version": 1, "loads": loads}, "weather": {"key": "example:colorado-cabin"}}
    first = api("search.fixes", **asked)["value"]["options"][0]
    assert first["key"].startswith("inverter+")
    assert result(**first["design"])["verdict"]["level"] == "good"
    assert not price_and_failures(first["design"], golden())[1]


def house(**battery):
    return {
        "version": 1,
        "system_voltage": 48,
        "loads": [{"name": "Freezers", "watts": 750}],
        "arrays": [{"watts": 5500, "owned": True}],
        "battery": {"capacity_wh": 15_000, "owned": True, **battery},
        "inverter": {"rated_w": 5500, "idle_w": 0, "owned": True},
    }


@pytest.mark.parametrize(
    ("battery", "usual_dod"),
    [({"max_dod": 0.6}, [0.8]), ({"max_dod": 0.3, "chemistry": "agm"}, [0.5]), ({"max_dod": 0.9}, []), ({}, [])],
)
def test_a_battery_is_never_run_deeper_than_its_chemistry_allows(battery, usual_dod):
    raw = house(**battery)
    ladders = free_ladders(Situation(raw, parse_design(raw), Records(golden(), {}), (12,), (1.0,)))
    assert [first.design.bank.max_dod for first, *_ in ladders if first.key == "deeper"] == usual_dod


@pytest.mark.slow
def test_a_generator_states_its_fuel():
    options = by_key(answer_for(house(max_dod=0.6)))
    assert (options["deeper"]["extra_cost"], options["deeper"]["meets_target"]) == (0, False)
    design = options["generator"]["design"]
    fuel = usage(run(**design)).fuel_l * parse_design(design).prices.fuel_per_l
    assert f"about ${float(f'{fuel:.2g}'):,.0f} of fuel a year" in options["generator"]["effect"]

"""What an owner is told to add, when the system runs short or leans on the grid or a generator."""

import random

import pytest

from calc.design import parse_design
from calc.parts.shopping import shopping_list
from calc.studies.cost.summary import usage
from calc.studies.recommend import recommend
from tests.studies.search.test_fixes import answer_for
from tests.support import changed, golden, result, run

pytestmark = pytest.mark.slow

HOUSE = {
    "version": 1,
    "system_voltage": 48,
    "loads": [{"name": "Freezers", "watts": 750}],
    "arrays": [{"watts": 5500, "owned": True, "snow": "cleared", "controller": {"owned": True}}],
    "battery": {"capacity_wh": 15_000, "owned": True},
    "inverter": {"rated_w": 5500, "idle_w": 0, "owned": True},
    "wiring": {"owned": True},
}
EARLY = changed(HOUSE, {"battery.max_dod": 0.6})
ON_GRID = HOUSE | {"grid": {"mode": "sun-first", "reserve_soc": 0.4, "owned": True}}
ON_GENERATOR = HOUSE | {"generator": {"rated_w": 5000, "start_soc": 0.5, "owned": True}}


def shown(answer):
    return [answer["options"][place] for place in answer["featured"]]


def grid_days(design):
    return result(**design)["reliability"]["grid_days_per_year"]


def running_cost(design):
    used, prices = usage(run(**design)), parse_design(design).prices
    fuel = used.fuel_l * prices.fuel_per_l + used.generator_hours * prices.generator_upkeep_per_hour
    return fuel + used.grid_kwh * prices.grid_per_kwh


def test_the_grid_takes_over_on_the_days_that_would_be_dark_without_it():
    dark = result(**EARLY)["reliability"]
    assert dark["grid_days_per_year"] is None
    assert grid_days(ON_GRID) == pytest.approx(dark["outage_days_per_year"], abs=3)
    verdict = result(**ON_GRID)["verdict"]
    assert f"the grid takes over on about {grid_days(ON_GRID):.0f} days a year" in verdict["sentence"]
    assert verdict["level"] == "warn"


def test_a_house_on_the_grid_is_sold_no_generator_and_nothing_that_does_not_pay():
    answer = answer_for(ON_GRID)
    free, *_, half, most = shown(answer)
    assert (answer["kind"], answer["lead"], free["price"]) == ("addition", 0, "Free")
    assert free["design"]["grid"]["reserve_soc"] == 0.3
    assert "keeps at least 1.5 kWh in the battery for a power cut, instead of 3 kWh" in answer["advice"]
    assert not any("generator" in option["design"] for option in answer["options"])
    left = grid_days(free["design"])
    assert left < grid_days(ON_GRID)
    assert 0.4 * left < grid_days(half["design"]) <= 0.5 * left + 2
    assert grid_days(most["design"]) <= 0.1 * left + 2
    saving = running_cost(free["design"]) - running_cost(half["design"])
    assert f"saves a further ${float(f'{saving:.2g}'):,.0f} a year" in half["effect"]
    assert half["extra_cost"] > 10 * saving
    assert "No addition here pays for itself within 10 years, with the grid at $0.20/kWh" in answer["advice"]


@pytest.mark.parametrize("design", [changed(ON_GRID, {"prices.grid_per_kwh": 1.5}), ON_GENERATOR])
def test_the_addition_advised_is_the_one_that_saves_most_in_ten_years(design):
    answer = answer_for(design)
    totals = [option["extra_cost"] + 10 * running_cost(option["design"]) for option in answer["options"]]
    assert answer["lead"] == totals.index(min(totals)) > 0
    advised = answer["options"][answer["lead"]]
    years = advised["extra_cost"] / (running_cost(answer["options"][0]["design"]) - running_cost(advised["design"]))
    assert f"pays for itself in {years:.0f} years" in advised["effect"]
    assert not any(option["outage_days_per_year"] for option in answer["options"])


def test_panels_alone_stand_beside_an_addition_that_has_battery_too():
    _, panels, both, _ = shown(answer_for(changed(ON_GRID, {"loads.0.watts": 1100})))
    assert (panels["key"], both["key"]) == ("later+panels", "later+panels-and-battery")
    assert panels["design"]["arrays"] == both["design"]["arrays"]
    assert panels["design"]["battery"] == HOUSE["battery"]


def test_no_cheaper_addition_halves_the_outage_days():
    free, half, *_ = shown(answer_for(EARLY))
    allowed = free["outage_days_per_year"] / 2
    assert (free["key"], half["outage_days_per_year"] <= allowed) == ("deeper", True)

    def price(watts, wh):
        return 0.8 * watts + 0.3 * wh

    ours = parse_design(half["design"])
    most = price(sum(array.rated_w for array in ours.arrays[1:]), ours.bank.capacity_wh - 15_000)
    for more_wh in range(0, int(most / 0.3), 5120):
        watts = 400 * int((most - price(0, more_wh) - 1) / 0.8 / 400)
        other = changed(HOUSE, {"arrays.0.watts": 5500 + watts, "battery.capacity_wh": 15_000 + more_wh})
        assert result(**other)["reliability"]["outage_days_per_year"] > allowed


def test_a_generator_is_ranked_with_its_fuel_and_joined_to_an_addition():
    answer = answer_for(EARLY)
    enough = [option for option in answer["options"] if option["meets_target"]]
    totals = [option["extra_cost"] + 10 * running_cost(option["design"]) for option in enough]
    assert totals[0] == min(totals)
    assert enough[0]["key"] == "deeper+panels-and-battery+generator"
    alone = next(option for option in enough if option["key"] == "generator")
    *series, last = shown(answer)
    assert (last, alone["extra_cost"] < enough[0]["extra_cost"]) == (alone, True)
    assert alone["aim"].startswith("Cheaper to buy")
    assert [one["extra_cost"] for one in series] == sorted(one["extra_cost"] for one in series)
    assert "It must run outdoors" in answer["small_print"]


def test_a_small_generator_is_enough_without_being_started_at_night():
    cabin = changed(HOUSE, {"loads.0.watts": 100, "arrays.0.watts": 700, "battery.capacity_wh": 4000})
    answer = answer_for(cabin | {"system_voltage": 24, "inverter": {"rated_w": 1000, "owned": True}})
    option = next(option for option in answer["options"] if option["key"] == "generator")
    assert (option["meets_target"], "started by day" in option["label"]) == (True, True)
    assert all(7 <= one.hour % 24 < 22 for one in run(**option["design"]).history.generator_runs)


@pytest.mark.parametrize("design", [EARLY, ON_GRID, ON_GENERATOR])
def test_every_addition_keeps_to_the_budget_and_the_roof(design):
    options = answer_for(design | {"search": {"budget": 3500, "max_solar_w": 7500}})["options"]
    assert options
    for option in options:
        assert option["extra_cost"] <= 3500
        assert sum(array.rated_w for array in parse_design(option["design"]).arrays) <= 7500


def owned_system(seed):
    chance = random.Random(seed)
    volts, size = chance.choice([(12, 0.3), (24, 1), (48, 4)])
    lead = chance.random() < 0.3
    bank = chance.choice([{"capacity_wh": size * chance.uniform(2000, 6000)}, {"unit": {"volts": 12, "ah": 100}}])
    bank |= {"owned": True, "chemistry": "agm" if lead else "lifepo4", "max_dod": chance.choice([0.4, 0.5])}
    backup = chance.choice(
        [
            {},
            {"grid": {"mode": "sun-first", "owned": True}},
            {"grid": {"mode": "sun-first", "reserve_soc": 0.7}},
            {"generator": {"rated_w": 2000 * size, "owned": True}},
            {"generator": {"rated_w": 2000 * size, "owned": True, "start_soc": 0.7, "quiet_hours": [[23, 6]]}},
        ]
    )
    fridge = {"name": "Fridge", "watts": 60 * size, "priority": chance.choice(["normal", "normal", "essential"])}
    return {
        "version": 1,
        "system_voltage": volts,
        "loads": [fridge, {"name": "Freezer", "watts": 100 * size, "windows": [[16, 23]]}],
        "arrays": [{"watts": round(size * chance.uniform(400, 900)), "owned": True, "snow": "cleared"}],
        "battery": bank,
        "inverter": {"rated_w": 1000 * size, "owned": True},
        "wiring": {"owned": chance.random() < 0.7},
        **backup,
    }


@pytest.mark.parametrize("seed", [*range(12), 45])
def test_every_answer_to_an_owner_is_as_simulated_and_shows_what_it_advises(seed):
    answer = answer_for(owned_system(seed))
    assert answer["lead"] is None or answer["lead"] in answer["featured"]
    assert len(answer["featured"]) == len(set(answer["featured"])) <= 5
    if answer["kind"] == "addition":
        assert all(running_cost(one["design"]) < running_cost(owned_system(seed)) for one in answer["options"])


def test_what_to_buy_for_a_house_on_the_grid_is_what_it_takes_to_leave_it():
    small = changed(ON_GRID, {"loads.0.watts": 400})
    answer = recommend(parse_design(small), golden())
    assert answer["message"].startswith("This is what it would take to do without the grid")
    assert "grid" not in answer["options"][0]["design"]


def wiring_to_buy(design):
    items = shopping_list(parse_design(design), golden())["items"]
    return " ".join(one["detail"] for one in items if one["role"] in ("cable", "fuse") and not one["owned"])


def test_only_the_wiring_that_an_addition_needs_is_priced():
    assert shopping_list(parse_design(HOUSE), golden())["total"] == 0
    assert "Busbars to inverter" in wiring_to_buy(HOUSE | {"wiring": {}})
    few, many = (wiring_to_buy(HOUSE | {"arrays": [*HOUSE["arrays"], {"watts": watts}]}) for watts in (800, 8000))
    assert ("to busbars" in few, "Battery to busbars" in few, "Busbars to inverter" in few) == (True, False, False)
    # So many panels charge with more current than the inverter draws, so the battery's cable must be replaced.
    assert ("Battery to busbars" in many, "Busbars to inverter" in many) == (True, False)
    larger = changed(HOUSE, {"battery": {"capacity_wh": 20_120, "owned_ah": 15_000 / 51.2}})
    assert "Battery to busbars" in wiring_to_buy(larger)


def test_an_added_battery_is_listed_whole_and_at_its_own_size():
    bank = {"capacity_wh": 17_560, "owned_ah": 15_000 / 51.2}
    larger = changed(HOUSE, {"battery": bank, "prices.battery_per_kwh": 300})
    added, owned = (one for one in shopping_list(parse_design(larger), golden())["items"] if one["role"] == "battery")
    assert (added["quantity"], added["price"], "50 Ah" in added["detail"]) == (1, 768, True)
    assert (owned["quantity"], owned["price"], "293 Ah" in owned["detail"]) == (1, 0, True)

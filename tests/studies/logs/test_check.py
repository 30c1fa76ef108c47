"""Checking a system against its log: on logs from our own simulation, and on real ones."""

import json
from dataclasses import replace

import pytest

from calc.design import parse_design
from calc.parts.shopping import shopping_list
from calc.results.csv_export import hourly_csv
from calc.simulate import simulate
from calc.simulate.align import on_dates
from tests.studies.logs.made import checked, loads_of, monitor_log, seeded_design
from tests.support import changed, golden, result

WINTER = range(60)


def findings_of(check):
    return {finding["code"]: finding for finding in check["findings"]}


def labelled(design, battery=0.7, panels=0.8):
    """The design as its labels would give it, if its battery and panels had only these shares left."""
    sizes = {"battery.capacity_wh": design["battery"]["capacity_wh"] / battery}
    return changed(design, sizes | {"arrays.0.watts": design["arrays"][0]["watts"] / panels})


def assert_recovered(check, design):
    assert check["battery"]["capacity_wh"] == pytest.approx(design["battery"]["capacity_wh"], rel=0.1)
    assert check["solar"]["watts"] == pytest.approx(design["arrays"][0]["watts"], rel=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_the_fit_recovers_the_battery_and_the_array_within_a_tenth(seed):
    design = seeded_design(seed)
    check = checked(monitor_log(design, seed=seed), labelled(design), golden())
    assert_recovered(check, design)
    assert check["battery"]["efficiency"] == pytest.approx(parse_design(design).bank.efficiency, abs=0.03)
    assert "about 70% of its label" in findings_of(check)["log-battery"]["message"]
    assert findings_of(check)["log-panels"]["level"] == "warn"


@pytest.mark.parametrize("columns", [("solar", "load", "soc"), ("solar", "battery", "soc")])
def test_a_missing_column_is_worked_out_from_the_others(columns):
    design = seeded_design(3)
    check = checked(monitor_log(design, columns=columns, days=WINTER), labelled(design), golden())
    assert_recovered(check, design)
    (load,) = check["design"]["loads"]
    assert load["wh_per_day"] == pytest.approx(
        sum(simulate(parse_design(design), golden()).history.system.demand.load_wh) / 365, rel=0.05
    )


def test_the_panels_are_found_from_another_years_weather_on_another_clock():
    design, record = seeded_design(0), golden()
    other = on_dates(record, [(day + (7 if day % 14 < 7 else -7)) % 365 for day in range(365)], record.days)
    check = checked(monitor_log(design, days=WINTER, later_h=7), labelled(design), other)
    assert_recovered(check, design)
    assert "moved by 7 hours" in findings_of(check)["log-clock"]["message"]
    assert findings_of(check)["log-panels"]["confidence"] != "high"


@pytest.mark.parametrize("days_out", [0, 9])
def test_weather_of_the_right_dates_and_the_wrong_place_is_not_trusted(days_out):
    design, record = seeded_design(0), golden()
    dates = tuple(day.replace(year=2023) for day in record.days)
    actual = replace(on_dates(record, [(day + days_out) % 365 for day in range(365)], dates), kind="actual")
    found = findings_of(checked(monitor_log(design, days=WINTER), labelled(design), actual))
    assert ("log-other-place" in found, found["log-panels"]["confidence"] == "low") == (bool(days_out),) * 2


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 4, 10])
def test_the_measured_design_runs_short_as_the_real_system_did(seed):
    design = seeded_design(seed)
    check = checked(monitor_log(design, seed=seed), labelled(design), golden())
    real, measured = (len(simulate(parse_design(d), golden()).history.outage_days) for d in (design, check["design"]))
    assert measured == pytest.approx(real, rel=0.15)
    assert check["findings"][0]["code"] == "log-ran-out"
    assert check["battery"]["cut_off_soc"] == pytest.approx(1 - parse_design(design).bank.max_dod, abs=0.02)


def test_a_worn_battery_keeps_its_label_for_the_verdict_and_for_the_next_log():
    real = seeded_design(0)
    log, labelled = monitor_log(real, days=range(60)), {"battery.capacity_wh": 2 * real["battery"]["capacity_wh"]}
    design = checked(log, changed(real, labelled))["design"]
    assert any("about 50% of its label" in warning["message"] for warning in result(**design)["warnings"])
    assert "about 50% of its label" in findings_of(checked(log, design))["log-battery"]["message"]
    assert any("by its label" in item["detail"] for item in shopping_list(parse_design(design))["items"])
    assert "label_wh" not in checked(log, real)["design"]["battery"]


def test_a_sound_system_is_accused_of_nothing():
    design = changed(
        seeded_design(3), {"arrays.0.watts": 1500, "battery.capacity_wh": 6000, "arrays.0.snow": "cleared"}
    )
    check = checked(monitor_log(design, days=range(60, 260)), design, golden())
    assert [finding["message"] for finding in check["findings"] if finding["level"] != "info"] == []
    assert "solar_access" not in check["design"]["arrays"][0]


def test_winter_shade_and_an_unmetered_draw_are_found():
    design = changed(seeded_design(2), {"battery.capacity_wh": 4000})
    real = changed(design, {"arrays.0.solar_access": [0.5] + [1] * 11, "inverter.standby_w": 15})
    check = checked(monitor_log(real, days=range(90)), design, golden())
    assert "In January they give only about 50%" in findings_of(check)["log-panels-season"]["message"]
    assert "snow" not in findings_of(check)["log-panels-season"]["detail"]
    assert check["design"]["arrays"][0]["solar_access"][:3] == pytest.approx([0.5, 1, 1], abs=0.04)
    assert check["design"]["inverter"]["standby_w"] == pytest.approx(15, rel=0.15)


@pytest.mark.parametrize(("heading", "scale"), [("Battery (W)", 1), ("Battery (W)", -1), ("Current (A)", -1 / 25)])
def test_a_battery_worked_by_hand(heading, scale):
    """It falls 5 points for each 100 Wh out, so it holds 2,000 Wh. It rises 5 for each 125 Wh in: 80% efficient."""
    rows = [f"Time,{heading},Voltage (V),SOC (%)"]
    for hour in range(240):
        soc, watts = (90 - 5 * (hour % 24), -100) if hour % 24 < 12 else (30 + 5 * (hour % 24 - 12), 125)
        rows.append(f"2024-06-{1 + hour // 24:02} {hour % 24:02}:00,{scale * watts},25,{soc}")
    check = checked("\n".join(rows).encode())
    assert (check["battery"]["capacity_wh"], check["battery"]["efficiency"]) == pytest.approx((2000, 0.8), rel=0.001)
    assert check["load_wh_per_day"] is None
    assert {"log-lacks", "log-no-panels"} <= findings_of(check).keys()


@pytest.mark.slow
def test_our_own_table_of_hours_is_a_log():
    design = seeded_design(3)
    check = checked(hourly_csv(simulate(parse_design(design), golden())).encode(), labelled(design), golden())
    assert check["battery"]["capacity_wh"] == pytest.approx(design["battery"]["capacity_wh"], rel=0.02)


def test_without_the_charge_neither_battery_nor_panels_are_judged():
    design = seeded_design(3)
    check = checked(monitor_log(design, columns=("solar", "load", "battery"), days=WINTER), design, golden())
    assert (check["battery"]["capacity_wh"], check["solar"]["watts"]) == (None, None)
    assert "lacks its charge" in findings_of(check)["log-no-battery"]["message"]


def test_the_commands_print_what_the_design_holds(offgrid, tmp_path):
    log, label, saved, listed = (tmp_path / name for name in ("log.csv", "label.json", "saved.json", "list.csv"))
    design = changed(labelled(seeded_design(3)), {"site": {}})
    log.write_bytes(monitor_log(seeded_design(3), days=WINTER))
    label.write_text(json.dumps(design))
    listed.write_text("Appliance,Watts,Hours\nLamp,10,5\nKettle,1000,0.2\n")
    status, printed, _ = offgrid("log", log, "--design", label, "--save", saved)
    assert (status, "about 70% of its label" in printed, "Give the place" in printed) == (0, True, True)
    check = json.loads(offgrid("log", log, "--design", label, "--json")[1])
    assert {"load_wh_per_day", "battery", "design", "findings"} <= check.keys()
    assert json.loads(saved.read_text()) == check["design"]
    assert json.loads(offgrid("loads", listed, "--json")[1])["wh_per_day"] == 250
    assert "Kettle" in offgrid("loads", listed)[1]
    assert "The peak is" in offgrid("loads", log)[1]
    assert offgrid("log", listed)[0] == offgrid("log", log, "--save", log)[0] == 2


@pytest.mark.slow_cases
@pytest.mark.parametrize(
    ("name", "kwh"),
    [
        ("emporia_hourly.csv", 94.2),
        ("emporia_15min.csv", 94.2),
        ("shelly_3em.csv", 4.97),
        ("home_assistant.csv", 6.15),
        ("green_button.zip", (49.6 + 23.03) / 2),
        ("solarman_daily.xlsx", 7.96),
        ("victron_vrm_kwh.xlsx", 62.1),
    ],
)
def test_real_logs_give_their_mean_use(reference_bytes, name, kwh):
    found = loads_of(reference_bytes(f"logs/{name}"))
    assert found["wh_per_day"] == pytest.approx(1000 * kwh, rel=0.02)
    parse_design({"version": 1, "loads": found["loads"]})


def test_a_real_log_of_solar_alone_says_what_it_lacks(reference, offgrid):
    status, _, error = offgrid("loads", reference / "logs" / "victron_solar_history.csv")
    assert (status, "needs a column for the load" in error) == (2, True)


@pytest.mark.slow
def test_a_real_house_has_a_battery_of_15_kwh(reference_bytes):
    check = checked(reference_bytes("measured/house_battery_2025_2026.csv"))
    assert check["battery"]["capacity_wh"] == pytest.approx(15_000, rel=0.07)
    assert check["battery"]["efficiency"] == pytest.approx(0.89, abs=0.02)
    assert check["battery"]["cut_off_soc"] == pytest.approx(0.4, abs=0.02)
    assert check["load_wh_per_day"] == pytest.approx(19_800, rel=0.02)
    assert parse_design(check["design"]).bank.capacity_wh == pytest.approx(15_000, rel=0.07)
    assert f"will show {check['design']['loads'][0]['wh_per_day']:,.0f} Wh" in findings_of(check)["log-load"]["detail"]
    assert "At other times it went down to about" in findings_of(check)["log-cut-off"]["detail"]
    assert check["design"]["grid"] == {"mode": "sun-first", "reserve_soc": 0.4, "owned": True}

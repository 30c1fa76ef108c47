"""A log that shows the grid or a generator taking over gives a design that does the same."""

import pytest

from calc.design import parse_design
from tests.studies.logs.made import HEADINGS, checked, monitor_log, seeded_design
from tests.support import changed, golden, result

pytestmark = pytest.mark.slow

GRID = {"grid": {"mode": "sun-first", "reserve_soc": 0.55}}


def short_system(seed):
    design = seeded_design(seed)
    return changed(design, {"arrays.0.watts": 0.6 * design["arrays"][0]["watts"], "battery.chemistry": "lifepo4"})


def with_generator(design, **more):
    return design | {
        "generator": {"rated_w": design["inverter"]["rated_w"], "start_soc": 0.45, "stop_soc": 0.8, **more}
    }


def measured(real, labels, source):
    check = checked(monitor_log(real, columns=(*HEADINGS, source)), labels, golden())
    return check["design"], {finding["code"]: finding for finding in check["findings"]}


@pytest.mark.parametrize("seed", range(4))
def test_the_design_buys_as_much_from_the_grid_as_the_real_system_did(seed):
    labels = short_system(seed)
    design, findings = measured(labels | GRID, labels, "grid")
    assert design["grid"]["reserve_soc"] == pytest.approx(0.55, abs=0.02)
    assert parse_design(design).bank.max_dod == 0.8
    ours, real = result(**design), result(**labels | GRID)
    assert ours["energy_kwh"]["grid"] == pytest.approx(real["energy_kwh"]["grid"], rel=0.15)
    assert ours["cost"]["total"] == 0
    assert "the grid took over" in findings["log-ran-out"]["message"]
    assert "keeps the grid" in findings["log-backup"]["message"]


@pytest.mark.parametrize("seed", range(4))
def test_the_design_runs_its_generator_as_long_as_the_real_system_did(seed):
    labels = short_system(seed)
    design, findings = measured(with_generator(labels), labels, "generator")
    assert design["generator"]["start_soc"] == pytest.approx(0.45, abs=0.04)
    assert design["generator"]["rated_w"] == pytest.approx(labels["inverter"]["rated_w"], rel=0.25)
    ours, real = result(**design), result(**with_generator(labels))
    assert ours["generator"]["hours"] == pytest.approx(real["generator"]["hours"], rel=0.15)
    assert ours["cost"]["total"] == 0
    assert "the generator started" in findings["log-ran-out"]["message"]


def test_a_generator_that_often_came_too_late_is_not_relied_on():
    labels = changed(short_system(1), {"battery.capacity_wh": 1200})
    real = with_generator(labels, start_soc=0.25, quiet_hours=[[15, 9]])
    design, findings = measured(real, labels, "generator")
    assert "generator" not in design
    assert (findings["log-ran-out"]["level"], "which the design lacks" in findings["log-backup"]["message"]) == (
        "fail",
        True,
    )


def test_mains_in_a_van_is_not_taken_to_be_always_there():
    labels = short_system(1) | {"kind": "vehicle"}
    design, findings = measured(labels | GRID, labels, "grid")
    assert "grid" not in design
    assert "which the design lacks" in findings["log-backup"]["message"]


def test_cuts_that_were_entered_are_kept():
    labels = short_system(1)
    design, _ = measured(labels | GRID, labels | {"grid": {"cuts": [[18, 2]]}}, "grid")
    assert (design["grid"]["cuts"], design["grid"]["mode"]) == ([[18, 2]], "sun-first")

"""A monitor's export on the page: what is wrong with a system, and what to add."""

import re

import pytest
from playwright.sync_api import expect

from calc.design import parse_design
from tests.browser.harness import TIMEOUT_MS, assert_accessible
from tests.browser.inputs import field, settled, stored_design
from tests.browser.test_start import Hands, on_step, with_weather
from tests.studies.logs.made import HEADINGS, SITE, monitor_log

REAL_SYSTEM = {
    "version": 1,
    "site": SITE,
    "system_voltage": 24,
    "loads": [{"watts": 60}, {"watts": 250, "windows": [[17, 22]]}],
    "arrays": [{"watts": 1400, "tilt_deg": 40}],
    "battery": {"capacity_wh": 0.7 * 300 * 25.6},
    "inverter": {"rated_w": 1000},
}


def choose_log(page, data):
    field(page, "log").set_input_files({"name": "export.csv", "mimeType": "text/csv", "buffer": data})


def bring_log(page, data, first_finding):
    """Go from the first question to the log's report, and type the labels. Return the hands and the report."""
    hands = Hands(page)
    hands.press("Will my system do?")
    hands.press("House A home")
    hands.choose_place("39.74, -105.18", re.compile("^(?!Search)"))
    hands.press("Next")
    on_step(page, "appliances")
    choose_log(page, data)
    report = page.locator("#log-report")
    expect(report).to_contain_text(first_finding, timeout=3 * TIMEOUT_MS)
    hands.type(field(page, "battery.capacity_wh"), "7.68 kWh")
    hands.type(field(page, "arrays.0.watts"), "1400")
    hands.type(field(page, "inverter.rated_w"), "1000")
    expect(report).to_have_attribute("aria-busy", "false")
    return hands, report


def test_an_owner_who_falls_back_on_the_grid_learns_how_to_need_it_less(visitor):
    page = with_weather(visitor).open("/")
    on_grid = REAL_SYSTEM | {"grid": {"mode": "sun-first", "reserve_soc": 0.5}}
    hands, _ = bring_log(page, monitor_log(on_grid, columns=(*HEADINGS, "grid")), "The grid takes over at about 50%")
    hands.press("Use these figures")
    hands.press("Show if it will do")
    expect(page.locator("#verdict")).to_contain_text(re.compile("the grid takes over on about.*From the grid"))
    fixes = page.locator("#fixes")
    expect(fixes).to_contain_text("We would make the free change", timeout=4 * TIMEOUT_MS)
    expect(fixes.locator(".fix").filter(has_text="halves")).to_contain_text(
        re.compile(r"cheapest addition.*\$\d.*does not pay for itself")
    )
    expect(fixes).not_to_contain_text("generator")
    assert_accessible(page)
    hands.tap(fixes.locator(".fix.primary"))
    settled(page)
    assert stored_design(page)["grid"]["reserve_soc"] == 0.3
    fixes.get_by_role("button", name="Enter your price for a kWh").click(timeout=4 * TIMEOUT_MS)
    page.get_by_role("dialog").get_by_role("textbox").fill("5")
    hands.press("Done")
    expect(fixes.locator(".fix.primary")).to_contain_text("pays for itself in", timeout=4 * TIMEOUT_MS)


def test_an_owner_learns_what_is_wrong_and_what_to_add(visitor):
    page, sent = with_weather(visitor).open("/"), []
    page.context.on("request", lambda request: sent.append(request.post_data_buffer))
    hands, report = bring_log(page, monitor_log(REAL_SYSTEM), "The battery ran out on")
    expect(report.get_by_role("listitem").filter(has_text="holds about 70% of its label")).to_contain_text("Sure")
    expect(report).to_contain_text("Your panels give about what they should")
    expect(report.get_by_role("figure").first).to_contain_text(re.compile("Measured.*Our model"))
    assert_accessible(page)
    hands.press("Use these figures")
    on_step(page, "system")
    expect(field(page, "system_voltage").locator("option:checked")).to_have_text("24 V")
    hands.press("Show if it will do")
    settled(page)
    expect(page.locator("#verdict")).to_contain_text("Runs out of power")
    design = parse_design(stored_design(page))
    assert design.bank.capacity_wh == pytest.approx(0.7 * 300 * 25.6, rel=0.03)
    assert [load.wh_per_day for load in design.loads] == pytest.approx([60 * 24 + 250 * 5], rel=0.02)
    expect(page.locator("#verdict .price")).to_have_text("$0")
    expect(page.locator("#verdict")).to_contain_text("holds about 70% of its label")
    cheapest = page.locator("#fixes .fix").filter(has_text="The cheapest that is enough").first
    expect(cheapest).to_contain_text(re.compile(r"Add .*\$\d.*no outage", re.DOTALL), timeout=4 * TIMEOUT_MS)
    price = cheapest.locator(".fix-effect").inner_text().partition(" · ")[0]
    hands.tap(cheapest)
    expect(page.locator("#verdict")).not_to_contain_text("Runs out of power")
    expect(page.locator("#verdict .price")).to_have_text(price)
    assert hands.taps <= 15
    assert not any(sent)
    assert "2023-06" not in page.evaluate("JSON.stringify([localStorage, sessionStorage])")


def test_a_meters_unknown_columns_are_asked_about_and_its_load_is_added(page):
    rows = (f"2024-01-{1 + hour // 24:02} {hour % 24:02}:00,{50 + 10 * (hour % 2)}" for hour in range(24 * 14))
    choose_log(page, "\n".join(["Time,P_x", *rows]).encode())
    field(page, "column-2").select_option(label="Power or energy used")
    field(page, "column-2-unit").select_option(label="W")
    page.get_by_role("button", name="Read the file").click()
    report = page.locator("#log-report")
    expect(report).to_contain_text("You use about 1,320 Wh a day")
    expect(report).to_contain_text("covers only one season: January")
    page.get_by_role("button", name="Add to my list").click()
    expect(page.locator("#loads .fold").last).to_contain_text("as measured")
    loads = stored_design(page)["loads"]
    assert loads[-1]["wh_per_day"] == 1320
    assert len(loads) > 1
    choose_log(page, b"%PDF-1.7")
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("not a text file")
    page.keyboard.press("Escape")
    assert stored_design(page)["loads"] == loads

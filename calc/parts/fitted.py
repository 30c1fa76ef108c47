"""The cable runs that a working system has already, and that an addition to it leaves as they are."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from calc.design import Design
from calc.design.backup import Alternator, Generator, Shore
from calc.design.grid import Grid
from calc.design.steady import Steady
from calc.parts.cables import Run
from calc.parts.circuits import size_runs
from calc.parts.conditions import Conditions
from calc.parts.demands import needs_inverter

_Source = TypeVar("_Source", Alternator, Generator, Grid, Shore, Steady)


def fitted_runs(design: Design, runs: Sequence[Run], place: Conditions) -> list[Run]:
    """The runs that the owned parts alone would need, in the same size. There are none unless the wiring is owned."""
    if not design.wiring.owned:
        return []
    before = {run.circuit.id: _ratings(run) for run in size_runs(_without_new_sources(design), place)}
    return [
        run
        for run in runs
        if run.cable and before.get(run.circuit.id) == _ratings(run) and not _joins_a_new_part(design, run.circuit.id)
    ]


def _ratings(run: Run) -> object:
    return run.size, run.fuse, run.circuit.count


def _without_new_sources(design: Design) -> Design:
    return replace(
        design,
        arrays=tuple(array if array.owned else replace(array, watts=0.0, panel=None) for array in design.arrays),
        turbines=tuple(turbine if turbine.owned else replace(turbine, quantity=0) for turbine in design.turbines),
        steady=_if_owned(design.steady),
        generator=_if_owned(design.generator),
        alternator=_if_owned(design.alternator),
        shore=_if_owned(design.shore),
        grid=_if_owned(design.grid),
    )


def _if_owned(source: _Source | None) -> _Source | None:
    return source if source and source.owned else None


def _joins_a_new_part(design: Design, run_id: str) -> bool:
    """Whether a run ends at a battery or a box that is still to be bought. A new inverter needs the battery's too."""
    kind, _, place = run_id.partition("-")
    new_inverter = needs_inverter(design) and not design.inverter.owned
    if kind == "battery":
        return bool(design.battery.to_buy_ah) or new_inverter
    if kind == "controller":
        return not design.arrays[int(place)].controller.owned
    return new_inverter if kind == "inverter" else kind == "converter" and not design.converter.owned

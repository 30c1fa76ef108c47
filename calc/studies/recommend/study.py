"""The recommendation from start to finish, as a job that pauses often and gives a first answer early."""

from collections.abc import Generator, Mapping
from dataclasses import replace
from typing import TypeVar

from calc.design import Design
from calc.messages import Message, joined, say
from calc.results.types.recommend import Binding, Recommendation, RecommendProgress, SystemOption
from calc.simulate.run import require_a_year
from calc.studies.recommend import answers, wording
from calc.studies.recommend.ageing import ageing_covered
from calc.studies.recommend.chooser import Chooser, Proven
from calc.studies.recommend.closest import closest, obstacle
from calc.studies.recommend.fitting import all_terms, best_with_margin, limits_on_margin
from calc.studies.recommend.needs import read_needs
from calc.studies.recommend.quiet_hours import cost_of_quiet_hours
from calc.studies.recommend.sizing import Terms
from calc.studies.search.goal import Goal
from calc.studies.search.grid import Records
from calc.studies.search.work import Work, finish, paced
from calc.weather.record import Weather

Value = TypeVar("Value")
Job = Generator[RecommendProgress, None, Value]

_MOST_OPTIONS = 3
_OTHER_KIND_WITHIN, _OTHER_SIZES_WITHIN = 1.5, 1.25
"""An alternative is shown only if it costs no more than this many times as much as the recommendation."""
_OTHER_KIND_WITH_GRID = 2.0
"""Beside a grid the kinds differ by an electrician's work too, which is not in the price."""
_FEWER = 0.65
"""An alternative with fewer panels, or fewer generator hours, has at most this share of the recommendation's."""
_PANELS_WORTH_SAVING_W = 400.0


def recommend(design: Design, weather: Weather, sources: Mapping[str, Weather] | None = None) -> Recommendation:
    """Choose a whole system for a design's needs: its place, its loads, its limits and any parts already owned.

    `options[0]` is the recommendation. If `met` is false, it is the closest sensible system, and `message` says what
    is in the way. `sources` holds the records of arrays that name a weather source of their own.
    """
    return finish(recommend_job(design, weather, sources or {}, early=False))


def recommend_job(
    design: Design, weather: Weather, sources: Mapping[str, Weather], *, early: bool = True
) -> Job[Recommendation]:
    """As `recommend`, yielding its progress. With `early`, one pause carries a first answer, which is fully proven."""
    require_a_year(weather)
    if design.falls_back_on_grid and not design.search.backup_hours:
        alone = yield from recommend_job(replace(design, grid=None), weather, sources, early=False)
        return answers.without_grid(alone)
    reading = read_needs(design, Records(weather, sources))
    needs = yield from _stage(reading, 0.0, say("recommend.stage.needs", "Reading your needs and the weather"))
    if not needs.day_wh or not any(load.daily_wh(design.supply_volts(load)) for load in design.loads):
        return answers.no_loads(needs)
    chooser, stage = Chooser(needs), say("recommend.stage.choosing", "Comparing systems")
    if early and (first := (yield from _stage(chooser.best(all_terms(needs)[0], hasty=True), 0.1, stage))):
        yield {"share": 0.3, "stage": stage, "answer": answers.first_answer(needs, first)}
    found = yield from _stage(best_with_margin(chooser), 0.3, stage)
    if found:
        return (
            yield from _stage(_met(chooser, *found), 0.6, say("recommend.stage.others", "Looking at other choices"))
        )
    return (yield from _stage(_unmet(chooser), 0.5, say("recommend.stage.closest", "Looking for what comes closest")))


def _stage(work: Work[Value], share: float, stage: Message) -> Job[Value]:
    progress: RecommendProgress = {"share": share, "stage": stage, "answer": None}
    return paced(work, lambda: progress)


def _met(chooser: Chooser, ours: Proven, terms: Terms) -> Work[Recommendation]:
    needs = chooser.needs
    bare = yield from chooser.best(replace(terms, margin=0.0), to_beat=ours.pick.rank)
    if bare and bare.design == ours.design:
        bare = None
    others = yield from _alternatives(chooser, ours, terms, _MOST_OPTIONS - 1 - bool(bare))
    options: list[SystemOption] = []
    for label, proven in [(wording.our_label(needs, ours, is_cheapest=not bare), ours), *others]:
        ageing = yield from ageing_covered(proven, terms.goal)
        options.append(answers.option(needs, proven, "alternative" if options else "recommended", label, ageing))
    if bare:
        options.append(answers.option(needs, bare, "cheapest", wording.CHEAPEST, None))
    binds: list[Binding] = []
    if ours.margin < needs.margin:
        binds = yield from limits_on_margin(chooser, terms)
    answer = answers.met(needs, ours, options, binds, terms.goal)
    return answer | {"why": joined([answer["why"], (yield from cost_of_quiet_hours(needs, ours, terms))])}


def _alternatives(chooser: Chooser, ours: Proven, terms: Terms, most: int) -> Work[list[tuple[Message, Proven]]]:
    """Systems with the same margin that really differ: another kind of box, less generator, or fewer panels."""
    found: list[tuple[Message, Proven]] = []
    families = {ours.pick.trials.setup.family}
    within = _OTHER_KIND_WITH_GRID if chooser.needs.typed.grid else _OTHER_KIND_WITHIN
    while len(found) < most:
        other = yield from chooser.best(terms, lambda setup: setup.family not in families, within * ours.pick.rank)
        if not other:
            break
        families.add(other.pick.trials.setup.family)
        if other.pick.quote.warnings <= ours.pick.quote.warnings:
            found.append((wording.FAMILIES[other.pick.trials.setup.family], other))
    if len(found) < most and (hours := ours.totals.generator_hours_per_year) > 50:
        label, terms = wording.LESS_GENERATOR, replace(terms, goal=replace(terms.goal, max_generator_hours=hours / 2))
    elif len(found) < most and ours.pick.array.watts >= _PANELS_WORTH_SAVING_W:
        solar_w = chooser.needs.owned_w + _FEWER * ours.pick.array.watts
        label, terms = wording.FEWER_PANELS, replace(terms, limits=replace(terms.limits, solar_w=solar_w))
    else:
        return found
    same_box = ours.pick.trials.setup.stock
    other = yield from chooser.best(terms, lambda setup: setup.stock is same_box, _OTHER_SIZES_WITHIN * ours.pick.rank)
    if not other or other.pick.quote.warnings > ours.pick.quote.warnings:
        return found
    return [*found, (label, other)] if all(other.design != seen.design for _, seen in found) else found


def _unmet(chooser: Chooser) -> Work[Recommendation]:
    needs, goal = chooser.needs, Goal.of(chooser.needs.typed)
    blocked = yield from obstacle(chooser, goal)
    nearest = yield from closest(chooser, goal)
    answer = answers.unmet(needs, nearest, blocked, chooser.failure())
    if nearest and (nearest.totals.outage_days or not needs.typed.grid):
        # Imported here so that a recommendation that succeeds does not pay for it.
        from calc.studies.search.fixes import changes

        answer["changes"] = yield from changes(nearest.design, needs.records)
    return answer

"""A finding, and how sure we are of it."""

from calc.errors import Level, Notice
from calc.messages import NOTHING, Message
from calc.results.types.logs import Confidence, Finding
from calc.studies.logs.battery import BatteryFit
from calc.studies.logs.panels import PanelFit
from calc.studies.logs.system import Measured


def finding(
    message: Message, level: Level, confidence: Confidence | None = None, detail: Message = NOTHING, path: str = ""
) -> Finding:
    """Make a finding. It has no confidence if nothing was estimated."""
    return {**Notice.of(message, level, path).to_json(), "confidence": confidence, "detail": detail}


def battery_confidence(found: Measured, fit: BatteryFit) -> Confidence:
    """How far to trust a battery's fit. One made without the battery's own meter is never sure."""
    if fit.error > 0.1 or fit.hours < 36:
        return "low"
    return "high" if found.has_battery_meter and fit.error < 0.03 and fit.hours >= 100 else "medium"


def panel_confidence(fit: PanelFit) -> Confidence:
    """How far to trust the panels' fit. Without the weather of the same days it is never sure."""
    if fit.is_other_place:
        return "low"
    if fit.same_weather:
        return "high" if fit.hours >= 200 else "medium"
    return "medium" if fit.hours >= 300 else "low"

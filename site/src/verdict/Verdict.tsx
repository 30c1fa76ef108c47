import type { ComponentChildren } from "preact";
import { formatEnergy, formatPercent } from "../format";
import { isSeasonal } from "../forms/UseControl";
import { LoadsLabels, ReliabilityLabels } from "../generated/simulation";
import type { Result } from "../state/types";
import { Icon, TONE_ICONS } from "../ui";
import { Figure, Stat, Stats } from "../working";
import { days, hasBattery, hasSeveralYears, hours, isRaisedByCold } from "./answer";
import { PriceStat } from "./Price";
import "./verdict.css";

function Outages({ result }: { result: Result }) {
  const { outage_days_per_year: mean, worst_year_outage_days: worst } = result.reliability;
  const worstYear = (
    <>
      <Figure value={worst} format={days} explain="reliability.worst_year_outage_days" /> in the worst year
    </>
  );
  return (
    <Stat
      label={ReliabilityLabels.outage_days_per_year.label}
      note={worst > 0 && hasSeveralYears(result) ? worstYear : "when the power runs out"}
    >
      <Figure value={mean} format={days} explain="reliability.outage_days_per_year" />
    </Stat>
  );
}

/** How near a passing design comes to failing, or how badly a failing one fails. */
function Margin({ result }: { result: Result }) {
  const { lowest_soc, longest_outage_hours } = result.reliability;
  if (longest_outage_hours > 0) {
    return (
      <Stat label={ReliabilityLabels.longest_outage_hours.label} note="without a break">
        <Figure value={longest_outage_hours} format={hours} explain="reliability.longest_outage_hours" />
      </Stat>
    );
  }
  const coldest = Math.max(...result.charge.cutoff_soc);
  const cold = isRaisedByCold(result.charge) ? `, up to ${formatPercent(coldest, 2)} in the cold` : "";
  return hasBattery(result) ? (
    <Stat
      label={ReliabilityLabels.lowest_soc.label}
      note={`cut-off at ${formatPercent(result.charge.floor_soc)}${cold}`}
    >
      <Figure value={lowest_soc} unit="ratio" explain="reliability.lowest_soc" />
    </Stat>
  ) : null;
}

/** For a system that falls back on the grid, which has no outages to count. */
function OnGrid({ result }: { result: Result }) {
  return (
    <>
      <Stat label={ReliabilityLabels.grid_days_per_year.label} note="for any part of the day">
        <Figure value={result.reliability.grid_days_per_year} format={days} explain="reliability.grid_days_per_year" />
      </Stat>
      <Stat label="From the grid" note="in an average year">
        <Figure value={result.energy_kwh.grid} unit="kWh" explain="energy_kwh.grid" />
      </Stat>
    </>
  );
}

function Figures({ result }: { result: Result }) {
  const { grid_days_per_year: onGrid, outage_days_per_year: dark } = result.reliability;
  return (
    <Stats>
      {onGrid != null && !dark ? (
        <OnGrid result={result} />
      ) : (
        <>
          <Outages result={result} />
          <Margin result={result} />
        </>
      )}
      <Stat label={LoadsLabels.wh_per_day.label} note={isSeasonal() ? "on a day of use" : "on an average day"}>
        <Figure value={result.loads.wh_per_day} format={formatEnergy} explain="loads.wh_per_day" />
      </Stat>
      <PriceStat />
    </Stats>
  );
}

function basis({ source, period }: Result["weather"]): string {
  return `Weather: ${[source, period].filter(Boolean).join(", ")}.`;
}

interface Props {
  result: Result;
  /** Set while the result belongs to an earlier design: "waiting" for a new one, or "blocked" from getting it. */
  stale?: "waiting" | "blocked" | undefined;
  /** Stands above the sentence: why there is no newer answer. */
  lead?: ComponentChildren;
  children?: ComponentChildren;
}

/** The answer as a sentence, with its figures and what the weather record cannot tell. */
export function VerdictCard({ result, stale, lead, children }: Props) {
  const { sentence, level, caveat } = result.verdict;
  return (
    <section class="card verdict" id="verdict" aria-label="Verdict" tabIndex={-1} data-tone={level} data-stale={stale}>
      {lead}
      <div class="verdict-head">
        <span class="verdict-mark">
          <Icon name={TONE_ICONS[level]} />
        </span>
        <p class="verdict-sentence" role="status">
          {stale === "blocked" && <span class="visually-hidden">Out of date: </span>}
          {sentence}
        </p>
      </div>
      <Figures result={result} />
      <p class="verdict-basis">
        {caveat} {basis(result.weather)}
      </p>
      {children}
    </section>
  );
}

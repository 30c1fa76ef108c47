// Generated from calc.results.types.simulation by `python3 build.py generate`. Do not edit.

import type { Charge } from "./series";
import type { Cost } from "./cost";
import type { Curtailed, Energy, Losses } from "./energy";
import type { JsonObject } from "../state/paths";
import type { Month } from "./months";
import type { NoticeJson, WeatherRef } from "./common";
import type { StopResult } from "./stops";
import type { WeatherSummary } from "./weather";

/** The answer as a sentence, and what the weather record cannot tell. */
export interface Verdict {
  sentence: string;
  level: "good" | "warn" | "bad";
  caveat: string;
  caveat_covers: Array<string>;
}

export const VerdictLabels = {
  sentence: { label: "Verdict", unit: "", meaning: "Whether the system keeps the lights on." },
};

/** What one array receives and gives. */
export interface ArrayOutput {
  poa_kwh_m2: Array<number>;
  dc_kwh: number;
  offered_kwh: number;
}

export const ArrayOutputLabels = {
  poa_kwh_m2: { label: "Sun on the panels in the month", unit: "kWh/m²", meaning: "Beam, sky and ground light, before any loss." },
  dc_kwh: { label: "Panel output a year", unit: "kWh", meaning: "The output after reflection and cell temperature." },
  offered_kwh: { label: "On offer at the battery", unit: "kWh", meaning: "What the controller can deliver in a year." },
};

/** What the turbines of one kind give. */
export interface TurbineOutput {
  kwh: number;
  capacity_factor: number;
  hub_mean_m_s: number;
}

export const TurbineOutputLabels = {
  kwh: { label: "Turbine output a year", unit: "kWh", meaning: "What the rotors make in a mean year." },
  capacity_factor: { label: "Capacity factor", unit: "ratio", meaning: "The output, as a share of running at the rating all year." },
  hub_mean_m_s: { label: "Mean wind at the hub", unit: "m/s", meaning: "The mean wind at the rotor's height." },
};

/** How long a full battery lasts in one month. */
export interface Duration {
  month: number;
  days: number;
}

export const DurationLabels = {
  month: { label: "Month number", unit: "", meaning: "January is 1." },
  days: { label: "Lasts, by daily totals", unit: "days", meaning: "The usable energy over an average day's deficit. It ignores the night." },
};

/** The shortest and longest that a full battery lasts in a month of deficit. None means that there is none. */
export interface Durations {
  worst: Duration | null;
  mildest: Duration | null;
}

export const DurationsLabels = {
  worst: { label: "Lasts, worst month", unit: "", meaning: "The month in which the battery empties soonest." },
  mildest: { label: "Lasts, mildest deficit", unit: "", meaning: "The month of deficit in which it lasts longest." },
};

/** What the battery holds, and how long that lasts. */
export interface BatterySize {
  capacity_wh: number;
  usable_wh: number;
  duration: Durations;
}

export const BatterySizeLabels = {
  capacity_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  usable_wh: { label: "Usable capacity", unit: "Wh", meaning: "The energy above the cut-off, when warm." },
};

/** How much the generator runs. */
export interface GeneratorUse {
  hours: number;
  starts: number;
  fuel_l: number;
}

export const GeneratorUseLabels = {
  hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  starts: { label: "Generator starts a year", unit: "", meaning: "How many times it starts in a mean year." },
  fuel_l: { label: "Fuel a year", unit: "L", meaning: "What it burns in a mean year." },
};

/** Energy at the appliances on a mean day of use. With no time of use, every day is one. */
export interface DailyUse {
  wh_per_day: number;
  day_wh: number;
  night_wh: number;
}

export const DailyUseLabels = {
  wh_per_day: { label: "Load a day", unit: "Wh", meaning: "The energy needed on a mean day of use." },
  day_wh: { label: "Load in daylight", unit: "Wh", meaning: "The part between sunrise and sunset." },
  night_wh: { label: "Load after dark", unit: "Wh", meaning: "The part between sunset and sunrise." },
};

/** What one load uses. */
export interface LoadUse {
  wh_per_day: number;
  day_wh: number;
  night_wh: number;
  name: string;
  share: number;
  served_kwh: number;
  unmet_kwh: number;
}

export const LoadUseLabels = {
  wh_per_day: { label: "Load a day", unit: "Wh", meaning: "The energy needed on a mean day of use." },
  day_wh: { label: "Load in daylight", unit: "Wh", meaning: "The part between sunrise and sunset." },
  night_wh: { label: "Load after dark", unit: "Wh", meaning: "The part between sunset and sunrise." },
  share: { label: "Share of all loads", unit: "ratio", meaning: "This load's part of the energy needed." },
  served_kwh: { label: "Served a year", unit: "kWh", meaning: "What this load gets in a mean year." },
  unmet_kwh: { label: "Not met a year", unit: "kWh", meaning: "What this load needs and does not get, in a mean year." },
};

/** What a load that waits gives in a mean year, or in one month of it. What comes out of its store counts. */
export interface Delivered {
  kwh: number;
  litres?: number;
  km?: number;
  share_met?: number;
  days_short?: number;
}

export const DeliveredLabels = {
  kwh: { label: "Energy", unit: "kWh", meaning: "What it gets from spare power." },
  litres: { label: "Water", unit: "L", meaning: "The water that it pumps or heats." },
  km: { label: "Distance", unit: "km", meaning: "The distance that its charge covers." },
  share_met: { label: "Share of its need", unit: "ratio", meaning: "The part of its daily need that is met." },
  days_short: { label: "Days short", unit: "days", meaning: "Days on which its store cannot cover its need." },
};

/** A load that runs only on spare power. Only one with a daily need has `share_met` and `days_short`. */
export interface WaitingLoad {
  kwh: number;
  litres?: number;
  km?: number;
  share_met?: number;
  days_short?: number;
  name: string;
  item: number;
  months: Array<Delivered>;
}

export const WaitingLoadLabels = {
  kwh: { label: "Energy", unit: "kWh", meaning: "What it gets from spare power." },
  litres: { label: "Water", unit: "L", meaning: "The water that it pumps or heats." },
  km: { label: "Distance", unit: "km", meaning: "The distance that its charge covers." },
  share_met: { label: "Share of its need", unit: "ratio", meaning: "The part of its daily need that is met." },
  days_short: { label: "Days short", unit: "days", meaning: "Days on which its store cannot cover its need." },
  item: { label: "Place in the list", unit: "", meaning: "The first load is 0." },
};

/** What all the loads use, and each of them. */
export interface Loads {
  wh_per_day: number;
  day_wh: number;
  night_wh: number;
  items: Array<LoadUse>;
  waiting: Array<WaitingLoad>;
}

export const LoadsLabels = {
  wh_per_day: { label: "Load a day", unit: "Wh", meaning: "The energy needed on a mean day of use." },
  day_wh: { label: "Load in daylight", unit: "Wh", meaning: "The part between sunrise and sunset." },
  night_wh: { label: "Load after dark", unit: "Wh", meaning: "The part between sunset and sunrise." },
};

/** How often, when and for how long the power fails. */
export interface Reliability {
  outage_days_per_year: number;
  median_year_outage_days: number;
  worst_year_outage_days: number;
  worst_year: string | null;
  years_without_outage: number;
  whole_years: number;
  longest_outage_hours: number;
  longest_outage_start: string | null;
  unmet_fraction: number;
  lowest_soc: number;
  full_days_per_year: number;
  longest_days_without_full: number | null;
  essential_outage_days_per_year: number | null;
  grid_days_per_year: number | null;
}

export const ReliabilityLabels = {
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  median_year_outage_days: { label: "Outage days, middle year", unit: "days", meaning: "The median over the whole years of the record." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  years_without_outage: { label: "Years with no outage", unit: "", meaning: "Whole years in which every load is met." },
  whole_years: { label: "Whole years", unit: "", meaning: "Runs of twelve months from the record's first day." },
  longest_outage_hours: { label: "Longest outage", unit: "h", meaning: "The longest unbroken run of hours with load not met." },
  unmet_fraction: { label: "Share of load not met", unit: "ratio", meaning: "The part of the energy needed that is not supplied." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  full_days_per_year: { label: "Full-battery days a year", unit: "days", meaning: "Days on which the battery fills, in a mean year." },
  longest_days_without_full: { label: "Longest without filling", unit: "days", meaning: "The longest run of days on which it never fills." },
  essential_outage_days_per_year: { label: "Outage days a year, essential loads", unit: "days", meaning: "Days on which an essential load is not met, in a mean year." },
  grid_days_per_year: { label: "Days on the grid a year", unit: "days", meaning: "Days on which a grid that is kept as a fallback has to run any load, in a mean year." },
};

/** A result without its cost, which takes longer to find. */
export interface UnpricedResult {
  verdict: Verdict;
  weather: WeatherSummary;
  arrays: Array<ArrayOutput>;
  turbines: Array<TurbineOutput>;
  battery: BatterySize;
  generator: GeneratorUse;
  loads: Loads;
  energy_kwh: Energy;
  losses_kwh: Losses;
  curtailed_kwh: Curtailed;
  reliability: Reliability;
  months: Array<Month>;
  warnings: Array<NoticeJson>;
  stops?: Array<StopResult>;
}

export const UnpricedResultLabels = {
  weather: { label: "Weather", unit: "", meaning: "The record that the design was simulated in." },
  energy_kwh: { label: "Where a year's energy goes", unit: "", meaning: "The energy balance of a mean year." },
  losses_kwh: { label: "Each loss, in a year", unit: "", meaning: "The losses by their cause." },
  curtailed_kwh: { label: "Why energy goes unused", unit: "", meaning: "The spare energy by its cause." },
  months: { label: "Month by month", unit: "", meaning: "Each month's means from the hourly model." },
  stops: { label: "Stop by stop", unit: "", meaning: "The figures for each stop of a route." },
};

/** What `summarise` returns, and `offgrid simulate --json` prints. */
export interface SimulationResult {
  verdict: Verdict;
  weather: WeatherSummary;
  arrays: Array<ArrayOutput>;
  turbines: Array<TurbineOutput>;
  battery: BatterySize;
  generator: GeneratorUse;
  loads: Loads;
  energy_kwh: Energy;
  losses_kwh: Losses;
  curtailed_kwh: Curtailed;
  reliability: Reliability;
  months: Array<Month>;
  warnings: Array<NoticeJson>;
  stops?: Array<StopResult>;
  cost: Cost;
}

export const SimulationResultLabels = {
  weather: { label: "Weather", unit: "", meaning: "The record that the design was simulated in." },
  energy_kwh: { label: "Where a year's energy goes", unit: "", meaning: "The energy balance of a mean year." },
  losses_kwh: { label: "Each loss, in a year", unit: "", meaning: "The losses by their cause." },
  curtailed_kwh: { label: "Why energy goes unused", unit: "", meaning: "The spare energy by its cause." },
  months: { label: "Month by month", unit: "", meaning: "Each month's means from the hourly model." },
  stops: { label: "Stop by stop", unit: "", meaning: "The figures for each stop of a route." },
};

/** The result, with the charge through the year and the design with every default filled in. */
export interface PageResult {
  verdict: Verdict;
  weather: WeatherSummary;
  arrays: Array<ArrayOutput>;
  turbines: Array<TurbineOutput>;
  battery: BatterySize;
  generator: GeneratorUse;
  loads: Loads;
  energy_kwh: Energy;
  losses_kwh: Losses;
  curtailed_kwh: Curtailed;
  reliability: Reliability;
  months: Array<Month>;
  warnings: Array<NoticeJson>;
  stops?: Array<StopResult>;
  cost: Cost | null;
  charge: Charge;
  resolved: JsonObject;
}

export const PageResultLabels = {
  weather: { label: "Weather", unit: "", meaning: "The record that the design was simulated in." },
  energy_kwh: { label: "Where a year's energy goes", unit: "", meaning: "The energy balance of a mean year." },
  losses_kwh: { label: "Each loss, in a year", unit: "", meaning: "The losses by their cause." },
  curtailed_kwh: { label: "Why energy goes unused", unit: "", meaning: "The spare energy by its cause." },
  months: { label: "Month by month", unit: "", meaning: "Each month's means from the hourly model." },
  stops: { label: "Stop by stop", unit: "", meaning: "The figures for each stop of a route." },
};

/** A worked example, as the page offers it. */
export interface Example {
  id: string;
  title: string;
  blurb: string;
  design: JsonObject;
  weather: WeatherRef;
}

// Generated from calc.results.types.search by `python3 build.py generate`. Do not edit.

import type { JsonObject } from "../state/paths";
import type { SimulationResult } from "./simulation";
import type { Step } from "./common";

/** The sizes of one system, and its figures over the whole weather record. */
export interface SystemFigures {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
}

export const SystemFiguresLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** A system's figures, with its design. */
export interface SizedDesign {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
}

export const SizedDesignLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The cheapest design with one kind of equipment. */
export interface LabelledDesign {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  label: string;
}

export const LabelledDesignLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The cheapest design for one of three standard targets. */
export interface KeyedDesign {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  label: string;
  key: "lean" | "balanced" | "never-dark";
}

export const KeyedDesignLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** A kind of equipment with which no design meets the target. */
export interface UnmetKind {
  label: string;
  meets_target: boolean;
}

/** What was asked, and the answer in words. If the target is not met, `binding` says what prevents it. */
export interface SearchSummary {
  met: boolean;
  message: string;
  binding: Array<"roof" | "battery" | "budget" | "generator" | "inverter" | "current" | "frost" | "controller" | "weather" | "charger">;
  notes: Array<string>;
  objective: "purchase" | "lifetime";
  basis: "mean" | "worst";
  max_outage_days: number;
  currency: string;
}

export const SearchSummaryLabels = {
  max_outage_days: { label: "Outage days allowed", unit: "days", meaning: "The target, for each year." },
};

/** What `optimize` returns, and `offgrid optimize --json` prints. */
export interface SearchAnswer {
  met: boolean;
  message: string;
  binding: Array<"roof" | "battery" | "budget" | "generator" | "inverter" | "current" | "frost" | "controller" | "weather" | "charger">;
  notes: Array<string>;
  objective: "purchase" | "lifetime";
  basis: "mean" | "worst";
  max_outage_days: number;
  currency: string;
  design: JsonObject;
  result: SimulationResult;
  best: SystemFigures;
  frontier: Array<SizedDesign>;
  choices: Array<KeyedDesign>;
  equipment: Array<LabelledDesign | UnmetKind>;
  rule_of_thumb: SizedDesign | null;
}

export const SearchAnswerLabels = {
  max_outage_days: { label: "Outage days allowed", unit: "days", meaning: "The target, for each year." },
};

/** A design with its equipment in words. `beside` names its other sources, and is empty if there are none. */
export interface DescribedDesign {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  solar: string;
  battery: string;
  beside: string;
  is_best: boolean;
}

export const DescribedDesignLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The steps behind a design's figures, under the figures' own keys. */
export interface DesignWorkings {
  purchase: Array<Step>;
  lifetime: Array<Step>;
  outage_days_per_year: Array<Step>;
  worst_year_outage_days: Array<Step>;
}

/** A design whose figures show their working. */
export interface ExplainedDesign {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  solar: string;
  battery: string;
  beside: string;
  is_best: boolean;
  working: DesignWorkings;
}

export const ExplainedDesignLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The cheapest design with one kind of equipment, with its working. */
export interface ExplainedKind {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  solar: string;
  battery: string;
  beside: string;
  is_best: boolean;
  working: DesignWorkings;
  label: string;
}

export const ExplainedKindLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The cheapest design for one of three standard targets, with its working. */
export interface ExplainedChoice {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  solar: string;
  battery: string;
  beside: string;
  is_best: boolean;
  working: DesignWorkings;
  label: string;
  key: "lean" | "balanced" | "never-dark";
}

export const ExplainedChoiceLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The design that the usual sizing rule gives, with the steps to its two sizes. */
export interface RuleOfThumb {
  cost: number;
  purchase: number;
  lifetime: number;
  outage_days_per_year: number;
  worst_year_outage_days: number;
  generator_hours: number;
  lowest_soc: number;
  meets_target: boolean;
  solar_w: number;
  battery_ah: number;
  battery_wh: number;
  panels: number;
  panel_w: number;
  battery_strings: number;
  tilt_deg: number | null;
  design: JsonObject;
  solar: string;
  battery: string;
  beside: string;
  is_best: boolean;
  working: DesignWorkings;
  solar_working: Array<Step>;
  battery_working: Array<Step>;
}

export const RuleOfThumbLabels = {
  cost: { label: "Cost", unit: "money", meaning: "The purchase price or the lifetime cost, whichever is minimised." },
  purchase: { label: "Purchase price", unit: "money", meaning: "What the parts cost to buy today." },
  lifetime: { label: "Lifetime cost", unit: "money", meaning: "The purchase price, replacements, upkeep and fuel over the years counted, less the value left at the end." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  worst_year_outage_days: { label: "Outage days, worst year", unit: "days", meaning: "The most in any one year of the record." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
  solar_w: { label: "Panels", unit: "W", meaning: "The rated power of all the arrays together." },
  battery_ah: { label: "Battery", unit: "Ah", meaning: "The bank's capacity at the system voltage." },
  battery_wh: { label: "Battery capacity", unit: "Wh", meaning: "The nominal energy of the whole bank." },
  panels: { label: "Number of panels", unit: "", meaning: "How many panels the resized array has." },
  panel_w: { label: "One panel", unit: "W", meaning: "The rated power of each panel in the resized array." },
  battery_strings: { label: "Battery strings", unit: "", meaning: "How many strings are in parallel." },
  tilt_deg: { label: "Tilt", unit: "°", meaning: "The resized array's angle from flat, if it has one." },
};

/** The search as people see it. `equipment` is empty unless the search was asked to vary it. */
export interface SearchReport {
  met: boolean;
  message: string;
  binding: Array<"roof" | "battery" | "budget" | "generator" | "inverter" | "current" | "frost" | "controller" | "weather" | "charger">;
  notes: Array<string>;
  objective: "purchase" | "lifetime";
  basis: "mean" | "worst";
  max_outage_days: number;
  currency: string;
  best: ExplainedDesign;
  frontier: Array<DescribedDesign>;
  choices: Array<ExplainedChoice>;
  equipment: Array<ExplainedKind | UnmetKind>;
  rule_of_thumb: RuleOfThumb | null;
}

export const SearchReportLabels = {
  max_outage_days: { label: "Outage days allowed", unit: "days", meaning: "The target, for each year." },
};

/** How far the search has got. `report` is given only when it has changed. */
export interface SearchProgress {
  stage: string;
  share: number;
  report: SearchReport | null;
}

export const SearchProgressLabels = {
  share: { label: "Done", unit: "ratio", meaning: "A rough share of the search that is finished." },
};

/** Why a design fails. */
export interface Cause {
  key: "season" | "battery" | "cold" | "quiet-hours" | "controller" | "port" | "inverter" | "current" | "voltage" | "check" | "generator-hours" | "store" | "reserve" | "charger" | "passage";
  sentence: string;
}

/** A changed design that has been simulated and checked. `price` and `effect` are its figures in words. */
export interface PricedChange {
  key: string;
  label: string;
  price: string;
  effect: string;
  extra_cost: number | null;
  meets_target: boolean;
  design: JsonObject;
}

export const PricedChangeLabels = {
  price: { label: "Price", unit: "", meaning: "What the change costs, in words." },
  effect: { label: "Effect", unit: "", meaning: "What the simulation gives with the change." },
  extra_cost: { label: "Extra cost", unit: "money", meaning: "The difference between the two shopping lists' totals." },
};

/** A change, with the full result of its design. */
export interface SimulatedChange {
  key: string;
  label: string;
  price: string;
  effect: string;
  extra_cost: number | null;
  meets_target: boolean;
  design: JsonObject;
  result: SimulationResult;
}

export const SimulatedChangeLabels = {
  price: { label: "Price", unit: "", meaning: "What the change costs, in words." },
  effect: { label: "Effect", unit: "", meaning: "What the simulation gives with the change." },
  extra_cost: { label: "Extra cost", unit: "money", meaning: "The difference between the two shopping lists' totals." },
};

/** A change, with its outage days. `aim` says what it is the best way to do, if it is one of a series. */
export interface Fix {
  key: string;
  label: string;
  price: string;
  effect: string;
  extra_cost: number | null;
  meets_target: boolean;
  design: JsonObject;
  outage_days_per_year: number;
  aim: string;
}

export const FixLabels = {
  price: { label: "Price", unit: "", meaning: "What the change costs, in words." },
  effect: { label: "Effect", unit: "", meaning: "What the simulation gives with the change." },
  extra_cost: { label: "Extra cost", unit: "money", meaning: "The difference between the two shopping lists' totals." },
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
};

/** Changes that repair a failing design, the best first. There may be none. */
export interface Fixes {
  kind: "fix" | "saving" | "addition";
  cause: Cause | null;
  options: Array<Fix>;
  featured: Array<number>;
  lead: number | null;
  advice: string;
  small_print: string;
}

export const FixesLabels = {
  featured: { label: "Shown first", unit: "", meaning: "The places of the options to show first." },
  lead: { label: "Our choice", unit: "", meaning: "The place of the option that we advise, if any." },
};

/** The figures by which what-if cases are compared. */
export interface CaseFigures {
  outage_days_per_year: number;
  generator_hours: number;
  lowest_soc: number;
}

export const CaseFiguresLabels = {
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
};

/** The design under one setback. `working` explains the figure that the cases are compared by. */
export interface WhatIfCase {
  outage_days_per_year: number;
  generator_hours: number;
  lowest_soc: number;
  key: "now" | "loads" | "battery" | "sun";
  label: string;
  working: Array<Step>;
}

export const WhatIfCaseLabels = {
  outage_days_per_year: { label: "Outage days a year", unit: "days", meaning: "Days on which any load is not met, in a mean year." },
  generator_hours: { label: "Generator hours a year", unit: "h", meaning: "How long the generator runs in a mean year." },
  lowest_soc: { label: "Lowest charge", unit: "ratio", meaning: "The lowest at the end of any hour, as a share of nominal capacity." },
};

/** `measure` is the figure that tells the cases apart best, and `worst` the setback that hurts most, if any does. */
export interface WhatIf {
  cases: Array<WhatIfCase>;
  measure: "outage_days_per_year" | "generator_hours" | "lowest_soc";
  worst: "now" | "loads" | "battery" | "sun" | null;
}

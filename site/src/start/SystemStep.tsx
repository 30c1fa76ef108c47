import { batch } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Field } from "../forms";
import { SnowCard } from "../snow/SnowCard";
import { amendField, getField, getList, getPath, result, setFields } from "../state";
import { Card, Segmented } from "../ui";
import { Driving, Generator, Warmth } from "./Charging";
import { hasStorage } from "./draft";

const FORMS = [
  { value: false, label: "Separate parts" },
  { value: true, label: "A power station" },
];

const OWNING = [
  { value: true, label: "I own it" },
  { value: false, label: "It is a quote" },
];

const isOwned = () => getField("arrays.0.owned") === true;

/** Only a log gives this step a battery's efficiency. */
const isMeasured = () => getField("loads.0.profile") != null && getField("battery.efficiency") != null;

function setOwned(owned: boolean): void {
  const boxes = getField("station") ? ["station"] : ["battery", "inverter", "arrays.0.controller"];
  const sections = ["arrays.0", "wiring", ...boxes, ...(getField("alternator") ? ["alternator"] : [])];
  batch(() => {
    for (const section of sections) amendField(`${section}.owned`, owned || undefined);
  });
}

function setStation(isStation: boolean): void {
  const place = getField("battery.place");
  const emptied = { battery: place && { place }, inverter: undefined, system_voltage: undefined };
  setFields(
    { ...emptied, "arrays.0.controller": undefined, station: isStation ? {} : undefined },
    isStation ? "Chose a power station" : "Chose separate parts",
  );
  setOwned(isOwned());
}

/** In a country of 120 V sockets, a 240 V appliance runs only if the inverter gives both. */
const needsSplitPhase = () =>
  getPath(result.value?.resolved, "inverter.ac_volts") === 120 &&
  getList("loads").some((load) => getPath(load, "volts") === 240);

function Sizes() {
  if (getField("station")) {
    return (
      <>
        <Field path="station.capacity_wh" />
        <Field path="station.ac_w" />
      </>
    );
  }
  return (
    <>
      <Field
        path={getField("battery.capacity_wh") == null ? "battery.capacity_ah" : "battery.capacity_wh"}
        label="Battery"
      />
      <Field path="battery.chemistry" />
      <Field path="system_voltage" />
      <Field path="inverter.rated_w" label="Inverter, if any" />
      {needsSplitPhase() && <Field path="inverter.split_phase" />}
    </>
  );
}

export function SystemStep() {
  // Most who ask already own the system, and should not be given its price.
  useEffect(() => {
    if (!hasStorage()) setOwned(true);
  }, []);
  return (
    <>
      <Card class="path-options">
        <Segmented label="It is made of" options={FORMS} value={getField("station") != null} onChange={setStation} />
        <div class="fields">
          <Sizes />
          <Field path="arrays.0.watts" label="All the panels" />
        </div>
        <p class="small muted">
          {isMeasured()
            ? "The battery's size is the one that your log showed, so keep it. Check the rest against their labels."
            : "Type them as their labels do, such as “1024 Wh”, “200 Ah” or “2 x 175”."}
        </p>
        <Segmented label="Whose it is" options={OWNING} value={isOwned()} onChange={setOwned} />
      </Card>
      <Driving path="check" />
      <Generator path="check" />
      <Warmth />
      <SnowCard />
    </>
  );
}

import { formatEnergy, formatQuantity } from "../format";
import { Field } from "../forms";
import type { Finding, LogReport } from "../generated/logs";
import type { ColumnQuestion } from "../generated/tables";
import { getField, getList, getPath, replaceDesign, setFields } from "../state";
import { Button, Loading, Notice, Tag, type Tone } from "../ui";
import { Figure, Stat, Stats } from "../working";
import { ChargeWeek, MeanDay } from "./charts";
import { useReport } from "./reading";

const TONES: Record<Finding["level"], Tone> = { fail: "bad", warn: "warn", info: "info" };
const SURENESS = { high: "Sure", medium: "Fairly sure", low: "A rough guess" };

function Findings({ label, findings }: { label: string; findings: Finding[] }) {
  if (findings.length === 0) return null;
  return (
    <ul class="log-findings plain-list" aria-label={label}>
      {findings.map(({ code, level, message, detail, confidence }, index) => (
        <li key={`${code} ${index}`}>
          <Notice tone={TONES[level]} action={confidence && <Tag>{SURENESS[confidence]}</Tag>}>
            {confidence ? <strong>{message}</strong> : message} {detail}
          </Notice>
        </li>
      ))}
    </ul>
  );
}

/** The sizes that the log is compared with. They are the design's own fields. */
function Labels({ hasAmps }: { hasAmps: boolean }) {
  // A house's battery is labelled in kWh, and its voltage is then needed only to read a log of amps.
  const isHouse =
    getField("kind") === "building" && (getField("battery.capacity_ah") ?? getField("battery.unit")) == null;
  const battery = isHouse || getField("battery.capacity_wh") != null ? "battery.capacity_wh" : "battery.capacity_ah";
  const asksVolts = !isHouse || hasAmps || getField("system_voltage") != null;
  return (
    <fieldset class="subsection">
      <legend class="eyebrow">What the labels say</legend>
      <div class="fields log-labels">
        {getField("station") ? (
          <Field path="station.capacity_wh" />
        ) : (
          <>
            <Field path={getField("battery.label_wh") == null ? battery : "battery.label_wh"} label="Battery" />
            <Field path="battery.chemistry" />
            {asksVolts && <Field path="system_voltage" />}
            <Field path="inverter.rated_w" label="Inverter, if any" />
          </>
        )}
        <Field path="arrays.0.watts" label={getField("arrays.1") ? "The first array" : "All the panels"} />
      </div>
      {isHouse && getField("battery.label_wh") == null && (
        <p class="small muted">Type the battery as “5.12 kWh”, or as “200 Ah” and then choose its voltage.</p>
      )}
    </fieldset>
  );
}

function Headlines({ figures }: Pick<LogReport, "figures">) {
  const write = (unit: string) => (value: number | null) =>
    unit === "Wh" ? formatEnergy(value) : formatQuantity(value, unit, unit === "ratio" && (value ?? 0) < 1 ? 2 : 3);
  return (
    <Stats>
      {figures.map(({ label, value, unit, working }) => (
        <Stat key={label} label={label}>
          <Figure value={value} label={label} format={write(unit)} working={working} />
        </Stat>
      ))}
    </Stats>
  );
}

interface Props {
  onChangeColumns: (question: ColumnQuestion) => void;
  onUsed?: (() => void) | undefined;
  onClose: () => void;
}

function Actions({
  report,
  stale,
  onUsed,
  onClose,
}: Omit<Props, "onChangeColumns"> & { report: LogReport; stale: boolean }) {
  const { load, check, is_of_a_system: isOfASystem } = report;
  const listed = getList("loads");
  const apply = (change: () => void) => () => {
    change();
    onClose();
    onUsed?.();
  };
  const useAll = apply(() => replaceDesign(check.design, "Put the measured figures in the design"));
  const add = apply(() => setFields({ loads: [...listed, load] }, "Added the measured load"));
  const replaces = load && listed.some((one) => getPath(one, "profile") == null);
  return (
    <div class="log-actions">
      <Button variant="primary" disabled={stale} onClick={useAll}>
        {isOfASystem ? "Use these figures" : replaces ? "Replace my list" : "Use this load"}
      </Button>
      {!isOfASystem && listed.length > 0 && (
        <Button disabled={stale} onClick={add}>
          Add to my list
        </Button>
      )}
      <p class="small muted">
        {isOfASystem && replaces && "The measured load replaces your list of appliances. "}
        The log stays on this device, and only the figures are kept.
      </p>
    </div>
  );
}

export function Report({ onChangeColumns, ...props }: Props) {
  const { report, problem, stale } = useReport();
  const refusal = problem && (
    <Notice alert tone="bad">
      {problem}
    </Notice>
  );
  if (!report) return refusal || <Loading />;
  const { check, trace, question } = report;
  const isNote = (finding: Finding) => finding.level === "info" && !finding.confidence && !finding.path;
  return (
    <>
      <div class="stack" id="log-report" aria-busy={stale}>
        <Headlines figures={report.figures} />
        {report.is_of_a_system && trace && <Labels hasAmps={report.has_amps} />}
        {refusal}
        <Findings label="What is wrong" findings={check.findings.filter(({ level }) => level !== "info")} />
        {trace && <ChargeWeek trace={trace} floor={check.battery.cut_off_soc} />}
        <Findings
          label="Other findings"
          findings={check.findings.filter((one) => one.level === "info" && !isNote(one))}
        />
        {new Set(report.day_w).size > 1 && <MeanDay watts={report.day_w} />}
        <section class="log-notes small" aria-label="How the log was read">
          <h3 class="eyebrow">How the log was read</h3>
          <ul>
            {report.columns.map(({ meaning, headings }) => (
              <li key={meaning}>
                {meaning}: {headings.map((heading) => `“${heading}”`).join(" + ")}
              </li>
            ))}
            {check.findings.filter(isNote).map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
          {question && (
            <Button variant="quiet" icon="pencil" class="flush" onClick={() => onChangeColumns(question)}>
              Change the columns
            </Button>
          )}
        </section>
      </div>
      <Actions report={report} stale={stale} {...props} />
    </>
  );
}

import { useState } from "preact/hooks";
import { libraryOpen } from "../cards/LoadsCard";
import type { Fix } from "../generated/search";
import { countOf, getField, replaceDesign, result, showView, stale } from "../state";
import { useJob } from "../state/job";
import { Button, Dialog } from "../ui";
import { FixButton } from "./FixButton";

const editPrice = (key: string) => import("../forms/FieldDialog").then(({ openField }) => openField(`prices.${key}`));

/** The cause of a failure and its best fixes. It keeps their room while it looks, so that little below it jumps. */
export default function Fixes() {
  const { value, current } = useJob("search.fixes");
  const [open, setOpen] = useState(false);
  if (!result.value) return null;
  const options = (current && value?.options) || [];
  const [best, saving] = [options[0], value?.kind === "saving"];
  const failing = !stale.value && result.value.verdict.level === "bad";
  const onGrid = result.value.reliability.grid_days_per_year;
  const leans = !stale.value && (onGrid || (getField("generator.owned") && result.value.generator.hours));
  const [cause, advice] = current && value ? [value.cause, value.advice] : [null, ""];
  const shown = options.length ? (value?.featured ?? []).flatMap((place) => options[place] ?? []) : [];
  const close = () => setOpen(false);
  const button = (fix: Fix) => (
    <FixButton
      key={options.indexOf(fix)}
      fix={fix}
      aim={fix.aim}
      lead={options.indexOf(fix) === value?.lead}
      verdictId="verdict"
      onApply={() => {
        replaceDesign(fix.design, `Applied: ${fix.label}`);
        close();
      }}
    />
  );
  const [enough, partWay] = [options.filter((one) => one.meets_target), options.filter((one) => !one.meets_target)];
  return (
    <div class="fixes no-print" id="fixes" data-current={current}>
      {countOf("loads") === 0 && (
        <Button variant="primary" icon="plus" onClick={() => (libraryOpen.value = true)}>
          Add your appliances
        </Button>
      )}
      {cause && (
        <p class="fixes-cause" data-cause={cause.key}>
          <strong>Why: </strong>
          {cause.sentence}
          {!best && " No change that we tried helps within your limits."}
        </p>
      )}
      {!current && failing && <p class="fixes-cause muted">Looking for the cause, and for fixes…</p>}
      {!current && !failing && !!leans && <p class="fixes-cause muted">Looking for what would be worth adding…</p>}
      {shown.map(button)}
      {advice && (
        <p class="fixes-cause" id="fixes-advice">
          {advice}
        </p>
      )}
      {best && value?.small_print && <p class="fixes-cause muted">{value.small_print}</p>}
      {options.length > shown.length && (
        <Button variant="quiet" onClick={() => setOpen(true)}>
          Other fixes
        </Button>
      )}
      <Button variant="quiet" icon="search" onClick={() => showView("search")}>
        {onGrid ? "What it takes to leave the grid" : "What to buy"}
      </Button>
      {best && value?.kind === "addition" && (
        <Button variant="quiet" icon="pencil" onClick={() => editPrice(onGrid ? "grid_per_kwh" : "fuel_per_l")}>
          {onGrid ? "Enter your price for a kWh" : "Enter your price for fuel"}
        </Button>
      )}
      {best && saving && <p class="muted small fixes-caveat">This reduces your safety margin.</p>}
      {open && best && (
        <Dialog title="Ways to fix it" onClose={close}>
          <div class="stack tight">
            <p class="muted">
              Each has been run through your weather, checked and priced. Pick one to apply it; you can undo it.
            </p>
            {enough.map(button)}
            {partWay.length > 0 && <h3 class="eyebrow">These help, but are not enough alone</h3>}
            {partWay.map(button)}
          </div>
        </Dialog>
      )}
    </div>
  );
}

import type { PricedChange } from "../generated/search";
import { Button } from "../ui";
import "./fixes.css";

interface Props {
  fix: PricedChange;
  /** What it is the best way to do, if it is one of a series. */
  aim?: string;
  lead?: boolean;
  /** The id of the verdict that the fix changes. */
  verdictId: string;
  onApply: () => void;
}

/** One change, with its price and its effect. Only one that meets the target can look like the answer. */
export function FixButton({ fix, aim, lead, verdictId, onApply }: Props) {
  const apply = () => {
    onApply();
    // This button is about to go, and the keyboard must not lose its place.
    requestAnimationFrame(() => document.getElementById(verdictId)?.focus({ preventScroll: true }));
  };
  return (
    <Button variant={lead && fix.meets_target ? "primary" : "plain"} class="fix" data-fix={fix.key} onClick={apply}>
      {aim && <span class="fix-aim">{aim}</span>}
      <span>{fix.label}</span>
      <span class="fix-effect">{`${fix.price} · ${fix.effect}`}</span>
    </Button>
  );
}

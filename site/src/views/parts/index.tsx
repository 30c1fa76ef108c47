import { siteUrl } from "../../engine";
import type { PartsPlan } from "../../generated/parts";
import { PartsReviewLabels } from "../../generated/parts";
import { useStudy } from "../../state";
import { Button, Card, LinkButton } from "../../ui";
import { CableSettings, Cables } from "./Cables";
import { Checks, summariseChecks } from "./Checks";
import { ChooseForMe } from "./Choose";
import { Diagram } from "./diagram/Diagram";
import { CsvButton, Origins, ShoppingList } from "./List";
import { Amount, applySettings, Money, Studied } from "./shared";
import { cannotBeBuilt, Unbuildable } from "./Unbuildable";

function Head({ plan, stale }: { plan: PartsPlan; stale: boolean }) {
  const { proposal } = plan;
  const missing = Object.entries(plan.chosen).flatMap(([step, chosen]) => (chosen ? [] : [step]));
  const [unbuildable, fails] = [cannotBeBuilt(plan), plan.checks.some((check) => check.status === "fail")];
  const adopt = () => proposal && !stale && applySettings(proposal.settings, "Put these parts in your design");
  return (
    <Card
      title={proposal ? "Parts for your sizes" : "Your parts"}
      summary={
        <>
          <Money of={plan.total} currency={plan.currency} /> with cables and fuses
        </>
      }
    >
      {unbuildable && <Unbuildable plan={plan} />}
      {proposal && !unbuildable && (
        <p>Where your design gives only a size, the list has a part of just that size. {proposal.changes.join(" ")}</p>
      )}
      {!proposal && missing.length > 0 && (
        <p>No model is entered for these, so some checks cannot be made: {missing.join(", ")}.</p>
      )}
      <div class="row">
        {proposal && !fails && (
          <Button variant="primary" icon="check" aria-disabled={stale} onClick={adopt}>
            Use these parts
          </Button>
        )}
        {(!proposal || fails) && !unbuildable && <ChooseForMe chosen={plan.chosen} />}
        <LinkButton href={siteUrl("/guide/")}>Size it by hand</LinkButton>
        <LinkButton icon="print" href={siteUrl("/report/")}>
          Report
        </LinkButton>
      </div>
    </Card>
  );
}

export default function PartsView() {
  const study = useStudy("parts.plan");
  return (
    <Studied study={study}>
      {(plan) => (
        <>
          <Head plan={plan} stale={study.stale} />
          <Card id="checks" title={PartsReviewLabels.checks.label} summary={summariseChecks(plan.checks)}>
            <Checks checks={plan.checks} passes="folded" leads />
            <p class="muted small">
              Checked down to <Amount of={plan.coldest} />.{" "}
              <a href={siteUrl("/methodology/checks/")}>How the checks work</a>
            </p>
          </Card>
          <Card id="diagram" title={PartsReviewLabels.diagram.label}>
            <Diagram wiring={plan.diagram} />
          </Card>
          <Card id="cables" title={PartsReviewLabels.runs.label}>
            <Cables runs={plan.runs} editable />
            <CableSettings runs={plan.runs} />
          </Card>
          <Card
            id="shopping"
            title={PartsReviewLabels.lines.label}
            actions={<CsvButton review={plan} stale={study.stale} />}
          >
            <ShoppingList review={plan} />
            <Origins origins={plan.origins} />
          </Card>
        </>
      )}
    </Studied>
  );
}

import { comparePlaces, type Diagnosis } from "../finding.ts";
import { listNames } from "../names.ts";
import type { ReportContext, Reporter } from "../reporter.ts";

const RELATION = "layer_violation";

type Row = [at: number, module: string, layer: string, used: string, usedLayer: string];

function describe([first, ...others]: Row[], context: ReportContext): Diagnosis {
  const [at, module, layer, used, usedLayer] = first!;
  const allowed = context.match<[string, string]>("layer_may_use", layer).map(([, name]) => name);
  return {
    at,
    message: `\`${module}\` uses \`${used}\`, but the layer \`${layer}\` may not use the layer \`${usedLayer}\``,
    label: `in the layer \`${usedLayer}\``,
    related: others.map(([place]) => ({ at: place, message: "also used here" })),
    notes: [`\`${layer}\` may use ${allowed.length === 0 ? "no other layer" : listNames(allowed)}`],
    help: `move what is needed out of \`${usedLayer}\`, or declare an interface in \`${layer}\` that \`${usedLayer}\` implements`,
    subject: `${module} ${used}`,
    spansMembers: true,
    cause: { relation: RELATION, tuple: first! },
  };
}

/** An import and the uses that follow it are one fault, so a file gets one finding for each package. */
export const layerReporter: Reporter = {
  rule: "order/layer",
  reads: [RELATION, "layer_may_use"],
  report(context) {
    const groups = new Map<string, Row[]>();
    for (const row of context.rows<Row>(RELATION)) {
      const key = JSON.stringify([context.place(row[0]).file, row[1], row[3]]);
      groups.set(key, [...(groups.get(key) ?? []), row]);
    }
    const inSourceOrder = ([left]: Row, [right]: Row): number =>
      comparePlaces(context.place(left), context.place(right));
    return [...groups.values()].map((rows) => describe(rows.sort(inSourceOrder), context));
  },
};

import type { RuleName } from "../../catalog.ts";
import type { Diagnosis } from "../../finding.ts";
import { eachRow, type ReportContext, type Reporter } from "../../reporter.ts";
import { CHAIN_READS, type Chain, stateName, traceChain } from "./chain.ts";

type Wording = Pick<Diagnosis, "message" | "notes" | "help">;

function chainReporter(
  rule: RuleName,
  relation: string,
  watch: string,
  word: (chain: Chain, module: string, context: ReportContext) => Wording,
  alsoReads: string[] = [],
): Reporter {
  return eachRow<[site: number, module: string]>(
    rule,
    relation,
    ([site, module], context) => {
      const chain = traceChain(context, watch, watch === "fetch" ? "*" : module, site);
      return { at: site, ...word(chain, module, context), related: chain.steps, isPath: true };
    },
    [...CHAIN_READS, ...alsoReads],
  );
}

function describeNeed({ callee, isIndirect, needed, need }: Chain): string {
  return `\`${callee}\` ${isIndirect ? "comes to need" : "requires"} ${needed} to be ${stateName(need)}`;
}

const reentrant = chainReporter("module/reentrant-expose", "reentrant_expose", "reentrancy", ({ callee }, module) => ({
  message: callee ? `\`${callee}\` exposes ${module}, which is exposed already` : `${module} is exposed already`,
  notes: [`an \`expose\` block relies on the invariant of ${module} at its start, so exposing a mutable module aborts`],
  help: callee
    ? `call \`${callee}\` where ${module} is not exposed, or call a procedure that requires \`${module}.si = mutable\``
    : `remove this \`expose\` and keep its body: ${module} is mutable here`,
}));

const notValid = chainReporter("module/not-valid", "call_while_invalid", "validity", (chain, module) => ({
  message: `${describeNeed(chain)}, but ${module} is exposed`,
  notes: [
    chain.needed === module
      ? `the invariant of ${module} may be broken here, and the callee relies on it`
      : `${module} precedes ${chain.needed}, and a module is t-valid only while all its predecessors are`,
  ],
  help: `call \`${chain.callee}\` before ${module} is exposed and keep the result in a local, or call it afterwards`,
}));

const notMutable = chainReporter("module/unexposed-write", "call_while_immutable", "mutability", (chain, module) => ({
  message: `${describeNeed(chain)}, but ${module} is not exposed`,
  notes: [
    `the callee may change the state of ${module}, whose invariant is checked only where an \`expose\` block ends`,
  ],
  help: `put the call in \`expose ${module} { … }\``,
}));

const fetchInInitializer = chainReporter(
  "module/fetch-in-initializer",
  "fetch_in_initializer",
  "fetch",
  ({ callee }, module) => ({
    message: `the initializer of ${module} fetches a module${callee ? ` by calling \`${callee}\`` : ""}`,
    notes: [
      "an initializer runs inside a `fetch`, while other modules may still wait for theirs, and fetches do not nest",
    ],
    help: `import the module in ${module}, or fetch it from a procedure that runs after initialization`,
  }),
);

const initializerOrder = chainReporter(
  "order/initializer",
  "premature_need",
  "initialization",
  (chain, module, context) => {
    const { needed, need, callee } = chain;
    const wanted = `the initializer of ${module} needs ${needed} to be ${stateName(need)}`;
    const later = `${callee ? `call \`${callee}\`` : "do this"} from a procedure that runs after initialization`;
    if (needed === module) {
      return {
        message: `${wanted}, which it is only afterwards`,
        notes: ["a module is mutable while its initializer runs, and its invariant is not yet established"],
        help: `${later}, or call a procedure that requires \`${module}.si = mutable\``,
      };
    }
    const follows = context.match("needs_successor", module, needed).length > 0;
    return {
      message: `${wanted}, but ${needed} ${follows ? "comes after it" : "does not precede it"}`,
      notes: [`modules are initialized in the validity order, so ${needed} may not be initialized yet`],
      help: follows
        ? `${later}, or turn the order round so that ${module} imports ${needed}`
        : `import ${needed}, or ${later}`,
    };
  },
  ["needs_successor"],
);

export const exposureReporters: Reporter[] = [reentrant, notValid, notMutable, fetchInInitializer, initializerOrder];

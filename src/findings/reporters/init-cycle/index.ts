import type { Diagnosis } from "../../finding.ts";
import { className, listNames, plural, qualifiedName } from "../../names.ts";
import type { ReportContext, Reporter } from "../../reporter.ts";

const STEPS = "init_cycle_step";
const MEMBERS = "init_cycle_member";
/** The search for a short cycle starts from at most this many classes, so that a vast component stays cheap. */
const MOST_STARTS = 12;

type Step = [leader: string, from: string, to: string, how: string, member: string, at: number];

/** A shortest way from a class's initializer back to the class that passes through another one. */
function shortestCycleFrom(start: string, outgoing: Map<string, Step[]>, classes: Set<string>): Step[] | undefined {
  type Visit = { code: string; hasLeft: boolean; step?: Step; previous?: Visit };
  const queue: Visit[] = [{ code: start, hasLeft: false }];
  const seen = [new Set([start]), new Set<string>()];
  for (const visit of queue) {
    if (visit.hasLeft && visit.code === start) {
      const cycle: Step[] = [];
      for (let last: Visit | undefined = visit; last?.step; last = last.previous) cycle.push(last.step);
      return cycle.reverse();
    }
    for (const step of outgoing.get(visit.code) ?? []) {
      const code = step[2];
      const hasLeft = visit.hasLeft || (code !== start && classes.has(code));
      if (!seen[Number(hasLeft)]!.has(code)) queue.push({ code, hasLeft, step, previous: visit });
      seen[Number(hasLeft)]!.add(code);
    }
  }
  return undefined;
}

function codeName(key: string): string {
  if (!key.includes("#")) return `the initializer of \`${className(key)}\``;
  if (/\/\d+$/.test(key)) return "the function";
  if (key.endsWith("#<instance>"))
    return `the instance initializer of \`${className(key.slice(0, key.indexOf("#")))}\``;
  return key.includes("#<init>") ? `the constructor of \`${qualifiedName(key)}\`` : `\`${qualifiedName(key)}\``;
}

function sentence([, from, to, how, member]: Step): string {
  if (how === "runs") return `${codeName(from)} runs ${codeName(to).replace(/^the function$/, "this function")}`;
  if (how === "extends")
    return `initializing \`${className(from)}\` first initializes its supertype \`${className(to)}\``;
  const action =
    how === "creates" ? "creates an object" : `${how === "calls" ? "calls" : "uses"} \`${qualifiedName(member)}\``;
  return `${codeName(from)} ${action}, which initializes \`${className(to)}\``;
}

function describe(members: string[], steps: Step[]): Diagnosis {
  const classes = new Set(members);
  const outgoing = new Map<string, Step[]>();
  for (const step of steps) if (outgoing.get(step[1])?.push(step) === undefined) outgoing.set(step[1], [step]);
  const found = members
    .slice(0, MOST_STARTS)
    .map((start) => shortestCycleFrom(start, outgoing, classes)!)
    .reduce((shortest, next) => (next.length < shortest.length ? next : shortest));
  // The finding stands in an initializer, which is where the cycle can be broken.
  const start = found.findIndex(([, from, , how]) => classes.has(from) && how !== "extends");
  const cycle = [...found.slice(start), ...found.slice(0, start)];
  const first = cycle[0]!;
  const names = cycle.filter(([, from]) => classes.has(from)).map(([, from]) => className(from));
  const chain = [...names, names[0]].map((name) => `\`${name}\``).join(" → ");
  const isWhole = names.length === members.length;
  return {
    at: first[5],
    message: `the initializers of ${plural(members.length, "class", "classes")} can trigger one another${isWhole ? ":" : "; one cycle is"} ${chain}`,
    label: sentence(first),
    notes: [
      ...(isWhole ? [] : [`the classes are ${listNames(members.map(className), 12)}`]),
      "the others see the class that is used first before its static fields are all set",
      "two threads that start at different classes can deadlock",
    ],
    help: cycle.some(([, , , how]) => how === "extends")
      ? "move the static fields that need the subclass into a class of their own, such as a nested holder class"
      : "compute one side on first use, in a nested holder class, or move what both need into a third class",
    related: cycle.map((step) => ({ at: step[5], message: sentence(step) })),
    isPath: true,
    members,
    cause: {
      relation: STEPS,
      tuple: first,
      cycle: cycle.map(([, ...tuple]) => ({ relation: "initializer_step", tuple })),
    },
  };
}

function* report(context: ReportContext): Iterable<Diagnosis> {
  for (const leader of new Set(context.rows<[string, string]>(MEMBERS).map(([leader]) => leader))) {
    const members = context.match<[string, string]>(MEMBERS, leader).map(([, member]) => member);
    yield describe(members, context.match<Step>(STEPS, leader));
  }
}

export const initCycleReporters: Reporter[] = [{ rule: "order/init-cycle", reads: [STEPS, MEMBERS], report }];

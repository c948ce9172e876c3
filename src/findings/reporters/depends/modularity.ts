import { className, memberName } from "../../names.ts";
import { eachRow, type ReportContext, type Reporter } from "../../reporter.ts";
import { containerOf, declarationPlace } from "./places.ts";

type Dependency = [at: number, clause: number, dependent: string, dependee: string];
type GuardedDependency = [...Dependency, guard: string];
type GuardRow = [clause: number, guard: string, region: string, entry: string];

const GUARD_READS = ["dependency_guard", "declared_in", "placed_clause"];

/** Why `guard` is the guard, and how the dependee would come under the clause's own class. */
function describeGuard([, clause, dependent, dependee, guard]: GuardedDependency, context: ReportContext) {
  const [, , region, entry] = context.match<GuardRow>("dependency_guard", clause, guard)[0]!;
  const [, , type] = context.match<[number, string, string]>("placed_clause", clause)[0]!;
  const [guardName, own] = [className(guard), className(type)];
  const module = containerOf(context, guard);
  const isPredefined = context.declaredAt(guard) === undefined;
  const common = {
    guardName,
    region,
    module,
    isPredefined,
    ownModule: containerOf(context, type),
    label: `guarded by \`${guardName}\`, ${isPredefined ? "which is predefined" : `in module ${module}`}`,
  };
  const [pivot, target] = [memberName(entry), memberName(dependee)];
  const remedy = `reach the object through a \`rep<${own}>\` field instead of \`${pivot}\``;
  if (region === "peer") {
    const reason = `\`${guardName}\` declares \`${target}\`, whose object is in the same universe`;
    const inheritedRemedy =
      containerOf(context, dependent) === guard
        ? `move the clause into \`${guardName}\``
        : `hold a \`rep<${own}> ${guardName}\` in a field instead of extending \`${guardName}\``;
    const related = declarationPlace(context, dependee, reason);
    return { ...common, related, remedy: entry === "none" ? inheritedRemedy : remedy };
  }
  const reason =
    region === "object"
      ? `\`${pivot}\` leads into an object universe, which its owner's topmost class, \`${guardName}\`, guards`
      : `\`${pivot}\` leads into the type universe of \`${guardName}\``;
  return { ...common, related: declarationPlace(context, entry, reason), remedy };
}

const locality = eachRow<[...Dependency, entry: string]>(
  "depends/locality",
  "nonlocal_dependency",
  ([at, , dependent, dependee, entry], context) => {
    const [field, target, pivot] = [dependent, dependee, entry].map(memberName);
    return {
      at,
      message: `\`${field}\` depends on \`${target}\` of an object that may be in any universe`,
      label: `reached through the readonly field \`${pivot}\``,
      notes: [
        `a method that runs in another universe can change \`${target}\`, and so \`${field}\`, without declaring it`,
      ],
      help: `make \`${pivot}\` a read-write field, such as \`rep<this>\`, or let \`${field}\` depend on the reference alone`,
      related: declarationPlace(context, entry, `\`${pivot}\` is readonly`),
    };
  },
);

const authenticity = eachRow<GuardedDependency>(
  "depends/authenticity",
  "unauthentic_dependency",
  (row, context) => {
    const [at, , dependent, dependee] = row;
    const [field, target] = [dependent, dependee].map(memberName);
    const { guardName, region, label, related, remedy } = describeGuard(row, context);
    const changer = region === "type" ? `any class that sees \`${guardName}\`` : `\`${guardName}\``;
    return {
      at,
      message: `\`${field}\` depends on \`${target}\`, but \`${guardName}\` cannot see \`${field}\``,
      label,
      notes: [`a method of ${changer} can change \`${target}\`, and so \`${field}\`, without declaring it`],
      help: remedy,
      related,
    };
  },
  GUARD_READS,
);

const visibility = eachRow<GuardedDependency>(
  "depends/visibility",
  "invisible_dependency",
  (row, context) => {
    const [at, , dependent, dependee] = row;
    const [field, target] = [dependent, dependee].map(memberName);
    const { guardName, module, ownModule, isPredefined, label, related, remedy } = describeGuard(row, context);
    return {
      at,
      message: `the dependency of \`${field}\` on \`${target}\` is declared outside the module of its guard, \`${guardName}\``,
      label,
      notes: [
        `a module that sees \`${guardName}\` but not ${ownModule} may take it that changing \`${target}\` leaves \`${field}\` as it is`,
      ],
      help: isPredefined ? remedy : `${remedy}, or move this class into ${module}`,
      related,
    };
  },
  GUARD_READS,
);

const undecided = eachRow<Dependency>("depends/undecided", "undecided_dependency", ([at, , dependent, dependee]) => ({
  at,
  message: `cannot tell in which universe \`${memberName(dependent)}\` depends on \`${memberName(dependee)}\``,
  label: "the formula gives no path from `this` that settles it",
  notes: ["locality, authenticity and visibility hang on that universe, and are not established for this clause"],
  help: "run `ownlint verify` to prove them, or add a conjunct such as `Y = $(this.f)` or `ρ($(this.f), Y, $, next)`",
}));

const invariantDependee = eachRow<Dependency>(
  "depends/invariant-dependee",
  "invariant_dependee",
  ([at, , dependent, dependee], context) => {
    const [field, invariant] = [dependent, dependee].map(memberName);
    return {
      at,
      message: `\`${field}\` depends on the invariant \`${invariant}\``,
      label: "an invariant cannot be a dependee",
      notes: [`a method that may modify \`${field}\` could then break the invariant without naming it`],
      help: "depend on the fields that the invariant reads, or on an abstract field that both share",
      related: declarationPlace(context, dependee, `\`${invariant}\` is declared as an invariant`),
    };
  },
);

export const modularityReporters: Reporter[] = [locality, authenticity, visibility, undecided, invariantDependee];

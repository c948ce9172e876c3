import { memberName, qualifiedName } from "../../names.ts";
import { eachRow, type Reporter } from "../../reporter.ts";
import { declaration, firstOfEach } from "../admissibility/first-of-each.ts";

const REVEALS = "whoever may read the clause would have to know a hidden part of the implementation";
const modeName = (mode: string) => (mode === "default" ? "default-access" : mode);

const hiddenNames = firstOfEach<[clause: number, mode: string, at: number, member: string, memberMode: string]>({
  rule: "spec/hiding",
  relation: "hidden_name",
  alsoReads: ["clause_view"],
  causeOf: ([clause, , , member]) => [clause, member],
  describe([clause, mode, at, member, memberMode], context) {
    const name = memberName(member);
    const fromMethod = context.match("clause_view", clause, undefined, undefined, "method").length > 0;
    const abstraction = `name an abstract field that is defined by \`${name}\``;
    return {
      at,
      message: `a ${modeName(mode)} clause names the ${modeName(memberMode)} member \`${qualifiedName(member)}\``,
      label: `outside the ${modeName(mode)} view`,
      notes: fromMethod ? [REVEALS, "a `req` or `modifies` clause has the access mode of its method"] : [REVEALS],
      help:
        mode === "private" || fromMethod ? abstraction : `give the clause a narrower access mode, or ${abstraction}`,
      related: declaration(member, `\`${name}\` is declared here`, context),
    };
  },
});

const widePairs = eachRow<[pair: number, mode: string, method: string, methodMode: string]>(
  "spec/hiding",
  "pair_wider_than_method",
  ([at, mode, method, methodMode]) => ({
    at,
    message: `a ${modeName(mode)} pre-post pair specifies the ${modeName(methodMode)} method \`${memberName(method)}\``,
    notes: ["the pair would reveal the method to clients that cannot see it"],
    help: methodMode === "default" ? "leave the pair's access mode out" : `make the pair \`${methodMode}\``,
  }),
);

const lessVisibleNames = firstOfEach<[clause: number, visibility: string, at: number, member: string]>({
  rule: "spec/hiding",
  relation: "less_visible_name",
  causeOf: ([clause, , , member]) => [clause, member],
  describe: ([, visibility, at, member], context) => ({
    at,
    severity: "warning",
    message: `a ${visibility} specification names \`${qualifiedName(member)}\`, which is less visible`,
    notes: [REVEALS],
    help: `declare \`${memberName(member)}\` \`spec_${visibility}\`, or make the specification less visible`,
    related: declaration(member, `\`${memberName(member)}\` is declared here`, context),
  }),
});

export const hidingReporters: Reporter[] = [hiddenNames, widePairs, lessVisibleNames];

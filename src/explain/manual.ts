import { RULES } from "../findings/catalog.ts";
import { type RulePage, rulePage } from "../findings/pages.ts";
import { groupOf } from "../findings/selection.ts";
import { didYouMean } from "../support/suggest.ts";
import { printable } from "../support/terminal-text.ts";
import { UserError } from "../support/user-error.ts";
import { highlight, renderPage, type Style, wrap } from "./page.ts";

const NARROWEST_SUMMARY = 40;

/** A rule's page, or a line for each rule of a group or, with no name, of all groups. */
export function describeRules(name: string | undefined, custom: ReadonlyMap<string, RulePage>, style: Style): string {
  const rules = [...Object.keys(RULES), ...custom.keys()];
  const pageOf = (rule: string) => (custom.get(rule) ?? rulePage(rule))!;
  if (name !== undefined && rules.includes(name)) return renderPage(pageOf(name).markdown, style);
  const listed = rules.filter((rule) => name === undefined || groupOf(rule) === name);
  if (listed.length === 0) throw new UserError(unknownSubject(name!, rules));
  const margin = Math.max(...listed.map((rule) => rule.length)) + 2;
  return listed
    .flatMap((rule) =>
      wrap(pageOf(rule).summary, Math.max(NARROWEST_SUMMARY, style.width - margin)).map((line, row) => {
        const lead = row === 0 ? style.colors.bold(printable(rule).padEnd(margin)) : " ".repeat(margin);
        return `${lead}${highlight(line, style.colors)}\n`;
      }),
    )
    .join("");
}

/** Stands in for the derivation of a finding that no Datalog rule made. */
export function withoutDerivation(rule: string, style: Style): string {
  const origin =
    groupOf(rule) === "verify"
      ? "The prover found this, so the finding above holds all that is known of it."
      : "This was found while the source was read, before any rule ran.";
  return renderPage(
    `${origin}\n\n\`${rule}\`: ${rulePage(rule)!.summary} \`ownlint explain ${rule}\` says more.`,
    style,
  );
}

function unknownSubject(name: string, rules: string[]): string {
  if (/\.(java|mojave)$/.test(name)) return `name the finding's line too, as in ${name}:12`;
  const namesakes = rules.filter((rule) => rule.endsWith(`/${name}`)).map((rule) => `\`${rule}\``);
  const hint =
    namesakes.length > 0
      ? `; did you mean ${namesakes.join(" or ")}?`
      : didYouMean(name, [...rules, ...rules.map(groupOf)]);
  return `there is no rule or group \`${name}\`${hint || "; `ownlint explain` lists them"}`;
}

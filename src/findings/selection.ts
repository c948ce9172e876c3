import { didYouMean } from "../support/suggest.ts";
import { UserError } from "../support/user-error.ts";
import type { Configuration } from "../workspace/configuration.ts";
import type { Severity } from "./catalog.ts";

export function groupOf(rule: string): string {
  return rule.split("/")[0]!;
}

/** Whether a rule's or group's name covers the rule. */
export function covers(name: string, rule: string): boolean {
  return name === rule || name === groupOf(rule);
}

/** Which rules run, and how severe their findings are. */
export class Selection {
  /** The names of all rules and groups. */
  readonly names: string[];
  private readonly selected: Set<string>;

  constructor(
    private readonly defaults: Readonly<Record<string, Severity>>,
    private readonly configuration: Pick<Configuration, "rules" | "file">,
    { select, ignore = [] }: { select?: readonly string[]; ignore?: readonly string[] },
  ) {
    const rules = Object.keys(defaults);
    this.names = [...rules, ...new Set(rules.map(groupOf))];
    this.requireKnown(select ?? [], "--select");
    this.requireKnown(ignore, "--ignore");
    this.requireKnown(Object.keys(configuration.rules ?? {}), `${configuration.file}: \`rules\``);
    // Naming a rule is more specific than naming its group, and the command line than the configuration.
    const isSelected = (rule: string): boolean => {
      if (ignore.includes(rule)) return false;
      if (select?.includes(rule)) return true;
      if (ignore.includes(groupOf(rule))) return false;
      if (select === undefined) return this.configured(rule) !== "off";
      return select.includes(groupOf(rule)) && configuration.rules?.[rule] !== "off";
    };
    this.selected = new Set(rules.filter(isSelected));
  }

  has(rule: string): boolean {
    return this.selected.has(rule);
  }

  get rules(): string[] {
    return [...this.selected];
  }

  severity(rule: string, proposed?: Severity): Severity {
    const configured = this.configured(rule);
    return configured === undefined || configured === "off" ? (proposed ?? this.defaults[rule] ?? "error") : configured;
  }

  private configured(rule: string): Severity | "off" | undefined {
    return this.configuration.rules?.[rule] ?? this.configuration.rules?.[groupOf(rule)];
  }

  private requireKnown(names: readonly string[], where: string): void {
    const unknown = names.find((name) => !this.names.includes(name));
    if (unknown === undefined) return;
    const inGroup = this.names.filter((name) => name.endsWith(`/${unknown}`));
    const hint = inGroup.length > 0 ? `; did you mean \`${inGroup[0]}\`?` : didYouMean(unknown, this.names);
    throw new UserError(`${where}: there is no rule or group \`${unknown}\`${hint}`);
  }
}

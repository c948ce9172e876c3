import { plural } from "../../findings/names.ts";
import { distinct, indexBy } from "../../graph/collections.ts";
import type { ReportFinding } from "../data.ts";
import { element, fill, pagedList, select } from "./dom.ts";
import { findingView } from "./finding.ts";
import type { Report } from "./report.ts";
import { address, link, type Query } from "./route.ts";

const FINDINGS_PER_PAGE = 50;
const MOST_OPENED = 3;

function matching(report: Report, { search = "", severity, rule, within, only }: Query): number[] {
  const { findings } = report.data;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const textOf = (finding: ReportFinding): string =>
    [finding.rule, finding.message, `${finding.file}:${finding.line}`, finding.help, ...finding.notes]
      .join(" ")
      .toLowerCase();
  return (within ? report.findingsOf(within) : [...findings.keys()]).filter((index) => {
    const finding = findings[index]!;
    if (only && Number(only) !== index + 1) return false;
    if ((severity && finding.severity !== severity) || (rule && finding.rule !== rule)) return false;
    return words.every((word) => textOf(finding).includes(word));
  });
}

export function findingsPage(report: Report, initial: Query): HTMLElement {
  const { findings, atlas } = report.data;
  let query = initial;
  const status = element("p", { class: "muted", role: "status" });
  const results = element("div", { class: "findings" });
  const show = (): void => {
    const shown = matching(report, query);
    const isFiltered = shown.length < findings.length;
    const count = isFiltered
      ? `${shown.length.toLocaleString("en-US")} of ${plural(findings.length, "finding")}`
      : plural(shown.length, "finding");
    fill(status, count, isFiltered && [" · ", link("findings", {}, "Show all")]);
    fill(
      results,
      pagedList(shown, FINDINGS_PER_PAGE, (index) => findingView(report, index, shown.length <= MOST_OPENED)),
    );
  };
  const change = (name: string) => (value: string) => {
    query = { ...query, only: undefined, [name]: value };
    history.replaceState(null, "", address("findings", query));
    show();
  };
  const counted = (values: string[]): [string, string][] =>
    [...indexBy(values.toSorted(), (value) => [value])].map(([value, all]) => [value, `${value} (${all.length})`]);
  const scopes = distinct([...atlas.modules.map(({ name }) => name), ...(initial.within ? [initial.within] : [])]);
  const search = element("input", {
    type: "search",
    value: initial.search,
    placeholder: "Search messages and files  ( / )",
    "aria-label": "Search findings",
  });
  search.addEventListener("input", () => change("search")(search.value));
  const filter = (label: string, name: string, choices: [string, string][]) =>
    select(label, [["", "all"], ...choices], initial[name] ?? "", change(name));
  const toolbar = element(
    "div",
    { class: "toolbar", role: "search" },
    search,
    filter("Severity", "severity", counted(findings.map(({ severity }) => severity))),
    filter("Rule", "rule", counted(findings.map(({ rule }) => rule))),
    filter("In", "within", counted(scopes.flatMap((name) => report.findingsOf(name).map(() => name)))),
  );
  show();
  return element("div", { class: "column" }, element("h1", {}, "Findings"), toolbar, status, results);
}

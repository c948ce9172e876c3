import { plural } from "../../findings/names.ts";
import { namedClasses } from "../../graph/atlas.ts";
import { indexBy, ranked } from "../../graph/collections.ts";
import { type Content, element, prose } from "./dom.ts";
import { severityBadge } from "./finding.ts";
import type { Report } from "./report.ts";
import { address, link } from "./route.ts";

const MOST_LISTED_MODULES = 8;

function tile(href: string, tone: string, count: number, noun: string, detail: string): HTMLElement {
  return element(
    "a",
    { class: `tile card ${count > 0 ? tone : ""}`, href },
    element("strong", {}, count.toLocaleString("en-US")),
    element("span", {}, count === 1 ? noun : `${noun}s`),
    element("small", {}, detail),
  );
}

function tiles({ data: { summary, atlas }, unit }: Report): HTMLElement {
  const owned = atlas.references.filter(({ ownership, isElement }) => ownership === "rep" && !isElement);
  const declared = owned.filter(({ origin }) => origin === "declared").length;
  const largest = Math.max(0, ...atlas.cycles.map((members) => members.length));
  return element(
    "div",
    { class: "tiles" },
    tile(address("findings", { severity: "error" }), "error", summary.errors, "error", "an error fails the check"),
    tile(address("findings", { severity: "warning" }), "warning", summary.warnings, "warning", "a warning does not"),
    tile(
      address("ownership"),
      "owned",
      owned.length,
      "rep field",
      `${declared} declared, ${(owned.length - declared).toLocaleString("en-US")} inferred`,
    ),
    tile(
      address(largest > 0 ? "matrix" : "modules"),
      "warning",
      atlas.cycles.length,
      `${unit} cycle`,
      largest > 0 ? `the largest has ${plural(largest, unit)}` : `the ${unit}s form layers`,
    ),
  );
}

function barTable(heading: string, rows: { name: Content; count: number }[]): Content {
  const most = Math.max(...rows.map(({ count }) => count));
  const row = ({ name, count }: { name: Content; count: number }) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      element("td", { class: "count" }, count.toLocaleString("en-US")),
      element("td", { class: "bar" }, element("meter", { value: count, max: most, "aria-hidden": "true" })),
    );
  return (
    rows.length > 0 &&
    element(
      "section",
      { class: "card" },
      element("h2", {}, heading),
      element("table", { class: "bars" }, element("tbody", {}, rows.map(row))),
    )
  );
}

function byRule({ data: { findings, rules } }: Report): Content {
  const groups = indexBy(findings, ({ rule }) => [rule]);
  const rows = rules.map(([rule, summary]) => {
    const group = groups.get(rule)!;
    const severity = group.some((finding) => finding.severity === "error") ? "error" : "warning";
    const name = [link("findings", { rule }, rule), " ", severityBadge(severity), element("small", {}, prose(summary))];
    return { name, count: group.length, isError: severity === "error" };
  });
  return barTable(
    "Findings by rule",
    ranked(rows, ({ count, isError }) => count + Number(isError) * findings.length),
  );
}

function byModule(report: Report): Content {
  const rows = report.data.atlas.modules
    .map(({ name }) => ({ name: link("findings", { within: name }, name), count: report.findingsOf(name).length }))
    .filter(({ count }) => count > 0);
  const heading = `${report.unit === "package" ? "Packages" : "Modules"} with the most findings`;
  return barTable(heading, ranked(rows, ({ count }) => count).slice(0, MOST_LISTED_MODULES));
}

function caveats({ data: { summary } }: Report): Content {
  const lines = [
    summary.incompleteFiles > 0 &&
      `${plural(summary.incompleteFiles, "file")} could not be read whole, so findings and graphs may lack parts.`,
    summary.suppressed > 0 && `Comments suppress ${plural(summary.suppressed, "further finding")}.`,
    summary.baselined > 0 && `The baseline accepts ${plural(summary.baselined, "further finding")}.`,
    summary.generatedFiles > 0 && `Nothing is reported in ${plural(summary.generatedFiles, "generated file")}.`,
  ];
  return lines.some(Boolean) && element("p", { class: "notice" }, lines.filter(Boolean).join(" "));
}

function guide({ unit, data: { atlas } }: Report): HTMLElement {
  const entry = (href: string, name: string, text: string) =>
    element("a", { class: "card", href }, element("strong", {}, `${name} →`), element("small", {}, text));
  return element(
    "div",
    { class: "tiles guide" },
    entry(
      address("ownership"),
      "Ownership",
      "Which objects own which. What an object owns is its representation: only the owner should change it.",
    ),
    entry(address("modules"), "Modules", `Which ${unit}s build on which, in layers, and where to cut a cycle.`),
    atlas.dependencies.length > 0 &&
      entry(
        address("depends"),
        "Depends",
        "Which fields an abstract field or an invariant depends on, and who guards them.",
      ),
  );
}

export function overviewPage(report: Report): HTMLElement {
  const { title, summary, atlas, findings, version } = report.data;
  const sizes = [
    plural(summary.files, "file"),
    plural(atlas.modules.length, report.unit),
    plural(namedClasses(atlas).length, "class", "classes"),
  ];
  return element(
    "div",
    { class: "column" },
    element("h1", {}, title),
    element("p", { class: "muted" }, `${sizes.join(" · ")} · checked by ownlint ${version}`),
    caveats(report),
    tiles(report),
    findings.length === 0 && element("p", { class: "card clean" }, "✓ No findings"),
    byRule(report),
    byModule(report),
    guide(report),
  );
}

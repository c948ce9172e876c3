// The list beside a graph: what is in focus, its findings, and all its parts, whether or not they are drawn.
import { plural } from "../../../findings/names.ts";
import type { AtlasField } from "../../../graph/atlas.ts";
import { ranked } from "../../../graph/collections.ts";
import type { GraphKind } from "../../../graph/kinds.ts";
import { shortType } from "../../../graph/picture.ts";
import { type Focus, prefixesOf } from "../../../graph/views/focus.ts";
import { type Content, element, pagedList, prose } from "../dom.ts";
import { placeText } from "../excerpt.ts";
import type { Report } from "../report.ts";
import { link } from "../route.ts";

const ENTRIES_PER_PAGE = 40;
const FINDINGS_PER_PAGE = 4;

interface Entry {
  name: string;
  label: string;
  detail?: string;
}

function section<Item>(
  heading: string,
  items: readonly Item[],
  render: (item: Item) => Content,
  pageSize = ENTRIES_PER_PAGE,
): Content {
  const count = element("span", { class: "muted" }, ` ${items.length.toLocaleString("en-US")}`);
  return (
    items.length > 0 && element("section", {}, element("h3", {}, heading, count), pagedList(items, pageSize, render))
  );
}

/** A long name wraps after a dot, rather than inside a word. */
function breakable(name: string): Content {
  return name.split(/(?<=\.)/).flatMap((part) => [part, element("wbr")]);
}

/** Those with findings come first. */
function entries(report: Report, kind: GraphKind, heading: string, items: Entry[]): Content {
  return section(
    heading,
    ranked(items, ({ name }) => report.findingsOf(name).length),
    ({ name, label, detail }) => {
      const count = report.findingsOf(name).length;
      const badge =
        count > 0 && element("span", { class: "badge warning", title: plural(count, "finding") }, `⚠ ${count}`);
      return element(
        "div",
        { class: "entry" },
        element("span", {}, link(kind, { focus: name }, breakable(label)), " ", detail && element("small", {}, detail)),
        badge,
      );
    },
  );
}

function ownershipOf({ data: { atlas } }: Report, { name, kind, type }: AtlasField): string {
  const reference = atlas.references.find(({ field, isElement }) => field === name && !isElement);
  const ownership = reference?.ownership === "reference" ? undefined : reference?.ownership;
  return [reference?.origin === "inferred" && "inferred", ownership, kind !== "field" && "abstract", shortType(type)]
    .filter(Boolean)
    .join(" ");
}

function fieldsOf(report: Report, kind: GraphKind, holder: string): Content {
  const { fields: all, references } = report.data.atlas;
  const owning = new Set(references.flatMap(({ field, ownership }) => (ownership === "rep" ? field : [])));
  const fields = ranked(
    all.filter((field) => field.holder === holder),
    ({ name }) => Number(owning.has(name)),
  );
  return entries(
    report,
    kind,
    "Fields",
    fields.map((field) => ({ ...field, detail: ownershipOf(report, field) })),
  );
}

function moduleParts(report: Report, kind: GraphKind, name: string): Content {
  const { classes, orderings, modules, cycles } = report.data.atlas;
  const neighbours = (own: "from" | "to", other: "from" | "to"): Entry[] =>
    orderings
      .filter((edge) => edge[own] === name)
      .map((edge) => ({
        name: edge[other],
        label: edge[other],
        detail: `${plural(edge.weight, "ref")}${edge.isCut ? ", cut" : ""}`,
      }));
  const cycle = cycles.findIndex((members) => members.includes(name));
  const inner = kind === "modules" ? "ownership" : kind;
  return [
    cycle >= 0 &&
      element(
        "p",
        {},
        link("matrix", { cycle: String(cycle + 1) }, `In a cycle of ${cycles[cycle]!.length}: show its matrix`),
      ),
    kind === "modules" && [
      entries(report, kind, "Needs", neighbours("from", "to")),
      entries(report, kind, "Needed by", neighbours("to", "from")),
    ],
    entries(
      report,
      inner,
      "Packages",
      modules.filter(({ group }) => group === name).map((module) => ({ ...module, label: module.name })),
    ),
    fieldsOf(report, inner, name),
    entries(
      report,
      inner,
      "Classes",
      classes.filter((each) => each.module === name && (!each.isLocal || report.findingsOf(each.name).length > 0)),
    ),
  ];
}

function fieldParts(report: Report, field: AtlasField): Content {
  const clauses = report.data.atlas.dependencies.filter(({ from, to }) => from === field.name || to === field.name);
  return [
    element("p", {}, element("code", {}, `${ownershipOf(report, field)} ${field.label}`)),
    section("Clauses", clauses, (each) => [
      element("b", {}, `${each.id} `),
      element("code", {}, each.clause),
      " ",
      placeText(each),
    ]),
  ];
}

function partsOf(report: Report, kind: GraphKind, focus: Focus | undefined): Content {
  if (focus?.level === "field") return fieldParts(report, report.fields.get(focus.name)!);
  if (focus?.level === "class") return fieldsOf(report, kind === "modules" ? "ownership" : kind, focus.name);
  if (focus?.level === "module") return moduleParts(report, kind, focus.name);
  const modules = report.data.atlas.modules.filter(({ name }) => !focus || prefixesOf(name).includes(focus.name));
  return entries(
    report,
    kind,
    report.unit === "package" ? "Packages" : "Modules",
    modules.map(({ name }) => ({ name, label: name })),
  );
}

export function panelView(report: Report, kind: GraphKind, focus: Focus | undefined): HTMLElement {
  const declared = focus && (report.classes.get(focus.name) ?? report.fields.get(focus.name));
  const findings = focus ? report.findingsOf(focus.name) : [];
  const findingLink = (index: number): Content => {
    const { message, severity } = report.data.findings[index]!;
    return element(
      "div",
      { class: `brief ${severity}` },
      link("findings", { only: String(index + 1) }, prose(message)),
    );
  };
  return element(
    "aside",
    { class: "panel card", "aria-label": "Details" },
    element("h2", {}, declared?.label ?? focus?.name ?? report.data.title),
    declared && placeText(declared),
    focus?.level === "module"
      ? findings.length > 0 &&
          element("p", {}, link("findings", { within: focus.name }, `⚠ ${plural(findings.length, "finding")}`))
      : section("Findings", findings, findingLink, FINDINGS_PER_PAGE),
    partsOf(report, kind, focus),
  );
}

import { GRAPH_KINDS, marksRule } from "../../graph/kinds.ts";
import { derivationView } from "./derivation.ts";
import { type Content, disclosure, element, pagedList, prose } from "./dom.ts";
import { excerpt, placeText } from "./excerpt.ts";
import type { Report } from "./report.ts";
import { link } from "./route.ts";

const RELATED_PER_PAGE = 12;

export function severityBadge(severity: string): HTMLElement {
  return element("span", { class: `badge ${severity}` }, severity === "error" ? "✖ error" : "⚠ warning");
}

function graphLinks(report: Report, index: number): Content {
  const { atlas } = report.data;
  const { rule, subjects } = atlas.marks[index]!;
  const kind = GRAPH_KINDS.find((each) => marksRule(each, rule));
  const subject = subjects[0];
  if (kind === undefined || subject === undefined) return undefined;
  const cycle = rule === "order/cycle" ? atlas.cycles.findIndex((members) => members.includes(subject)) : -1;
  const focus = kind === "ownership" ? (report.fields.get(subject)?.holder ?? subject) : subject;
  return element(
    "p",
    { class: "links" },
    link(kind, { focus }, `Show in the ${kind} graph`),
    cycle >= 0 && link("matrix", { cycle: String(cycle + 1) }, "Show the matrix and the suggested cuts"),
  );
}

function body(report: Report, index: number): Content {
  const finding = report.data.findings[index]!;
  const { label, related, isPath, notes, help } = finding;
  const remark = (kind: string, text: string) => [element("dt", { class: kind }, kind), element("dd", {}, prose(text))];
  return [
    excerpt(report, finding, 2),
    label !== undefined && element("p", { class: "label" }, "↑ ", prose(label)),
    element(
      "dl",
      {},
      notes.map((note) => remark("note", note)),
      help !== undefined && remark("help", help),
    ),
    related.length > 0 &&
      element(
        "section",
        { class: isPath ? "related path" : "related" },
        element("h3", {}, isPath ? "Step by step" : "Related places"),
        pagedList(related, RELATED_PER_PAGE, (place) => [
          prose(place.message),
          " ",
          placeText(place),
          excerpt(report, place),
        ]),
      ),
    derivationView(report, finding),
    graphLinks(report, index),
  ];
}

export function findingView(report: Report, index: number, isOpen: boolean): HTMLElement {
  const finding = report.data.findings[index]!;
  const summary = [
    severityBadge(finding.severity),
    element("span", { class: "message" }, prose(finding.message)),
    element("span", { class: "where" }, element("span", { class: "rule" }, finding.rule), placeText(finding)),
  ];
  return disclosure({ class: `finding card ${finding.severity}`, open: isOpen }, summary, () => body(report, index));
}

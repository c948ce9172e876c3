import type { ReportFinding } from "../data.ts";
import { type Content, disclosure, element, prose } from "./dom.ts";
import { excerpt } from "./excerpt.ts";
import type { Report } from "./report.ts";

const OPEN_LEVELS = 2;

/** `shownLine` is the line of source that the reader has just seen. */
function stepView(report: Report, index: number, level: number, shownLine?: string): HTMLElement {
  const { text, kind, at, rule, because } = report.data.steps[index]!;
  const line = at && `${at.file}:${at.line}`;
  const isCut = kind === "derived" && because === undefined;
  const statement = element(
    "span",
    { class: `statement ${kind}`, title: rule && `by the rule at ${rule}` },
    prose(text),
    because?.length ? element("span", { class: "muted" }, ", because") : isCut && " […]",
  );
  const source = at &&
    line !== shownLine && [element("span", { class: "place" }, line?.replace(/^.*\//, "")), excerpt(report, at)];
  if (!because?.length)
    return element("li", { class: "leaf" }, statement, source && element("div", { class: "source" }, source));
  const body = (): Content => [
    source && element("div", { class: "source" }, source),
    element(
      "ul",
      {},
      because.map((premise) => stepView(report, premise, level + 1, line ?? shownLine)),
    ),
  ];
  return element("li", {}, disclosure({ open: level < OPEN_LEVELS }, statement, body));
}

/** The proof tree of a finding. Each step unfolds into those that it follows from. */
export function derivationView(report: Report, { derivation, isUnexplained, file, line }: ReportFinding): Content {
  const command = element("code", {}, `ownlint explain ${file}:${line}`);
  if (derivation === undefined)
    return (
      isUnexplained &&
      element("p", { class: "muted" }, "The report has no room for this derivation; ", command, " prints it.")
    );
  return disclosure({ class: "derivation" }, "Why this holds", () => [
    element("ul", {}, stepView(report, derivation, 0, `${file}:${line}`)),
    element("p", { class: "muted" }, "A step marked […] has further reasons; ", command, " prints them."),
  ]);
}

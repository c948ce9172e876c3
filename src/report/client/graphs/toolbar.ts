import { distinct, ranked } from "../../../graph/collections.ts";
import type { GraphKind } from "../../../graph/kinds.ts";
import { type Focus, focusable } from "../../../graph/views/focus.ts";
import { type Content, element, fill, select } from "../dom.ts";
import type { Report } from "../report.ts";
import { go, link, type Query } from "../route.ts";

const MOST_SUGGESTIONS = 20;
const DEPTHS = ["0", "1", "2", "3", "5"];

function breadcrumbs(report: Report, kind: GraphKind, focus: Focus | undefined, isWhole: boolean): HTMLElement {
  const names = distinct([focus?.module, focus?.holder, focus?.name].filter((name) => name !== undefined));
  const crumbs = names.map((name) => {
    const label = (report.classes.get(name) ?? report.fields.get(name))?.label ?? name;
    return element("li", {}, name === focus?.name ? element("b", {}, label) : link(kind, { focus: name }, label));
  });
  const root = element("li", {}, isWhole ? element("b", {}, "Everything") : link(kind, {}, "Everything"));
  return element("nav", { "aria-label": "Focus" }, element("ol", { class: "crumbs" }, root, crumbs));
}

function focusSearch(report: Report, kind: GraphKind): Content {
  const suggestions = element("datalist", { id: "names" });
  const input = element("input", {
    type: "search",
    list: "names",
    placeholder: "Focus on a name  ( / )",
    "aria-label": "Focus on a name",
  });
  let names: string[] | undefined;
  const matches = (): string[] => {
    names ??= focusable(report.data.atlas).map(({ name }) => name);
    const text = input.value.trim().toLowerCase();
    const found = text === "" ? [] : names.filter((name) => name.toLowerCase().includes(text));
    return ranked(found, (name) => (`.${name.toLowerCase()}`.endsWith(`.${text}`) ? 1000 : 0) - name.length).slice(
      0,
      MOST_SUGGESTIONS,
    );
  };
  input.addEventListener("input", () =>
    fill(
      suggestions,
      matches().map((value) => element("option", { value })),
    ),
  );
  input.addEventListener("change", () => input.value.trim() && go(kind, { focus: matches()[0] ?? input.value.trim() }));
  return [input, suggestions];
}

function pathChoice({ data: { atlas } }: Report, { from = "", to = "" }: Query): Content {
  const choices = (end: "from" | "to"): [string, string][] => [
    ["", "choose a field"],
    ...distinct(atlas.dependencies.map((dependency) => dependency[end]))
      .sort()
      .map((name): [string, string] => [name, name]),
  ];
  return (
    atlas.dependencies.length > 0 && [
      select("Paths from", choices("from"), from, (value) => go("depends", { from: value, to })),
      select("to", choices("to"), to, (value) => go("depends", { from, to: value })),
    ]
  );
}

export function toolbarView(report: Report, kind: GraphKind, query: Query, focus: Focus | undefined): HTMLElement {
  return element(
    "div",
    { class: "toolbar" },
    breadcrumbs(report, kind, focus, !query.focus && !(query.from && query.to)),
    kind === "depends" && !focus && pathChoice(report, query),
    focus &&
      select(
        "Depth",
        DEPTHS.map((depth) => [depth, depth]),
        query.depth ?? "1",
        (depth) => go(kind, { ...query, depth }),
      ),
    focusSearch(report, kind),
  );
}

// A dependency matrix of one cycle. In the order of the layers, the suggested cuts are just the cells above the diagonal.
import { plural } from "../../findings/names.ts";
import type { Ordering } from "../../graph/atlas.ts";
import { indexBy, ranked, sumOf } from "../../graph/collections.ts";
import { layersOf } from "../../graph/views/layers.ts";
import { type Content, element, fill, pagedList, select } from "./dom.ts";
import { excerpt, placeText } from "./excerpt.ts";
import type { Report } from "./report.ts";
import { go, link, type Query } from "./route.ts";

const MOST_ROWS = 160;
const ROWS_IN_VIEW = 22;
const CUTS_PER_PAGE = 15;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function edgeView(report: Report, edge: Ordering): Content {
  const { from, to, kind, weight } = edge;
  const [subject, object] = kind === "extends" ? [to, from] : [from, to];
  const named = (focus: string) => link("modules", { focus }, focus);
  const count = kind === "uses" && ` · ${plural(weight, "reference")}`;
  return [named(subject), ` ${kind} `, named(object), count, " ", placeText(edge), excerpt(report, edge)];
}

function cell(edges: Ordering[] | undefined, isDiagonal: boolean): HTMLElement {
  if (!edges) return element("td", { class: isDiagonal && "diagonal" });
  const weight = sumOf(edges, (edge) => edge.weight);
  const { from, to, isCut } = edges[0]!;
  const tone = isCut ? "cut" : `weight-${Math.min(3, Math.floor(Math.log10(weight)))}`;
  const title = `${from} → ${to}: ${plural(weight, "reference")}${isCut ? ", a suggested cut" : ""}`;
  return element("td", { class: tone, title }, weight < 1000 ? String(weight) : `${Math.round(weight / 1000)}k`);
}

/** One cell is in the tab order, and the arrow keys move it. */
function makeNavigable(body: HTMLTableSectionElement, onSelect: (row: number, column: number) => void): void {
  let current = body.rows[0]!.cells[1]!;
  current.tabIndex = 0;
  const positionOf = (target: HTMLTableCellElement) =>
    [(target.parentElement as HTMLTableRowElement).sectionRowIndex, target.cellIndex] as const;
  const choose = (target: HTMLTableCellElement | null | undefined): void => {
    if (target?.tagName !== "TD") return;
    current.removeAttribute("tabindex");
    current = target;
    current.tabIndex = 0;
    current.focus();
    const [row, column] = positionOf(current);
    onSelect(row, column - 1);
  };
  body.addEventListener("click", ({ target }) => choose((target as Element).closest("td")));
  body.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const [row, column] = positionOf(current);
    choose(body.rows[row + move[0]]?.cells[column + move[1]]);
  });
}

function matrixView(report: Report, names: string[], edges: Ordering[]): Content {
  const byPair = indexBy(edges, ({ from, to }) => [`${from}\n${to}`]);
  const rows = names.map((from, row) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, from, " ", element("b", {}, String(row + 1))),
      names.map((to) => cell(byPair.get(`${from}\n${to}`), from === to)),
    ),
  );
  const numbers = names.map((name, index) =>
    element("th", { scope: "col", title: name, "aria-label": name }, String(index + 1)),
  );
  const body = element("tbody", {}, rows);
  const chosen = element(
    "div",
    { class: "chosen", role: "status" },
    element("span", { class: "muted" }, "Click a cell, or move with the arrow keys."),
  );
  makeNavigable(body, (row, column) => {
    const found = byPair.get(`${names[row]}\n${names[column]}`);
    fill(
      chosen,
      found ? found.map((edge) => edgeView(report, edge)) : `${names[row]} does not need ${names[column]} directly.`,
    );
  });
  const head = element(
    "thead",
    {},
    element("tr", {}, element("th", { class: "corner" }, "row needs column →"), numbers),
  );
  const table = element("table", { class: "matrix", role: "grid", "aria-label": "Dependency matrix" }, head, body);
  const sizes: [string, string][] = [
    ["", "large, with counts"],
    ["compact", "small, to see it whole"],
  ];
  const size = select("Cells", sizes, "", (value) => table.classList.toggle("compact", value === "compact"));
  return element(
    "section",
    { class: "card" },
    names.length > ROWS_IN_VIEW && size,
    element("div", { class: "scroller" }, table),
    chosen,
  );
}

export function matrixPage(report: Report, query: Query): HTMLElement {
  const { cycles, orderings } = report.data.atlas;
  const heading = element("h1", {}, "Dependency matrix");
  const bySize = ranked([...cycles.keys()], (index) => cycles[index]!.length);
  const chosen = cycles[Number(query.cycle) - 1] ? Number(query.cycle) - 1 : bySize[0];
  if (chosen === undefined)
    return element(
      "div",
      { class: "column" },
      heading,
      element("p", { class: "card clean" }, `✓ The ${report.unit}s have no cycle`),
    );

  const members = new Set(cycles[chosen]);
  const edges = orderings.filter(({ from, to }) => members.has(from) && members.has(to));
  const cuts = ranked(
    edges.filter(({ isCut }) => isCut),
    ({ weight }) => -weight,
  );
  const cutsOf = indexBy(cuts, ({ from, to }) => [from, to]);
  const shown = new Set(ranked([...members], (name) => cutsOf.get(name)?.length ?? 0).slice(0, MOST_ROWS));
  const names = layersOf(
    [...members],
    edges.filter(({ isCut }) => !isCut),
  )
    .flat()
    .filter((name) => shown.has(name));
  const choices = bySize.map((index): [string, string] => [
    String(index + 1),
    `${plural(cycles[index]!.length, report.unit)}, with ${cycles[index]![0]}`,
  ]);
  return element(
    "div",
    { class: names.length > ROWS_IN_VIEW ? "column wide" : "column" },
    heading,
    element(
      "div",
      { class: "toolbar" },
      select("Cycle", choices, String(chosen + 1), (cycle) => go("matrix", { cycle })),
    ),
    element(
      "p",
      { class: "muted" },
      `A cell counts the references from its row's ${report.unit} to its column's. The lowest layers come first, so the `,
      element("span", { class: "cut" }, "framed cells"),
      " above the diagonal are the suggested cuts: without them, no cycle is left.",
      shown.size < members.size && ` Of ${members.size} members, the ${shown.size} with the most cuts are shown.`,
    ),
    matrixView(report, names, edges),
    element(
      "section",
      { class: "card related" },
      element("h2", {}, `${plural(cuts.length, "suggested cut")}, the lightest first`),
      pagedList(cuts, CUTS_PER_PAGE, (edge) => edgeView(report, edge)),
    ),
  );
}

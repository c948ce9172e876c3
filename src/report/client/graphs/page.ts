import { drawingOf } from "../../../graph/formats/drawing.ts";
import { DEFAULT_MOST_NODES, type GraphKind } from "../../../graph/kinds.ts";
import { type Focus, findFocus } from "../../../graph/views/focus.ts";
import { pictureOf, type View } from "../../../graph/views/index.ts";
import { UserError } from "../../../support/user-error.ts";
import { button, element, fill, prose } from "../dom.ts";
import type { Report } from "../report.ts";
import { go, link, type Query } from "../route.ts";
import { canvasOf, legendView } from "./canvas.ts";
import { panelView } from "./panel.ts";
import { toolbarView } from "./toolbar.ts";
import { Viewport } from "./viewport.ts";

/** A window holds fewer nodes than a page that is scrolled. */
const MOST_NODES: Record<GraphKind, number> = { ownership: 30, modules: DEFAULT_MOST_NODES, depends: 30 };
const KEYS =
  "Drag or use the arrow keys to pan. Scroll, + and − zoom, and 0 fits. Click a node, or press Enter on it, to look closer.";

function viewOf(kind: GraphKind, { focus, depth, from, to, nodes }: Query): View {
  const mostNodes = Number(nodes) > 0 ? Number(nodes) : MOST_NODES[kind];
  return { kind, focus, depth: Number(depth ?? 1), mostNodes, ...(from && to && { from, to }) };
}

function zoomButtons(viewport: Viewport): HTMLElement {
  return element(
    "div",
    { class: "zoom" },
    button({ "aria-label": "Zoom in" }, "+", () => viewport.zoom(1)),
    button({ "aria-label": "Zoom out" }, "−", () => viewport.zoom(-1)),
    button({}, "Fit", () => viewport.fit()),
  );
}

async function draw(stage: HTMLElement, report: Report, kind: GraphKind, query: Query): Promise<void> {
  const view = viewOf(kind, query);
  const drawing = drawingOf(pictureOf(report.data.atlas, view));
  const { title, notes, isAbridged } = drawing.getAttributes();
  // A module that is already in focus opens into its classes.
  const drillDown = (focus: string): void =>
    go(kind === "modules" && (focus === query.focus || report.classes.has(focus)) ? "ownership" : kind, { focus });
  const svg = await canvasOf(drawing, drillDown);
  const frame = element("div", { class: "frame", tabindex: 0, role: "group", "aria-label": `${title}. ${KEYS}` }, svg);
  const more = isAbridged &&
    drawing.someNode((_, data) => data.kind !== "package") && [
      " ",
      link(kind, { ...query, nodes: String(2 * view.mostNodes!) }, "Draw more"),
    ];
  const heading = element(
    "header",
    {},
    element("h1", {}, title),
    element("p", { class: "muted notes" }, notes.join(" "), more),
  );
  const keys = element("p", { class: "muted keys" }, KEYS);
  fill(stage, heading, drawing.order > 0 && [frame, element("footer", {}, legendView(drawing), keys)]);
  if (drawing.order > 0) heading.append(zoomButtons(new Viewport(frame, svg)));
}

function knownFocus(report: Report, name: string | undefined): Focus | undefined {
  try {
    return name === undefined ? undefined : findFocus(report.data.atlas, name);
  } catch {
    // The drawing says what is wrong with the name.
    return undefined;
  }
}

export function graphPage(report: Report, kind: GraphKind, query: Query): HTMLElement {
  const focus = knownFocus(report, query.focus);
  const stage = element(
    "section",
    { class: "stage card", "aria-busy": "true" },
    element("p", { class: "muted state" }, "Laying out…"),
  );
  // The layout blocks, so the page around it is shown first.
  setTimeout(async () => {
    try {
      if (stage.isConnected) await draw(stage, report, kind, query);
    } catch (error) {
      fill(
        stage,
        element(
          "p",
          { class: "state", role: "alert" },
          prose(error instanceof UserError ? error.message : String(error)),
        ),
      );
      if (!(error instanceof UserError)) throw error;
    } finally {
      stage.removeAttribute("aria-busy");
    }
  }, 20);
  return element(
    "div",
    { class: "graph-page" },
    toolbarView(report, kind, query, focus),
    stage,
    panelView(report, kind, focus),
  );
}

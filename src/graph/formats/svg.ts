import type { Picture } from "../picture.ts";
import { drawingOf } from "./drawing.ts";
import { layOut } from "./layout.ts";
import { legendOf } from "./looks.ts";
import { type Colour, darkColours, hex } from "./palette.ts";
import { SAMPLE, sampleOf } from "./samples.ts";
import { escapeMarkup, wrapped } from "./text.ts";

const MARGIN = 24;
const LINE_HEIGHT = 17;
/** About the mean width of a letter in a note. */
const LETTER_WIDTH = 6.2;
const LEGEND = { columnWidth: 350, rowHeight: 25 };

function text(content: string, x: number, y: number, size: number, colour: Colour, weight = "normal"): string {
  return `<text x="${x}" y="${y}" font-size="${size}" font-weight="${weight}" fill="${hex(colour)}">${escapeMarkup(content)}</text>`;
}

/** A page with the title and notes, the graph and its legend. It follows the viewer's light or dark setting. */
export async function formatSvg(picture: Picture): Promise<string> {
  const drawing = drawingOf(picture);
  const { title, notes } = drawing.getAttributes();
  const layout = await layOut(drawing);
  const inner = Math.ceil(Math.max(layout.width, 2 * LEGEND.columnWidth, title.length * 10));
  const noteLines = notes.flatMap((note) => wrapped(note, Math.floor(inner / LETTER_WIDTH), 40));
  const graphTop = MARGIN + 32 + noteLines.length * LINE_HEIGHT;
  const legendTop = Math.ceil(graphTop + layout.height) + 30;
  const legend = legendOf(drawing);
  const rows = Math.ceil(legend.length / Math.floor(inner / LEGEND.columnWidth));
  const [width, height] = [inner + 2 * MARGIN, legendTop + rows * LEGEND.rowHeight + MARGIN / 2];
  const entries = legend.map((look, index) => {
    const x = MARGIN + Math.floor(index / rows) * LEGEND.columnWidth;
    const y = legendTop + (index % rows) * LEGEND.rowHeight;
    return `<g transform="translate(${x} ${y})">${sampleOf(look)}${text(look.meaning!, SAMPLE.width + 8, 13, 11.5, "ink")}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica,Arial,sans-serif">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<style>@media (prefers-color-scheme:dark){${darkColours("")}}</style>`,
    `<rect width="${width}" height="${height}" fill="${hex("page")}"/>`,
    text(title, MARGIN, MARGIN + 14, 18, "ink", "bold"),
    ...noteLines.map((line, index) => text(line, MARGIN, MARGIN + 34 + index * LINE_HEIGHT, 12, "muted")),
    `<g transform="translate(${Math.round((width - layout.width) / 2)} ${graphTop})">\n${layout.markup}\n</g>`,
    `<path d="M${MARGIN} ${legendTop - 14}h${inner}" stroke="${hex("faint")}"/>`,
    ...entries,
    "</svg>\n",
  ].join("\n");
}

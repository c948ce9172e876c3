import { MultiDirectedGraph } from "graphology";
import gexf from "graphology-gexf";
import { expect, test } from "vitest";
import { formatPicture, GRAPH_FORMATS } from "../../src/graph/formats/index.ts";
import { newPicture } from "../../src/graph/picture.ts";
import { drawnTexts, edgesOf, graphOf, METERS, textOf, textsInSvg } from "./support.ts";

const AWKWARD = `</script>"q'\\N\\\\&amp;-->%%|#1;\\`;
const FILES = { "meter.mojave": METERS };

function awkwardPicture(text = AWKWARD) {
  const picture = newPicture("depends", text);
  picture.mergeAttributes({ notes: [text], boxes: [{ id: text, kind: "context", label: text }] });
  picture.addNode(text, { kind: "field", label: text, detail: text, box: text });
  picture.addNode("plain", { kind: "field", label: "plain" });
  picture.addEdge(text, "plain", { kind: "depends", label: text, detail: text, clause: text, symbol: "d1", weight: 1 });
  return picture;
}

/** The title, the note, the box, and the label and detail of the node and of the edge. */
const PLACES = 7;
const copiesIn = (texts) => texts.filter((text) => text === AWKWARD).length;

test("source text stays text in DOT", async () => {
  expect(copiesIn(await drawnTexts(await formatPicture(awkwardPicture(), "dot")))).toBe(PLACES);
});

test("source text stays text in SVG", async () => {
  const svg = await formatPicture(awkwardPicture(), "svg");
  expect(copiesIn(textsInSvg(svg))).toBe(PLACES);
  expect(svg).not.toContain("script>");
});

test("source text stays text in Mermaid", async () => {
  const mermaid = await formatPicture(awkwardPicture(), "mermaid");
  const lines = [...mermaid.matchAll(/"([^"]*)"/g)].flatMap(([, label]) => label.split("<br>"));
  expect(lines.join("")).not.toMatch(/[<>\\%|&]/);
  expect(copiesIn(lines.map((line) => line.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code))))).toBe(PLACES);
});

test("source text stays text in JSON and GEXF", async () => {
  const json = MultiDirectedGraph.from(JSON.parse(await formatPicture(awkwardPicture(), "json")));
  const parsed = gexf.parse(MultiDirectedGraph, await formatPicture(awkwardPicture(), "gexf"));
  for (const graph of [json, parsed]) expect(edgesOf(graph, "clause")).toEqual([`${AWKWARD} -> plain ${AWKWARD}`]);
});

test.each(GRAPH_FORMATS)("no control character reaches %s", async (format) => {
  expect(await formatPicture(awkwardPicture("a\u0000\u001b[2J\ud800b"), format)).not.toMatch(/[^\P{Cc}\n]|\p{Cs}/u);
});

test("GEXF holds the graph that JSON holds", async () => {
  const parsed = gexf.parse(MultiDirectedGraph, await textOf(FILES, { kind: "depends", format: "gexf" }));
  const names = ["kind", "clause", "guard", "mark", "line"];
  expect(edgesOf(parsed, ...names)).toEqual(edgesOf(await graphOf(FILES, { kind: "depends" }), ...names));
});

test.each(GRAPH_FORMATS)("the same input gives the same bytes of %s", async (format) => {
  expect(await textOf(FILES, { format })).toBe(await textOf(FILES, { format }));
});

test("the legend explains what is drawn, and nothing else", async () => {
  for (const format of ["svg", "dot"]) {
    const text = await textOf(FILES, { format });
    expect(text).toContain("readonly: may look, but not change");
    expect(text).not.toContain("inferred");
  }
});

test("Mermaid nests contexts and tells edges apart", async () => {
  expect(await textOf(FILES, { format: "mermaid" })).toMatchSnapshot();
});

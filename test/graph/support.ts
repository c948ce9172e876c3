import { instance } from "@viz-js/viz";
import { MultiDirectedGraph } from "graphology";
import graph from "../../src/jobs/graph.ts";
import { project } from "../support/project.ts";

const QUIET = { progress() {}, print() {} };

export function graphIn(cwd, options = {}) {
  return graph({ cwd, paths: [], cache: false, jobs: 1, ...options }, QUIET);
}

export async function textOf(files, { configuration, ...options } = {}) {
  return (await graphIn(project(files, configuration), options)).text;
}

/** What `--format json` prints, read back by graphology. */
export async function graphOf(files, options = {}) {
  return MultiDirectedGraph.from(JSON.parse(await textOf(files, { format: "json", ...options })));
}

/** Each edge as `source -> target` and those of the named attributes that it has. */
export function edgesOf(graph, ...names) {
  return graph
    .mapEdges((_, data, source, target) =>
      [source, "->", target, ...names.flatMap((name) => (data[name] === true ? name : (data[name] ?? [])))].join(" "),
    )
    .sort();
}

const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&" };

export function textsInSvg(svg) {
  return [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) =>
    text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCharCode(code)),
  );
}

/** The texts that Graphviz draws for some DOT. */
export async function drawnTexts(dot) {
  return textsInSvg((await instance()).renderString(dot, { format: "svg" }));
}

/** Java packages from `{ package: [the packages that it uses] }`, with one reference for each time a package is named. */
export function packages(uses) {
  return Object.fromEntries(
    Object.entries(uses).map(([name, used]) => [
      `${name.replaceAll(".", "/")}/Unit.java`,
      `package ${name}; public class Unit { ${used.map((other, index) => `${other}.Unit field${index};`).join(" ")} }`,
    ]),
  );
}

export const METERS = `module METER;
public class Gear {
  public int teeth;
  public Gear next;
  public abstract Int ratio;
  public def ratio by 0;
  public depends ratio on {Y.teeth | Y = this};
  public depends ratio on {Y.ratio | Y = $(this.next)};
}
public class Meter {
  public rep<this> Gear drive;
  public readonly Gear spare;
  public abstract Int reading;
  public def reading by 0;
  public depends reading on {Y.drive | Y = this};
  public depends reading on {Y.ratio | Y = $(this.drive)};
  public depends reading on {Y.next | Y = $(this.spare)};
}
`;

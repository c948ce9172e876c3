import { extname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { formatOfFile, GRAPH_FORMATS, type GraphFormat } from "../../graph/formats/index.ts";
import { DEFAULT_MOST_NODES, GRAPH_KINDS } from "../../graph/kinds.ts";
import type { GraphRequest } from "../../jobs/graph.ts";
import { UserError } from "../../support/user-error.ts";
import { positiveInteger, requestOf, withAnalysisOptions } from "../options.ts";
import { deliver, notify, perform } from "../terminal.ts";

type GraphOptions = Omit<GraphRequest, "cwd" | "paths"> & { output?: string };

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 0 or more.");
  return Number(text);
}

/** DOT in a file named `graph.png` would help no one. */
function formatFor({ format, output = "" }: GraphOptions): GraphFormat | undefined {
  const chosen = format ?? formatOfFile(output);
  if (chosen !== undefined || extname(output) === "") return chosen;
  throw new UserError(
    `cannot tell the format from \`${output}\`; end it in .svg, .dot, .mmd, .json or .gexf, or give --format`,
  );
}

export function addGraph(program: Command): void {
  const command = program
    .command("graph")
    .description("draw ownership, the order of modules, or the dependencies of fields")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .addOption(new Option("--kind <kind>", "what to draw (default: ownership)").choices(GRAPH_KINDS))
    .addOption(
      new Option("--format <format>", "the output format (default: by the file's extension, or dot)").choices(
        GRAPH_FORMATS,
      ),
    )
    .option("-o, --output <file>", "write the graph to this file")
    .option("--focus <name>", "draw only this module, package, class or field, and its neighbours")
    .option("--depth <count>", "how many edges to follow from the focus (default: 1)", wholeNumber)
    .option("--collapse", "draw packages in place of their classes (default: where a drawing is large)")
    .option("--no-collapse", "draw everything, however large")
    .option(
      "--max-nodes <count>",
      `the most nodes to draw (default: ${DEFAULT_MOST_NODES}; no limit for json and gexf)`,
      positiveInteger,
    )
    .option("--no-reduce", "modules: keep the edges that longer paths imply")
    .option("--from <field>", "depends: with --to, the paths between two fields and their regular expression")
    .option("--to <field>", "depends: where the paths end")
    .option("--baseline <file>", "mark only findings that this file does not accept")
    .option("--no-baseline", "disregard the configured baseline");
  withAnalysisOptions(command).action(async (paths: string[], options: GraphOptions) => {
    const request = { ...requestOf(paths, options), format: formatFor(options) };
    const { text, notices, isComplete } = await perform<typeof import("../../jobs/graph.ts")>("graph", request);
    process.exitCode = isComplete ? 0 : 1;
    deliver(text, options.output);
    for (const notice of notices) notify(notice);
  });
}

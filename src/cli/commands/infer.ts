import { type Command, Option } from "commander";
import { plural } from "../../findings/names.ts";
import type { Inference } from "../../infer/infer.ts";
import { writeAtomically } from "../../workspace/files.ts";
import { applyRewrites, prepareRewrite, type Rewrite } from "../../workspace/rewrite.ts";
import { type AnalysisOptions, requestOf, withProgramOptions } from "../options.ts";
import { notify, perform } from "../terminal.ts";

interface InferOptions extends AnalysisOptions {
  write?: boolean;
  output?: string;
}

/** `patch` and Git take a file with zero bytes for binary. */
function isWide({ encoding }: Rewrite): boolean {
  return /^utf-(16|32)/.test(encoding.charset);
}

async function printDiff(rewrites: Rewrite[], { files }: Inference, output: string | undefined): Promise<void> {
  const { unifiedDiff } = await import("../../infer/patch.ts");
  const parts = rewrites.map((rewrite, index) => {
    const { path, before, after } = rewrite;
    if (!isWide(rewrite)) return unifiedDiff(path, before, after);
    notify(`${path} is ${rewrite.encoding.charset}: its diff is for reading, and only --write can apply it`);
    return unifiedDiff(path, Buffer.from(files[index]!.before), Buffer.from(files[index]!.after));
  });
  if (output === undefined || output === "-") process.stdout.write(Buffer.concat(parts));
  else writeAtomically(process.cwd(), output, Buffer.concat(parts));
}

function summary({ files, fields, methods }: Inference, written: boolean): string {
  if (files.length === 0) return "nothing to propose";
  const counts = `${plural(fields, "rep field")} and ${plural(methods, "pure method")} in ${plural(files.length, "file")}`;
  return written ? `marked ${counts}` : `proposed ${counts}; --write applies them`;
}

export function addInfer(program: Command): void {
  const command = program
    .command("infer")
    .description("propose rep and pure modifiers for Java, as a diff of JML comments")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .option("--write", "change the files instead of printing the diff")
    .addOption(new Option("-o, --output <file>", "write the diff to this file").conflicts("write"));
  withProgramOptions(command).action(async (paths: string[], options: InferOptions) => {
    const inference = await perform<typeof import("../../jobs/infer.ts")>("infer", requestOf(paths, options));
    const rewrites = inference.files.map((change) => prepareRewrite(process.cwd(), change));
    if (options.write) applyRewrites(process.cwd(), rewrites);
    else await printDiff(rewrites, inference, options.output);
    for (const path of inference.skipped)
      notify(`skipped ${path}, which cannot be read in full; \`ownlint check\` says why`);
    notify(summary(inference, options.write === true));
  });
}

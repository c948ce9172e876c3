import { build } from "esbuild";

/** Bundles the script and the style sheet that every report embeds. */
export async function bundleReportClient(): Promise<void> {
  await build({
    entryPoints: [
      { in: "src/report/client/main.ts", out: "script" },
      { in: "src/report/client/styles/all.css", out: "style" },
    ],
    outdir: "dist/report",
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    // Graphviz's WebAssembly is a string, which escapes would make twice as long.
    charset: "utf8",
    legalComments: "eof",
  });
}

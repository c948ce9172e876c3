import { appendFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesOf } from "./notices.ts";

/** Bundles the script and the style sheet that every report embeds. */
export async function bundleReportClient(): Promise<void> {
  const { metafile } = await build({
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
    metafile: true,
  });
  // A page's line ends are normalized before its script is hashed.
  appendFileSync("dist/report/script.js", `/*!\n${noticesOf(metafile).replaceAll("\r", "")}*/\n`);
}

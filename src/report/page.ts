import { createHash } from "node:crypto";
import { darkColours } from "../graph/formats/palette.ts";
import { escapeMarkup } from "../graph/formats/text.ts";
import { readPackageFile } from "../support/package-files.ts";
import { DATA_ELEMENT, encodeData, type ReportData } from "./data.ts";

const bundled = (name: string): string => readPackageFile(`dist/report/${name}`);

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** One HTML file. Its policy lets only its own script and style run, and lets it load nothing. */
export function reportPage(data: ReportData): string {
  // `<!--` would change how HTML finds the end of a script. It occurs in strings and patterns alone.
  const script = bundled("script.js").replaceAll("<!--", "\\x3c!--");
  const style = bundled("style.css") + darkColours(".dark");
  const policy = `default-src 'none'; script-src ${hashOf(script)} 'wasm-unsafe-eval'; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(data.title)} · ownlint report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. <code>ownlint check</code> prints the same findings as text.</noscript>
<script type="application/json" id="${DATA_ELEMENT}">${encodeData(data)}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

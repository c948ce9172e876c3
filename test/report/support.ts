import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { METERS, packages } from "../graph/support.ts";

export const AWKWARD = String.raw`</script><!-- <script><img src=x> \"q\" \\ $& `;

export const PROGRAM = {
  ...packages({ front: ["back", "back"], back: ["front"] }),
  "meter.mojave": METERS,
  "shop/Till.java": `package shop;
public class Till {
  private final int[] coins = new int[8];
  private final char[] code = new char[4];
  public int[] coins() { String note = "${AWKWARD}"; return coins; }
  public char[] code() { return code; }
}
`,
};

/** `CHROMIUM` names a browser that is not on the path. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
}

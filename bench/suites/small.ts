import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { javac } from "../java-sources.ts";
import { medians, newFolder, ownlint, type Row } from "../measure.ts";

const RUNS = 15;
const SOURCE = `import java.util.*;

public class Basket {
  private final List<String> items = new ArrayList<>();

  public void add(String item) { items.add(item); }
  public List<String> items() { return items; }
  public int letters() {
    int total = 0;
    for (String item : items) total += item.length();
    return total;
  }
}
`;

export function smallFile(): Row[] {
  const folder = newFolder("small");
  writeFileSync(join(folder, "Basket.java"), SOURCE);
  const { ours, peer } = medians(
    RUNS,
    () => ownlint(["check", "--no-cache", "Basket.java"], folder),
    () => javac(folder, ["Basket.java"]),
  );
  return [{ work: "one small file", ours, peer: "javac", peerSeconds: peer.seconds, target: 0.6 }];
}

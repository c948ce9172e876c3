import { expectFindings } from "../../support/analysis.ts";

const IMPORTS = ["nio", "util", "util.concurrent", "util.concurrent.atomic", "util.function", "util.stream"]
  .map((name) => `import java.${name}.*;`)
  .join(" ");

/** A public class `Shop` with these members. */
export function shop(members) {
  return { "shop/Shop.java": `package shop; ${IMPORTS}\npublic class Shop {${members}\n}\n` };
}

export function expectLeaks(members, configuration?) {
  return expectFindings(shop(members), { select: "leak", configuration });
}

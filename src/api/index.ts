import { resolve } from "node:path";
import { publicResults } from "../findings/formats/json.ts";
import { runJob } from "../jobs/job.ts";
import { validated } from "./options.ts";
import type * as Api from "./ownlint.d.ts";

function requestOf<Options extends Api.Options>(options: Options) {
  return { ...options, cwd: resolve(options.cwd ?? "."), paths: options.paths ?? [] };
}

export const check: typeof Api.check = async (options = {}) =>
  publicResults(await runJob<typeof import("../jobs/check.ts")>("check", requestOf(validated("check", options))));

export const verify: typeof Api.verify = async (options = {}) => {
  const result = await runJob<typeof import("../jobs/verify.ts")>("verify", requestOf(validated("verify", options)));
  return { ...publicResults(result), methods: result.methods ?? [] };
};

export const graph: typeof Api.graph = async (options = {}) =>
  (await runJob<typeof import("../jobs/graph.ts")>("graph", requestOf(validated("graph", options)))).text;

import { Language, Parser } from "web-tree-sitter";
import { packageFile } from "../../support/package-files.ts";

export type Grammar = "java" | "mojave" | "jml";

/** The runtime's heap, in pages of 64 KiB. We supply it so that `flatten` can read trees in place. */
export const parserMemory = new WebAssembly.Memory({ initial: 512, maximum: 32768 });

let runtime: Promise<void> | undefined;
const parsers = new Map<Grammar, Promise<Parser>>();

async function createParser(grammar: Grammar): Promise<Parser> {
  runtime ??= Parser.init({ wasmMemory: parserMemory });
  await runtime;
  return new Parser().setLanguage(await Language.load(packageFile(`dist/grammars/tree-sitter-${grammar}.wasm`)));
}

/** The thread's one parser for a grammar, loaded on first use. */
export function parserFor(grammar: Grammar): Promise<Parser> {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

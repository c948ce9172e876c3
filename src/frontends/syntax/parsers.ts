import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser } from "web-tree-sitter";
import { packageFile } from "../../support/package-files.ts";

export type Grammar = "java" | "mojave" | "jml";

/** The runtime's heap, in pages of 64 KiB. We supply it so that trees can be read in place. */
export const parserMemory = new WebAssembly.Memory({ initial: 640, maximum: 32768 });

/** The runtime's own stack has 64 KiB. Long ambiguous input overruns that unnoticed, and corrupts the heap. */
const STACK_BYTES = 32 << 20;

let runtime: Promise<void> | undefined;
const parsers = new Map<Grammar, Promise<Parser>>();

async function startRuntime(): Promise<void> {
  const path = createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm");
  let stackPointer: WebAssembly.Global | undefined;
  const options = {
    wasmMemory: parserMemory,
    instantiateWasm(imports: WebAssembly.Imports, receive: (...loaded: unknown[]) => void): void {
      stackPointer = imports.env!.__stack_pointer as WebAssembly.Global;
      const module = new WebAssembly.Module(readFileSync(path));
      receive(new WebAssembly.Instance(module, imports), module);
    },
  };
  await Parser.init(options);
  // The runtime has added its exports to the options.
  const { _malloc: allocate } = options as unknown as { _malloc(bytes: number): number };
  stackPointer!.value = (allocate(STACK_BYTES) + STACK_BYTES) & ~15;
}

async function createParser(grammar: Grammar): Promise<Parser> {
  runtime ??= startRuntime();
  await runtime;
  return new Parser().setLanguage(await Language.load(packageFile(`dist/grammars/tree-sitter-${grammar}.wasm`)));
}

/** The thread's one parser for a grammar, loaded on first use. */
export function parserFor(grammar: Grammar): Promise<Parser> {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

let words = new Int32Array(0);

/** The heap in 32-bit words. Any call into the runtime may grow it, which empties the view. */
export function heapWords(): Int32Array {
  if (words.length === 0) words = new Int32Array(parserMemory.buffer);
  return words;
}

/** The address of the C structure behind a web-tree-sitter object. */
export function addressOf(handle: object): number {
  return (handle as { 0: number })[0];
}

import type { Language } from "web-tree-sitter";
import { interned } from "../../support/interned.ts";
import { addressOf, parserMemory } from "./parsers.ts";

/** What `flatten` needs of a grammar, copied out of its `TSLanguage`. */
export interface GrammarTables {
  typeNames: string[];
  fieldNames: string[];
  /** The number that stands for `ERROR`. */
  errorSymbol: number;
  /** By symbol, 1 for a token that is left out of the tree unless it fills a field. */
  omitted: Uint8Array;
  /** The tables below have this many entries for each production, one for each child. */
  stride: number;
  aliases: Uint16Array;
  fields: Uint8Array;
}

/** Where `TSLanguage` has its members, in 32-bit words (tree-sitter's parser.h). */
const LANGUAGE = { productionCount: 7, stride: 9, fieldSlices: 16, fieldEntries: 17, aliases: 21 };

export function readGrammarTables(language: Language, omittedTokens: readonly string[] = []): GrammarTables {
  const { buffer } = parserMemory;
  const header = new Uint32Array(buffer, addressOf(language), LANGUAGE.aliases + 1);
  const productions = header[LANGUAGE.productionCount]!;
  const stride = header[LANGUAGE.stride]! & 0xffff;

  const fields = new Uint8Array(productions * stride);
  const slices = new Uint16Array(buffer, header[LANGUAGE.fieldSlices], productions * 2);
  const entries = new DataView(buffer, header[LANGUAGE.fieldEntries]);
  for (let production = 0; production < productions && language.fieldCount > 0; production++) {
    const first = slices[production * 2]!;
    for (let entry = first + slices[production * 2 + 1]! - 1; entry >= first; entry--) {
      const inherited = entries.getUint8(entry * 4 + 3) !== 0;
      if (!inherited)
        fields[production * stride + entries.getUint8(entry * 4 + 2)] = entries.getUint16(entry * 4, true);
    }
  }

  const typeNames = Array.from({ length: language.nodeTypeCount }, (_, symbol) =>
    interned(language.nodeTypeForId(symbol) ?? ""),
  );
  const errorSymbol = typeNames.push("ERROR") - 1;
  return {
    typeNames,
    fieldNames: Array.from(language.fields, (name) => interned(name ?? "")),
    errorSymbol,
    omitted: Uint8Array.from(typeNames, (name, symbol) =>
      Number(omittedTokens.includes(name) && !language.nodeTypeIsNamed(symbol)),
    ),
    stride,
    aliases: new Uint16Array(buffer, header[LANGUAGE.aliases], productions * stride).slice(),
    fields,
  };
}

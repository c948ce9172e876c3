import type { Comment, SourceUnit } from "../../program/model/index.ts";
import { parserFor } from "../syntax/parsers.ts";
import { Assembler } from "./assembler.ts";
import { findRuns } from "./comments.ts";
import { phraseTypeOf } from "./parse.ts";
import { readPhrases } from "./phrases.ts";
import { findSites } from "./sites.ts";

/** Reads the JML among a Java file's comments and attaches it to the file's model, which is not yet resolved. */
export async function attachJml(unit: SourceUnit, text: string, comments: Comment[]): Promise<void> {
  if (comments.length === 0) return;
  const parser = await parserFor("jml");
  const runs = findRuns(text, comments, (word) => phraseTypeOf(parser, word) !== undefined);
  if (runs.length === 0) return;
  for (const site of findSites(unit, runs)) {
    const phrases = readPhrases(parser, site.run);
    const assembler = new Assembler(parser, unit, site);
    for (const phrase of phrases) assembler.add(phrase);
    assembler.finish();
    if (phrases.some((phrase) => phrase.role !== "fault" || phrase.intent !== "unknown")) unit.annotated = true;
  }
}

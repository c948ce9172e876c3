import type { Extractor } from "../extractor.ts";

export const bookExtractors: Extractor[] = [];

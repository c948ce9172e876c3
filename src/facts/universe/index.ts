import type { Extractor } from "../extractor.ts";

export const universeExtractors: Extractor[] = [];

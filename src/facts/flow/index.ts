import type { Extractor } from "../extractor.ts";

export const flowExtractors: Extractor[] = [];

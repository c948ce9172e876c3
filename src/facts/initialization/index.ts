import type { Extractor } from "../extractor.ts";

export const initializationExtractors: Extractor[] = [];

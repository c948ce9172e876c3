import type { Extractor } from "../extractor.ts";

export const specificationExtractors: Extractor[] = [];

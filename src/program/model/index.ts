export type * from "./declarations.ts";
export type * from "./expressions.ts";
export type * from "./mojave.ts";
export * from "./source.ts";
export type * from "./specifications.ts";
export type * from "./statements.ts";
export type * from "./types.ts";
export * from "./walk.ts";

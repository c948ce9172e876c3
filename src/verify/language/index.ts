export * from "./commands.ts";
export * from "./operations.ts";
export * from "./shapes.ts";
export * from "./terms.ts";

import type { Command } from "commander";

export function addInfer(_program: Command): void {}

import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";

function copyGrammars(): void {
  mkdirSync("dist/grammars", { recursive: true });
  const java = "node_modules/tree-sitter-java-orchard";
  copyFileSync(`${java}/tree-sitter-java_orchard.wasm`, "dist/grammars/tree-sitter-java.wasm");
  copyFileSync(`${java}/LICENSE`, "dist/grammars/tree-sitter-java.LICENSE");
  for (const name of existsSync("tree-sitter-mojave") ? readdirSync("tree-sitter-mojave") : []) {
    const wasm = `tree-sitter-mojave/${name}/tree-sitter-${name}.wasm`;
    if (existsSync(wasm)) copyFileSync(wasm, `dist/grammars/tree-sitter-${name}.wasm`);
  }
}

rmSync("dist", { recursive: true, force: true });
copyGrammars();

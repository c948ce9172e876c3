import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { didYouMean } from "../support/suggest.ts";
import { UserError } from "../support/user-error.ts";
import { relativePath } from "./files.ts";

const FILE_NAME = "ownlint.config.json";

export interface Layer {
  name: string;
  packages: string[];
  mayUse?: string[];
}

/** What schemas/configuration.schema.json describes. */
export interface Settings {
  paths?: string[];
  exclude?: string[];
  checkGenerated?: boolean;
  rules?: Record<string, "error" | "warning" | "off">;
  modules?: Record<string, string[]>;
  layers?: Layer[];
  library?: { mutable?: string[]; immutable?: string[]; copying?: string[]; pure?: string[] };
  annotationPackages?: string[];
  strictUpdates?: boolean;
  customRules?: string[];
  baseline?: string;
}

/** The settings, with `paths`, `customRules` and `baseline` made relative to the working folder. */
export interface Configuration extends Settings {
  /** As it is shown; absent where there is no file. */
  file?: string;
  /** Absolute. */
  folder: string;
}

/** The nearest file at or above the folder, within its repository. */
function findFile(folder: string): string | undefined {
  const file = join(folder, FILE_NAME);
  if (existsSync(file)) return file;
  return existsSync(join(folder, ".git")) || folder === dirname(folder) ? undefined : findFile(dirname(folder));
}

function checkLayers(file: string, layers: Layer[]): void {
  const names = layers.map(({ name }) => name);
  for (const [index, { name, mayUse = [] }] of layers.entries()) {
    if (names.indexOf(name) < index)
      throw new UserError(`${file}: \`layers[${index}].name\`: there are two layers named \`${name}\``);
    const unknown = mayUse.find((used) => !names.includes(used));
    if (unknown !== undefined) {
      throw new UserError(
        `${file}: \`layers[${index}].mayUse\`: there is no layer \`${unknown}\`${didYouMean(unknown, names)}`,
      );
    }
  }
}

export async function loadConfiguration(cwd: string, named: string | undefined): Promise<Configuration> {
  const path = named === undefined ? findFile(cwd) : resolve(cwd, named);
  if (path === undefined) return { folder: cwd };
  const file = relativePath(cwd, path);
  const folder = dirname(path);
  const { readJsonFile } = await import("./json-file.ts");
  const settings = await readJsonFile<Settings>(cwd, file, "configuration");
  checkLayers(file, settings.layers ?? []);
  const rebase = (relative: string) => relativePath(cwd, resolve(folder, relative));
  return {
    ...settings,
    file,
    folder,
    paths: settings.paths?.map(rebase),
    customRules: settings.customRules?.map(rebase),
    baseline: settings.baseline && rebase(settings.baseline),
  };
}

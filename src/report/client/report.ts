import type { AtlasClass, AtlasField } from "../../graph/atlas.ts";
import { byName, distinct, indexBy } from "../../graph/collections.ts";
import type { ReportData, SourceLine } from "../data.ts";

/** The embedded data, with the indexes that several pages need. */
export class Report {
  readonly classes: Map<string, AtlasClass>;
  readonly fields: Map<string, AtlasField>;
  private readonly sources: Map<string, SourceLine[]>;
  private readonly findingsBySubject: Map<string, number[]>;

  constructor(readonly data: ReportData) {
    const { atlas, findings, sources } = data;
    this.classes = byName(atlas.classes);
    this.fields = byName(atlas.fields);
    this.sources = new Map(sources);
    const classesOfFile = indexBy(atlas.classes, ({ file }) => [file]);
    this.findingsBySubject = indexBy(findings.keys(), (index) => {
      const { subjects } = atlas.marks[index]!;
      const inFile = classesOfFile.get(findings[index]!.file)?.map(({ module }) => module) ?? [];
      const modules = distinct(inFile).length === 1 ? inFile : [];
      return distinct([...subjects.flatMap((name) => this.withContainers(name)), ...modules]);
    });
  }

  /** A field, its class and their module, as far as `name` has them. */
  private withContainers(name: string): string[] {
    const field = this.fields.get(name);
    if (field) return [name, field.holder, field.module];
    const module = this.classes.get(name)?.module;
    return module === undefined ? [name] : [name, module];
  }

  /** The indexes of the findings in or about a module, class or field. */
  findingsOf(name: string): number[] {
    return this.findingsBySubject.get(name) ?? [];
  }

  sourceLine(file: string, line: number): SourceLine | undefined {
    return this.sources.get(file)?.find(([number]) => number === line);
  }

  /** What the program's modules are called. */
  get unit(): "package" | "module" {
    return this.data.atlas.modules.every(({ kind }) => kind === "package") ? "package" : "module";
  }
}

import type { ProgramData, RelationData, Stratum } from "../ir.ts";

/** What all databases of a program share. */
export class Program {
  readonly relations: ReadonlyMap<string, RelationData>;
  private readonly data: ProgramData;
  private readonly strata = new Map<number, Stratum>();

  constructor(data: ProgramData) {
    this.data = data;
    this.relations = new Map(data.relations.map((relation) => [relation.name, relation]));
  }

  relation(name: string): RelationData {
    const relation = this.relations.get(name);
    if (!relation) throw new Error(`the Datalog program declares no relation \`${name}\``);
    return relation;
  }

  stratumOf(relation: string): Stratum {
    const index = this.relation(relation).stratum;
    if (!this.strata.has(index)) this.strata.set(index, JSON.parse(this.data.strata[index]!));
    return this.strata.get(index)!;
  }

  /** The relations and all that they are computed from, leaving out those that are `settled`. */
  closure(relations: Iterable<string>, settled?: (relation: string) => boolean): Set<string> {
    const reached = new Set(relations);
    for (const name of reached) {
      for (const dependency of this.relation(name).dependencies) if (!settled?.(dependency)) reached.add(dependency);
    }
    return reached;
  }
}

import { has, type Member, Modifier, type SourceUnit, type TypeDeclaration } from "../model/index.ts";

/** One class header or member of an outline. */
export interface Entry {
  /** The name by which other files reach it. */
  name: string;
  /** All that its meaning depends on within its file. */
  text: string;
  /** The names that stand in that text. */
  mentions: Set<string>;
  /** Whether a change to it changes the meaning of the entries that mention it: a class, or a constant. */
  spreads: boolean;
}

const textOf = (part: object): string => JSON.stringify(part);

const NAME_VALUE = /"name":"([^"]*)"/g;

function entryOf(name: string, spreads: boolean, text: string): Entry {
  return {
    name,
    spreads,
    text,
    mentions: new Set([...text.matchAll(NAME_VALUE)].flatMap(([, names]) => names!.split("."))),
  };
}

/** Lambdas and record patterns depend on members that they do not name, so these count as part of the class. */
function shapesItsClass(member: Member, type: TypeDeclaration): boolean {
  if (member.kind === "method") return type.form === "interface" && !has(member, Modifier.static);
  return member.kind === "field" && type.form === "record" && !has(member, Modifier.static);
}

function classEntries(type: TypeDeclaration, around: string): Entry[] {
  const header = around + textOf({ ...type, members: [] });
  const shape = type.members.filter((member) => shapesItsClass(member, type)).map(textOf);
  const members = type.members.flatMap((member): Entry[] => {
    if (member.kind === "type") return classEntries(member, header);
    if (member.kind !== "field" && member.kind !== "method") return [];
    const name = member.kind === "method" && member.form === "constructor" ? type.name : member.name;
    return [entryOf(name, member.kind === "field" && member.initializer !== undefined, header + textOf(member))];
  });
  return [entryOf(type.name, true, header + shape.join()), ...members];
}

/** The parts of an outline, cut so that an edit changes as few as it can. */
export function entriesOf({ path, modules }: SourceUnit): Entry[] {
  return modules.flatMap(({ name, imports, members }) =>
    members
      .flatMap((member) => (member.kind === "type" ? classEntries(member, JSON.stringify([path, name])) : []))
      .map((entry) => {
        const used = imports.filter(
          ({ form, name }) => !form.endsWith("single") || entry.mentions.has(name.slice(name.lastIndexOf(".") + 1)),
        );
        return entryOf(entry.name, entry.spreads, entry.text + used.map(textOf).join());
      }),
  );
}

/** The entries of the names that mean something else after the edit. The order of overloads counts. */
export function changedEntries(before: Entry[], after: Entry[]): Entry[] {
  const meanings = (entries: Entry[]): Map<string, string> => {
    const texts = new Map<string, string>();
    for (const { name, text } of entries) texts.set(name, (texts.get(name) ?? "") + text);
    return texts;
  };
  const [earlier, later] = [meanings(before), meanings(after)];
  const differing = [...before, ...after].filter(({ name }) => earlier.get(name) !== later.get(name));
  // A class shares its name with its constructors, but a change to one of those leaves its subclasses' meaning alone.
  const [earlierSpreading, laterSpreading] = [before, after].map((entries) =>
    meanings(entries.filter(({ spreads }) => spreads)),
  );
  return differing.filter(({ name, spreads }) => !spreads || earlierSpreading!.get(name) !== laterSpreading!.get(name));
}

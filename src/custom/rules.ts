// Users' own rules: each `.output` relation of a user's file is a rule, and its comment is the message.
import type { CompiledProgram, RelationSchema } from "../datalog/api.ts";
import { extend } from "../datalog/compile.ts";
import { anchorOf, fill, isOfType, sentencesOf, statement } from "../explain/sentence.ts";
import type { Diagnosis } from "../findings/finding.ts";
import type { RulePage } from "../findings/pages.ts";
import type { ReportContext, Reporter } from "../findings/reporter.ts";
import { UserError } from "../support/user-error.ts";

/** The instance in rules/public.dl. */
const PUBLIC_PREFIX = "code.";
const HELP_PREFIX = /^Help:\s*/;

export interface CustomRules {
  program: CompiledProgram;
  reporters: Reporter<string>[];
  pages: Map<string, RulePage>;
}

/** Each file is a program of its own, so its relations clash with no other's. */
export function withCustomRules(
  base: CompiledProgram,
  paths: readonly string[],
  read: (path: string) => string,
): CustomRules {
  const visible = [...base.relations.keys()].filter((name) => name.startsWith(PUBLIC_PREFIX));
  const reporters: Reporter<string>[] = [];
  const pages = new Map<string, RulePage>();
  const definedIn = new Map<string, string>();
  let program = base;
  for (const path of new Set(paths)) {
    const known = program.relations.size;
    program = extend(program, visible, path, read);
    for (const schema of outputsOf([...program.relations.values()].slice(known), path)) {
      const rule = `custom/${localName(schema).replace(/[._]/g, "-")}`;
      if (definedIn.has(rule)) throw new UserError(`${path}: \`${rule}\` is already defined in ${definedIn.get(rule)}`);
      definedIn.set(rule, path);
      pages.set(rule, pageOf(rule, schema, path));
      reporters.push({ rule, reads: [schema.name], report: (context) => diagnoses(schema, context) });
    }
  }
  return { program, reporters, pages };
}

function localName({ name }: RelationSchema): string {
  return name.slice(name.indexOf(".") + 1);
}

function outputsOf(relations: RelationSchema[], path: string): RelationSchema[] {
  for (const schema of relations) {
    const fault = faultOf(schema);
    if (fault) throw new UserError(`${path}: \`${localName(schema)}\` ${fault}`);
  }
  const outputs = relations.filter(({ output }) => output);
  if (outputs.length > 0) return outputs;
  throw new UserError(`${path} defines no rule; mark the relation that holds its findings with \`.output\``);
}

function faultOf({ input, output, columns, comment }: RelationSchema): string | undefined {
  if (input) return "is an `.input`, which nothing would fill; write its facts in the file";
  if (!output) return undefined;
  if (!columns[0] || !isOfType(columns[0], "Node")) {
    return "needs a first column of type `Node`, the place of the finding; `code.place` gives a declaration's";
  }
  return comment ? undefined : "needs a `//` comment directly above its `.decl`; the first sentence is the message";
}

/** The first sentence is the message, those from `Help:` on are the help, and those between are notes. */
function wordingOf({ comment }: RelationSchema): { message: string; notes: string[]; help: string } {
  const [message = "", ...details] = sentencesOf(comment);
  const firstHelp = details.findIndex((sentence) => HELP_PREFIX.test(sentence));
  const notes = firstHelp < 0 ? details : details.slice(0, firstHelp);
  return { message, notes, help: details.slice(notes.length).join(" ").replace(HELP_PREFIX, "") };
}

function pageOf(rule: string, schema: RelationSchema, path: string): RulePage {
  const { message, notes, help } = wordingOf(schema);
  const sections = {
    "What it reports": message,
    "Why it matters": notes.join(" "),
    "How to fix it": help,
    Source: `\`${localName(schema)}\` in ${path}`,
  };
  const blocks = Object.entries(sections).flatMap(([heading, text]) => (text ? [`## ${heading}`, text] : []));
  return { markdown: [`# ${rule}`, ...blocks].join("\n\n"), summary: message };
}

function diagnoses(schema: RelationSchema, context: ReportContext): Diagnosis[] {
  const { name: relation, columns } = schema;
  const { message, notes, help } = wordingOf(schema);
  return context.rows(relation).map((tuple) => {
    const at = tuple[0] as number;
    if (at < 0) throw new UserError(`\`${localName(schema)}\` has a row whose place, ${at}, is no node`);
    const words = (text: string) => statement({ ...schema, comment: text }, tuple, context);
    const related = columns.flatMap((column, index) => {
      const at = index > 0 && isOfType(column, "Node") ? anchorOf(column, tuple[index], context) : undefined;
      return at === undefined ? [] : { at, message: column.name.replaceAll("_", " ") };
    });
    return {
      at,
      message: words(message),
      notes: notes.map(words),
      help: help ? fill(help.replace(/\.$/, ""), columns, tuple, context) : undefined,
      related,
      cause: { relation, tuple },
    };
  });
}

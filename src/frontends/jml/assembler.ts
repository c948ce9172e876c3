import type { Parser } from "web-tree-sitter";
import {
  type Clause,
  type LoopClause,
  type Member,
  type MethodDeclaration,
  Modifier,
  type Problem,
  type SkippedSpecification,
  type SourceUnit,
  type Span,
  type SpecificationCase,
  type Statement,
  type TypeDeclaration,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { CaseBuilder } from "./cases.ts";
import { addUniverses, flagsOf, type ModifierWord, VISIBILITY } from "./modifiers.ts";
import { type Intent, type Phrase, syntaxProblem, unsupported } from "./phrases.ts";
import {
  insertInOrder,
  placeDataGroups,
  placeModifiers,
  specifiedLoop,
  specifiedMethod,
  statementsAt,
} from "./placement.ts";
import { type Site, surroundings } from "./sites.ts";

const SPECIFICATION_ONLY = Modifier.model | Modifier.ghost;
const MEMBER_MODIFIERS = VISIBILITY | Modifier.static | Modifier.instance | Modifier.final;
const MAXIMUM_CASE_DEPTH = 100;

const skipped = ({ start, end }: Span, description: string): SkippedSpecification => ({
  kind: "skipped",
  start,
  end,
  description,
});

const isLoopClause = (clause: Clause): clause is LoopClause =>
  ["loop-invariant", "decreases", "assignable", "skipped"].includes(clause.kind);

/** Groups the phrases of one run into declarations, cases and statements, and puts each in its place. */
export class Assembler {
  private readonly parser: Parser;
  private readonly unit: SourceUnit;
  private readonly site: Site;
  private readonly type: TypeDeclaration | undefined;
  private readonly inCode: boolean;
  private readonly cases = new CaseBuilder();
  /** Those that no phrase has claimed yet. What is left in the end belongs to the Java that follows. */
  private modifiers: ModifierWord[] = [];
  private statements: Statement[] | undefined;

  constructor(parser: Parser, unit: SourceUnit, site: Site) {
    this.parser = parser;
    this.unit = unit;
    this.site = site;
    const { type, inCode } = surroundings(site);
    this.type = type;
    this.inCode = inCode;
  }

  add(phrase: Phrase): void {
    switch (phrase.role) {
      case "modifier":
        // No word means anything a third time (`peer peer T[]` has it twice), and the list must stay short.
        if (this.modifiers.filter(({ word }) => word === phrase.modifier.word).length < 2) {
          this.modifiers.push(phrase.modifier);
        }
        break;
      case "also":
        this.cases.also();
        break;
      case "behavior": {
        const { span, flags } = this.claim(phrase, VISIBILITY);
        this.cases.start(span, phrase.behavior, flags);
        break;
      }
      case "open":
        if (this.cases.depth < MAXIMUM_CASE_DEPTH) this.cases.open(phrase);
        else this.misplace(phrase, "{|", "clause", "specification cases are nested too deeply");
        break;
      case "close":
        if (this.cases.depth > 0) this.cases.close(phrase);
        else this.misplace(phrase, "|}", "clause", "this `|}` closes no `{|`");
        break;
      case "clauses":
        for (const clause of phrase.clauses) this.addClause(clause);
        break;
      case "member": {
        const { span, flags } = this.claim(phrase, MEMBER_MODIFIERS);
        this.addMember({ ...phrase.member, ...span, ...(phrase.member.kind !== "skipped" && { modifiers: flags }) });
        break;
      }
      case "data-groups":
        if (this.inCode || !placeDataGroups(this.type?.members ?? [], phrase.clauses)) {
          this.misplace(phrase, "in", "member", "a data group clause must follow the declaration of a field");
        }
        break;
      case "variables":
        this.addVariables(phrase, phrase.variables);
        break;
      case "method":
        this.addMethod(phrase.method);
        break;
      case "import":
        this.claim(phrase, Modifier.model);
        this.unit.modules[0]?.imports.push(phrase.declaration);
        break;
      case "statement":
        if (this.inCode) this.addStatement(phrase.statement);
        else this.misplace(phrase, "statement", "member", "a JML statement must stand in the body of a method");
        break;
      case "fault":
        this.skip(phrase, phrase.keyword, phrase.intent, phrase.problem);
    }
  }

  finish(): void {
    const cases = this.takeCases();
    if (cases.length > 0) (this.inCode ? this.specifyStatement : this.specifyMethod).call(this, cases);
    const [stray] = placeModifiers(this.site, this.modifiers);
    if (stray && this.javaIsWhole) {
      this.unit.problems.push(unsupported(stray, `\`${stray.word}\` has nothing to modify here`));
    }
  }

  /** Takes the waiting modifiers that a phrase can have, or all of them. Its span then starts with them. */
  private claim({ start, end }: Span, wanted?: number): { span: Span; flags: number; words: ModifierWord[] } {
    const isWanted = (word: ModifierWord) => wanted === undefined || (flagsOf([word]) & wanted) !== 0;
    const words = this.modifiers.filter(isWanted);
    this.modifiers = this.modifiers.filter((word) => !isWanted(word));
    return { span: { start: words[0]?.start ?? start, end }, flags: flagsOf(words), words };
  }

  /** After a syntax error, which comes first among the problems, JML may seem out of place as its Java is lost. */
  private get javaIsWhole(): boolean {
    return this.unit.problems[0]?.rule !== "source/syntax";
  }

  private get declaresSomething(): boolean {
    return (flagsOf(this.modifiers) & SPECIFICATION_ONLY) !== 0;
  }

  private addClause(clause: Clause): void {
    if (clause.kind === "loop-invariant" && !(this.inCode && specifiedLoop(this.site))) {
      const intent = this.inCode ? "statement" : "clause";
      this.misplace(clause, "loop_invariant", intent, "a loop invariant must stand just before a loop");
      return;
    }
    if (!this.cases.isInCase) {
      const { span, flags } = this.claim(clause, VISIBILITY);
      this.cases.start(span, "lightweight", flags);
    }
    this.cases.add(clause);
  }

  private addStatement(statement: Statement): void {
    this.statements ??= statementsAt(this.site);
    insertInOrder(this.statements, statement);
  }

  private addMember(member: Member): void {
    if (this.type && !this.inCode) insertInOrder(this.type.members, member);
    else this.misplace(member, member.kind, "member", "this JML must stand among the members of a class");
  }

  private addVariables(phrase: Span, variables: VariableDeclaration[]): void {
    // Without `ghost` or `model`, `invarient ready;` is a mistyped clause and no declaration.
    if (!this.declaresSomething) return void this.skipUnknown(phrase);
    const { span, flags, words } = this.claim(phrase);
    const inInterface = this.type?.form === "interface" && !this.inCode;
    const implied = inInterface ? Modifier.public | (flags & Modifier.instance ? 0 : Modifier.static) : 0;
    for (const variable of variables) {
      addUniverses(variable.typeReference, words);
      const declared = { ...variable, start: span.start, modifiers: flags | implied };
      if (this.inCode) this.addStatement(declared);
      else this.addMember({ ...declared, kind: "field" });
    }
  }

  private addMethod(method: MethodDeclaration): void {
    if (!this.declaresSomething) return void this.skipUnknown(method);
    const { span, flags, words } = this.claim(method);
    if (method.result) addUniverses(method.result, words);
    const implied = this.type?.form === "interface" ? Modifier.public : 0;
    const specification = this.takeCases();
    this.addMember({ ...method, ...span, modifiers: flags | implied, ...(specification[0] && { specification }) });
  }

  private takeCases(): SpecificationCase[] {
    if (this.cases.depth > 0) {
      const { end } = this.site.run;
      this.misplace({ start: this.site.run.comments.at(-1)!.start, end }, "{|", "clause", "a `{|` is not closed");
    }
    return this.cases.take();
  }

  private specifyMethod(cases: SpecificationCase[]): void {
    const method = specifiedMethod(this.site);
    const span = { start: cases[0]!.start, end: cases.at(-1)!.end };
    if (method) method.specification = [...(method.specification ?? []), ...cases];
    else if (cases.every(({ clauses }) => clauses.length > 0 && clauses.every(isReported))) this.mark(span, "clause");
    else this.misplace(span, "specification", "member", "this specification is not followed by a method");
  }

  private specifyStatement(cases: SpecificationCase[]): void {
    const loop = specifiedLoop(this.site);
    const [{ start, behavior, clauses, nested }] = cases as [SpecificationCase];
    if (loop && cases.length === 1 && behavior === "lightweight" && !nested && clauses.every(isLoopClause)) {
      loop.clauses = [...(loop.clauses ?? []), ...clauses];
    } else {
      this.addStatement({ ...skipped({ start, end: cases.at(-1)!.end }, "statement specification"), recognized: true });
    }
  }

  private skipUnknown(span: Span): void {
    const { run } = this.site;
    const word = /^[^\s(;]{1,40}/.exec(run.text.slice(span.start - run.start, span.end - run.start))![0];
    this.skip(span, word, "unknown", syntaxProblem(this.parser, word, span));
  }

  private misplace(span: Span, keyword: string, intent: Intent, message: string): void {
    this.skip(span, keyword, intent, this.javaIsWhole ? unsupported(span, message) : undefined);
  }

  /** Reports a phrase, and leaves a mark wherever a proof might have needed it. */
  private skip(span: Span, keyword: string, stated: Intent, problem: Problem | undefined): void {
    if (problem) this.unit.problems.push(problem);
    const intent = this.declaresSomething ? "member" : stated;
    const owner = this.inCode ? specifiedLoop(this.site) : specifiedMethod(this.site);
    const wasInCase = this.cases.isInCase;
    if (intent === "member") this.claim(span);
    if (intent === "clause" || (intent === "unknown" && (owner || wasInCase))) this.addClause(skipped(span, keyword));
    if (intent !== "clause" && !(intent === "unknown" && wasInCase)) {
      this.claim(span, MEMBER_MODIFIERS);
      this.mark(span, keyword);
    }
  }

  private mark(span: Span, keyword: string): void {
    if (this.inCode) this.addStatement(skipped(span, keyword));
    else if (this.type) insertInOrder(this.type.members, skipped(span, keyword));
  }
}

const isReported = (clause: Clause) => clause.kind === "skipped" && !clause.recognized;

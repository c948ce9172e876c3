import { type Analysis, type AnalysisRequest, analyze, type Needs } from "../analysis/analyze.ts";
import type { OnProgress } from "../analysis/progress.ts";
import type { RuleDiagnosis } from "../findings/collect.ts";
import { groupOf } from "../findings/selection.ts";
import { readContent, textOf } from "../workspace/sources.ts";
import { type Objection, withdraw } from "./blame.ts";
import { PROPOSAL_RELATIONS, type Proposal, proposalsFor, withProposals } from "./proposals.ts";

/** These judge the modifiers, whichever rules the user has selected. */
const JUDGES = new Set(["source", "universe", "spec", "admissibility"]);
const JUDGING: Needs = { rules: (rule) => JUDGES.has(groupOf(rule)) };
const NAME = /[\p{L}\p{N}_$]+/gu;

export interface Inference {
  files: { path: string; before: string; after: string }[];
  fields: number;
  methods: number;
  /** The Java files that were left alone because they are not wholly understood. */
  skipped: string[];
}

function faultKey({ rule, at }: RuleDiagnosis, { places }: Analysis): string {
  const { file, line } = places.place(at);
  return `${rule} ${line} ${file}`;
}

function objectionsIn(trial: Analysis, earlier: readonly string[]): Objection[] {
  const { places } = trial;
  const allowed = new Map<string, number>();
  for (const key of earlier) allowed.set(key, (allowed.get(key) ?? 0) + 1);
  return trial.diagnoses.flatMap((diagnosis) => {
    const key = faultKey(diagnosis, trial);
    const left = allowed.get(key) ?? 0;
    allowed.set(key, left - 1);
    if (left > 0) return [];
    const { rule, at, related = [] } = diagnosis;
    const { file: path, line } = places.place(at);
    const marked = places.source(at);
    const member = memberAround(trial, path, places.span(at).start);
    const names = [marked, `${marked} ${related.map((place) => places.source(place.at)).join(" ")}`, member];
    const relatedPaths = related.map((place) => places.span(place.at).path);
    return [{ rule, path, line, names: names.map((code) => new Set(code.match(NAME))), relatedPaths }];
  });
}

/** The text of the innermost member at an offset. */
function memberAround({ results, places }: Analysis, path: string, offset: number): string {
  const scopes = results.find((result) => result.path === path)?.facts.scopes ?? [];
  for (let index = scopes.length - 3; index >= 0; index -= 3) {
    const [start, end] = [scopes[index]!, scopes[index + 1]!];
    if (start <= offset && offset < end) return places.source({ path, start, end });
  }
  return "";
}

class Inferrer {
  /** The texts on disk, of the files that have been looked at. */
  private readonly originals = new Map<string, string>();
  /** The texts with the modifiers that have been accepted. */
  private accepted: Record<string, string> = {};
  private skipped: string[] = [];
  private passes = 0;

  constructor(
    private readonly request: AnalysisRequest,
    private readonly onProgress: OnProgress,
  ) {}

  /** Goes on until a round adds nothing. That last round is what a second run would do, so it changes nothing. */
  async run(): Promise<Inference> {
    const all: Proposal[] = [];
    for (let added = await this.round(); added.length > 0; added = await this.round()) {
      this.accepted = this.textsWith(added);
      for (const proposal of added) all.push(proposal);
    }
    const fields = all.filter(({ kind }) => kind === "rep").length;
    const files = Object.keys(this.accepted)
      .sort()
      .map((path) => ({ path, before: this.originals.get(path)!, after: this.accepted[path]! }));
    return { files, fields, methods: all.length - fields, skipped: this.skipped };
  }

  private async round(): Promise<Proposal[]> {
    let proposals = await this.propose();
    if (proposals.length === 0) return [];
    const present = await this.analyze(this.accepted, JUDGING);
    const earlier = present.diagnoses.map((diagnosis) => faultKey(diagnosis, present));
    while (proposals.length > 0) {
      const objections = objectionsIn(await this.analyze(this.textsWith(proposals), JUDGING), earlier);
      if (objections.length === 0) break;
      proposals = withdraw(objections, proposals);
    }
    return proposals;
  }

  private async propose(): Promise<Proposal[]> {
    const needs: Needs = { rules: () => false, relations: PROPOSAL_RELATIONS, units: true, allCode: true };
    const { units, results, generated, relations, places } = await this.analyze(this.accepted, needs);
    const isFaulty = ({ rule }: { rule: string }) => rule !== "source/unsupported";
    this.skipped = results
      .filter(({ path, problems }) => path.endsWith(".java") && problems.some(isFaulty))
      .map(({ path }) => path);
    const untouched = new Set([...generated, ...this.skipped]);
    return units
      .filter(({ path, language, library }) => language === "java" && !library && !untouched.has(path))
      .flatMap((unit) => proposalsFor(unit, this.text(unit.path), relations, places));
  }

  private analyze(texts: Record<string, string>, needs: Needs): Promise<Analysis> {
    const pass = ++this.passes;
    return analyze(
      { ...this.request, overlay: { ...this.request.overlay, ...texts }, cache: false },
      needs,
      (progress) => this.onProgress({ ...progress, stage: `pass ${pass}: ${progress.stage}` }),
    );
  }

  private text(path: string): string {
    if (!this.originals.has(path)) this.originals.set(path, textOf(readContent(this.request, path)).text);
    return this.accepted[path] ?? this.originals.get(path)!;
  }

  private textsWith(proposals: readonly Proposal[]): Record<string, string> {
    const byFile = new Map<string, Proposal[]>();
    for (const proposal of proposals) byFile.set(proposal.path, [...(byFile.get(proposal.path) ?? []), proposal]);
    const texts = { ...this.accepted };
    for (const [path, some] of byFile) texts[path] = withProposals(this.text(path), some);
    return texts;
  }
}

/** The rules propose modifiers, and a proposal stands only if the program is then checked with no new finding. */
export function inferModifiers(request: AnalysisRequest, onProgress: OnProgress): Promise<Inference> {
  return new Inferrer(request, onProgress).run();
}

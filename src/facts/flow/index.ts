import {
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Type,
  type TypeDeclaration,
  type TypeReference,
  walk,
} from "../../program/model/index.ts";
import type { Extractor, FactSink } from "../extractor.ts";
import { initializerKey, typeKey } from "../keys.ts";
import { Definitions } from "./definitions.ts";
import { Effects } from "./effects.ts";
import { Statements } from "./statements.ts";
import { isTracked, ValueFacts } from "./values.ts";

function addTypeParts(facts: FactSink, member: string, type: Type | undefined): void {
  const parts = type?.kind === "array" ? [type.element] : type?.kind === "class" ? type.arguments : [];
  for (const part of parts) {
    if (isTracked(part)) facts.add("flow_type_part", member, typeKey(part));
    addTypeParts(facts, member, part);
  }
}

function addMemberType(facts: FactSink, member: string, reference: TypeReference, annotated: boolean): void {
  addTypeParts(facts, member, reference.type);
  if (!annotated) return;
  walk(reference, (part) => {
    if ("universes" in part && part.universes?.length) facts.add("flow_written_ownership", member);
  });
}

class ClassFlow {
  private readonly values: ValueFacts;

  constructor(
    private readonly facts: FactSink,
    private readonly annotated: boolean,
  ) {
    this.values = new ValueFacts(facts);
  }

  /** A local or anonymous class sees the definitions of the code around it. */
  addClass(type: TypeDeclaration, outer?: Definitions): void {
    if (type.key === undefined) return;
    for (const member of type.members) {
      const definitions = outer ?? new Definitions();
      const { path } = definitions;
      if (member.kind === "type") this.addClass(member, outer);
      else if (member.kind === "field") this.addField(member, initializerKey(type, member), definitions);
      else if (member.kind === "method") this.addMethod(member, definitions);
      else if (member.kind === "initializer") this.code(initializerKey(type, member), definitions).run(member.body);
      definitions.path = path;
      if (outer === undefined) this.values.flush();
    }
  }

  private code(method: string, definitions: Definitions, isInstanceMethod = false): Statements {
    const effects = new Effects(method, isInstanceMethod, this.values, definitions);
    return new Statements(effects, definitions, (type) => this.addClass(type, definitions));
  }

  private addField(field: FieldDeclaration, method: string, definitions: Definitions): void {
    const { key, initializer, typeReference } = field;
    if (key === undefined) return;
    addMemberType(this.facts, key, typeReference, this.annotated);
    if (initializer === undefined || field.constant) return;
    const value = this.code(method, definitions).expressions.evaluate(initializer);
    if (value) this.facts.add("flow_store", method, key, this.values.use(value), initializer);
  }

  private addMethod(declaration: MethodDeclaration, definitions: Definitions): void {
    const { key: method, form, result, parameters, body } = declaration;
    if (method === undefined || body === undefined) return;
    if (result) addMemberType(this.facts, method, result, this.annotated);
    parameters.forEach((parameter, position) => {
      const { nameStart: start, name, typeReference } = parameter;
      const { type } = typeReference;
      if (type?.kind === "primitive" && type.name === "boolean") definitions.declareFlag(parameter, position);
      if (!isTracked(type)) return;
      definitions.declare(parameter, { kind: "parameter", start, end: start + name.length, method, position, type });
    });
    this.code(method, definitions, form === "method" && !has(declaration, Modifier.static)).run(body);
  }
}

const flowFacts: Extractor = {
  relations: [
    "flow_parameter",
    "flow_read",
    "flow_read_of",
    "flow_replaced",
    "flow_creation",
    "flow_empty_array",
    "flow_step",
    "flow_narrowing",
    "flow_function_parameter",
    "flow_call",
    "flow_callee",
    "flow_variadic",
    "flow_argument",
    "flow_flag_argument",
    "flow_under_flag",
    "flow_return",
    "flow_returns_this",
    "flow_store",
    "flow_reworked",
    "flow_given_this",
    "flow_store_in",
    "flow_element_store",
    "flow_write",
    "flow_own_call",
    "flow_write_into",
    "flow_call_on",
    "flow_type_part",
    "flow_written_ownership",
  ],
  scope: "java",
  extract(unit, facts) {
    const flow = new ClassFlow(facts, unit.annotated === true);
    for (const module of unit.modules) {
      for (const member of module.members) if (member.kind === "type") flow.addClass(member);
    }
  },
};

export const flowExtractors: Extractor[] = [flowFacts];

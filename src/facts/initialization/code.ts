import {
  type Call,
  type ConstructorCall,
  type Expression,
  type FieldDeclaration,
  forEachChild,
  has,
  type MethodDeclaration,
  type MethodReference,
  Modifier,
  type New,
  type Node,
  type Span,
  type TypeDeclaration,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import { initializerKey, typeKey } from "../keys.ts";
import { isApplication, isFunction, isFunctionType, soleMethodOf, withoutCasts } from "./functions.ts";

/** A method, a lambda, or the static or instance initializers of a class. */
export interface Code {
  key: string;
  type: TypeDeclaration;
  parameters: readonly VariableDeclaration[];
  /** It runs while `this` is being constructed. */
  isConstruction: boolean;
  facts: FactSink;
  addClass(type: TypeDeclaration, facts: FactSink): void;
}

type Dispatch = "static" | "own" | "virtual";

const isAnalysed = (type: TypeDeclaration): boolean => type.module?.unit?.library !== true;
const classOf = (member: MethodDeclaration | FieldDeclaration) => member.container as TypeDeclaration;

/** Walks one piece of code. */
export class CodeFacts {
  private readonly listed = new Set<string>();
  private functionCount = 0;

  constructor(
    private readonly code: Code,
    /** The keys of the functions met so far in the member, by their expression and by the local that holds them. */
    private readonly functions = new Map<Node, string>(),
  ) {}

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "name":
      case "select":
        if (node.binding?.kind === "field") this.addAccess(node.binding, node);
        if (node.kind === "select") this.visit(node.target);
        break;
      case "literal":
      case "named-type":
      case "primitive-type":
      case "annotation":
      case "throw":
      case "assert":
      case "assume":
      case "set":
        break;
      case "call":
        forEachChild(node, this.visit);
        this.addMethodCall(node);
        break;
      case "new":
      case "constructor-call":
        forEachChild(node, this.visit);
        if (node.kind === "new") this.addCreation(node);
        this.addInvocation(node, "static");
        break;
      case "variable":
        if (node.initializer !== undefined && !has(node, Modifier.ghost)) this.visitLocal(node, node.initializer);
        break;
      case "lambda":
      case "method-reference":
        this.visitFunction(
          node,
          `${this.code.key}${this.code.key.includes("#") ? "" : "#<clinit>"}/${++this.functionCount}`,
        );
        break;
      case "case":
        // A label that names an enum constant does not read it.
        if (node.guard !== undefined) this.visit(node.guard);
        node.statements.forEach(this.visit);
        break;
      case "type":
        this.code.addClass(node, this.code.facts);
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  visitField(field: FieldDeclaration): void {
    if (field.initializer === undefined || field.constant) return;
    const value = withoutCasts(field.initializer);
    if (isFunction(value) && field.key !== undefined) this.visitFunction(value, field.key);
    else this.visit(value);
  }

  addCall(callee: string, dispatch: Dispatch, at: Span): void {
    if (this.isNew(callee)) this.code.facts.add("init_call", this.code.key, callee, dispatch, at);
  }

  private isNew(key: string): boolean {
    return this.listed.size < this.listed.add(key).size;
  }

  private visitLocal(variable: VariableDeclaration, initializer: Expression): void {
    this.visit(initializer);
    const key = this.functionOf(initializer);
    if (key !== undefined) this.functions.set(variable, key);
  }

  private visitFunction(node: Expression, key: string): void {
    this.functions.set(node, key);
    const inner = new CodeFacts({ ...this.code, key, parameters: [], isConstruction: false }, this.functions);
    if (node.kind === "lambda") inner.visit(node.body);
    else if (node.kind === "method-reference") {
      // The receiver is evaluated when the reference is made.
      if (node.target !== undefined) this.visit(node.target);
      inner.addReferenced(node);
    }
  }

  private addReferenced(reference: MethodReference): void {
    const { callee } = reference;
    if (callee === undefined) return;
    const isConstructor = callee.form === "constructor";
    if (isConstructor) this.addUse(classOf(callee), "creates", classOf(callee).key!, reference);
    this.addCallee(callee, isConstructor || reference.target?.kind === "super" ? "static" : "virtual", reference);
  }

  /** The code that applying the value runs, where that is evident. */
  private functionOf(expression: Expression): string | undefined {
    const value = withoutCasts(expression);
    if (value.kind !== "name" && value.kind !== "select") return this.functions.get(value) ?? soleMethodOf(value)?.key;
    const { binding } = value;
    if (binding?.kind === "variable") return this.functions.get(binding);
    return binding?.kind === "field" && has(binding, Modifier.final) && isFunctionType(value.type)
      ? binding.key
      : undefined;
  }

  private positionOf(expression: Expression): number {
    return expression.kind === "name" ? this.code.parameters.indexOf(expression.binding as VariableDeclaration) : -1;
  }

  private addUse(type: TypeDeclaration, use: string, member: string, at: Span): void {
    if (type === this.code.type || !isAnalysed(type) || !this.isNew(type.key!)) return;
    this.code.facts.add("init_use", this.code.key, type.key!, use, member, at);
  }

  private addAccess(field: FieldDeclaration, at: Span): void {
    if (has(field, Modifier.static) && !field.constant) this.addUse(classOf(field), "accesses", field.key!, at);
  }

  private addCreation(creation: New): void {
    const created = creation.type?.kind === "class" ? creation.type.declaration : undefined;
    if (created === undefined) return;
    this.addUse(created, "creates", created.key!, creation);
    if (creation.body !== undefined) this.addCall(initializerKey(created, { modifiers: 0 }), "static", creation);
  }

  private addMethodCall(call: Call): void {
    const { target } = call;
    if (target !== undefined && isApplication(call)) {
      const applied = this.functionOf(target);
      if (applied !== undefined) this.addCall(applied, "static", call);
      const position = this.positionOf(target);
      if (position >= 0) this.code.facts.add("init_applies_parameter", this.code.key, position);
    }
    const isExact = target?.kind === "super" || target?.kind === "new";
    const isOwn = this.code.isConstruction && (target === undefined ? !call.enclosing : target.kind === "this");
    this.addInvocation(call, isExact ? "static" : isOwn ? "own" : "virtual");
  }

  private addCallee(callee: MethodDeclaration, dispatch: Dispatch, at: Span): void {
    const owner = classOf(callee);
    if (!isAnalysed(owner)) return;
    if (has(callee, Modifier.static)) this.addUse(owner, "calls", callee.key!, at);
    if (has(callee, Modifier.native) || (has(callee, Modifier.abstract) && dispatch !== "own")) return;
    const isFixed = has(callee, Modifier.static | Modifier.private | Modifier.final) || has(owner, Modifier.final);
    this.addCall(callee.key!, isFixed ? "static" : dispatch, at);
  }

  private addInvocation(node: Call | New | ConstructorCall, dispatch: Dispatch): void {
    const callee = node.callee?.kind === "method" ? node.callee : undefined;
    if (callee !== undefined) this.addCallee(callee, dispatch, node);
    const { facts, key } = this.code;
    for (let position = 0; position < node.arguments.length; position++) {
      const value = node.arguments[position]!;
      const passed = this.functionOf(value);
      const own = this.positionOf(value);
      if (passed === undefined && (own < 0 || !isFunctionType(value.type))) continue;
      const name = node.kind === "call" ? node.name : "<init>";
      const owner = callee?.container?.key ?? typeKey(node.kind === "call" ? node.target?.type : node.type);
      const calleeKey = callee?.key ?? `${owner}#${name}(?)`;
      if (passed === undefined) facts.add("init_forwards_parameter", key, own, calleeKey, position, owner, name);
      else facts.add("init_function_argument", key, passed, calleeKey, position, owner, name, value);
    }
  }
}

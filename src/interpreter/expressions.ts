import type {
  Assignment,
  Cast,
  Expression,
  Increment,
  Index,
  InstanceOf,
  Name,
  New,
  NewArray,
  Select,
  TypeReference,
} from "../program/model/index.ts";
import { classOf, classType, describeType, isNamed, isReference, typeOf } from "../program/mojave/types.ts";
import { evaluateMethodCall, objectOf } from "./calls.ts";
import { fieldsOf, isSubtype, universeOf } from "./classes.ts";
import { applyFunction, evaluateBuiltin, evaluateComprehension, read } from "./formulas.ts";
import { type Context, fail, Undecided } from "./machine.ts";
import { evaluateBinary, operate } from "./operators.ts";
import { loadedModule } from "./protocol.ts";
import { evaluateQuantifier } from "./quantifiers.ts";
import { type HeapObject, isKind, type Location, type ModuleState, type Snapshot, show, type Value } from "./values.ts";

const LONGEST_ARRAY = 2n ** 31n - 1n;

function evaluateName({ binding, name }: Name, context: Context): Value {
  if (binding?.kind === "module") return binding;
  if (binding?.kind === "type") return { kind: "dynamic-type", type: classType(binding) };
  if (binding?.kind !== "variable") return name as ModuleState;
  const value = context.variables.get(binding);
  if (value === undefined)
    throw new Undecided(`the precondition gives the logical variable \`${name}\` no known value`);
  return value;
}

/** The operands of a location are evaluated first, and checked only when it is used, as in Java. */
function locate(node: Select | Index, use: string, context: Context): () => Location {
  if (node.kind === "index") {
    const [target, index] = [
      evaluateExpression(node.array, context),
      evaluateExpression(node.index, context) as bigint,
    ];
    return () => {
      const holder = objectOf(target, node, `an element is ${use} through`, context);
      if (index < 0n || index >= holder.length)
        fail(context, "bounds", node, `the index ${index} is outside an array of length ${holder.length}`);
      return { kind: "location", holder, slot: Number(index) };
    };
  }
  const target = evaluateExpression(node.target, context);
  return () => {
    if (node.binding?.kind !== "field")
      return fail(context, "module-state", node, `\`${node.name}\` is ${use}`, {
        note: "only `expose` and `fetch` change it",
      });
    const slot = node.binding;
    const holder = isKind(target, "module")
      ? loadedModule(target, context.machine)
      : objectOf(target, node, `\`${node.name}\` is ${use} through`, context);
    const isTyped = classOf(node.target.type) !== undefined && !context.isFormula;
    if (holder.kind === "object" && !isTyped && !fieldsOf(holder).includes(slot))
      throw new Undecided(`${show(holder)} has no field \`${node.name}\``);
    return { kind: "location", holder, slot };
  };
}

function evaluateAccess(node: Select | Index, context: Context): Value {
  if (node.kind === "select" && node.binding?.kind === "predefined") {
    const { machine, store } = context;
    const target = evaluateExpression(node.target, context);
    if (isKind(target, "module")) return machine.heap.stateOf(loadedModule(target, machine), store);
    const object = objectOf(target, node, `\`${node.name}\` is read through`, context);
    return node.name === "length"
      ? BigInt(object.length)
      : node.name === "owner"
        ? object.owner
        : machine.heap.isCommitted(object, store);
  }
  const location = locate(node, "read", context)();
  const holdsLocation =
    node.kind === "select" && node.binding?.kind === "field" && isNamed(node.binding.typeReference.type, "Location");
  return isNamed(node.type, "Location") && !holdsLocation ? location : read(location, context);
}

function update(node: Assignment | Increment, context: Context): Value {
  const { target } = node;
  const { machine } = context;
  const location =
    target.kind === "select" || target.kind === "index" ? locate(target, "assigned", context) : undefined;
  const operator = node.kind === "increment" ? (node.operator === "++" ? "+" : "-") : node.operator;
  const before = operator && (location ? read(location(), context) : evaluateExpression(target, context));
  const operand = node.kind === "increment" ? 1n : evaluateExpression(node.value, context);
  const value = operator ? operate(operator, before!, operand, node, context) : operand;
  if (location) machine.semantics.protocol.write(location(), value, machine);
  else if (target.kind === "name" && target.binding?.kind === "variable") context.variables.set(target.binding, value);
  else context.result = value;
  return value;
}

function ownerOf({ owner }: New | NewArray, context: Context): HeapObject["owner"] {
  const value = owner ? evaluateExpression(owner.owner, context) : null;
  if (owner === undefined || isKind(value, "module")) return value as HeapObject["owner"];
  return {
    kind: "object-owner",
    object: objectOf(value, owner.owner, "the owner is", context),
    frame: classOf(owner.frame!.type)!,
  };
}

function create(node: New | NewArray, context: Context): HeapObject {
  const { machine } = context;
  const owner = ownerOf(node, context);
  const length = node.kind === "new-array" ? (evaluateExpression(node.lengths[0]!, context) as bigint) : 0n;
  if (length < 0n) fail(context, "bounds", node, `an array cannot have the length ${length}`);
  if (length > LONGEST_ARRAY)
    fail(context, "limit", node, `an array has at most ${LONGEST_ARRAY.toLocaleString("en")} elements`);
  const universe = universeOf(node.typeReference!, context);
  if (universe === undefined)
    return fail(context, "cast", node, "an object is created in no universe", {
      note: "its type is readonly, or `rep<this>` with no `this`",
    });
  const siblings = machine.semantics.protocol.admit(owner, machine);
  const object = machine.heap.create(typeOf(node), Number(length), universe, owner);
  siblings?.push(object);
  return object;
}

/** Why an object does not have a written type. The paper's objects all lie in the root universe. */
function misfit(object: HeapObject, reference: TypeReference, context: Context): string | undefined {
  if (!isSubtype(object.type, typeOf(reference))) return `${show(object)} is no \`${describeType(typeOf(reference))}\``;
  const universe = universeOf(reference, context) ?? object.universe;
  return universe === object.universe
    ? undefined
    : `${show(object)} is in ${show(object.universe)}, not in ${show(universe)}`;
}

function testType(node: Cast | InstanceOf, context: Context): Value {
  const value = evaluateExpression(node.operand, context);
  const reference = node.typeReference!;
  const objection =
    isKind(value, "object") && isReference(typeOf(reference)) ? misfit(value, reference, context) : undefined;
  if (node.kind === "instanceof") return isKind(value, "object") && objection === undefined;
  return objection === undefined ? value : fail(context, "cast", node, `the cast fails: ${objection}`);
}

export function evaluateExpression(node: Expression, context: Context): Value {
  switch (node.kind) {
    case "literal":
      return node.form === "int" ? BigInt(node.text) : node.form === "null" ? null : node.text === "true";
    case "name":
      return evaluateName(node, context);
    case "this":
    case "super":
      return context.self;
    case "result":
      return context.result;
    case "select":
    case "index":
      return evaluateAccess(node, context);
    case "assignment":
    case "increment":
      return update(node, context);
    case "call":
      return node.callee!.kind === "function"
        ? applyFunction(node, node.callee!, context)
        : evaluateMethodCall(node, node.callee!, context);
    case "new":
    case "new-array":
      return create(node, context);
    case "unary": {
      const operand = evaluateExpression(node.operand, context);
      if (typeof operand !== "bigint") return !operand;
      return node.operator === "-" ? -operand : node.operator === "~" ? ~operand : operand;
    }
    case "binary":
      return evaluateBinary(node, context);
    case "conditional":
      return evaluateExpression(evaluateExpression(node.condition, context) ? node.whenTrue : node.whenFalse, context);
    case "cast":
    case "instanceof":
      return testType(node, context);
    case "old": {
      const { store, variables } = context.entry!;
      return evaluateExpression(node.operand, {
        ...context,
        store,
        variables: new Map([...context.variables, ...variables]),
      });
    }
    case "quantifier":
      return evaluateQuantifier(node, context);
    case "builtin":
      return evaluateBuiltin(node, context);
    case "store":
      return context.store ?? context.machine.heap.now();
    case "store-read": {
      const location = evaluateExpression(node.location, context);
      const store = node.store ? (evaluateExpression(node.store, context) as Snapshot) : context.store;
      return isKind(location, "location") ? read(location, { ...context, store }) : location;
    }
    case "set-literal":
    case "list-literal":
      return {
        kind: node.kind === "set-literal" ? "set" : "list",
        elements: node.elements.map((element) => evaluateExpression(element, context)),
      };
    case "comprehension":
      return evaluateComprehension(node, context);
    default:
      throw new Error(`Mojave has no ${node.kind} expression`);
  }
}

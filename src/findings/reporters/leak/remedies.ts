import { className } from "../../names.ts";

/** A type with its kind from rules/library/types.dl, or `object`. */
export interface KindedType {
  type: string;
  kind: string;
}

/** Each has `Collections.unmodifiableX`, and the class named here copies it with its order. */
const COLLECTION_INTERFACES: Record<string, string> = {
  "java.util.Collection": "ArrayList",
  "java.util.List": "ArrayList",
  "java.util.Set": "LinkedHashSet",
  "java.util.SortedSet": "TreeSet",
  "java.util.NavigableSet": "TreeSet",
  "java.util.Map": "LinkedHashMap",
  "java.util.SortedMap": "TreeMap",
  "java.util.NavigableMap": "TreeMap",
};

const COPIES: Record<string, (value: string) => string> = {
  "java.util.Queue": (value) => `new ArrayDeque<>(${value})`,
  "java.util.Deque": (value) => `new ArrayDeque<>(${value})`,
  "java.util.EnumSet": (value) => `${value}.clone()`,
  "java.util.Date": (value) => `new Date(${value}.getTime())`,
  "java.util.concurrent.ConcurrentMap": (value) => `new ConcurrentHashMap<>(${value})`,
  "java.util.concurrent.BlockingQueue": (value) => `new LinkedBlockingQueue<>(${value})`,
  "java.lang.StringBuilder": (value) => `new StringBuilder(${value})`,
  "java.lang.StringBuffer": (value) => `new StringBuffer(${value})`,
};

const COPIED_BY_CLONE = /^java\.util\.(BitSet|Properties|Stack)$/;
const HAS_COPY_CONSTRUCTOR = /^java\.util\.(concurrent\.)?(?!Abstract|Sequenced|Dictionary|Blocking|ArrayBlocking)\w+$/;

/** The expression that copies `value`, where its type has a usual one. */
function copyOf({ type, kind }: KindedType, value: string): string | undefined {
  const name = className(type);
  if (kind === "array") return `${value}.clone()`;
  if (Object.hasOwn(COPIES, type)) return COPIES[type]!(value);
  if (Object.hasOwn(COLLECTION_INTERFACES, type)) return `new ${COLLECTION_INTERFACES[type]}<>(${value})`;
  if (kind === "date" || COPIED_BY_CLONE.test(type)) return `(${name}) ${value}.clone()`;
  if (kind === "buffer" && /^java\.nio\.[A-Z][a-z]+Buffer$/.test(type)) {
    return `${name}.allocate(${value}.remaining()).put(${value}.duplicate()).flip()`;
  }
  const isContainer = kind === "collection" || kind === "map";
  return isContainer && HAS_COPY_CONSTRUCTOR.test(type) ? `new ${name}<>(${value})` : undefined;
}

function readOnlyViewOf({ type, kind }: KindedType, value: string): string | undefined {
  if (Object.hasOwn(COLLECTION_INTERFACES, type)) return `Collections.unmodifiable${className(type)}(${value})`;
  if (kind === "iterable") return `Collections.unmodifiableCollection(${value})`;
  return kind === "buffer" ? `${value}.asReadOnlyBuffer()` : undefined;
}

export function copyHelp(verb: "return" | "store", type: KindedType, value: string): string {
  const copy = copyOf(type, value);
  return copy ? `${verb} a copy, \`${copy}\`` : `${verb} a copy of the \`${className(type.type)}\``;
}

export function deepCopyHelp(element: KindedType): string {
  const copy = copyOf(element, "element");
  return `copy each \`${className(element.type)}\` as well${copy ? `, with \`${copy}\`` : ""}`;
}

/** What to return in place of `value`, which is of the type `type`. */
export function returnHelp(type: KindedType, value: string): string {
  const view = readOnlyViewOf(type, value);
  const copy = copyOf(type, value);
  if (view) return `return a read-only view, \`${view}\`${copy ? `, or a copy, \`${copy}\`` : ""}`;
  if (type.kind === "builder") return `return \`${value}.toString()\`${copy ? `, or a copy, \`${copy}\`` : ""}`;
  return copy ? copyHelp("return", type, value) : `${copyHelp("return", type, value)}, or only what callers read of it`;
}

export function iteratorHelp(field: KindedType, value: string): string {
  const view =
    readOnlyViewOf(field, value) ?? `Collections.unmodifiable${field.kind === "map" ? "Map" : "Collection"}(${value})`;
  return `iterate over a read-only view, \`${field.kind === "array" ? `List.of(${value})` : view}\``;
}

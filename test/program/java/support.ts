import { expect } from "vitest";
import { lowerSource } from "../../../src/analysis/lowering.ts";
import { createJavaResolver } from "../../../src/program/java/resolve.ts";
import { type Expression, type Node, type SourceUnit, type Type, walk } from "../../../src/program/model/index.ts";

/** A small library of our own, so that these tests do not hang on the one that ships. */
const LIBRARY = [
  `package java.lang;
  public class Object { public String toString(); public boolean equals(Object other); }
  public final class String implements CharSequence, Comparable<String> { public int length(); }
  public interface CharSequence { int length(); }
  public interface Comparable<T> { int compareTo(T other); }
  public abstract class Number {}
  public final class Integer extends Number implements Comparable<Integer> {
    public static String toString(int value); public String toString(); }
  public final class Long extends Number implements Comparable<Long> {}
  public interface Runnable { void run(); }
  public class Throwable { public String getMessage(); }
  public interface Iterable<T> {}`,
  `package java.util;
  import java.util.function.*;
  public interface List<E> extends Iterable<E> {
    E get(int index); E remove(int index); boolean remove(Object element);
    <R> List<R> map(Function<? super E, ? extends R> function); void sort(Comparator<? super E> order);
    static <E> List<E> of(E... elements) {} }
  public class ArrayList<E> implements List<E> { public ArrayList() {} public ArrayList(List<? extends E> from) {} }
  public interface Comparator<T> { int compare(T first, T second); boolean equals(Object other);
    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> key) {} }`,
  `package java.util.function;
  public interface Function<T, R> { R apply(T value); }
  public interface Supplier<T> { T get(); }`,
];

export type Files = Record<string, string>;

export async function lowerAll(files: Files): Promise<SourceUnit[]> {
  const units: SourceUnit[] = [];
  for (const [path, text] of Object.entries(files)) units.push(await lowerSource(path, { text }));
  for (const text of LIBRARY) units.push({ ...(await lowerSource("Library.java", { text })), library: true });
  expect(units.flatMap(({ problems }) => problems)).toEqual([]);
  return units;
}

export async function resolved(files: Files, annotationPackages: string[] = []): Promise<SourceUnit[]> {
  const units = await lowerAll(files);
  const resolver = createJavaResolver(units, { annotationPackages });
  for (const unit of units) resolver.resolve(unit);
  return units;
}

export function typeText(type: Type | undefined): string {
  switch (type?.kind) {
    case "class": {
      const name = type.key.replace(/^java\.(?:lang|util)\.(?:function\.)?(?=[A-Z])/, "");
      return type.arguments.length === 0 ? name : `${name}<${type.arguments.map(typeText)}>`;
    }
    case "primitive":
      return type.name;
    case "array":
      return `${typeText(type.element)}[]`;
    case "variable":
      return type.parameter.name;
    case "wildcard":
      return type.bound === undefined ? "?" : `? ${type.direction} ${typeText(type.bound)}`;
    case "intersection":
      return type.members.map(typeText).join("&");
    default:
      return type?.kind ?? "absent";
  }
}

/** The key of what the node refers to, or for a local its type. */
export function meaningOf(node: Node): string {
  if (node.kind === "named-type") return node.type?.kind === "class" ? node.type.key : typeText(node.type);
  if ("callee" in node) return node.callee?.key ?? "unresolved";
  const binding = "binding" in node ? node.binding : undefined;
  if (binding?.kind === "variable") return `local ${typeText(binding.typeReference.type)}`;
  if (binding?.kind === "package" || binding?.kind === "predefined") return `${binding.kind} ${binding.name}`;
  return binding?.key ?? "unresolved";
}

const MARKER = / ?\/\*(=|:) (.*?)\*\//g;

/**
 * Checks the comments in the sources against the innermost node that ends just before each: one that starts with `=`
 * gives its meaning, and one that starts with `:` its type.
 */
export async function expectResolution(files: Files): Promise<SourceUnit[]> {
  const units = await resolved(files);
  const actual = Object.values(files).map((text, index) => {
    const endingAt = new Map<number, Node>();
    walk(units[index]!.modules[0]!, (node) => {
      const isNamed = "binding" in node || "callee" in node;
      if ("type" in node && node.kind !== "import" && (isNamed || !("callee" in (endingAt.get(node.end) ?? {})))) {
        endingAt.set(node.end, node);
      }
    });
    return text.replace(MARKER, (marker, sign, _, offset) => {
      const node = endingAt.get(offset)!;
      const found = sign === "=" ? meaningOf(node) : typeText((node as Expression).type);
      return `${marker.slice(0, marker.indexOf("/"))}/*${sign} ${found}*/`;
    });
  });
  expect(actual).toEqual(Object.values(files));
  return units;
}

// What is shown stands in the address, so Back works and a view can be linked to.
import type { GraphKind } from "../../graph/kinds.ts";
import { type Content, element } from "./dom.ts";

export type Page = "overview" | "findings" | "matrix" | GraphKind;
export type Query = Record<string, string | undefined>;

export function address(page: Page, query: Query = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length > 0 ? `#${page}?${new URLSearchParams(given)}` : `#${page}`;
}

export function currentRoute(): { page: string; query: Query } {
  const [page = "", query] = location.hash.slice(1).split("?");
  return { page, query: Object.fromEntries(new URLSearchParams(query)) };
}

export function go(page: Page, query?: Query): void {
  location.hash = address(page, query);
}

export function link(page: Page, query: Query, ...content: Content[]): HTMLAnchorElement {
  return element("a", { href: address(page, query) }, content);
}

// Elements are built from nodes and text, never from markup, so source text stays text.
import { printable } from "../../support/terminal-text.ts";

export type Content = Node | string | false | undefined | Content[];
type Attributes = Record<string, string | number | boolean | undefined>;

function nodesOf(content: Content): (Node | string)[] {
  if (Array.isArray(content)) return content.flatMap(nodesOf);
  if (content === false || content === undefined) return [];
  return [typeof content === "string" ? printable(content) : content];
}

export function fill(parent: Element, ...content: Content[]): void {
  parent.replaceChildren();
  for (const node of nodesOf(content)) parent.append(node);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) created.setAttribute(name, value === true ? "" : String(value));
  }
  fill(created, content);
  return created;
}

export function button(attributes: Attributes, content: Content, onClick: () => void): HTMLButtonElement {
  const created = element("button", { type: "button", ...attributes }, content);
  created.addEventListener("click", onClick);
  return created;
}

export function select(
  label: string,
  choices: [value: string, text: string][],
  chosen: string,
  onChange: (value: string) => void,
): HTMLElement {
  const options = choices.map(([value, text]) => element("option", { value, selected: value === chosen }, text));
  const control = element("select", { "aria-label": label, "data-keeps-focus": label }, options);
  control.addEventListener("change", () => onChange(control.value));
  return element("label", { class: "control" }, element("span", {}, label), control);
}

/** A `<details>` whose body is built when it is first opened. */
export function disclosure(attributes: Attributes, summary: Content, body: () => Content): HTMLDetailsElement {
  const details = element("details", attributes, element("summary", {}, summary));
  const build = () => details.childElementCount === 1 && details.append(element("div", { class: "body" }, body()));
  if (details.open) build();
  details.addEventListener("toggle", () => details.open && build());
  return details;
}

/** A list that shows a page of items at a time. */
export function pagedList<Item>(
  items: readonly Item[],
  pageSize: number,
  render: (item: Item) => Content,
): HTMLElement {
  const list = element("ul", { class: "plain" });
  const showPage = (): Element | undefined => {
    const start = list.childElementCount;
    list.append(...items.slice(start, start + pageSize).map((item) => element("li", {}, render(item))));
    more.textContent = `Show more (${(items.length - list.childElementCount).toLocaleString("en-US")} left)`;
    more.hidden = list.childElementCount === items.length;
    return list.children[start];
  };
  const more = button({ class: "more" }, "", () => showPage()?.querySelector<HTMLElement>("a, summary")?.focus());
  showPage();
  return element("div", {}, list, more);
}

/** A message, with what stands in backticks as code. */
export function prose(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

/** Parses drawings of our own making, whose text is escaped, as XML. */
export function svgOf(markup: string, width: number, height: number): SVGSVGElement {
  const source = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${markup}</svg>`;
  return document.importNode(new DOMParser().parseFromString(source, "image/svg+xml").querySelector("svg")!, true);
}

import { DATA_ELEMENT, decodeData } from "../data.ts";
import { element, fill } from "./dom.ts";
import { findingsPage } from "./findings.ts";
import { graphPage } from "./graphs/page.ts";
import { matrixPage } from "./matrix.ts";
import { overviewPage } from "./overview.ts";
import { Report } from "./report.ts";
import { currentRoute, link, type Page, type Query } from "./route.ts";
import { themeSwitch } from "./theme.ts";

const report = new Report(decodeData(document.getElementById(DATA_ELEMENT)!.textContent!));

const PAGES: { page: Page; name: string; render: (query: Query) => HTMLElement }[] = [
  { page: "overview", name: "Overview", render: () => overviewPage(report) },
  { page: "findings", name: "Findings", render: (query) => findingsPage(report, query) },
  { page: "ownership", name: "Ownership", render: (query) => graphPage(report, "ownership", query) },
  { page: "modules", name: "Modules", render: (query) => graphPage(report, "modules", query) },
  { page: "depends", name: "Depends", render: (query) => graphPage(report, "depends", query) },
  { page: "matrix", name: "Matrix", render: (query) => matrixPage(report, query) },
];

const tabs = PAGES.map(({ page, name }) => link(page, {}, name));
const main = element("main", { tabindex: -1 });

function show(): void {
  const { page, query } = currentRoute();
  const chosen = Math.max(
    0,
    PAGES.findIndex((entry) => entry.page === page),
  );
  for (const [index, tab] of tabs.entries()) tab.setAttribute("aria-current", index === chosen ? "page" : "false");
  // The element that had the keyboard is about to go, so its successor or the page takes over.
  const hadFocus = main.contains(document.activeElement);
  const control = document.activeElement?.getAttribute("data-keeps-focus");
  fill(main, PAGES[chosen]!.render(query));
  if (hadFocus)
    (main.querySelector<HTMLElement>(`[data-keeps-focus="${control}"]`) ?? main).focus({ preventScroll: true });
  scrollTo(0, 0);
}

function focusSearch(event: KeyboardEvent): void {
  const search = main.querySelector<HTMLElement>("input[type=search]");
  if (event.key !== "/" || !search || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  search.focus();
}

const brand = element("span", { class: "brand" }, element("b", {}, "ownlint"), element("span", {}, report.data.title));
document.body.prepend(
  element("header", { class: "top" }, brand, element("nav", { "aria-label": "Pages" }, tabs), themeSwitch()),
  main,
);
addEventListener("hashchange", show);
addEventListener("keydown", focusSearch);
show();

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { ownlint, project } from "../support/project.ts";
import { AWKWARD, findChromium, PROGRAM } from "./support.ts";

const executablePath = findChromium();
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

describe.skipIf(!executablePath)("the report in a browser", () => {
  let browser: Browser;
  let page: Page;
  let url: string;
  const faults = [];

  beforeAll(async () => {
    const cwd = project(PROGRAM);
    ownlint(cwd, ["report", "-o", "report.html"]);
    url = pathToFileURL(join(cwd, "report.html")).href;
    browser = await chromium.launch({ executablePath, args: OFFLINE });
    page = await browser.newPage();
    page.on("console", (message) => faults.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => faults.push(`error: ${error.stack}`));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(`request: ${request.url()}`));
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  const textsOf = (selector) => page.locator(selector).allTextContents();
  const heading = (name) => page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
  const inGraph = (name) => page.locator(".frame").getByRole("link", { name, exact: true });

  test("the overview leads to findings, which can be filtered and searched", async () => {
    await page.goto(url);
    await page.getByRole("link", { name: "leak/return" }).click();
    await heading("Findings");
    expect(await textsOf(".finding .rule")).toEqual(["leak/return", "leak/return"]);
    await page.keyboard.press("/");
    await page.keyboard.type("till CODE");
    expect(await textsOf(".finding .message")).toEqual(["Till.code returns its representation code"]);
    await page.getByRole("link", { name: "Show all" }).click();
    await page.getByText("4 findings", { exact: true }).waitFor();
    await page.getByLabel("Severity").selectOption("error");
    expect(await textsOf(".finding .rule")).toEqual(["depends/locality"]);
  });

  test("a finding shows its source as text, and unfolds its derivation", async () => {
    await page.goto(`${url}#findings?search=coins`);
    expect(await page.locator(".here").textContent()).toContain(AWKWARD);
    expect([await page.locator(".here mark").textContent(), await page.locator("img").count()]).toEqual(["coins", 0]);
    await page.getByText("Why this holds").press("Enter");
    await page.locator(".statement").first().waitFor();
    const shown = await page.locator(".statement").count();
    await page.locator(".derivation details:not([open]) > summary").first().click();
    await expect.poll(() => page.locator(".statement").count(), { timeout: 20_000 }).toBeGreaterThan(shown);
  });

  test("a graph drills down from package to class to field, by mouse and by keyboard", async () => {
    await page.goto(`${url}#modules`);
    await inGraph("shop").click();
    await heading("Validity order around shop");
    await inGraph("shop").click();
    await heading("Ownership around shop");
    await inGraph("shop.Till").press("Enter");
    await heading("Ownership around shop.Till");
    await inGraph("field shop.Till.coins").press("Enter");
    await heading("Ownership around shop.Till.coins");
    expect(await textsOf(".crumbs li")).toEqual(["Everything", "shop", "Till", "coins"]);
    expect(await textsOf(".panel .brief")).toEqual(["Till.coins returns its representation coins"]);
    await page.goBack();
    await heading("Ownership around shop.Till");
  });

  test("a graph pans and zooms, and a drag is no click", async () => {
    await page.goto(`${url}#ownership`);
    await heading("Ownership");
    const node = inGraph("shop.Till");
    const start = await node.boundingBox();
    await node.hover();
    await page.mouse.down();
    await page.mouse.move(start.x + start.width / 2 + 50, start.y + start.height / 2, { steps: 3 });
    await page.mouse.up();
    expect([Math.round(((await node.boundingBox()).x - start.x) / 10), page.url()]).toEqual([5, `${url}#ownership`]);
    const { width } = await page.locator(".frame svg").boundingBox();
    await page.locator(".frame").press("+");
    expect((await page.locator(".frame svg").boundingBox()).width / width).toBeCloseTo(1.25, 1);
  });

  test("the depends graph gives the expression between two fields, and an unknown focus is explained", async () => {
    await page.goto(`${url}#depends?from=METER.Meter.reading`);
    await page.getByLabel("to", { exact: true }).selectOption("METER.Gear.teeth");
    await page.getByText("teeth: d4 d2* d1").waitFor();
    await page.goto(`${url}#depends?focus=Metre`);
    expect(await page.getByRole("alert").textContent()).toContain("did you mean Meter?");
  });

  test("the matrix has its cut above the diagonal, and is walked with the arrow keys", async () => {
    await page.goto(`${url}#matrix`);
    await heading("Dependency matrix");
    expect(await textsOf(".matrix tbody :is(th, td)")).toEqual(["back 1", "", "1", "front 2", "2", ""]);
    await page.locator(".matrix td[tabindex]").press("ArrowRight");
    expect(await textsOf(".matrix .cut:focus")).toEqual(["1"]);
    expect(await page.locator(".chosen").textContent()).toContain("back uses front · 1 reference back/Unit.java:1");
  });

  test("the page and its graphs follow the system's theme, and the switch", async () => {
    await page.goto(`${url}#ownership?focus=Gear`);
    const fillOfText = () =>
      inGraph("METER.Gear")
        .locator("text")
        .first()
        .evaluate((text) => getComputedStyle(text).fill);
    const light = await fillOfText();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.locator("html.dark").waitFor();
    expect(await fillOfText()).not.toBe(light);
    await page.getByRole("button", { name: "Dark" }).click();
    expect(await fillOfText()).toBe(light);
  });
});

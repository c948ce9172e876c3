import { describe, expect, it } from "vitest";
import { decode, encode } from "../../src/workspace/encoding.ts";
import { findingsOf } from "../support/analysis.ts";
import { ownlint, project } from "../support/project.ts";
import { LEAKY, UNDECLARED } from "../support/samples.ts";

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const SAVED = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  "UTF-32BE": (text) => utf32(`\ufeff${text}`).swap32(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};
const LINE_ENDS = {
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};

it.each(Object.entries(SAVED))("%s is decoded, and encoded to the same bytes", (_, save) => {
  const { text, encoding } = decode(save(LEAKY));
  expect(text).toBe(LEAKY);
  expect(encode(text, encoding)).toEqual(save(LEAKY));
});

it("keeps every byte of a file that is not Unicode", () => {
  const bytes = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
  const { text, encoding } = decode(bytes);
  expect(encode(text, encoding)).toEqual(bytes);
});

describe.each(Object.entries({ ...SAVED, ...LINE_ENDS }))("saved as %s", (_, save) => {
  it("source gives the clean file's findings", async () => {
    const clean = await findingsOf({ "my shop/Cart.java": LEAKY, "zähne.mojave": UNDECLARED });
    expect(clean.map(({ rule, line }) => `${rule} ${line}`)).toEqual(["leak/return 8", "order/undeclared 4"]);
    const saved = await findingsOf({ "my shop/Cart.java": save(LEAKY), "zähne.mojave": save(UNDECLARED) });
    const visible = ({ cause: _cause, ...finding }) => finding;
    expect(saved.map(visible)).toEqual(clean.map(visible));
  });

  it("a configuration and a baseline are read", () => {
    const entry = { rule: "leak/return", file: "größe.java", fingerprint: "0" };
    const folder = project({
      "größe/a.mojave": UNDECLARED,
      "b.mojave": "module",
      "ownlint.config.json": save('{\n"version": 1,\n"paths": ["größe"],\n"baseline": "old.json"\n}\n'),
      "old.json": save(JSON.stringify({ version: 1, findings: [entry] }, null, 1)),
    });
    expect(JSON.parse(ownlint(folder, ["check", "--format", "json"]).stdout).summary).toMatchObject({
      files: 1,
      errors: 1,
      staleBaselineEntries: 1,
    });
  });
});

it("reads Java's Unicode escapes, and counts columns in the file as it is", async () => {
  const [clean] = await findingsOf({ "Cart.java": LEAKY });
  const escaped = await findingsOf({
    "Cart.java": LEAKY.replace("lines()", "\\u006cines()").replace("return größe", "return gr\\u00f6ße"),
  });
  expect(escaped.map(({ message, line, column }) => [message, line, column])).toEqual([
    [clean.message, clean.line, clean.column + 5],
  ]);
});

it("reads no-break spaces in Mojave as spaces", async () => {
  const places = async (text) =>
    (await findingsOf({ "a.mojave": text })).map(({ rule, line, column }) => [rule, line, column]);
  expect(await places(UNDECLARED.replaceAll(" ", "\u00a0"))).toEqual(await places(UNDECLARED));
});

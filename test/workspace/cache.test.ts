import { expect, it } from "vitest";
import { CachedMap } from "../../src/workspace/cache.ts";

const entries = (label) => new Map(Array.from({ length: 40 }, (_, index) => [`k${index}`, { label }]));

function edited(cache, key) {
  const map = new Map(cache.read()).set(key, { label: "edited" });
  map.delete("k0");
  cache.write(map);
  return map;
}

it("gives back a map after small changes, one on top of the other", () => {
  const open = () => new CachedMap(["small changes"]);
  expect(open().read()).toBeUndefined();
  open().write(entries("first"));
  for (const key of ["k1", "k2", "new"]) {
    const written = edited(open(), key);
    expect(open().read()).toEqual(written);
  }
});

it("never applies the changes of one run to the map of another", () => {
  const open = () => new CachedMap(["concurrent"]);
  open().write(entries("first"));
  const slow = open();
  open().write(entries("second"));
  edited(slow, "k1");
  expect(open().read()).toEqual(entries("second"));
});

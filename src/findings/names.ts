/** `shop.Cart.Line` is `Cart.Line`, and `CELL.Cell` is `Cell`; a key does not mark where its module ends. */
export function className(key: string): string {
  const segments = withoutSerial(key).split(".");
  const first = segments.findIndex(
    (segment, index) => /^\p{Lu}/u.test(segment) && (index > 0 || /\p{Ll}/u.test(segment)),
  );
  return segments.slice(first < 0 ? -1 : first).join(".");
}

/** `shop.Cart#add(Line,int)` is `add`, and a constructor has its class's name. */
export function memberName(key: string): string {
  const [container, member] = splitKey(key);
  if (member === undefined || member === "<init>") return container.slice(container.lastIndexOf(".") + 1);
  return member;
}

/** `shop.Cart#add(Line,int)` is `Cart.add`. */
export function qualifiedName(key: string): string {
  const [container, member] = splitKey(key);
  return member === undefined || member === "<init>" ? className(container) : `${className(container)}.${member}`;
}

/** Drops the `~2` that tells a class from its namesake in another source root. */
function withoutSerial(key: string): string {
  return key.replace(/~\d+/g, "");
}

function splitKey(key: string): [container: string, member: string | undefined] {
  const plain = withoutSerial(key);
  const hash = plain.lastIndexOf("#");
  return hash < 0 ? [plain, undefined] : [plain.slice(0, hash), plain.slice(hash + 1).replace(/\(.*$/, "")];
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}

/** "`a`, `b` and `c`", with the names past `most` counted. */
export function listNames(names: readonly string[], most = 8): string {
  const items = names.slice(0, most).map((name) => `\`${name}\``);
  if (names.length > most) items.push(`${names.length - most} more`);
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

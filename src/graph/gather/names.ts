const UNNAMED_PACKAGE = "(default)";

/** A key of the facts as a user writes it: `shop.Cart#lines` is `shop.Cart.lines`. */
export function dotted(key: string): string {
  return key.replace("#", ".") || UNNAMED_PACKAGE;
}

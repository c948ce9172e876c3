/** JLS 3.8, by `Character.isJavaIdentifierStart` and `isJavaIdentifierPart`. */
export const IDENTIFIER = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}]*/uy;
/** Two identifiers that differ only in these are the same. */
export const IGNORABLE = /\p{Cf}/gu;

/** As much as could be meant as one number, and the numbers that are well formed (JLS 3.10.1 and 3.10.2). */
export const NUMBER_LIKE = /0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])+/y;
export const NUMBER =
  /^(?:0x[\da-f_]+l?|0x[\da-f_]*(?:\.[\da-f_]*)?p[+-]?[\d_]+[fd]?|0b[01_]+l?|[\d_]+l|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]+)?[fd]?)$/i;

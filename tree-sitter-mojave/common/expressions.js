// The expression rules that Mojave and JML share: Java's operators, with implication and equivalence below them.

/** Binding strengths, weakest first. The gaps leave room for a grammar's own levels. */
export const PRECEDENCE = {
  quantifier: 5,
  conditional: 10,
  equivalence: 20,
  implication: 30,
  or: 40,
  and: 50,
  bitOr: 60,
  bitXor: 70,
  bitAnd: 80,
  equality: 90,
  relation: 100,
  union: 110,
  shift: 120,
  sum: 130,
  product: 140,
  unary: 150,
  postfix: 160,
};

const BINARY_OPERATORS = {
  equivalence: ["<==>"],
  implication: ["==>"],
  or: ["||"],
  and: ["&&"],
  bitOr: ["|"],
  bitXor: ["^"],
  bitAnd: ["&"],
  equality: ["==", "!="],
  relation: ["<", "<=", ">", ">="],
  union: [],
  shift: ["<<", ">>", ">>>"],
  sum: ["+", "-"],
  product: ["*", "/", "%"],
};

/** White space, with the blanks and invisible marks that text pasted from a PDF carries. */
export const BLANK = /[\s\p{Zs}\u0085\u00AD\u200B-\u200F\u2028\u2029\u2060\uFEFF]/u;

export const separated1 = (rule, separator = ",") => seq(rule, repeat(seq(separator, rule)));
export const separated = (rule, separator = ",") => optional(separated1(rule, separator));

const anyOf = (rules) => (rules.length === 1 ? rules[0] : choice(...rules));

function binaryExpression($, extraOperators) {
  const levels = Object.entries(BINARY_OPERATORS)
    .map(([level, operators]) => [level, [...operators, ...(extraOperators[level] ?? [])]])
    .filter(([, operators]) => operators.length > 0);
  return choice(
    ...levels.map(([level, operators]) =>
      (level === "implication" ? prec.right : prec.left)(
        PRECEDENCE[level],
        seq(field("left", $._expression), field("operator", anyOf(operators)), field("right", $._expression)),
      ),
    ),
  );
}

/**
 * The rules to spread into a grammar, which must define `_type` itself. A rule written after the spread
 * replaces the shared one of the same name.
 *
 * @param {object} dialect
 * @param {Record<string, string[]>} [dialect.binaryOperators] further operators, by level of `PRECEDENCE`
 * @param {string[]} [dialect.unaryOperators] further prefix operators
 * @param {($) => Rule[]} [dialect.primaries] further expressions that `.f` or `[i]` may follow
 * @param {($) => Rule[]} [dialect.expressions] further expressions that need parentheses for that
 */
export function expressionRules({
  binaryOperators = {},
  unaryOperators = [],
  primaries = () => [],
  expressions = () => [],
} = {}) {
  return {
    _expression: ($) =>
      choice(
        $._primary,
        $.unary_expression,
        $.binary_expression,
        $.conditional_expression,
        $.cast_expression,
        $.instanceof_expression,
        ...expressions($),
      ),

    _primary: ($) =>
      choice(
        $.identifier,
        $.integer_literal,
        $.string_literal,
        $.true,
        $.false,
        $.null,
        $.this,
        $.super,
        $.parenthesized_expression,
        $.field_access,
        $.array_access,
        $.call_expression,
        ...primaries($),
      ),

    parenthesized_expression: ($) => seq("(", $._expression, ")"),

    field_access: ($) => seq(field("object", $._primary), ".", field("field", $.identifier)),

    array_access: ($) => seq(field("array", $._primary), "[", field("index", $._expression), "]"),

    call_expression: ($) =>
      seq(
        optional(seq(field("object", $._primary), ".")),
        field("name", $.identifier),
        field("arguments", $.argument_list),
      ),

    argument_list: ($) => seq("(", separated($._expression), ")"),

    unary_expression: ($) =>
      prec(
        PRECEDENCE.unary,
        seq(field("operator", choice("!", "-", "+", "~", ...unaryOperators)), field("operand", $._expression)),
      ),

    binary_expression: ($) => binaryExpression($, binaryOperators),

    conditional_expression: ($) =>
      prec.right(
        PRECEDENCE.conditional,
        seq(
          field("condition", $._expression),
          "?",
          field("consequence", $._expression),
          ":",
          field("alternative", $._expression),
        ),
      ),

    // `(a) - b` is a difference: a cast is the reading of last resort.
    cast_expression: ($) =>
      prec.dynamic(-1, prec(PRECEDENCE.unary, seq("(", field("type", $._type), ")", field("value", $._expression)))),

    instanceof_expression: ($) =>
      prec(PRECEDENCE.relation, seq(field("value", $._expression), "instanceof", field("type", $._type))),

    identifier: () => /[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_]*/u,
    integer_literal: () => /0[xX][0-9a-fA-F]+|[0-9]+/,
    string_literal: () => /"([^"\\\r\n]|\\[^\r\n])*"/,
    true: () => "true",
    false: () => "false",
    null: () => "null",
    this: () => "this",
    super: () => "super",
  };
}

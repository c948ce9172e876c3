// What Java and JML add to the shared expression rules, and the types that expressions name.

import { expressionRules, PRECEDENCE, separated, separated1 } from "../common/expressions.js";
import * as keywords from "./keywords.js";

const DIGITS = /[0-9]([0-9_]*[0-9])?/;
const EXPONENT = seq(/[eE][+-]?/, DIGITS);

/** `peer` is a modifier in `(peer T) x` and a variable in `(peer.size)`. */
const name = ($) => choice($.identifier, alias(choice(...keywords.TYPE_MODIFIERS), $.identifier));
const binder = ($, quantifiers) => seq(field("quantifier", choice(...quantifiers)), $._variables, ";");
const creation = ($) => seq("new", repeat(alias($._type_modifier, $.modifier)), field("type", $._plain_type));
const body = ($) => field("body", $._expression);

export const expressions = {
  ...expressionRules({
    binaryOperators: { equivalence: ["<=!=>"], relation: ["<:", "<:="] },
    primaries: ($) => [
      alias(choice(...keywords.TYPE_MODIFIERS), $.identifier),
      $.float_literal,
      $.character_literal,
      $.informal_description,
      $.builtin,
      $.type_expression,
      $.class_literal,
      $.qualified_this,
      $.array_range,
      $.all_fields,
      $.new_expression,
      $.new_array,
      alias($._prefix_quantifier, $.quantifier),
    ],
    expressions: ($) => [
      $.quantifier,
      $.bounded_quantifier,
      $.labeled_expression,
      alias($._reverse_implication, $.binary_expression),
    ],
  }),

  _reverse_implication: ($) =>
    prec.left(
      PRECEDENCE.implication + 1,
      seq(field("left", $._expression), field("operator", "<=="), field("right", $._expression)),
    ),

  call_expression: ($) =>
    seq(
      choice(
        field("name", name($)),
        seq(field("object", $._primary), ".", optional($.type_arguments), field("name", $.identifier)),
      ),
      field("arguments", $.argument_list),
    ),

  builtin: ($) =>
    choice(
      seq(
        optional(seq(field("object", $._primary), ".")),
        field("name", $.backslash_word),
        optional(field("arguments", $.argument_list)),
      ),
      seq(field("name", alias($.specification_type, $.backslash_word)), field("arguments", $.argument_list)),
    ),

  type_expression: ($) => seq("\\type", "(", field("type", $._type), ")"),
  class_literal: ($) => seq(field("type", choice($._primary, $.primitive_type, $.array_type)), ".", "class"),
  qualified_this: ($) => seq(field("type", $._primary), ".", choice($.this, $.super)),
  all_fields: ($) => seq(field("object", $._primary), ".", "*"),

  array_range: ($) =>
    seq(
      field("array", $._primary),
      "[",
      choice("*", seq(field("from", $._expression), "..", optional(field("to", $._expression)))),
      "]",
    ),

  new_expression: ($) => seq(creation($), field("arguments", $.argument_list)),

  new_array: ($) =>
    prec.right(
      seq(
        creation($),
        choice($.array_initializer, seq(repeat1(seq("[", field("length", $._expression), "]")), repeat($.dimension))),
      ),
    ),

  array_initializer: ($) => seq("{", separated(choice($._expression, $.array_initializer)), optional(","), "}"),

  // Without parentheses, only what follows tells the `;` after a range from the one that ends the clause. Where
  // nested quantifiers could each have the range, the tree may give it to either, and its reader must choose.
  quantifier: ($) =>
    prec(
      PRECEDENCE.quantifier,
      choice(
        seq(binder($, keywords.QUANTIFIERS), body($)),
        seq(field("quantifier", "\\let"), $._variables, ";", body($)),
        prec.dynamic(1, seq(binder($, keywords.QUANTIFIERS), optional(field("range", $._expression)), ";", body($))),
      ),
    ),

  _prefix_quantifier: ($) =>
    seq(
      field("quantifier", "\\infinite_union"),
      "(",
      $._variables,
      ";",
      optional(seq(field("range", $._expression), ";")),
      body($),
      ")",
    ),

  bounded_quantifier: ($) =>
    prec(
      PRECEDENCE.quantifier,
      seq(
        binder($, keywords.BOUNDED_QUANTIFIERS),
        field("from", $._expression),
        ";",
        field("to", $._expression),
        ";",
        body($),
      ),
    ),

  labeled_expression: ($) =>
    prec(PRECEDENCE.quantifier, seq(choice("\\lbl", "\\lblpos", "\\lblneg"), field("label", $.identifier), body($))),

  _variables: ($) => seq(field("type", $._type), separated1($.declarator)),

  declarator: ($) =>
    seq(
      field("name", $.identifier),
      repeat($.dimension),
      optional(seq("=", field("value", choice($._expression, $.array_initializer)))),
    ),

  // Types

  _type: ($) => choice($._plain_type, $.modified_type),
  _plain_type: ($) => choice($.primitive_type, $.specification_type, $.named_type, $.array_type),
  modified_type: ($) => seq(repeat1(alias($._type_modifier, $.modifier)), field("type", $._plain_type)),

  _type_modifier: ($) => choice(...keywords.TYPE_MODIFIERS, "\\rep", "\\peer", "\\readonly", $.java_annotation),

  primitive_type: () => choice(...keywords.PRIMITIVE_TYPES),
  specification_type: () => choice(...keywords.SPECIFICATION_TYPES),
  named_type: ($) => choice(seq($.type_name, optional($.type_arguments)), seq($.specification_type, $.type_arguments)),
  type_name: ($) => separated1($.identifier, "."),
  array_type: ($) => seq(field("element", $._plain_type), $.dimension),
  dimension: () => seq("[", "]"),
  type_arguments: ($) => seq("<", separated(choice($._type, $.wildcard)), ">"),
  wildcard: ($) => seq("?", optional(seq(field("direction", choice("extends", "super")), field("bound", $._type)))),

  // Tokens

  identifier: () => /[\p{L}\p{Nl}_$][\p{L}\p{N}\p{M}_$]*/u,
  backslash_word: () => /\\[A-Za-z][A-Za-z0-9_]*/,
  java_annotation: () => /@([a-z][a-z0-9_]*\.)*[A-Z][A-Za-z0-9_]*/,
  integer_literal: () => token(seq(choice(/0[xX][0-9a-fA-F_]+/, /0[bB][01_]+/, DIGITS), optional(/[lL]/))),
  character_literal: () => /'([^'\\\r\n]|\\[^\r\n])+'/,
  informal_description: () => /\(\*([^*]|\*+[^*)])*\*+\)/,

  // No literal ends in its point, so that `a[0..n]` is a range.
  float_literal: () =>
    token(
      choice(
        seq(optional(DIGITS), ".", DIGITS, optional(EXPONENT), optional(/[fFdD]/)),
        seq(DIGITS, optional("."), choice(seq(EXPONENT, optional(/[fFdD]/)), /[fFdD]/)),
      ),
    ),
};

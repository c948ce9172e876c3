// JML annotation comments. A comment may hold any stretch of a specification, such as a lone `also` or the modifiers
// of the Java declaration that follows, so the tree is a flat list of phrases. Its reader groups them.

import { BLANK, separated, separated1 } from "../common/expressions.js";
import { expressions } from "./expressions.js";
import * as keywords from "./keywords.js";

const ASSIGNMENTS = ["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="];

const keyword = (words) =>
  field("keyword", choice(...words.map((word) => (keywords.UNMISTAKABLE.has(word) ? prec.dynamic(2, word) : word))));

const value = ($) => field("value", $._expression);
const values = ($) => separated1(value($));
const condition = ($) => seq("(", field("condition", $._expression), ")");

/** OpenJML lets a clause have a name, and KeY the heaps that it speaks of. */
const clause = ($, words, content) =>
  seq(keyword(words), optional($.heaps), optional(seq(field("label", $.identifier), ":")), content, ";");

export default grammar({
  name: "jml",

  word: ($) => $.identifier,
  extras: ($) => [BLANK, $.marker, $.comment],
  supertypes: ($) => [$._expression],

  conflicts: ($) => [
    // `a.b`, `a[` and `a <` start both a type and an expression.
    [$._primary, $.type_name],
    [$.type_name],
    [$.named_type],
    [$._plain_type, $.named_type],
    [$.quantifier],
  ],

  rules: {
    annotation: ($) => repeat(choice($._phrase, $._member, ";")),

    _phrase: ($) =>
      choice(
        $.modifier,
        $.variable_declaration,
        $.case_separator,
        $.behavior,
        $.open_cases,
        $.close_cases,
        $._clause,
        $._specification_statement,
      ),

    modifier: ($) => choice(...keywords.MODIFIERS, $._type_modifier),

    // Specification cases and loop annotations

    case_separator: () => choice(...keywords.CASE_SEPARATORS),
    behavior: () => choice(...keywords.BEHAVIORS),
    open_cases: () => "{|",
    close_cases: () => "|}",

    _clause: ($) =>
      choice(
        $.requires_clause,
        $.ensures_clause,
        $.diverges_clause,
        $.assignable_clause,
        $.signals_clause,
        $.signals_only_clause,
        $.variable_clause,
        $.loop_invariant_clause,
        $.decreases_clause,
        $.other_clause,
      ),

    requires_clause: ($) => clause($, keywords.REQUIRES, value($)),
    ensures_clause: ($) => clause($, keywords.ENSURES, value($)),
    diverges_clause: ($) => clause($, keywords.DIVERGES, value($)),
    assignable_clause: ($) => clause($, keywords.ASSIGNABLE, values($)),
    loop_invariant_clause: ($) => clause($, keywords.LOOP_INVARIANT, value($)),
    decreases_clause: ($) => clause($, keywords.DECREASES, values($)),
    variable_clause: ($) => seq(keyword(["old", "forall"]), $._variables, ";"),

    signals_clause: ($) =>
      seq(
        keyword(keywords.SIGNALS),
        "(",
        field("type", $._type),
        optional(field("name", $.identifier)),
        ")",
        optional(value($)),
        ";",
      ),

    signals_only_clause: ($) =>
      seq(keyword(keywords.SIGNALS_ONLY), choice("\\nothing", separated1(field("type", $.named_type))), ";"),

    other_clause: ($) =>
      choice(
        seq(keyword(keywords.OTHER_CLAUSES), optional($.heaps), $._lists, ";"),
        seq(keyword(keywords.JUMP_CLAUSES), "(", optional(field("label", $.identifier)), ")", optional(value($)), ";"),
      ),

    heaps: ($) => repeat1(seq("<", $.identifier, ">")),
    _lists: ($) => separated1(values($), choice(...keywords.CONNECTIVES)),

    // Members

    _member: ($) =>
      choice(
        $.class_formula,
        $.represents_clause,
        $.in_clause,
        $.maps_clause,
        $.method_declaration,
        $.import_declaration,
        $.other_member,
      ),

    class_formula: ($) => clause($, keywords.CLASS_FORMULAS, value($)),

    represents_clause: ($) =>
      seq(
        keyword(keywords.REPRESENTS),
        field("field", $._primary),
        field("operator", choice("=", "<-", "\\such_that")),
        values($),
        ";",
      ),

    in_clause: ($) => seq(keyword(keywords.IN), values($), ";"),
    maps_clause: ($) =>
      seq(keyword(keywords.MAPS), separated1(field("location", $._primary)), "\\into", values($), ";"),

    other_member: ($) =>
      choice(
        seq(keyword(keywords.OTHER_MEMBERS), optional(seq(value($), choice("=", "<-"))), $._lists, ";"),
        seq(keyword(keywords.OTHER_CLAUSES), optional($.heaps), value($), ":", $._lists, ";"),
      ),

    import_declaration: ($) => seq("import", optional("static"), $.type_name, optional(seq(".", "*")), ";"),
    variable_declaration: ($) => seq(field("type", $._plain_type), separated1($.declarator), ";"),

    method_declaration: ($) =>
      seq(
        optional(seq("<", separated1($.type_parameter), ">")),
        optional(field("type", $._plain_type)),
        field("name", $.identifier),
        "(",
        separated($.parameter),
        ")",
        optional(seq("throws", separated1(field("exception", $.named_type)))),
        choice(";", field("body", $.block)),
      ),

    type_parameter: ($) =>
      seq(field("name", $.identifier), optional(seq("extends", separated1(field("bound", $._type), "&")))),

    parameter: ($) => seq(optional("final"), field("type", $._type), $.declarator),

    // Statements

    _specification_statement: ($) =>
      choice($.assert_statement, $.assume_statement, $.set_statement, $.unreachable_statement, $.other_statement),

    assert_statement: ($) =>
      seq(
        keyword(keywords.ASSERT),
        value($),
        optional(seq(":", field("detail", $._expression))),
        choice(";", seq("\\by", $.proof_script)),
      ),

    /** KeY's hints to its prover. */
    proof_script: ($) => choice(seq($._script_word, repeat($._script_word), ";"), $._script_block),
    _script_block: ($) => seq("{", repeat(choice($._script_word, ";", $._script_block)), "}"),
    _script_word: ($) => choice($.string_literal, /[^\s{};"@]+/),

    assume_statement: ($) => seq(keyword(keywords.ASSUME), value($), optional(seq(":", $._expression)), ";"),
    set_statement: ($) => seq(field("keyword", "set"), field("value", $._effect), ";"),
    unreachable_statement: () => seq(field("keyword", "unreachable"), ";"),
    other_statement: ($) => seq(keyword(keywords.OTHER_STATEMENTS), separated($._effect), ";"),

    _effect: ($) => choice($._expression, $.assignment, $.increment),

    assignment: ($) =>
      seq(
        field("left", $._primary),
        field("operator", choice(...ASSIGNMENTS)),
        field("right", choice($._expression, $.array_initializer)),
      ),

    increment: ($) =>
      choice(
        seq(field("operand", $._primary), field("operator", choice("++", "--"))),
        seq(field("operator", choice("++", "--")), field("operand", $._primary)),
      ),

    // The Java of a model method's body

    block: ($) => seq("{", repeat(choice($.local_declaration, $._statement)), "}"),

    local_declaration: ($) => seq(optional(choice("final", "ghost")), $._variables, ";"),

    _statement: ($) =>
      choice(
        $.block,
        $.if_statement,
        $.loop_statement,
        $.return_statement,
        $.expression_statement,
        $._specification_statement,
      ),

    if_statement: ($) =>
      prec.right(
        seq(
          "if",
          condition($),
          field("consequence", $._statement),
          optional(seq("else", field("alternative", $._statement))),
        ),
      ),

    loop_statement: ($) =>
      seq(
        repeat(field("clause", choice($.loop_invariant_clause, $.decreases_clause, $.assignable_clause))),
        choice(seq(field("keyword", "while"), condition($)), seq(field("keyword", "for"), $._for_header)),
        field("body", $._statement),
      ),

    _for_header: ($) =>
      seq(
        "(",
        choice(";", field("setup", choice($.local_declaration, $.expression_statement))),
        optional(field("condition", $._expression)),
        ";",
        separated(field("update", $._effect)),
        ")",
      ),

    return_statement: ($) => seq("return", optional(value($)), ";"),
    expression_statement: ($) => seq(field("value", $._effect), ";"),

    ...expressions,

    /** What opens or closes an annotation comment, and the `@` of its margin. */
    marker: () => token(choice(prec(1, /\/[/*]([+-][A-Za-z0-9_]*)*@+/), /@+/, /@*\*\//)),
    comment: () => token(choice(/\/\/[^\r\n]*/, /\/\*([^*]|\*+[^*/])*\*+\//)),
  },
});

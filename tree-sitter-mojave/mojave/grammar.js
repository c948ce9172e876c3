// Mojave in both module forms. The grammar takes every member, clause and statement in either form, and any
// modifier anywhere, so that a tool can say what is misplaced instead of failing to parse.

import { BLANK, expressionRules, PRECEDENCE, separated, separated1 } from "../common/expressions.js";

/** Every other keyword is one only where the grammar expects it. */
const RESERVED = `abstract boolean class else extends false if implements instanceof int interface native new null
  private protected public readonly return static super this true void while`.split(/\s+/);

/** Keywords that start a phrase where a variable could stand too. */
const SOFT_KEYWORDS = ["expose", "fetch", "pack", "unpack", "exists", "forall"];

const COMPOUND_ASSIGNMENTS = ["+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="];

const angled = (rule) => choice(seq("<", rule, ">"), seq("⟨", rule, "⟩"));
const name = ($) => field("name", $.identifier);
const condition = ($) => seq("(", field("condition", $._expression), ")");

export default grammar({
  name: "mojave",

  word: ($) => $.identifier,
  extras: ($) => [BLANK, $.comment],
  reserved: { global: () => RESERVED },
  supertypes: ($) => [$._expression, $._statement],

  conflicts: ($) => [
    // `A.b` and `a[` start both a type and an expression.
    [$._primary, $.type_name],
    [$.type_name],
    // After a clause, a modifier starts another clause or the next member.
    [$.method_declaration],
  ],

  rules: {
    source_file: ($) => repeat(choice($.book_module, $.paper_module)),

    book_module: ($) => seq("module", name($), optional($.imports), ";", repeat($._declaration)),

    paper_module: ($) =>
      seq(
        "module",
        name($),
        optional(choice(seq($.extends, optional($.imports)), seq($.imports, optional($.extends)))),
        "{",
        repeat(choice($._declaration, $.field_declaration, $.module_invariant, $.initializer, $.method_declaration)),
        "}",
      ),

    imports: ($) => seq("imports", separated1($.identifier)),
    extends: ($) => seq("extends", separated1($.type_name)),
    implements: ($) => seq("implements", separated1($.type_name)),

    _declaration: ($) => choice($.class_declaration, $.interface_declaration, $.function_declaration, $.axiom),

    class_declaration: ($) =>
      seq(optional($.modifiers), "class", name($), optional($.extends), optional($.implements), $._members),

    interface_declaration: ($) => seq(optional($.modifiers), "interface", name($), optional($.extends), $._members),

    function_declaration: ($) =>
      seq(
        "function",
        name($),
        field("parameters", $.parameters),
        ":",
        field("type", $._sort),
        optional($.reads),
        optional(seq("=", field("value", $._expression))),
        ";",
      ),

    reads: ($) => seq("reads", separated1(choice($.identifier, $.qualified_field))),
    axiom: ($) => seq("axiom", field("value", $._expression), ";"),
    module_invariant: ($) => seq("invariant", field("value", $._expression), ";"),
    initializer: ($) => seq("initializer", field("body", $.block)),

    // Members

    _members: ($) =>
      seq(
        "{",
        repeat(
          choice($.field_declaration, $.invariant_declaration, $.def_clause, $.depends_clause, $.method_declaration),
        ),
        "}",
      ),

    modifiers: ($) =>
      repeat1(choice("public", "protected", "private", "static", "native", "abstract", $.universe_modifier)),

    field_declaration: ($) =>
      seq(optional($.modifiers), field("type", choice($._plain_type, $.collection_sort)), separated1(name($)), ";"),

    invariant_declaration: ($) => seq(optional($.modifiers), "invariant", name($), ";"),

    def_clause: ($) => seq(optional($.modifiers), "def", $._defined_field, "by", field("value", $._expression), ";"),

    depends_clause: ($) =>
      seq(optional($.modifiers), "depends", $._defined_field, "on", field("value", $.set_comprehension), ";"),

    _defined_field: ($) => field("field", choice($.identifier, $.qualified_field)),

    method_declaration: ($) =>
      seq(
        optional($.modifiers),
        choice(
          seq(field("kind", choice("procedure", "method", "override")), optional(field("type", $._type))),
          seq(field("type", $._plain_type), optional(field("late_modifier", "native"))),
        ),
        name($),
        field("parameters", $.parameters),
        optional(field("purity", "readonly")),
        choice(seq(repeat($._clause), choice(field("body", $.block), ";")), repeat1($._clause)),
      ),

    parameters: ($) => seq("(", separated($.parameter), ")"),
    parameter: ($) => seq(field("type", $._sort), name($)),

    _clause: ($) => choice($.condition_clause, $.modifies_clause),

    // `public pre ready;` is a clause, not a field of a class named `pre`.
    condition_clause: ($) =>
      prec.dynamic(
        1,
        seq(
          optional(alias($._access_mode, $.modifiers)),
          field("kind", choice("req", "pre", "post", "requires", "ensures")),
          field("value", $._expression),
          ";",
        ),
      ),

    _access_mode: () => repeat1(choice("public", "protected", "private")),

    modifies_clause: ($) => seq("modifies", separated1($._expression), ";"),

    // Types

    _sort: ($) => choice($._type, $.collection_sort),
    collection_sort: ($) => seq(field("kind", choice("list", "set")), "of", field("element", $._sort)),

    _type: ($) => choice($._plain_type, $.universe_type),
    universe_type: ($) => seq(repeat1($.universe_modifier), field("type", $._plain_type)),

    universe_modifier: ($) =>
      choice("readonly", seq("rep", optional(angled(field("owner", choice($.this, $.type_name)))))),

    _plain_type: ($) => choice($.primitive_type, $.type_name, $.array_type),
    primitive_type: () => choice("int", "boolean", "void"),
    type_name: ($) => seq(optional(seq(field("module", $.identifier), ".")), name($)),
    array_type: ($) => seq(field("element", $._plain_type), "[", "]"),

    // Statements

    _statement: ($) =>
      choice(
        $.block,
        $.empty_statement,
        $.local_declaration,
        $.assignment,
        $.increment,
        $.call_statement,
        $.if_statement,
        $.while_statement,
        $.return_statement,
        $.assert_statement,
        $.expose_statement,
        $.pack_statement,
        $.fetch_statement,
      ),

    block: ($) => seq("{", repeat($._statement), "}"),
    empty_statement: () => ";",

    local_declaration: ($) => seq(field("type", $._type), separated1($.declarator), ";"),
    declarator: ($) => seq(name($), optional(seq(choice("=", ":="), field("value", $._expression)))),

    _target: ($) => field("target", choice($.identifier, $._soft_keyword, $.this, $.field_access, $.array_access)),

    assignment: ($) =>
      seq($._target, field("operator", choice("=", ":=", ...COMPOUND_ASSIGNMENTS)), field("value", $._expression), ";"),

    increment: ($) => {
      const operator = field("operator", choice("++", "--"));
      return seq(choice(seq($._target, operator), seq(operator, $._target)), ";");
    },

    call_statement: ($) => seq(field("value", choice($.call_expression, $.static_call)), ";"),

    if_statement: ($) =>
      prec.right(
        seq(
          "if",
          condition($),
          field("consequence", $._statement),
          optional(seq("else", field("alternative", $._statement))),
        ),
      ),

    while_statement: ($) => seq("while", condition($), repeat($.loop_invariant), field("body", $._statement)),
    loop_invariant: ($) => seq("invariant", field("value", $._expression), ";"),

    return_statement: ($) => seq("return", optional(field("value", $._expression)), ";"),
    assert_statement: ($) => seq("assert", field("value", $._expression), ";"),
    expose_statement: ($) => seq("expose", field("module", $.identifier), field("body", $.block)),
    pack_statement: ($) => seq(field("kind", choice("pack", "unpack")), field("value", $._expression), ";"),
    fetch_statement: ($) => seq("fetch", field("module", $.string_literal), ";"),

    // Expressions

    ...expressionRules({
      binaryOperators: {
        equivalence: ["⇔"],
        implication: ["⇒"],
        or: ["∨"],
        and: ["∧"],
        equality: ["=", "≠"],
        relation: ["≤", "≥", "∈", "in"],
        union: ["∪", "union"],
        sum: ["−"],
      },
      unaryOperators: ["¬", "−"],
      primaries: ($) => [$._soft_keyword, $.store, $.store_read, $.static_call],
      expressions: ($) => [
        $.quantifier,
        $.new_expression,
        $.current_universe,
        $.qualified_field,
        $.set_literal,
        $.set_comprehension,
        $.list_literal,
      ],
    }),

    _soft_keyword: ($) => prec(-1, alias(choice(...SOFT_KEYWORDS), $.identifier)),

    field_access: ($) => seq(field("object", $._primary), ".", field("field", choice($.identifier, $.qualified_field))),
    qualified_field: ($) => seq(field("type", $.identifier), "@", name($)),

    call_expression: ($) =>
      choice(
        seq(optional(seq(field("object", $._primary), ".")), name($), field("arguments", $.argument_list)),
        seq(field("name", $._soft_keyword), field("arguments", $.argument_list)),
      ),

    // A target type without a modifier looks like a variable, and is a `call_expression`.
    static_call: ($) =>
      seq(repeat1($.universe_modifier), field("type", $.type_name), ".", name($), field("arguments", $.argument_list)),

    new_expression: ($) =>
      seq(
        "new",
        optional(angled(field("owner", choice($.identifier, $.object_owner)))),
        repeat($.universe_modifier),
        field("type", choice($.primitive_type, $.type_name)),
        optional(choice(seq("(", ")"), seq("[", field("length", $._expression), "]", repeat($.dimension)))),
      ),

    object_owner: ($) => seq("[", field("object", $._expression), ",", field("type", $.type_name), "]"),
    dimension: () => seq("[", "]"),

    quantifier: ($) =>
      prec.right(
        PRECEDENCE.quantifier,
        seq(
          field("kind", choice("∀", "∃", "forall", "exists")),
          separated1($.binder),
          choice("•", "∙", "·", "::", ":"),
          field("body", $._expression),
        ),
      ),

    binder: ($) => seq(optional(field("type", $._sort)), name($)),

    store: () => "$",
    store_read: ($) => seq("$", "(", field("location", $._expression), ")"),
    current_universe: () => choice("𝒰", "\\universe"),

    set_literal: ($) => choice("∅", seq("{", separated($._expression), "}")),
    list_literal: ($) => seq("[", separated($._expression), "]"),

    set_comprehension: ($) =>
      prec(PRECEDENCE.postfix, seq("{", field("element", $.field_access), "|", field("condition", $._expression), "}")),

    comment: () => token(choice(/\/\/[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});

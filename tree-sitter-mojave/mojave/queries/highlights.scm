; A later pattern overrides an earlier one.

(identifier) @variable
(parameter name: (identifier) @variable.parameter)

((identifier) @variable.builtin (#eq? @variable.builtin "result"))
[(this) (super) (store) (current_universe)] @variable.builtin

((identifier) @constant.builtin (#any-of? @constant.builtin "tvalid" "valid" "mutable"))
[(true) (false) (null) "∅"] @constant.builtin
(integer_literal) @number
(string_literal) @string
(comment) @comment

(book_module name: (identifier) @module)
(paper_module name: (identifier) @module)
(imports (identifier) @module)
(expose_statement module: (identifier) @module)
(new_expression owner: (identifier) @module)
(type_name module: (identifier) @module)

(type_name name: (identifier) @type)
(class_declaration name: (identifier) @type)
(interface_declaration name: (identifier) @type)
(qualified_field type: (identifier) @type)
(primitive_type) @type.builtin
(collection_sort ["list" "set" "of"] @type.builtin)

(field_declaration name: (identifier) @property)
(invariant_declaration name: (identifier) @property)
(field_access field: (identifier) @property)
(qualified_field name: (identifier) @property)
(def_clause field: (identifier) @property)
(depends_clause field: (identifier) @property)
(reads (identifier) @property)

(function_declaration name: (identifier) @function)
(method_declaration name: (identifier) @function.method)
(call_expression name: (identifier) @function)
(static_call name: (identifier) @function)

[
  "module" "imports" "extends" "implements" "class" "interface"
  "procedure" "method" "override" "initializer" "function" "reads" "axiom"
  "public" "protected" "private" "static" "native" "abstract" "readonly" "rep"
  "invariant" "def" "by" "depends" "on" "req" "pre" "post" "requires" "ensures" "modifies"
  "if" "else" "while" "return" "assert" "new" "instanceof"
] @keyword

(expose_statement "expose" @keyword)
(fetch_statement "fetch" @keyword)
(pack_statement kind: _ @keyword)
(quantifier kind: _ @keyword)

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
(assignment operator: _ @operator)
(increment operator: _ @operator)

["(" ")" "[" "]" "{" "}" "⟨" "⟩"] @punctuation.bracket
[";" "," "." "@" "•" "::"] @punctuation.delimiter

; A later pattern overrides an earlier one.

(identifier) @variable
(parameter (declarator name: (identifier) @variable.parameter))
(field_access field: (identifier) @property)
(call_expression name: (identifier) @function.call)
(method_declaration name: (identifier) @function)
(_ label: (identifier) @label)

(type_name (identifier) @type)
(type_parameter name: (identifier) @type)
[(primitive_type) (specification_type)] @type.builtin

[(this) (super)] @variable.builtin
[(backslash_word) "\\type" "\\nothing"] @function.builtin
[(true) (false) (null)] @constant.builtin
[(integer_literal) (float_literal)] @number
[(string_literal) (character_literal) (informal_description)] @string
[(comment) (marker)] @comment

(_ keyword: _ @keyword)
(_ quantifier: _ @keyword)
[(modifier) (behavior) (case_separator)] @keyword
["class" "else" "extends" "if" "import" "instanceof" "new" "return" "throws" "\\into" "\\by"] @keyword
(java_annotation) @attribute

(_ operator: _ @operator)
["(" ")" "[" "]" "{" "}" (open_cases) (close_cases)] @punctuation.bracket
[";" "," "." ".."] @punctuation.delimiter

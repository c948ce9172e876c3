// JML's words, with their synonyms. The Reference Manual's come first in each list, then OpenJML's and KeY's.

const words = (text) => text.trim().split(/\s+/);
const orRedundantly = (text) => words(text).flatMap((word) => [word, `${word}_redundantly`]);

export const TYPE_MODIFIERS = words("rep peer readonly any nullable non_null");

export const MODIFIERS = words(`
  public protected private static final abstract native synchronized transient volatile strictfp default
  spec_public spec_protected model ghost pure instance helper nullable_by_default non_null_by_default
  code_java_math code_safe_math code_bigint_math spec_java_math spec_safe_math spec_bigint_math
  uninitialized monitored code extract
  spec_pure strictly_pure no_state two_state query secret immutable inline function skipesc skiprac`);

export const BEHAVIORS = [
  ...["", "normal_", "exceptional_", "model_", "break_", "continue_", "return_"].flatMap((kind) => [
    `${kind}behavior`,
    `${kind}behaviour`,
  ]),
  ...words("example normal_example exceptional_example"),
];

export const CASE_SEPARATORS = words("also implies_that for_example refining loop_contract");

export const REQUIRES = orRedundantly("requires pre");
export const ENSURES = orRedundantly("ensures post");
export const DIVERGES = orRedundantly("diverges");
export const SIGNALS = orRedundantly("signals exsures");
export const SIGNALS_ONLY = orRedundantly("signals_only");
export const ASSIGNABLE = [
  ...orRedundantly("assignable modifiable modifies"),
  ...words("assigns assigning modifying writes writing loop_assignable loop_assigns loop_modifies loop_writes"),
];
export const LOOP_INVARIANT = [...orRedundantly("maintaining loop_invariant"), "maintains"];
export const DECREASES = [...orRedundantly("decreasing decreases measured_by"), "loop_decreases", "loop_variant"];
export const ASSERT = [...orRedundantly("assert hence_by"), "check"];
export const ASSUME = orRedundantly("assume");
export const CLASS_FORMULAS = [...orRedundantly("invariant constraint"), "initially", "axiom"];
export const REPRESENTS = orRedundantly("represents");
export const IN = orRedundantly("in");
export const MAPS = orRedundantly("maps");

/** Clauses that are a list of expressions. */
export const OTHER_CLAUSES = [
  ...orRedundantly("accessible callable captures when duration working_space returns"),
  ...words(`reads determines separates loop_determines loop_separates
    requires_free ensures_free assignable_free loop_invariant_free`),
];
export const JUMP_CLAUSES = orRedundantly("breaks continues");
export const OTHER_MEMBERS = words("readable writable monitors_for invariant_free");
export const OTHER_STATEMENTS = words("debug nowarn reachable halt show split havoc use merge_point merge_proc");

/** What may stand between the lists of such a clause. */
export const CONNECTIVES = words("\\by \\declassifies \\erases \\new_objects \\measured_by if");

/** Keywords that are not also likely names of methods, so that `ensures (x);` is surely a clause. */
export const UNMISTAKABLE = new Set(
  words("requires ensures diverges assignable maintaining loop_invariant decreases decreasing invariant assert assume"),
);

export const QUANTIFIERS = words(`
  \\forall \\exists \\sum \\product \\min \\max \\num_of \\choose \\infinite_union`);
export const BOUNDED_QUANTIFIERS = words("\\bsum \\bprod \\seq_def");
export const PRIMITIVE_TYPES = words("boolean byte short char int long float double void");
export const SPECIFICATION_TYPES = words("\\bigint \\real \\TYPE \\locset \\datagroup \\seq \\set \\map \\free");

// The backslash words that may stand in an expression. A word not listed here is reported, since it is most likely
// mistyped. Being listed says only that it is JML: each analysis says for itself what it cannot decide.

const REFERENCE_MANUAL = `nothing everything not_specified same fresh reach duration space working_space nonnullelements
  typeof elemtype lockset is_initialized invariant_for not_assigned not_modified only_accessed only_assigned only_called
  only_captured bigint_math java_math safe_math nowarn nowarn_op warn warn_op`;

const OPENJML = "count values exception key erasure isarray static_invariant_for distinct";

const KEY = `inv inv_free invariant_free_for itself before backup permission transactionUpdated transient created
  object_creation new_elems_fresh empty locset storeref singleton set_union set_minus intersect subset disjoint
  all_fields all_objects reachLocs seq seq_empty seq_singleton seq_concat seq_sub seq_reverse seq_upd seq_get seq_length
  seq_put indexOf contains array2seq map_empty map_get map_update map_remove map_size map_singleton map_override
  seq_2_map in_domain is_finite domain_implies_created`;

const KNOWN = new Set([REFERENCE_MANUAL, OPENJML, KEY].flatMap((words) => words.split(/\s+/)));

const SYNONYMS = new Map([
  ["\\index", "\\count"],
  ["\\strictly_nothing", "\\nothing"],
  ["\\less_than_nothing", "\\nothing"],
]);

/** The model's name for a backslash word. `\dl_f` is KeY's way to name a function of its logic. */
export function builtinName(word: string): string | undefined {
  return KNOWN.has(word.slice(1)) || word.startsWith("\\dl_") ? word : SYNONYMS.get(word);
}

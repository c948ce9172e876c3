import type { Tree } from "web-tree-sitter";
import { resized } from "../../support/typed-arrays.ts";
import { type FlatTree, NONE } from "./flat-tree.ts";
import { addressOf, heapWords } from "./parsers.ts";

// A cursor walk costs more than parsing does, so this reads tree-sitter's `Subtree` structures (subtree.h) in place.
// The layout is that of the pinned web-tree-sitter, and a test holds the result against the cursor's view.

// A subtree is two words: a small leaf held inline, or a pointer to `SubtreeHeapData`, with its children before it.
const SUBTREE_WORDS = 2;
const INLINE = 1;
// The words of `SubtreeHeapData`. Its first flags are those of an inline leaf, shifted by one.
const PADDING = 1;
const SIZE = 4;
const CHILD_COUNT = 9;
const SYMBOL = 10;
const FLAGS = 11;
const PRODUCTION = 16;
const VISIBLE = 1;
const EXTRA = 1 << 2;

const FRAME_WORDS = 6;
let frames = new Int32Array(FRAME_WORDS * 256);

/** Appends the visible nodes of a tree that has no error. It does not recurse, since the depth is not yet checked. */
export function flatten(tree: Tree, flat: FlatTree): void {
  const heap = heapWords();
  const { aliases, fields, omitted, stride } = flat.grammar;
  let slot = addressOf(tree) >>> 2;

  // The state of the walk over one subtree's children, which `frames` saves while a child's own are walked.
  let lastSlot = slot + SUBTREE_WORDS;
  let tableIndex = 0;
  let inheritedField = 0;
  let parent = NONE;
  let depth = 0;

  let top = 0;
  let position = 0;
  for (;;) {
    if (slot === lastSlot) {
      if (parent !== NONE) flat.after[parent] = flat.count;
      if (top === 0) return;
      top -= FRAME_WORDS;
      slot = frames[top]!;
      lastSlot = frames[top + 1]!;
      tableIndex = frames[top + 2]!;
      inheritedField = frames[top + 3]!;
      parent = frames[top + 4]!;
      depth = frames[top + 5]!;
      continue;
    }

    const word = heap[slot]!;
    const data = word >>> 2;
    let flags: number;
    let symbol: number;
    let start: number;
    let end: number;
    let childCount = 0;
    if ((word & INLINE) !== 0) {
      const sizes = heap[slot + 1]!;
      flags = word >> 1;
      symbol = (word >> 8) & 0xff;
      start = position + ((sizes >> 16) & 0xff);
      end = start + (sizes >>> 24);
    } else {
      flags = heap[data + FLAGS]!;
      symbol = heap[data + SYMBOL]! & 0xffff;
      start = position + heap[data + PADDING]!;
      end = start + heap[data + SIZE]!;
      childCount = heap[data + CHILD_COUNT]!;
    }
    slot += SUBTREE_WORDS;

    let field = 0;
    if ((flags & EXTRA) === 0) {
      field = inheritedField;
      // Production 0 has neither fields nor aliases, and may have any number of children.
      if (tableIndex !== 0) {
        field = fields[tableIndex]! || field;
        const alias = aliases[tableIndex++]!;
        if (alias !== 0) {
          symbol = alias;
          flags |= VISIBLE;
        }
      }
    }

    const isKept = (flags & VISIBLE) !== 0 && (field !== 0 || omitted[symbol] === 0);
    // Positions count the bytes of UTF-16.
    const node = isKept ? flat.add(symbol, field, start >> 1, end >> 1) : NONE;
    if (childCount === 0) {
      position = end;
      continue;
    }

    // Nothing is left to do in a hidden subtree after its last child.
    if (slot !== lastSlot || parent !== NONE) {
      if (top === frames.length) frames = resized(frames, top * 2);
      frames[top] = slot;
      frames[top + 1] = lastSlot;
      frames[top + 2] = tableIndex;
      frames[top + 3] = inheritedField;
      frames[top + 4] = parent;
      frames[top + 5] = depth;
      top += FRAME_WORDS;
    }
    slot = data - childCount * SUBTREE_WORDS;
    lastSlot = data;
    tableIndex = (heap[data + PRODUCTION]! >>> 16) * stride;
    inheritedField = node === NONE ? field : 0;
    parent = node;
    if (node !== NONE && ++depth > flat.depth) flat.depth = depth;
  }
}

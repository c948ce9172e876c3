/** A copy of the array with room for `size` elements. */
export function resized<T extends Uint8Array | Uint16Array | Int32Array>(array: T, size: number): T {
  const larger = new (array.constructor as new (size: number) => T)(size);
  larger.set(array);
  return larger;
}

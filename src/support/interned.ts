/** The engine's one copy of a string. It compares by address, and keeps no larger text alive as a slice does. */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

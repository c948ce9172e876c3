import type { Diagnosis } from "../../finding.ts";
import type { ReportContext } from "../../reporter.ts";

/** The declaration as a related place, or nothing for a predefined one. */
export function declarationPlace(
  context: ReportContext,
  key: string,
  message: string,
): NonNullable<Diagnosis["related"]> {
  const at = context.declaredAt(key);
  return at === undefined ? [] : [{ at, message }];
}

/** The class or module that declares `key`. It reads `declared_in`. */
export function containerOf(context: ReportContext, key: string): string {
  return context.match<[string, string]>("declared_in", key)[0]![1];
}

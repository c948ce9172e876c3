import type { ModuleDescriptor, SourceUnit } from "../model/index.ts";
import { JDK_CLASSES, JDK_MODULES } from "./jdk-names.ts";
import { ANNOTATION_MEANINGS, STANDARD_ANNOTATION_PACKAGES } from "./modifier-annotations.ts";

/** Java's convention for classes: `Entry` and `URLs`, but neither `entry` nor `MAX_SIZE`. */
export function looksLikeClassName(name: string): boolean {
  return /^\p{Lu}[^_]*\p{Ll}/u.test(name);
}

/** What is known of classes, packages and modules that have neither source nor signatures. */
export class KnownNames {
  readonly annotationPackages: ReadonlySet<string>;
  private readonly descriptors = new Map<string, ModuleDescriptor>();
  private readonly classes = new Map<string, Set<string>>();

  constructor(annotationPackages: readonly string[], units: readonly SourceUnit[]) {
    this.annotationPackages = new Set([...STANDARD_ANNOTATION_PACKAGES, ...annotationPackages]);
    for (const descriptor of JDK_MODULES) this.descriptors.set(descriptor.name, descriptor);
    for (const { descriptor } of units) if (descriptor !== undefined) this.descriptors.set(descriptor.name, descriptor);
  }

  listsPackage(packageName: string): boolean {
    return JDK_CLASSES.has(packageName);
  }

  hasClass(packageName: string, name: string): boolean {
    if (this.annotationPackages.has(packageName) && ANNOTATION_MEANINGS.has(name)) return true;
    const listed = JDK_CLASSES.get(packageName);
    if (listed === undefined) return false;
    if (!this.classes.has(packageName)) this.classes.set(packageName, new Set(listed.split(/\s+/)));
    return this.classes.get(packageName)!.has(name);
  }

  /** The packages that `import module` brings in (JLS 7.5.5). */
  packagesExportedBy(moduleNames: string[]): string[] {
    const modules = new Set(moduleNames);
    const packages: string[] = [];
    for (const name of modules) {
      const descriptor = this.descriptors.get(name);
      packages.push(...(descriptor?.exports ?? []));
      for (const required of descriptor?.requiresTransitive ?? []) modules.add(required);
    }
    return packages;
  }
}

import type { Diagnosis } from "../../finding.ts";
import { eachRow, type Reporter } from "../../reporter.ts";

function describeChange(kind: string, module: string, subject: string): [message: string, note: string] {
  const unexposed = `while ${module} is not exposed`;
  const unchecked = `the invariant of ${module} is checked only where an \`expose\` block ends, so this could break it unnoticed`;
  switch (kind) {
    case "variable":
      return [`\`${subject}\` is written ${unexposed}`, unchecked];
    case "mentioned":
      return [`\`${subject}\`, which the invariant of ${module} reads, is written ${unexposed}`, unchecked];
    case "creation":
      return [
        `an object owned by ${module} is created ${unexposed}`,
        `a new object is not committed, and all that ${module} owns is committed until it is exposed`,
      ];
    case "packing":
      return [
        `\`${subject}\`, which ${module} owns, is packed or unpacked ${unexposed}`,
        `the object is committed until ${module} is exposed, and a committed object can be neither`,
      ];
    default:
      return [`\`${subject}\`, which ${module} owns, is changed ${unexposed}`, unchecked];
  }
}

const unexposedWrite = eachRow<[change: number, module: string, kind: string, subject: number]>(
  "module/unexposed-write",
  "unexposed_write",
  ([change, module, kind, subject], context): Diagnosis => {
    const [message, note] = describeChange(kind, module, context.text(subject));
    return {
      at: change,
      message,
      notes: [note],
      help: `put it in \`expose ${module} { … }\`, or require \`${module}.si = mutable\` if the callers expose ${module}`,
      related: kind === "mentioned" ? [{ at: subject, message: "the invariant reads it here" }] : [],
    };
  },
);

const siWrite = eachRow<[write: number, module: string]>("module/si-write", "si_write", ([write, module]) => ({
  at: write,
  message: `\`${module}.si\` cannot be assigned`,
  notes: [
    `it tells whether the invariant of ${module} holds, which is true only while \`expose\` and \`fetch\` alone set it`,
  ],
  help: `remove the assignment; \`expose ${module} { … }\` makes the module mutable, and restores its state afterwards`,
}));

export const writeReporters: Reporter[] = [unexposedWrite, siWrite];

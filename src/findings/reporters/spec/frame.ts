import { memberName, qualifiedName } from "../../names.ts";
import { firstOfEach } from "../admissibility/first-of-each.ts";

function describeLocation(field: string): string {
  if (field === "[]") return "an array's elements";
  return field === "\\everything" ? "everything" : `\`${memberName(field)}\``;
}

export const frameReporter = firstOfEach<[action: number, field: string, specified: string, listed: string]>({
  rule: "spec/frame",
  relation: "outside_frame",
  alsoReads: ["frame_clause", "frame_callee"],
  causeOf: ([action]) => [action],
  describe([at, field, specified, listed], context) {
    const callee = context.match<[number, string]>("frame_callee", at)[0]?.[1];
    const action = callee === undefined ? "this changes" : `\`${memberName(callee)}\` may change`;
    const frame = `the frame of \`${qualifiedName(specified)}\``;
    const clauses = context.match<[string, number]>("frame_clause", specified).map(([, clause]) => clause);
    const grouping = context.place(at).file.endsWith(".java")
      ? "put it in a listed data group"
      : "let a listed abstract field depend on it";
    const isField = field.includes("#");
    return {
      at,
      message: `${action} ${describeLocation(field)}, which ${frame} ${
        listed === "no object" ? "does not cover" : "covers only for other objects"
      }`,
      notes: ["callers assume that whatever the frame does not cover keeps its value"],
      help: `list the location in the clause${listed === "no object" && isField ? `, or ${grouping}` : ""}`,
      related: clauses.map((clause) => ({ at: clause, message: "the frame is written here" })),
    };
  },
});

import { expectVerdictsIn, verifyFile } from "../support.ts";

export const verifyJava = (source, options?) => verifyFile("Test.java", source, options);
export const expectVerdicts = (source, options?) => expectVerdictsIn("Test.java", source, options);

import { expectVerdictsIn, verifyFile } from "../support.ts";

export const verifyMojave = (source, options?) => verifyFile("test.mojave", source, options);
export const expectVerdicts = (source, options?) => expectVerdictsIn("test.mojave", source, options);

import { isUtf8 } from "node:buffer";

export interface Encoding {
  charset: "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | "windows-1252";
  byteOrderMark: boolean;
}

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const MARKS: [Encoding["charset"], Buffer][] = [
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-32le", Buffer.from([0xff, 0xfe, 0, 0])],
  ["utf-32be", Buffer.from([0, 0, 0xfe, 0xff])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];

// Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some Node 20 releases decode them wrongly.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 4096;

/** Source is mostly ASCII, so unmarked UTF-16 has a zero in most of its high bytes and in few of its low ones. */
function unmarkedUtf16(bytes: Buffer): Encoding["charset"] | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]!++;
  const [even, odd] = zeros.map((count) => count / (sample.length / 2)) as [number, number];
  if (odd > 0.4 && even < 0.05) return "utf-16le";
  return even > 0.4 && odd < 0.05 ? "utf-16be" : undefined;
}

function decodeAs(charset: Encoding["charset"], bytes: Buffer): string {
  switch (charset) {
    case "utf-8":
      return bytes.toString("utf8");
    case "utf-16le":
      return bytes.toString("utf16le");
    case "utf-16be":
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString("utf16le");
    case "windows-1252":
      return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
    default:
      return Array.from({ length: bytes.length >> 2 }, (_, index) => {
        const point = charset === "utf-32le" ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
        return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
      }).join("");
  }
}

/** The text without its byte-order mark. What is not Unicode is read as Windows-1252, which includes Latin-1. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const marked = MARKS.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)));
  const charset = marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");
  const text = decodeAs(charset, bytes.subarray(marked?.[1].length ?? 0));
  return { text, encoding: { charset, byteOrderMark: marked !== undefined } };
}

/** The inverse of `decode`. */
export function encode(text: string, { charset, byteOrderMark }: Encoding): Buffer {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  switch (charset) {
    case "utf-8":
      return Buffer.from(marked, "utf8");
    case "utf-16le":
      return Buffer.from(marked, "utf16le");
    case "utf-16be":
      return Buffer.from(marked, "utf16le").swap16();
    case "windows-1252":
      return Buffer.from(
        text.replace(/[\u0100-\uffff]/g, (letter) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(letter))),
        "latin1",
      );
    default: {
      const bytes = Buffer.from(Uint32Array.from(marked, (letter) => letter.codePointAt(0)!).buffer);
      return charset === "utf-32le" ? bytes : bytes.swap32();
    }
  }
}

/** Text has next to no control characters besides white space. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  // Ctrl-Z and escape do occur in text.
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.filter((control) => control < "\x1a").length ?? 0;
  return controls > 2 && controls > sample.length / 50;
}

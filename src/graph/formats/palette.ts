/** Each colour for a light and for a dark page. No two share their light value, by which a style sheet finds them. */
const PALETTE = {
  page: ["#ffffff", "#12161d"],
  paper: ["#fefeff", "#1e2530"],
  ink: ["#1c2433", "#e6eaf2"],
  muted: ["#5b6678", "#9ba7ba"],
  line: ["#8793a6", "#6f7c91"],
  faint: ["#d5dbe5", "#39434f"],
  shelf: ["#f4f6f9", "#181e27"],
  focus: ["#fff3c4", "#4a3f14"],
  rep: ["#1d5bd0", "#7fb0ff"],
  context: ["#edf3ff", "#16243b"],
  innerContext: ["#dbe7fe", "#1c3152"],
  peer: ["#0e7c57", "#56cf9f"],
  readonly: ["#8140c4", "#c9a0f5"],
  abstract: ["#f4edfd", "#2c2140"],
  leak: ["#b95000", "#ffab5c"],
  leakTint: ["#fff1e2", "#3d2913"],
  violation: ["#c8202f", "#ff8089"],
  violationTint: ["#fff0f0", "#331a1f"],
} as const;

export type Colour = keyof typeof PALETTE;

export function hex(colour: Colour): string {
  return PALETTE[colour][0];
}

/** CSS that gives the SVG elements under `scope` their dark colours. */
export function darkColours(scope: string): string {
  return Object.values(PALETTE)
    .map(([light, dark]) => `${scope} [fill="${light}"]{fill:${dark}}${scope} [stroke="${light}"]{stroke:${dark}}`)
    .join("");
}

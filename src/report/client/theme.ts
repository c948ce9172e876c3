import { button } from "./dom.ts";

/** The page follows the system's setting until this button is pressed. */
export function themeSwitch(): HTMLElement {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { classList } = document.documentElement;
  const setDark = (isDark: boolean): void => {
    classList.toggle("dark", isDark);
    control.setAttribute("aria-pressed", String(isDark));
  };
  const control = button({ class: "theme" }, "◐ Dark", () => setDark(!classList.contains("dark")));
  system.addEventListener("change", () => setDark(system.matches));
  setDark(system.matches);
  return control;
}

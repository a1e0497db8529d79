import { computed, effect, signal } from "@preact/signals";
import { openStorage } from "../api/storage.js";

const THEME_ITEM = "corewalk.theme";
const storage = openStorage("localStorage");
const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = signal(darkSystem.matches ? "dark" : "light");
const chosenTheme = signal(storage.getItem(THEME_ITEM));

darkSystem.addEventListener("change", ({ matches }) => {
  systemTheme.value = matches ? "dark" : "light";
});

/** "light" or "dark": the system's until the user chooses. */
export const theme = computed(() => chosenTheme.value ?? systemTheme.value);

effect(() => {
  document.documentElement.style.colorScheme = theme.value;
});

export function toggleTheme() {
  chosenTheme.value = theme.value === "dark" ? "light" : "dark";
  storage.setItem(THEME_ITEM, chosenTheme.value);
}

/**
 * A colour of tokens.css as rgb(), for canvases and saved files.
 * @param {string} token
 * @param {string} scheme
 */
export function resolveColor(token, scheme) {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.colorScheme = scheme;
  probe.style.color = `var(--${token})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

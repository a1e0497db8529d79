const NONE = "–";
const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const twoDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });
const threeDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const allDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });
const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {number} value */
const isTiny = (value) => value !== 0 && Math.abs(value) < 1e-4;

/**
 * Three significant digits, but never fewer than the whole part.
 * @param {number | null | undefined} value
 */
export function number(value) {
  if (value == null) {
    return NONE;
  }
  if (isTiny(value)) {
    return value.toExponential(2);
  }
  return (Math.abs(value) >= 100 ? whole : threeDigits).format(value);
}

/**
 * A multiple of a threshold: as it was given if it is a round one, and else to two figures, as findings say it.
 * @param {number | null | undefined} value
 */
export const multiple = (value) =>
  value == null || Number(value.toPrecision(3)) === value ? number(value) : twoDigits.format(value);

/** @param {number} value */
export const exact = (value) => allDigits.format(value);

/** @param {number | null | undefined} share */
export function percent(share) {
  if (share == null) {
    return NONE;
  }
  // Nearly all must not read as all.
  return share < 1 && share > 0.999 ? ">99.9%" : `${number(100 * share)}%`;
}

/**
 * A score such as Kendall's tau, whose column should line up.
 * @param {number | null | undefined} value
 */
export const threeDecimals = (value) => value?.toFixed(3) ?? NONE;

/** @param {number} fraction */
export const wholePercent = (fraction) => `${Math.floor(100 * fraction)}%`;

/**
 * A mean with one standard error, which is what "±" means everywhere.
 * @param {number | null} mean
 * @param {number | null} stdError
 */
export function estimate(mean, stdError) {
  if (mean == null || !stdError) {
    return number(mean);
  }
  // The error is written as its mean is: both with an exponent, or neither.
  return `${number(mean)} ± ${isTiny(mean) ? stdError.toExponential(1) : twoDigits.format(stdError)}`;
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** @param {number} milliseconds */
export function duration(milliseconds) {
  const seconds = Math.max(0, milliseconds) / 1000;
  if (seconds < 60) {
    return `${seconds.toFixed(seconds < 1 ? 2 : seconds < 10 ? 1 : 0)} s`;
  }
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {string} time */
export const dateTime = (time) => moment.format(new Date(time));

/** @param {string} text */
export const capitalise = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * "maxSteps" as "Max steps". Symbols such as n, m0 and mMin stay as they are.
 * @param {string} name
 */
export function words(name) {
  if (!/^[a-z]{3}/.test(name)) {
    return name;
  }
  return capitalise(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll("-", " "));
}

/**
 * Some of a graph's shells with their runs joined: "3, 7–12". A number that no shell has does not break a run.
 * @param {number[]} some In rising order.
 * @param {number[]} all In rising order.
 */
export function ranges(some, all) {
  const chosen = new Set(some);
  const firsts = all.filter((shell, i) => chosen.has(shell) && !chosen.has(all[i - 1]));
  const lasts = all.filter((shell, i) => chosen.has(shell) && !chosen.has(all[i + 1]));
  return firsts.map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`)).join(", ");
}

/**
 * Any JSON value in a line of text, with a long list cut short.
 * @param {unknown} value
 * @param {(value: number) => string} [formatNumber]
 * @returns {string}
 */
export function plain(value, formatNumber = number) {
  if (Array.isArray(value)) {
    const items = value.slice(0, 20).map((item) => {
      const text = plain(item, formatNumber);
      return typeof item === "object" ? `(${text})` : text;
    });
    return items.join(", ") + (value.length > items.length ? `, … (${number(value.length)} in all)` : "") || NONE;
  }
  switch (typeof value) {
    case "number":
      return formatNumber(value);
    case "boolean":
      return value ? "yes" : "no";
    case "string":
      return value;
    default: {
      const entries = Object.entries(value ?? {}).filter(([, item]) => item != null);
      return entries.map(([name, item]) => `${name} ${plain(item, formatNumber)}`).join("; ") || NONE;
    }
  }
}

/**
 * What a sentence calls a group of nodes.
 * @param {import("../api/types.js").Layering} layering
 */
export const shellNoun = (layering) => (layering === "onion" ? "layer" : "shell");

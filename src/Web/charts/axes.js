/** @import { Markish, ScaleOptions } from "@observablehq/plot" */
import { axisX, axisY, frame, gridY } from "@observablehq/plot";
import { exact, number, percent } from "../ui/format.js";

/**
 * @typedef {object} Axis
 * @property {string} label
 * @property {string} field Its column in the CSV download.
 * @property {boolean} [isLog]
 * @property {boolean} [isWhole] Whether only whole numbers get ticks.
 * @property {boolean} [isShare] Whether to show it in percent.
 * @property {string[]} [names] What 0, 1, 2 and so on stand for.
 * @property {number[]} [span] Values that a linear axis must reach, whatever the data.
 */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const short = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

/** @param {number[]} values */
export const extent = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

/**
 * @param {Axis} axis
 * @param {number} value
 */
export const formatOn = (axis, value) => axis.names?.[value] ?? (axis.isShare ? percent(value) : number(value));

/**
 * The scales, axes and grid that fit these values.
 * @param {Axis} x
 * @param {number[]} xs
 * @param {Axis} y
 * @param {number[]} ys
 * @param {number} width
 * @returns {{x: ScaleOptions, y: ScaleOptions, marginLeft: number, marks: Markish[]}}
 */
export function axes(x, xs, y, ys, width) {
  const across = layOut(x, xs, Math.max(4.5, width / 90), false);
  const up = layOut(y, ys, 5, true);
  const widest = Math.max(2, ...up.ticks.map((tick) => up.format(tick).length));
  return {
    marginLeft: 32 + 7 * widest,
    x: { ...across.scale, inset: 8 },
    y: { ...up.scale, insetTop: 4, insetBottom: y.isLog || up.scale.domain[0] === 0 ? 0 : 8 },
    marks: [
      gridY(up.ticks, { stroke: "var(--grid)", strokeOpacity: 1 }),
      frame({ anchor: "bottom", stroke: "var(--grey)" }),
      axisX(across.ticks, { ...axisStyle(x.label), text: across.format, tickSize: 4 }),
      axisY(up.ticks, { ...axisStyle(y.label), text: up.format, tickSize: 0, tickPadding: 6 }),
    ],
  };
}

/** @param {string | null} label */
export const axisStyle = (label) =>
  /** @type {const} */ ({ label, labelAnchor: "center", labelArrow: "none", color: "var(--muted)" });

/**
 * @param {Axis} axis
 * @param {number[]} values
 * @param {number} room How many ticks fit.
 * @param {boolean} hasHeadroom
 */
function layOut(axis, values, room, hasHeadroom) {
  if (axis.isLog) {
    const [low, high] = extent(values);
    const margin = Math.max((high / low) ** 0.03, low === high ? 2 : 1.01);
    const domain = hasHeadroom || low === high ? [low / margin, high * margin] : [low, high];
    const ticks = logTicks(domain, room + 2);
    const isPlain = ticks.every((tick) => tick >= 1e-3) || !ticks.every((tick) => Number.isInteger(Math.log10(tick)));
    return {
      scale: { type: /** @type {const} */ ("log"), domain },
      ticks,
      format: isPlain ? tickFormat(ticks) : powerOfTen,
    };
  }

  if (axis.names) {
    const domain = [-0.5, axis.names.length - 0.5];
    const format = (/** @type {number} */ tick) => formatOn(axis, tick);
    return { scale: { domain }, ticks: linearTicks(domain, room, true), format };
  }

  const [low, high] = extent([...values, ...(axis.span ?? [])]);
  const domain = low < high ? [low, high] : [low === 0 ? 0 : low - 1, high + 1];
  const ticks = linearTicks(domain, room, axis.isWhole);
  const [beforeLast, last] = ticks.slice(-2);
  if (hasHeadroom && domain[1] - last > 0.4 * (last - beforeLast)) {
    domain[1] = 2 * last - beforeLast;
    ticks.push(domain[1]);
  }
  return {
    scale: { domain },
    ticks,
    format: axis.isShare ? (/** @type {number} */ tick) => `${exact(100 * tick)}%` : tickFormat(ticks),
  };
}

/**
 * @param {number[]} domain
 * @param {number} room
 * @param {boolean} [isWhole]
 */
function linearTicks([low, high], room, isWhole) {
  const rough = (high - low) / room;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const fitting = decade * ([1, 2, 5].find((multiple) => 1.25 * multiple * decade >= rough) ?? 10);
  const step = isWhole ? Math.max(1, fitting) : fitting;
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/**
 * Powers of ten: every few of a long range, and with 2 and 5 between those of a short one.
 * @param {number[]} domain
 * @param {number} room
 */
function logTicks([low, high], room) {
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => first + i);
  const within = (/** @type {number[]} */ multiples) =>
    decades
      .flatMap((decade) => multiples.map((multiple) => Number(`${multiple}e${decade}`)))
      .filter((tick) => low <= tick && tick <= high);

  const fine = within([1, 2, 5]);
  const powers = within([1]);
  if (fine.length < 3) {
    return linearTicks([low, high], room - 2).filter((tick) => tick > 0);
  }
  if (powers.length < 2 || (fine.length <= room && (powers.length < 3 || low > 1e-3))) {
    return fine;
  }
  const stride = Math.ceil(powers.length / room);
  return powers.filter((tick) => Math.round(Math.log10(tick)) % stride === 0);
}

/**
 * One notation for a whole axis.
 * @param {number[]} ticks
 * @returns {(tick: number) => string}
 */
function tickFormat(ticks) {
  const largest = Math.max(...ticks.map(Math.abs));
  if (largest < 1e-4) {
    return (tick) => (tick === 0 ? "0" : Number(tick.toPrecision(4)).toExponential());
  }
  const isShortExact = new Set(ticks.map(short.format)).size === ticks.length;
  return largest >= 1e5 && isShortExact ? short.format : exact;
}

/** @param {number} tick */
function powerOfTen(tick) {
  const exponent = String(Math.round(Math.log10(tick)));
  return `10${exponent.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

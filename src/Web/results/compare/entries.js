/** @import { Cascades, Degrees, Paired, Rankings, Shells, Spreading, Sweep, Walks } from "../../api/results.js" */
/** @import { Job } from "../../api/types.js" */
/** @import { Key } from "../../charts/chart.js" */
import { STUDY } from "../../api/catalog.js";
import { multiple, number } from "../../ui/format.js";
import { countedIn } from "../Degrees.js";
import { describeProcess, spreadingOf } from "../describe.js";

/**
 * A result with its colour and name, taken apart into what can be compared. A study has several parts.
 * @typedef {object} Entry
 * @property {Key} key
 * @property {Spreading | null} spreading
 * @property {Degrees} [degrees]
 * @property {Shells} [shells]
 * @property {Cascades} [cascades]
 * @property {Walks} [walks]
 * @property {Walks} [walksToPseudoCores]
 * @property {Paired | null} [paired]
 * @property {Sweep} [sweep]
 * @property {Rankings} [rankings]
 */

/** @type {Record<string, (result: any) => Partial<Entry>>} */
const PARTS = {
  [STUDY]: (study) => ({ ...study, walks: study.walksToCore }),
  cascades: (cascades) => ({ cascades }),
  "cascade-sweep": (sweep) => ({ sweep }),
  rankings: (rankings) => ({ rankings }),
  walks: (walks) => ({ walks }),
  shells: (shells) => ({ shells }),
  degrees: (degrees) => ({ degrees }),
};

/** The kinds whose results can be compared. */
export const COMPARABLE = Object.keys(PARTS);

/**
 * @param {Job} job
 * @param {Key} key
 * @returns {Entry}
 */
export const entryOf = (job, key) => ({ ...PARTS[job.kind](job.result), key, spreading: spreadingOf(job) });

/**
 * The layerings in use, each once.
 * @param {Entry[]} entries
 */
export const layeringsOf = (entries) => [
  ...new Set(entries.flatMap((one) => (one.shells ?? one.cascades ?? one.walks ?? one.sweep)?.layering ?? [])),
];

/**
 * The settings that differ between results, and so may explain what looks like a difference between networks.
 * @param {Entry[]} entries
 */
export function warningsOn(entries) {
  /**
   * @param {string} what
   * @param {(entry: Entry) => string | number | null | undefined} settingOf
   * @param {string} consequence
   */
  function warn(what, settingOf, consequence) {
    const groups = Map.groupBy(
      entries.filter((entry) => settingOf(entry) != null),
      settingOf,
    );
    const list = [...groups].map(
      ([setting, group]) => `${setting} for ${group.map(({ key }) => key.label).join(", ")}`,
    );
    return groups.size > 1 ? [`${what}: ${list.join("; ")}. ${consequence}`] : [];
  }

  const layerings = layeringsOf(entries);
  return [
    ...warn(
      "The process differs",
      ({ spreading }) => spreading && describeProcess(spreading),
      "A gap between these results may come from the process, not from the network.",
    ),
    ...warn("p differs", ({ spreading }) => (spreading?.p == null ? null : number(spreading.p)), meaningOfPs(entries)),
    ...warn(
      "The number of starting nodes differs",
      ({ cascades }) => cascades?.seeds,
      "More starting nodes make larger cascades.",
    ),
    ...warn(
      "The share of the core’s power that makes a pseudo-core differs",
      ({ cascades, sweep }) => (cascades ?? sweep)?.threshold,
      "A lower share makes more pseudo-cores.",
    ),
    ...warn(
      "What a degree counts differs",
      ({ degrees }) => degrees && countedIn(degrees),
      "Their degrees share an axis, but not a meaning.",
    ),
    ...(layerings.length > 1
      ? [`The layering differs: ${layerings.join(", ")}. Their numbers share an axis, but not a meaning.`]
      : []),
  ];
}

/** @param {Entry[]} entries */
function meaningOfPs(entries) {
  const multiples = entries.flatMap(({ spreading }) =>
    spreading?.p == null ? [] : (spreading.relativeP ?? Number.NaN),
  );

  // A proposed p is rounded to two figures, which moves it by up to 5% either way.
  const [lowest, highest] = [Math.min(...multiples), Math.max(...multiples)];
  return multiples.length > 0 && highest <= 1.1 * lowest
    ? `Each is about ${multiple((lowest + highest) / 2)} times its own network’s epidemic threshold, ` +
        "which is the usual way to compare networks."
    : "A gap between these results may come from p, not from the network.";
}

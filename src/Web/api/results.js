// The results of the experiments that have a view of their own, as far as those views read them.

/** @import { Layering } from "./types.js" */

/** @typedef {{degree: number, probability: number, tailShare: number}} DegreeShare */
/** @typedef {{alternative: string, logLikelihoodRatio: number, pValue: number, favours: string | null}} TailTest */

/**
 * @typedef {object} Fit
 * @property {number} exponent
 * @property {number} stdError
 * @property {number} xmin
 * @property {number} tailSize
 * @property {number | null} pValue
 * @property {string} verdict
 * @property {TailTest[]} comparisons
 * @property {DegreeShare[]} curve
 */

/**
 * @typedef {object} Degrees
 * @property {number} meanDegree
 * @property {number} maxDegree
 * @property {(DegreeShare & {count: number})[]} histogram
 * @property {{from: number, to: number, degree: number, count: number, density: number}[]} logBins
 * @property {Fit | null} fit
 * @property {DegreeShare[] | null} theory
 * @property {{arrival: number, meanDegree: number}[] | null} byArrival
 * @property {string[]} notes
 */

/**
 * @typedef {object} Clustering
 * @property {number} triangles
 * @property {number | null} transitivity
 * @property {number} averageClustering
 * @property {{degree: number, nodes: number, clustering: number}[]} byDegree
 */

/**
 * @typedef {object} Shell
 * @property {number} shell
 * @property {number} nodes
 * @property {number} edges
 * @property {number | null} density
 * @property {number} diameter
 * @property {boolean} diameterExact
 * @property {number} leakage
 * @property {"teleportation" | "barricade" | null} role
 */

/** @typedef {{layering: Layering, core: number, shells: Shell[]}} Shells */
/** @typedef {{order: number, exactShare: number, meanAbsoluteError: number}} CorenessOrder */
/** @typedef {{exactAt: number | null, orders: CorenessOrder[]}} LocalCoreness */
/** @typedef {{shell: number, nodes: number, power: number, stdError: number | null, pseudoCore: boolean}} ShellPower */

/**
 * @typedef {object} PowerProfile
 * @property {number} p
 * @property {number} corePower
 * @property {number} thresholdPower
 * @property {number[]} pseudoCores
 * @property {ShellPower[]} shells
 */

/** @typedef {{layering: Layering, core: number, nodes: number, trials: number, threshold: number}} CascadeSetting */
/** @typedef {CascadeSetting & PowerProfile & {notes: string[]}} Cascades */
/** @typedef {CascadeSetting & {points: PowerProfile[]}} Sweep */

/**
 * @typedef {object} Spread
 * @property {number} trials
 * @property {number} nodes
 * @property {number} mean
 * @property {number | null} stdError
 * @property {{size: number, count: number}[]} sizes
 * @property {{round: number, infected: number, newlyInfected: number}[]} rounds
 * @property {number} exampleSize
 * @property {{node: string, round: number, from: string | null}[]} example
 */

/**
 * @typedef {object} BestSeeds
 * @property {Layering} layering
 * @property {number} nodes
 * @property {{node: string, shell: number, degree: number, gain: number}[]} seeds
 * @property {{strategy: string, seeds: number, spread: number | null, stdError: number | null}[]} comparison
 */

/**
 * @typedef {object} StrategyWalks
 * @property {string} strategy
 * @property {number} walks
 * @property {number} reached
 * @property {number | null} medianSteps
 * @property {number[]} cdf
 * @property {string[]} example
 * @property {number[]} exampleShells
 */

/**
 * @typedef {object} Walks
 * @property {Layering} layering
 * @property {number[]} targetShells
 * @property {number} targetNodes
 * @property {number} starts
 * @property {number} unreachable
 * @property {number} maxSteps
 * @property {StrategyWalks[]} strategies
 * @property {string[]} notes
 */

/**
 * @typedef {object} Study
 * @property {string[]} findings
 * @property {Degrees} degrees
 * @property {Shells} shells
 * @property {Cascades} cascades
 * @property {Walks} walksToCore
 * @property {Walks} walksToPseudoCores
 * @property {string[]} notes
 */

/** @typedef {{mean: number | null, stdError: number | null}} Estimate */
/** @typedef {{value: unknown, measures: Record<string, Estimate>}} EnsemblePoint */

/**
 * @typedef {object} Ensemble
 * @property {string} model
 * @property {string | null} parameter
 * @property {number} replicates
 * @property {string[]} measures
 * @property {EnsemblePoint[]} points
 */

export {};

// The results of the experiments that have a view of their own, as far as those views read them.
// Optional fields are those that results stored by version 1.0.0 lack.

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
 * @property {"all" | "in" | "out"} [direction]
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
 * @property {number} [longestJump]
 * @property {number | null} [strength]
 * @property {"teleportation" | "barricade" | null} role
 */

/** @typedef {{layering: Layering, core: number, shells: Shell[], leakageBy?: string}} Shells */
/** @typedef {{order: number, exactShare: number, meanAbsoluteError: number}} CorenessOrder */
/** @typedef {{exactAt: number | null, orders: CorenessOrder[]}} LocalCoreness */
/** @typedef {"dying" | "discriminating" | "saturated"} Regime */

/**
 * How something was spread.
 * @typedef {object} Spreading
 * @property {"cascade" | "sir" | "linear-threshold" | "sis"} [process]
 * @property {"uniform" | "weighted-cascade" | "weights" | "contacts"} [probability]
 * @property {number | null} [recovery]
 * @property {number | null} [p]
 * @property {number | null} [relativeP]
 * @property {number | null} [epidemicThreshold]
 */

/** @typedef {{regime?: Regime | null, proposedP?: number | null, verdict?: string | null}} Verdict */

/**
 * @typedef {object} ShellPower
 * @property {number} shell
 * @property {number} nodes
 * @property {number} power
 * @property {number | null} stdError
 * @property {boolean} pseudoCore
 * @property {boolean} [rareOutbreaks]
 */

/**
 * @typedef {object} Profile
 * @property {number} corePower
 * @property {number} thresholdPower
 * @property {number[]} pseudoCores
 * @property {ShellPower[]} shells
 */

/** @typedef {Verdict & Profile} Powers */
/** @typedef {{layering: Layering, core: number, nodes: number, trials: number, threshold: number}} CascadeSetting */
/** @typedef {CascadeSetting & Spreading & Powers & {seeds: number, notes: string[]}} Cascades */
/** @typedef {CascadeSetting & Spreading & {points: (Powers & Spreading & {p: number})[]}} Sweep */

/**
 * @typedef {object} Round
 * @property {number} round
 * @property {number} infected
 * @property {number} newlyInfected
 * @property {number} [susceptible]
 * @property {number} [infectious]
 * @property {number} [recovered]
 */

/**
 * @typedef {object} Outbreaks
 * @property {number} trials
 * @property {number} nodes
 * @property {number} mean
 * @property {number | null} stdError
 * @property {boolean} [rareOutbreaks]
 * @property {{size: number, count: number}[]} sizes
 * @property {Round[]} rounds
 * @property {number} exampleSize
 * @property {{node: string, round: number, from: string | null}[]} example
 */

/** @typedef {Spreading & Outbreaks} Spread */

/**
 * @typedef {object} SeedChoice
 * @property {Layering} layering
 * @property {number} nodes
 * @property {number | null} [guarantee]
 * @property {{node: string, shell: number, degree: number, gain: number}[]} seeds
 * @property {{strategy: string, seeds: number, spread: number | null, stdError: number | null}[]} comparison
 */

/** @typedef {Spreading & Verdict & SeedChoice} BestSeeds */

/**
 * @typedef {object} StrategyWalks
 * @property {string} strategy
 * @property {number} walks
 * @property {number} reached
 * @property {number | null} medianSteps
 * @property {number[]} cdf
 * @property {{steps: number, share: number}[]} [cdfTail]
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
 * Median steps over the starts that both targets share.
 * @typedef {object} Paired
 * @property {number} starts
 * @property {string} strategy
 * @property {number | null} medianToCore
 * @property {number | null} medianToPseudoCores
 */

/**
 * @typedef {object} Study
 * @property {string[]} findings
 * @property {Degrees} degrees
 * @property {Shells} shells
 * @property {Cascades} cascades
 * @property {Walks} walksToCore
 * @property {Walks} walksToPseudoCores
 * @property {Paired | null} [paired]
 * @property {string[]} notes
 */

/** @typedef {{mean: number | null, stdError: number | null, observed?: number | null, z?: number | null}} Estimate */
/** @typedef {{value: unknown, measures: Record<string, Estimate>}} EnsemblePoint */

/**
 * @typedef {object} Ensemble
 * @property {string} model
 * @property {string | null} parameter
 * @property {number} replicates
 * @property {string[]} measures
 * @property {EnsemblePoint[]} points
 */

/**
 * @typedef {object} Summary
 * @property {number} nodes
 * @property {number} edges
 * @property {number} components
 * @property {number} largestComponent
 * @property {number | null} largestStrongComponent
 * @property {number | null} reciprocity
 * @property {number | null} assortativity
 * @property {number | null} meanDistance
 * @property {number | null} diameter
 * @property {boolean} distancesExact
 * @property {{meanField: number | null, nonBacktracking: number | null}} threshold
 */

/**
 * @typedef {object} Centrality
 * @property {string} measure
 * @property {number} sum
 * @property {number} max
 * @property {boolean} exact
 * @property {{node: string, value: number}[]} top
 */

/** @typedef {{measures: Centrality[]}} Centralities */

/**
 * @typedef {object} MeasureScores
 * @property {string} measure
 * @property {boolean} exact
 * @property {number | null} tauA
 * @property {number | null} tauB
 * @property {number | null} monotonicity
 * @property {number} imprecision
 * @property {number} overlap
 */

/**
 * @typedef {object} RankingPoint
 * @property {number | null} p
 * @property {number | null} relativeP
 * @property {number | null} splitHalf
 * @property {MeasureScores[]} measures
 */

/** @typedef {{nodes: string[], power: number[][], values: Record<string, number[]>}} RankingSample */
/** @typedef {{nodes: number, trials: number, topShare: number}} RankingSetting */
/** @typedef {Spreading & RankingSetting & {points: RankingPoint[], sample: RankingSample}} Rankings */

/**
 * Whether pseudo-cores were looked for at all.
 * @param {Verdict} result
 */
export const hasVerdict = ({ regime }) => regime !== "dying" && regime !== null;

/**
 * The p at which a node that recovers at this rate ever infects a neighbour with the given chance.
 * @param {number} chance
 * @param {number} recovery
 */
export const pToTransmit = (chance, recovery) => (chance * recovery) / (1 - chance + chance * recovery);

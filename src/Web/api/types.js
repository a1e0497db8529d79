// The server's resources. The results of experiments are in results.js.

/** @typedef {Record<string, unknown>} Fields */
/** @typedef {"queued" | "running" | "succeeded" | "failed" | "canceled"} JobState */
/** @typedef {"shell" | "onion" | "in-shell" | "out-shell" | "strength"} Layering */

/**
 * @template T
 * @typedef {{items: T[], total: number}} Page
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"generation" | "import" | "experiment"} type
 * @property {string} kind
 * @property {JobState} state
 * @property {number} revision Rises with each change of state.
 * @property {{fraction: number, stage: string}} progress
 * @property {Fields | null} parameters
 * @property {string | null} graphId
 * @property {string | null} graphName
 * @property {string} createdAt
 * @property {string | null} startedAt
 * @property {string | null} finishedAt
 * @property {string | null} error
 * @property {Reading[] | null} [readings] The ways to read a file that an import would not choose among.
 * @property {string[]} tables
 * @property {any} [result] Its shape depends on the kind.
 */

/**
 * @typedef {object} Graph
 * @property {string} id
 * @property {string} name
 * @property {string} source The model's name, or "import".
 * @property {number} nodes
 * @property {number} edges
 * @property {number} selfLoops
 * @property {number} parallelEdges
 * @property {boolean} directed
 * @property {boolean} weighted
 * @property {{name: string, type: ColumnType}[]} nodeColumns
 * @property {Fields | null} parameters
 * @property {string} checksum
 * @property {string} createdAt
 * @property {string[]} notes
 * @property {string | null} jobId
 * @property {boolean} grows
 */

/** @typedef {{description: string, options: Fields}} Reading */
/** @typedef {{format: string, records: number, selfLoopsDropped: number, duplicatesMerged: number}} ImportSummary */
/** @typedef {{u: number, target: string, accepted: boolean, binStart: number, binEnd: number}} Draw */
/** @typedef {{node: string, draws: Draw[]}} Arrival */
/** @typedef {{import?: ImportSummary, trace?: Arrival[], drawn?: Fields}} Origin How a graph came to be. */
/** @typedef {"number" | "text"} ColumnType */
/** @typedef {number | string | null} Cell */
/** @typedef {{name: string, type: ColumnType, source: "structure" | "graph" | "job", values: Cell[]}} PictureColumn */

/**
 * @typedef {object} NodeRow
 * @property {string} node
 * @property {number} degree
 * @property {number} shell
 * @property {number} onionLayer
 * @property {number | null} [inDegree]
 * @property {number | null} [outDegree]
 * @property {number | null} [strength]
 * @property {Record<string, Cell>} columns
 */

/**
 * @typedef {object} Picture
 * @property {{node: string, degree: number, shell: number}[]} nodes
 * @property {[number, number][]} edges Positions in the list of nodes.
 * @property {number[]} shells Every shell of the whole graph, in rising order.
 * @property {Layering} layering
 * @property {boolean} directed
 * @property {number[] | null} weights
 * @property {PictureColumn[]} columns
 * @property {number} totalNodes
 * @property {number} totalEdges
 * @property {boolean} sampled
 * @property {string[]} notes
 */

export {};

/** @import { Job } from "../api/types.js" */
import { useRef } from "preact/hooks";
import { STUDY, titleOf } from "../api/catalog.js";
import { getJob, listJobs } from "../api/client.js";
import { Problem } from "../api/http.js";
import { SERIES_STYLES } from "../charts/chart.js";
import { COMPARABLE } from "../results/compare/entries.js";
import { Overlay } from "../results/compare/Overlay.js";
import { describeP, describeProcess, spreadingOf } from "../results/describe.js";
import { Notes, PageHeader } from "../ui/blocks.js";
import { dateTime } from "../ui/format.js";
import { html } from "../ui/html.js";
import { links, redirect } from "../ui/route.js";
import { Empty, whenLoaded } from "../ui/states.js";
import { always, useLoad } from "../ui/useLoad.js";
import { settingsOf } from "./describeJob.js";

const OFFERED_PER_KIND = 100;

async function loadOffers() {
  const pages = await Promise.all(
    COMPARABLE.map((kind) => listJobs({ kind, state: "succeeded", limit: OFFERED_PER_KIND })),
  );
  return pages.flatMap((page) => page.items);
}

/**
 * Null for a job that is gone, or that has no charts to overlay.
 * @param {string} id
 */
async function loadResult(id) {
  try {
    const job = await getJob(id);
    return job.result && COMPARABLE.includes(job.kind) ? job : null;
  } catch (error) {
    if (error instanceof Problem && error.status === 404) {
      return null;
    }
    throw error;
  }
}

/** @param {{ids: string[]}} props */
export function ComparePage({ ids: asked }) {
  const ids = [...new Set(asked)].slice(0, SERIES_STYLES.length);
  const offers = useLoad(loadOffers, [], always);
  const known = useRef(/** @type {Map<string, Job | null>} */ (new Map()));

  /** @param {string} id */
  async function remembered(id) {
    const job = known.current.get(id) ?? (await loadResult(id));
    known.current.set(id, job);
    return job;
  }

  const chosen = useLoad(() => Promise.all(ids.map(remembered)), ids);
  const present = ids.filter((id) => known.current.get(id) !== null);
  const older = (/** @type {Job[]} */ jobs) =>
    (chosen.value ?? []).filter((job) => job && !jobs.some(({ id }) => id === job.id));

  return html`
    <${PageHeader}
      title="Compare"
      below="Lay the charts of several results over each other, such as several networks, or one and its null model."
    />
    ${whenLoaded(offers, (jobs) =>
      jobs.length === 0
        ? html`
            <${Empty} title="No results to compare yet">
              <p>Studies can be compared, and so can cascades, sweeps, rankings, walks, shells and degrees.</p>
              <a class="button primary" href=${links.run(STUDY)}>Run a study</a>
            <//>`
        : html`
            <div class="compare">
              <${Picker} jobs=${[...jobs, ...older(jobs)]} ids=${present} />
              <div class="stack">${whenLoaded(chosen, (results) => html`<${Comparison} jobs=${results} />`)}</div>
            </div>`,
    )}`;
}

/** @param {{jobs: Job[], ids: string[]}} props */
function Picker({ jobs, ids }) {
  const toggle = (/** @type {string} */ id) =>
    redirect(links.compare(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]));
  const isFull = ids.length === SERIES_STYLES.length;
  return html`
    <div class="card picker" role="group" aria-label="Results to compare">
      ${jobs.map(
        (job) => html`
          <label key=${job.id}>
            <input
              type="checkbox"
              checked=${ids.includes(job.id)}
              disabled=${isFull && !ids.includes(job.id)}
              onChange=${() => toggle(job.id)}
            />
            <span>
              <b>${job.graphName}</b>
              <span class="hint">${[titleOf(job.kind), settingsOf(job)].filter(Boolean).join(" · ")}</span>
              <span class="hint">${dateTime(job.createdAt)}</span>
            </span>
          </label>`,
      )}
    </div>`;
}

/** @param {{jobs: (Job | null)[]}} props */
function Comparison({ jobs: asked }) {
  const jobs = asked.filter((job) => job !== null);
  const notes =
    jobs.length < asked.length ? ["A result in this link has been deleted, or has no charts to overlay."] : [];
  const labels = labelsOf(jobs);
  const results = jobs.map((job, i) => ({ job, key: { ...SERIES_STYLES[i], label: labels[i] } }));
  const rewire = links.generate("rewired", { graph: jobs[0]?.graphId });
  const test = links.run("ensemble", { model: "rewired", graph: jobs[0]?.graphId });
  return html`
    <${Notes} notes=${notes} />
    ${
      jobs.length < 2 &&
      html`
        <${Empty} title=${jobs.length === 0 ? "Tick two or more results" : "Tick another result"}>
          <p>For a null model, <a href=${rewire}>rewire a graph</a> and run the same experiment on it.</p>
          <p>To have the difference tested, <a href=${test}>set it against many rewired versions</a>.</p>
        <//>`
    }
    <${Overlay} results=${results} />`;
}

/**
 * The graph's name, and as much more as it takes to tell the results apart.
 * @param {Job[]} jobs
 */
function labelsOf(jobs) {
  /** @type {((job: Job, index: number) => string)[]} */
  const details = [
    (job) => titleOf(job.kind).toLowerCase(),
    (job) => describeProcess(spreadingOf(job) ?? {}),
    (job) => describeP({ p: spreadingOf(job)?.p }),
    (job) => String(job.parameters?.layering ?? ""),
    settingsOf,
    (_, index) => `no. ${index + 1}`,
  ];
  const added = jobs.map(() => /** @type {string[]} */ ([]));
  const labelAt = (/** @type {number} */ i) =>
    jobs[i].graphName + (added[i].length > 0 ? ` (${added[i].join(", ")})` : "");
  for (const detail of details) {
    for (const alike of Map.groupBy(jobs.keys(), labelAt).values()) {
      const values = new Map(alike.map((i) => [i, detail(jobs[i], i)]));
      const differs = new Set(values.values()).size > 1;
      for (const [i, value] of values) {
        added[i].push(...(differs && value ? [value] : []));
      }
    }
  }
  return jobs.map((_, i) => labelAt(i));
}

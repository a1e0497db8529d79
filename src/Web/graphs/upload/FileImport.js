/** @import { Upload } from "../../api/imports.js" */
/** @import { Fields, Job, Reading } from "../../api/types.js" */
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { isFinished } from "../../api/client.js";
import { startImport } from "../../api/imports.js";
import { graphMadeBy, useJob } from "../../jobs/JobPage.js";
import { JobProgress } from "../../jobs/JobProgress.js";
import { Notes } from "../../ui/blocks.js";
import { Progress } from "../../ui/controls.js";
import { count, wholePercent } from "../../ui/format.js";
import { useAction } from "../../ui/hooks.js";
import { html } from "../../ui/html.js";
import { go, links } from "../../ui/route.js";
import { ErrorMessage, whenLoaded } from "../../ui/states.js";
import { PreviewTable } from "./PreviewTable.js";
import { useReading } from "./useReading.js";

const NODES_ALONE = "This looks like a table of nodes. To join it to its table of edges, drop the two together.";

// A graph's page sends its file again for each preview.
const LARGEST_KEPT_BYTES = 64 << 20;

/** The files that this tab has imported, by graph, so that a graph's page can show how its file was read. */
export const importedFiles = /** @type {Map<string, {upload: Upload, changes: Fields}>} */ (new Map());

/**
 * One file's way to a graph. A clear file is imported at once, and any other waits with its preview.
 * @param {object} props
 * @param {Upload} props.upload
 * @param {Fields} props.typed
 * @param {boolean} props.opensGraph
 * @param {Fields} [props.earlier] How the file has been imported before. It then waits for a change.
 * @param {(error?: Error) => void} [props.onTrouble]
 */
export function FileImport({ upload, typed, opensGraph, earlier, onTrouble }) {
  const reading = useReading(upload, typed, earlier);
  const { preview, options, readings } = reading;
  const [sent, setSent] = useState(0);
  const [jobId, setJobId] = useState("");
  const [hasFailed, setFailed] = useState(false);
  const [isWaiting, setWaiting] = useState(earlier !== undefined);
  const sending = useAction();
  const aborter = useRef(new AbortController());

  function start() {
    aborter.current = new AbortController();
    setSent(0);
    setJobId("");
    setFailed(false);
    const transfer = { onProgress: setSent, signal: aborter.current.signal };
    sending.run(async () => setJobId((await startImport(upload, options, transfer)).id));
  }

  const isClear = preview && !preview.error && preview.readings.length === 0 && !preview.isNodeTable;
  const error = sending.error ?? reading.error;
  useEffect(() => {
    if (isClear && !isWaiting) {
      start();
    } else if (preview) {
      setWaiting(true);
    }
  }, [preview]);
  useEffect(() => {
    const isTroubled = error || hasFailed || (preview && !isClear);
    setWaiting((was) => was || sending.error !== undefined || hasFailed);
    onTrouble && isTroubled && onTrouble(error);
  }, [error, hasFailed, preview]);

  /** @param {Job} job */
  function onEnd(job) {
    const graphId = graphMadeBy(job);
    if (!graphId) {
      setFailed(true);
      job.readings && reading.setReadings(job.readings);
      return;
    }
    if (upload.file.size <= LARGEST_KEPT_BYTES) {
      importedFiles.set(graphId, { upload, changes: { ...typed, ...reading.changes, name: undefined } });
    }
    if (opensGraph) {
      go(links.graph(graphId));
    }
  }

  const isIdle = !sending.isBusy && (jobId === "" || hasFailed);
  const isUnreadable = preview?.error && preview.rows.length === 0 && Object.keys(reading.changes).length === 0;
  const isRefused = isIdle && !hasFailed && !preview?.isNodeTable;
  const refusal = isRefused && preview?.error ? { message: preview.error } : undefined;
  const files = upload.nodes ? `${upload.file.name}, with the nodes of ${upload.nodes.name}` : upload.file.name;
  const isUnchanged = earlier !== undefined && JSON.stringify(earlier) === JSON.stringify(reading.changes);
  const verb = earlier ? "Import it again like this" : sending.error || hasFailed ? "Try again" : "Import as shown";
  const transfer = sending.isBusy
    ? { stage: "Uploading", fraction: sent, onCancel: () => aborter.current.abort() }
    : !preview &&
      !reading.error && { stage: "Reading the first rows", fraction: reading.sent, onCancel: reading.cancel };
  return html`
    <section class="card stack upload-status ${earlier ? "brief" : ""}" aria-label=${upload.file.name}>
      <h2>${earlier ? `How it read ${files}` : files}</h2>
      ${transfer && html`<${Progress} label="Upload" detail=${wholePercent(transfer.fraction)} ...${transfer} />`}
      <${ErrorMessage} error=${error ?? refusal} />
      ${jobId && html`<${Importing} key=${jobId} jobId=${jobId} onEnd=${onEnd} />`}
      ${reading.error && html`<button class="button" onClick=${reading.retry}>Try again</button>`}
      ${
        preview &&
        !isUnreadable &&
        isWaiting &&
        isIdle &&
        html`
          <${Notes} notes=${preview.isNodeTable && !earlier ? [NODES_ALONE] : []} />
          <${Readings} readings=${readings} options=${options} onChoose=${reading.choose} />
          <${PreviewTable} preview=${preview} options=${options} onChange=${reading.change} />
          ${
            !isUnchanged &&
            html`<button class="button primary" disabled=${!reading.isFresh} onClick=${start}>${verb}</button>`
          }`
      }
    </section>`;
}

/** @param {{readings: Reading[], options: Fields, onChoose: (reading: Reading) => void}} props */
function Readings({ readings, options, onChoose }) {
  const name = useId();
  const agreement = (/** @type {Reading} */ reading) => {
    const settings = Object.entries(reading.options);
    return settings.every(([option, value]) => options[option] === value) ? settings.length : -1;
  };
  // One reading's options may be a part of another's.
  const best = Math.max(0, ...readings.map(agreement));
  const chosen = readings.find((reading) => agreement(reading) === best);
  return (
    readings.length > 0 &&
    html`
      <fieldset class="readings">
        <legend>This file can be read in more than one way. Which is meant?</legend>
        ${readings.map(
          (reading) => html`
            <label>
              <input type="radio" name=${name} checked=${reading === chosen} onChange=${() => onChoose(reading)} />
              ${reading.description}
            </label>`,
        )}
      </fieldset>`
  );
}

/** @param {{jobId: string, onEnd: (job: Job) => void}} props */
function Importing({ jobId, onEnd }) {
  const loading = useJob(jobId);
  useEffect(() => {
    if (loading.value && isFinished(loading.value)) {
      onEnd(loading.value);
    }
  }, [loading.value?.state]);

  return whenLoaded(loading, (job) => {
    const graphId = graphMadeBy(job);
    if (graphId) {
      const size = `${count(job.result.nodes, "node")} and ${count(job.result.edges, "edge")}`;
      return html`<p role="status">Imported as <a href=${links.graph(graphId)}>${job.result.name}</a>: ${size}.</p>`;
    }
    return isFinished(job)
      ? html`<${ErrorMessage} error=${{ message: job.error ?? "The import was canceled." }} />`
      : html`<${JobProgress} job=${job} />`;
  });
}

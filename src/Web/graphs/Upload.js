import { useEffect, useRef, useState } from "preact/hooks";
import { catalog } from "../api/catalog.js";
import { isFinished, startImport } from "../api/client.js";
import { curlForImport } from "../forms/curl.js";
import { draftsOf, requestOf } from "../forms/drafts.js";
import { errorsByField, FieldGrid } from "../forms/FieldGrid.js";
import { fieldsOf } from "../forms/fields.js";
import { graphMadeBy, useJob } from "../jobs/JobPage.js";
import { JobProgress } from "../jobs/JobProgress.js";
import { Command, Progress } from "../ui/controls.js";
import { wholePercent } from "../ui/format.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { go, links } from "../ui/route.js";
import { ErrorMessage, whenLoaded } from "../ui/states.js";
import { DropZone } from "./DropZone.js";

/**
 * Uploads a file and opens its graph. After a failure it keeps the file, to try other options on.
 * @param {{showsOptions?: boolean}} props
 */
export function Upload({ showsOptions = false }) {
  const fields = fieldsOf(catalog.value.importOptions);
  const [drafts, setDrafts] = useState(() => draftsOf(fields, {}));
  const [file, setFile] = useState(/** @type {File | undefined} */ (undefined));
  const [sent, setSent] = useState(0);
  const [jobId, setJobId] = useState("");
  const [hasEnded, setEnded] = useState(false);
  const sending = useAction();
  const aborter = useRef(new AbortController());

  const options = requestOf(fields, drafts);
  const canRetry = file && (hasEnded || sending.error !== undefined);
  const errors = errorsByField(fields, sending.error);
  const onEdit = (/** @type {string} */ path, /** @type {string} */ draft) => setDrafts({ ...drafts, [path]: draft });

  /** @param {File} chosen */
  function upload(chosen) {
    aborter.current = new AbortController();
    setFile(chosen);
    setSent(0);
    setJobId("");
    setEnded(false);
    sending.run(async () => setJobId((await startImport(chosen, options, setSent, aborter.current.signal)).id));
  }

  return html`
    <${DropZone} onFile=${upload} isDisabled=${sending.isBusy} />
    ${
      file &&
      html`
        <div class="card stack upload-status">
          <h2>${file.name}</h2>
          ${
            sending.isBusy &&
            html`
              <${Progress}
                label="Upload"
                stage="Uploading"
                detail=${wholePercent(sent)}
                fraction=${sent}
                onCancel=${() => aborter.current.abort()}
              />`
          }
          <${ErrorMessage} error=${sending.error} />
          ${jobId && html`<${Importing} key=${jobId} jobId=${jobId} onEnd=${() => setEnded(true)} />`}
        </div>`
    }
    ${
      (showsOptions || canRetry) &&
      html`
        <div class="card form">
          <div>
            <h2>How to read the file</h2>
            <p class="hint">Whatever you leave unset is detected from the file.</p>
          </div>
          <${FieldGrid} fields=${fields} form=${{ drafts, errors, onEdit }} />
          ${canRetry && html`<button class="button primary" onClick=${() => upload(file)}>Try again</button>`}
        </div>
        <${Command} command=${curlForImport(file?.name ?? "edges.txt", options)} />`
    }`;
}

/** @param {{jobId: string, onEnd: () => void}} props */
function Importing({ jobId, onEnd }) {
  const job = useJob(jobId);
  useEffect(() => {
    const graphId = graphMadeBy(job.value);
    if (graphId) {
      go(links.graph(graphId));
    } else if (job.value && isFinished(job.value)) {
      onEnd();
    }
  }, [job.value?.state]);

  return whenLoaded(job, (loaded) =>
    loaded.state === "failed" || loaded.state === "canceled"
      ? html`<${ErrorMessage} error=${{ message: loaded.error ?? "The import was canceled." }} />`
      : html`<${JobProgress} job=${loaded} />`,
  );
}

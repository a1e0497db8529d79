/** @import { Job } from "../api/types.js" */
import { titleOf } from "../api/catalog.js";
import { cancelJob, isFinished } from "../api/client.js";
import { withLiveProgress } from "../api/feed.js";
import { ProgressBar } from "../ui/controls.js";
import { duration } from "../ui/format.js";
import { useAction, useNow } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";

/** How long a finished job ran. @param {Job} job */
export const runTime = ({ startedAt, finishedAt }) =>
  startedAt && finishedAt ? duration(Date.parse(finishedAt) - Date.parse(startedAt)) : null;

/** A live bar with the stage, the time so far and a way out. @param {{job: Job}} props */
export function JobProgress({ job: loaded }) {
  const job = withLiveProgress(loaded);
  const now = useNow(!isFinished(job));
  const cancellation = useAction();
  const fraction = job.progress?.fraction ?? 0;
  const elapsed = runTime(job) ?? duration(now - Date.parse(job.startedAt ?? job.createdAt));
  return html`
    <div class="job-progress">
      <div>
        <p class="progress-text">
          <span class="stage">${job.progress?.stage}</span>
          <span class="hint">${job.state !== "queued" && `${Math.floor(100 * fraction)}% · `}${elapsed}</span>
        </p>
        <${ProgressBar} label=${titleOf(job.kind)} fraction=${fraction} />
        <${ErrorMessage} error=${cancellation.error} />
      </div>
      <button class="button small" disabled=${cancellation.isBusy || isFinished(job)} onClick=${() => cancellation.run(() => cancelJob(job.id))}>
        Cancel
      </button>
    </div>`;
}

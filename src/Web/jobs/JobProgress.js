/** @import { Job } from "../api/types.js" */
import { titleOf } from "../api/catalog.js";
import { cancelJob, isFinished } from "../api/client.js";
import { withLiveProgress } from "../api/feed.js";
import { Progress } from "../ui/controls.js";
import { duration, wholePercent } from "../ui/format.js";
import { useAction, useNow } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";

/**
 * How long a finished job ran.
 * @param {Job} job
 */
export const runTime = ({ startedAt, finishedAt }) =>
  startedAt && finishedAt ? duration(Date.parse(finishedAt) - Date.parse(startedAt)) : null;

/**
 * A live bar with the stage, the time so far and a way out.
 * @param {{job: Job}} props
 */
export function JobProgress({ job: loaded }) {
  const job = withLiveProgress(loaded);
  const now = useNow(!isFinished(job));
  const cancellation = useAction();
  const { fraction } = job.progress;
  const elapsed = runTime(job) ?? duration(now - Date.parse(job.startedAt ?? job.createdAt));
  const canCancel = !cancellation.isBusy && !isFinished(job);
  return html`
    <${Progress}
      label=${titleOf(job.kind)}
      stage=${job.progress.stage}
      detail=${job.state === "queued" ? elapsed : `${wholePercent(fraction)} · ${elapsed}`}
      fraction=${fraction}
      onCancel=${canCancel ? () => cancellation.run(() => cancelJob(job.id)) : undefined}
    />
    <${ErrorMessage} error=${cancellation.error} />`;
}

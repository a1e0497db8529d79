/** @param {string} jobId */
export const reportUrl = (jobId) => `api/jobs/${encodeURIComponent(jobId)}/report.html`;

/** @import { Kind } from "../api/catalog.js" */
/** @import { Fields } from "../api/types.js" */
/** @import { Drafts } from "./fields.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { startJob } from "../api/client.js";
import { Command } from "../ui/controls.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { go, links } from "../ui/route.js";
import { ErrorMessage } from "../ui/states.js";
import { curlForJob } from "./curl.js";
import { draftsOf, requestOf } from "./drafts.js";
import { errorsByField, FieldGrid } from "./FieldGrid.js";
import { fieldsOf, namedModel, withModel } from "./fields.js";

/**
 * The form of any model or experiment.
 * @param {{kind: Kind, initial: Fields, verb: string, onGraph: (graphId: string) => void}} props
 */
export function JobForm({ kind, initial, verb, onGraph }) {
  const fieldsFor = (/** @type {unknown} */ model) => fieldsOf(withModel(kind.schema, model));
  const [drafts, setDrafts] = useState(
    /** @returns {Drafts} */ () => history.state?.drafts ?? draftsOf(fieldsFor(initial.model), initial),
  );
  const submission = useAction();
  const element = useRef(/** @type {HTMLFormElement | null} */ (null));

  const fields = fieldsFor(drafts.model);
  const request = withoutVaried(requestOf(fields, drafts));
  const errors = errorsByField(fields, submission.error);

  useEffect(() => {
    /** @type {HTMLElement | null | undefined} */ (element.current?.querySelector("[aria-invalid]"))?.focus();
  }, [submission.error]);

  /**
   * @param {string} path
   * @param {string} draft
   */
  function onEdit(path, draft) {
    const model = path === "model" && namedModel(kind.schema, draft);
    if (model) {
      const vary = model.schema.properties?.[drafts["vary.parameter"]] && request.vary;
      setDrafts(draftsOf(fieldsFor(draft), { ...request, model: draft, parameters: model.schema.example, vary }));
    } else {
      setDrafts((others) => ({ ...others, [path]: draft }));
    }
    if (path === "graphId") {
      onGraph(draft);
    }
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    // The back button then returns to the form as it was sent.
    history.replaceState({ drafts }, "");
    submission.run(async () => go(links.job((await startJob(kind.path, request)).id)));
  }

  return html`
    <form class="card form" ref=${element} onSubmit=${submit}>
      <${FieldGrid} fields=${fields} form=${{ drafts, errors, onEdit }} />
      ${Object.keys(errors).length === 0 && html`<${ErrorMessage} error=${submission.error} />`}
      <button class="button primary" disabled=${submission.isBusy}>${verb}</button>
    </form>
    <${Command} command=${curlForJob(kind.path, request)} />`;
}

/**
 * A parameter that an ensemble varies is not also fixed.
 * @param {Record<string, any>} request
 */
function withoutVaried(request) {
  delete request.parameters?.[request.vary?.parameter];
  return request;
}

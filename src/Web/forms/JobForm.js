/** @import { Kind } from "../api/catalog.js" */
/** @import { Fields } from "../api/types.js" */
/** @import { Drafts, Field } from "./fields.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { getGraph, getThreshold, startJob } from "../api/client.js";
import { Command } from "../ui/controls.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { go, links } from "../ui/route.js";
import { ErrorMessage } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";
import { curlForJob } from "./curl.js";
import { requestOf } from "./drafts.js";
import { errorsByField, FieldGrid } from "./FieldGrid.js";
import { fieldsOfKind, leavesOf, namedModel } from "./fields.js";
import { openingDrafts } from "./opening.js";
import { describeThreshold, proposalsFor } from "./proposals.js";
import { relevant } from "./relevance.js";

/**
 * The form of any model or experiment.
 * @param {{kind: Kind, initial: Fields, verb: string, onGraph: (graphId: string) => void}} props
 */
export function JobForm({ kind, initial, verb, onGraph }) {
  const [typed, setTyped] = useState(
    /** @returns {Drafts} */ () => history.state?.drafts ?? openingDrafts(fieldsOfKind(kind, initial.model), initial),
  );
  // What stood in the focused field while its proposal was on its way. Replacing it would mix with what is typed next.
  const [held, setHeld] = useState(/** @type {Drafts} */ ({}));
  const submission = useAction();
  const element = useRef(/** @type {HTMLFormElement | null} */ (null));

  const allFields = fieldsOfKind(kind, typed.model);
  const { graph, threshold, isLoading } = useGraphFacts(typed.graphId ?? typed["parameters.graphId"], allFields);
  const proposals = proposalsFor(allFields, typed, threshold);
  const { fields, drafts } = relevant(allFields, { ...proposals, ...held, ...typed }, graph);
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
      // The example of a model that starts from a graph has only a placeholder for it.
      const parameters = { ...model.schema.example, graphId: drafts["parameters.graphId"] ?? initial.graphId };
      setTyped(openingDrafts(fieldsOfKind(kind, draft), { ...request, model: draft, parameters, vary }));
    } else {
      setTyped((others) => ({ ...others, [path]: draft }));
    }
    if (path === "graphId") {
      onGraph(draft);
    }
  }

  /** @param {{target: HTMLInputElement}} event */
  function hold({ target: { name, value } }) {
    if (isLoading) {
      setHeld(name in proposals ? { [name]: value } : {});
    }
  }

  /** @param {Field} field */
  function adviceOn(field) {
    const isChance = field.path in proposals && field.name !== "recovery";
    if (!isChance || !threshold) {
      return isChance && isLoading && "Finding this graph’s epidemic threshold…";
    }
    const proposal = proposals[field.path];
    const restore = () => {
      setHeld({});
      setTyped(({ [field.path]: _, ...others }) => others);
    };
    const offer = html`<button type="button" class="link" onClick=${restore}>Use ${proposal}</button>`;
    return html`${describeThreshold(field, drafts, threshold)} ${drafts[field.path] !== proposal && offer}`;
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    // The back button then returns to the form as it was sent.
    history.replaceState({ drafts: { ...held, ...typed } }, "");
    submission.run(async () => go(links.job((await startJob(kind.path, request)).id)));
  }

  return html`
    <form class="card form" ref=${element} onSubmit=${submit} onFocusIn=${hold}>
      <${FieldGrid} fields=${fields} form=${{ drafts, errors, onEdit, adviceOn }} />
      ${Object.keys(errors).length === 0 && html`<${ErrorMessage} error=${submission.error} />`}
      <button class="button primary" disabled=${submission.isBusy || isLoading}>${verb}</button>
    </form>
    <${Command} command=${curlForJob(kind.path, request)} />`;
}

/**
 * The chosen graph, and its threshold if anything is to spread on it. A form works without them too, so a failure to
 * load them is left for the server to report when the form is sent.
 * @param {string | undefined} graphId
 * @param {Field[]} fields
 */
function useGraphFacts(graphId, fields) {
  const spreads = leavesOf(fields).some((field) => field.name === "process");

  async function load() {
    const [graph, threshold] = await Promise.all([
      graphId ? getGraph(graphId).catch(() => undefined) : undefined,
      graphId && spreads ? getThreshold(graphId).catch(() => undefined) : undefined,
    ]);
    return { graph, threshold };
  }

  const { value, isStale } = useLoad(load, [graphId]);
  return {
    graph: value?.graph,
    threshold: isStale ? undefined : value?.threshold,
    isLoading: Boolean(graphId) && isStale,
  };
}

/**
 * A parameter that an ensemble varies is not also fixed.
 * @param {Record<string, any>} request
 */
function withoutVaried(request) {
  delete request.parameters?.[request.vary?.parameter];
  return request;
}

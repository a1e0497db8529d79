/** @import { StrategyWalks, Walks } from "../api/results.js" */
/** @import { Marked, Story } from "../pictures/Rings.js" */
import { useState } from "preact/hooks";
import { loadRings, Rings } from "../pictures/Rings.js";
import { Section } from "../ui/blocks.js";
import { capitalise, count, shellNoun } from "../ui/format.js";
import { html } from "../ui/html.js";
import { whenLoaded } from "../ui/states.js";
import { useLoad } from "../ui/useLoad.js";

// A walk that fails may have a million steps. All the examples together must fit in one sample.
const MOST_STEPS = 800;

/** @typedef {{graphId: string, targets: {name: string, walks: Walks}[], marked: Marked}} Props */

/**
 * A real walk of each strategy to play on the rings of its graph, if there are any.
 * @param {Props} props
 */
export const ExampleWalks = (props) =>
  props.targets.some(({ walks }) => walks.starts > 0) && html`<${PlayedWalks} ...${props} />`;

/** @param {Props} props */
function PlayedWalks({ graphId, targets, marked }) {
  const { layering } = targets[0].walks;
  const examples = targets.flatMap(({ name, walks }) =>
    walks.strategies
      .filter((row) => row.example.length > 0)
      .map((row) => ({ row, target: name, story: storyOf(row, name, walks) })),
  );
  const nodes = examples.flatMap(({ story }) => story.moves.map((move) => move.node));
  const picture = useLoad(() => loadRings(graphId, layering, nodes), [graphId]);
  const [chosen, setChosen] = useState(
    Math.max(
      0,
      examples.findIndex(({ row }) => row.strategy === "shell-degree"),
    ),
  );

  /** @param {{currentTarget: HTMLSelectElement}} event */
  const choose = (event) => setChosen(event.currentTarget.selectedIndex);

  /** @param {string} target */
  const optionsTo = (target) =>
    examples.map(({ row, ...example }, index) => {
      const length = count(row.example.length - 1, "step");
      return example.target === target && html`<option value=${index}>${capitalise(row.strategy)}: ${length}</option>`;
    });

  const choice = html`
    <label class="field">
      <span class="field-title">Example walk</span>
      <select value=${chosen} onChange=${choose}>
        ${targets.map(({ name }) => html`<optgroup label="To ${name}">${optionsTo(name)}</optgroup>`)}
      </select>
      <span class="hint">A real walk of typical length to ${examples[chosen].target}.</span>
    </label>`;

  return html`
    <${Section} title="One walk, step by step">
      ${whenLoaded(
        picture,
        (loaded) => html`
          <${Rings} picture=${loaded} layering=${layering} marked=${marked} story=${examples[chosen].story}>
            ${choice}
          <//>`,
        "Drawing the network",
      )}
    <//>`;
}

/**
 * @param {StrategyWalks} row
 * @param {string} target
 * @param {Walks} walks
 * @returns {Story}
 */
function storyOf({ strategy, example, exampleShells }, target, { layering }) {
  const path = example.slice(0, MOST_STEPS + 1);
  const cut = path.length < example.length ? ` (the first ${MOST_STEPS} are played)` : "";
  return {
    id: `${strategy} to ${target}`,
    kind: "walk",
    moves: path.map((node, step) => ({ node, step, from: path[step - 1] ?? null })),
    describe: (step) =>
      `Step ${step} of ${example.length - 1}${cut}: ` +
      `node ${path[step]}, in ${shellNoun(layering)} ${exampleShells[step]}`,
  };
}

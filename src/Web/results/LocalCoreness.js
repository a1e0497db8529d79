/** @import { LocalCoreness as Result } from "../api/results.js" */
/** @import { Axis } from "../charts/axes.js" */
import { COLOR } from "../charts/chart.js";
import { Figure } from "../charts/Figure.js";
import { seriesChart } from "../charts/seriesChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { percent } from "../ui/format.js";
import { html } from "../ui/html.js";

/** @typedef {Axis & {field: "exactShare" | "meanAbsoluteError"}} Measure */

/** @type {Measure} */
const EXACT = { label: "Nodes that are exact", field: "exactShare", isShare: true, span: [0, 1] };

/** @type {Measure} */
const ERROR = { label: "Mean absolute error", field: "meanAbsoluteError", span: [0] };

/** @param {{result: Result}} props */
export function LocalCoreness({ result: { orders, exactAt } }) {
  /**
   * @param {string} title
   * @param {Measure} y
   */
  function chart(title, y) {
    const points = orders.map((row) => ({ x: row.order, y: row[y.field] }));
    return seriesChart({
      title,
      x: { label: "Order", field: "order", isWhole: true },
      y,
      series: [{ label: y.label, color: COLOR.blue, shape: "circle", isJoined: true, points }],
    });
  }

  const stats = [
    ...orders
      .filter((row) => row.order === 0 || row.order === 2)
      .map((row) => ({ label: `Exact at order ${row.order}`, value: percent(row.exactShare), detail: "of the nodes" })),
    { label: "All are exact at", value: exactAt === null ? "Not reached" : `Order ${exactAt}` },
  ];
  return html`
    <${Stats} items=${stats} />
    <${Section}
      title="From degree to shell"
      lead="Order 0 is a node’s degree. Each further order hears from one step farther away."
    >
      <div class="pair">
        <${Figure} chart=${chart("Nodes that know their shell", EXACT)} />
        <${Figure} chart=${chart("Distance from the true shell", ERROR)} />
      </div>
    <//>`;
}

/** @import { Clustering as Result } from "../api/results.js" */
import { COLOR } from "../charts/chart.js";
import { DEGREE_AXIS } from "../charts/degreeCharts.js";
import { Figure } from "../charts/Figure.js";
import { seriesChart } from "../charts/seriesChart.js";
import { Section, Stats } from "../ui/blocks.js";
import { count, number } from "../ui/format.js";
import { html } from "../ui/html.js";

/** @param {{result: Result}} props */
export function Clustering({ result }) {
  const stats = [
    { label: "Triangles", value: number(result.triangles) },
    { label: "Transitivity", value: number(result.transitivity), detail: "of two-edge paths are closed" },
    { label: "Average clustering", value: number(result.averageClustering), detail: "over all nodes" },
  ];
  const points = result.byDegree
    .filter((row) => row.degree >= 2)
    .map((row) => ({ x: row.degree, y: row.clustering, detail: count(row.nodes, "node") }));
  const chart = seriesChart({
    title: "Clustering by degree",
    caption: "The share of a node’s pairs of neighbours that are linked, averaged over the nodes of each degree.",
    whyEmpty: "No node has two neighbours.",
    x: DEGREE_AXIS,
    y: { label: "Mean local clustering", field: "clustering", span: [0] },
    series: [{ label: "Clustering", color: COLOR.blue, shape: "circle", opacity: 0.7, points }],
  });
  return html`
    <${Stats} items=${stats} />
    <${Section} title="Whose neighbours know each other"><${Figure} chart=${chart} /><//>`;
}

/**
 * Lays a machine out from left to right.
 * @import {Machine} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 */

import { RADIUS, shapeOf, textWidth } from "workbook/canvas/geometry.js";

/** Graphviz runs on the page's own thread, which a larger machine could hold up for long. */
const MOST_ARROWS = 150;
const POINTS_PER_INCH = 72;

/** @type {Promise<import("@viz-js/viz").Viz> | undefined} */
let graphviz;

/**
 * Each state's distance from a start, in the order of a breadth-first walk. What no start reaches
 * is walked afterwards.
 * @param {Machine} machine
 */
function depths({ states, edges }) {
  /** @type {Map<string, number>} */
  const found = new Map();
  for (const root of [...states.filter((state) => state.start), ...states]) {
    if (found.has(root.id)) continue;
    const queue = [{ id: root.id, depth: 0 }];
    for (const { id, depth } of queue) {
      if (found.has(id)) continue;
      found.set(id, depth);
      for (const edge of edges) if (edge.from === id) queue.push({ id: edge.to, depth: depth + 1 });
    }
  }
  return found;
}

/**
 * @param {Machine} machine
 * @returns {Point[]}
 */
function inColumns(machine) {
  const depth = depths(machine);
  const widest = Math.max(...machine.states.map((state) => shapeOf(state).stretch));
  /** @type {number[]} */
  const heights = [];
  return machine.states.map((state) => {
    const column = depth.get(state.id) ?? 0;
    heights[column] = (heights[column] ?? 0) + 1;
    return { x: column * (150 + 2 * widest), y: heights[column] * 130 };
  });
}

/**
 * Graphviz is given only numbers and sizes, so no name or label can be taken for its syntax.
 * @param {Machine} machine
 * @returns {Promise<Point[]>}
 */
async function byGraphviz(machine) {
  graphviz ??= import("@viz-js/viz").then((library) => library.instance());
  const order = [...depths(machine).keys()];
  const node = (/** @type {string} */ id) => `n${order.indexOf(id)}`;
  const nodes = machine.states
    .toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
    .map((state) => {
      const width = (2 * (RADIUS + shapeOf(state).stretch)) / POINTS_PER_INCH;
      return `${node(state.id)} [width=${width}]`;
    });
  const edges = machine.edges.map((edge) => {
    const filler = "x".repeat(Math.max(3, Math.ceil(textWidth(edge.label) / 8)));
    return `${node(edge.from)} -> ${node(edge.to)} [label=${filler}]`;
  });
  const starts = machine.states.filter((state) => state.start).map((state) => node(state.id));
  const source = `digraph { rankdir=LR; nodesep=0.6; ranksep=0.7
    node [label="", fixedsize=true, height=${(2 * RADIUS) / POINTS_PER_INCH}]
    ${nodes.join(";")} {rank=min; ${starts.join(";")}} ${edges.join(";")} }`;
  const plain = (await graphviz).renderString(source, { format: "plain" });
  const lines = [...plain.matchAll(/^node (\S+) (\S+) (\S+)/gm)];
  const places = new Map(lines.map(([, name, x, y]) => [name, [Number(x), Number(y)]]));
  return machine.states.map((state) => {
    const [x, y] = places.get(node(state.id)) ?? [0, 0];
    return { x: x * POINTS_PER_INCH, y: -y * POINTS_PER_INCH };
  });
}

/**
 * @param {Machine} machine
 * @returns {Promise<Machine>} The same but for its states' places.
 */
export async function tidied(machine) {
  if (!machine.states.length) return machine;
  const places =
    machine.edges.length > MOST_ARROWS
      ? inColumns(machine)
      : await byGraphviz(machine).catch(() => inColumns(machine));
  const left = Math.min(...places.map((place) => place.x));
  const top = Math.min(...places.map((place) => place.y));
  const states = machine.states.map((state, index) => ({
    ...state,
    x: Math.round(places[index].x - left) + 100 + shapeOf(machine.states[0]).stretch,
    y: Math.round(places[index].y - top) + 110,
  }));
  return { ...machine, states };
}

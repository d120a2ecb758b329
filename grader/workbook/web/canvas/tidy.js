/**
 * Lays a machine out on a grid that fits the view.
 * @import {Machine, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Link} from "workbook/canvas/arrangement.js"
 * @typedef {{width: number, height: number}} Size
 */

import { arranged, cross } from "workbook/canvas/arrangement.js";
import { samples } from "workbook/canvas/curves.js";
import { RADIUS, best, clamp, shapeOf, textWidth } from "workbook/canvas/geometry.js";
import { LINE_HEIGHT, textHeight } from "workbook/canvas/lettering.js";
import { sceneOf } from "workbook/canvas/scene.js";

/** The class report knows by this top margin that no hand chose the places. */
const CORNER = { x: 100, y: 110 };
/** Around the outermost states, for loops and their labels. */
const BORDER = 55;
/** At this zoom the labels are still easy to read. */
const READABLE = 0.88;
/** States that are nearer than this to one row or column were meant to be in it. */
const IN_LINE = 45;
/** With more arrows, comparing several layouts would hold the page up. */
const MOST_COMPARED = 150;

/** Breadth-first from the starts, and then what they do not reach. @param {Machine} machine */
function inOrder({ states, edges }) {
  /** @type {Set<string>} */
  const found = new Set();
  for (const root of [...states.filter((state) => state.start), ...states]) {
    const queue = [root.id];
    for (const id of queue) {
      if (found.has(id)) continue;
      found.add(id);
      for (const edge of edges) if (edge.from === id) queue.push(edge.to);
    }
  }
  return [...found].flatMap((id) => states.find((state) => state.id === id) ?? []);
}

/** The size of a state, and how far apart two are. @param {Machine} machine */
function measured({ states, edges }) {
  const stretch = Math.max(...states.map((state) => shapeOf(state).stretch));
  const labels = edges.map(({ from, to, label }) => (from === to ? 0 : textWidth(label)));
  const body = { x: 2 * (RADIUS + stretch), y: 2 * RADIUS };
  const room = clamp(Math.round(Math.max(0, ...labels)) + 45, 74, 200);
  const tallest = Math.max(LINE_HEIGHT, ...edges.map(({ label }) => textHeight(label)));
  return { body, pitch: { x: body.x + room, y: body.y + 66 + tallest - LINE_HEIGHT } };
}

/** The rows and columns in which the states already stand; null if two share a cell. @param {State[]} states */
function ownCells(states) {
  const lineOf = (/** @type {"x" | "y"} */ axis) => {
    const firsts = [-Infinity];
    for (const place of states.map((state) => state[axis]).sort((a, b) => a - b)) {
      if (place - firsts[firsts.length - 1] > IN_LINE) firsts.push(place);
    }
    return states.map((state) => firsts.findLastIndex((first) => first <= state[axis]) - 1);
  };
  const [columns, rows] = [lineOf("x"), lineOf("y")];
  const cells = columns.map((x, index) => ({ x, y: rows[index] }));
  return new Set(cells.map(({ x, y }) => `${x} ${y}`)).size === cells.length ? cells : null;
}

/** The most rows and columns that the view shows at a zoom. @type {(machine: Machine, view: Size, zoom: number) => {columns: number, rows: number}} */
function gridIn(machine, { width, height }, zoom) {
  const { body, pitch } = measured(machine);
  /** @type {(length: number, axis: "x" | "y") => number} */
  const fitting = (length, axis) => {
    const room = Math.max(length, 200) / zoom - body[axis] - 2 * BORDER;
    return 1 + Math.max(0, Math.floor(room / pitch[axis]));
  };
  return { columns: fitting(width, "x"), rows: fitting(height, "y") };
}

/** Spread a little where the view has room. @type {(machine: Machine, order: State[], cells: Point[], view: Size) => Machine} */
function onCells(machine, order, cells, view) {
  const { body, pitch } = measured(machine);
  /** @type {(axis: "x" | "y", length: number) => number[]} */
  const places = (axis, length) => {
    const lines = cells.map((cell) => cell[axis]);
    const [first, last] = [Math.min(...lines), Math.max(...lines)];
    const room = (length - body[axis] - 3 * BORDER) / Math.max(1, last - first);
    const apart = Math.round(clamp(room, pitch[axis], pitch[axis] + 45));
    return lines.map((line) => CORNER[axis] + body[axis] / 2 - RADIUS + (line - first) * apart);
  };
  const [xs, ys] = [places("x", view.width), places("y", view.height)];
  const states = machine.states.map((state) => {
    const index = order.indexOf(state);
    return { ...state, x: xs[index], y: ys[index] };
  });
  return {
    ...machine,
    states,
    edges: machine.edges.map(({ id, from, to, label }) => ({ id, from, to, label })),
  };
}

/** How many pairs of arrows cross, as they would be drawn. @param {Machine} machine */
function crossings(machine) {
  const lines = sceneOf(machine).arrows.map(({ curve }) => samples(curve, 7));
  /** @type {(p: Point[], q: Point[]) => boolean} */
  const meet = (p, q) =>
    p.some((a, i) => i > 0 && q.some((b, j) => j > 0 && cross(p[i - 1], a, q[j - 1], b)));
  return lines.flatMap((line, at) => lines.slice(0, at).filter((other) => meet(line, other)))
    .length;
}

/**
 * The student's own rows and columns are kept, unless others cross far fewer arrows.
 * @param {Machine} machine
 * @param {Size} [view]
 * @returns {Machine} The same but for its states' places, and with no arrow bent by hand.
 */
export function tidied(machine, view = { width: 720, height: 420 }) {
  if (!machine.states.length) return machine;
  const order = inOrder(machine);
  const number = new Map(order.map(({ id }, index) => [id, index]));
  const links = machine.edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }) => /** @type {Link} */ ([number.get(from), number.get(to)]));
  let [zoom, grid] = [READABLE, gridIn(machine, view, READABLE)];
  while (grid.columns * grid.rows < Math.floor(1.2 * order.length)) {
    zoom *= 0.97;
    grid = gridIn(machine, view, zoom);
  }
  const search = (/** @type {number} */ seed) =>
    onCells(machine, order, arranged(order.length, links, grid, seed), view);
  if (machine.edges.length > MOST_COMPARED) return search(1);
  const fresh = best([1, 2, 3].map(search), crossings);

  const cells = ownCells(order);
  const most = gridIn(machine, view, 0.9 * zoom);
  if (!cells?.every(({ x, y }) => x < most.columns && y < most.rows)) return fresh;
  const own = onCells(machine, order, cells, view);
  return crossings(own) <= 2 * crossings(fresh) + 2 ? own : fresh;
}

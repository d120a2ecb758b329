/**
 * Puts the states of a machine on the cells of a grid, so that its arrows are short and seldom
 * cross. States are numbers here, and the first is the start.
 * @import {Point} from "workbook/canvas/geometry.js"
 * @typedef {[number, number]} Link An arrow that is no loop.
 */

const COSTS = { crossing: 2, overState: 3, leftward: 0.1, startColumn: 4 };
/** In cells. A straight line that passes a state more closely has to bend round it. */
const NEAR = 0.4;
/** How many pairs of things may be compared in one search, so that it takes no longer for more. */
const WORK = 1e7;

/** Positive on one side of the line from a to b. @type {(a: Point, b: Point, c: Point) => number} */
const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/**
 * Two pieces of one straight line do not cross, whatever rounding says.
 * @type {(a: Point, b: Point, c: Point, d: Point) => boolean}
 */
export const cross = (a, b, c, d) =>
  side(a, b, c) * side(a, b, d) < -0.01 && side(c, d, a) * side(c, d, b) < -0.01;

/** @type {(a: Point, b: Point, c: Point) => boolean} */
const isBetween = (a, b, c) => (a.x - c.x) * (b.x - c.x) + (a.y - c.y) * (b.y - c.y) < 0;

/** @type {(cells: Point[], links: Link[]) => number} */
function tangle(cells, links) {
  let cost = COSTS.startColumn * cells[0].x;
  for (let index = 0; index < links.length; index++) {
    const [a, b] = [cells[links[index][0]], cells[links[index][1]]];
    const length = Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
    cost += length + (b.x < a.x ? COSTS.leftward : 0) + (b.x === a.x ? COSTS.leftward / 2 : 0);
    for (const cell of cells) {
      if (isBetween(a, b, cell) && Math.abs(side(a, b, cell)) < NEAR * length) {
        cost += COSTS.overState;
      }
    }
    for (let other = 0; other < index; other++) {
      if (cross(a, b, cells[links[other][0]], cells[links[other][1]])) cost += COSTS.crossing;
    }
  }
  return cost;
}

/**
 * Swaps two cells again and again, and keeps each swap that is not much worse; "much" shrinks to
 * nothing (Dueck and Scheuer's threshold accepting). The same seed gives the same cells.
 * @type {(count: number, links: Link[], size: {columns: number, rows: number}, seed: number) => Point[]}
 */
export function arranged(count, links, { columns, rows }, seed) {
  const grid = Array.from({ length: columns * rows }, (_, index) => ({
    x: Math.floor(index / rows),
    y: index % rows,
  }));
  const random = (/** @type {number} */ below) => (seed = (seed * 48271) % 2147483647) % below;
  const cost = () => tangle(grid.slice(0, count), links);
  const steps = Math.min(150 * count ** 2, WORK / (1 + links.length * (count + links.length / 2)));
  let now = cost();
  let best = { cost: now, cells: grid.slice(0, count) };
  for (let step = 0; step < steps; step++) {
    const [i, j] = [random(count), random(grid.length)];
    [grid[i], grid[j]] = [grid[j], grid[i]];
    const then = cost();
    if (then <= now + 5 * (1 - step / steps)) now = then;
    else [grid[i], grid[j]] = [grid[j], grid[i]];
    if (now < best.cost) best = { cost: now, cells: grid.slice(0, count) };
  }
  return best.cells;
}

/**
 * Points, boxes and the shape of a state: a circle, drawn out sideways to fit a long name.
 * @import {State} from "workbook/canvas/types.js"
 * @typedef {{x: number, y: number}} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {Point & {stretch: number}} Shape All within RADIUS of a level line, `stretch` each way.
 */

export const RADIUS = 26;
export const FONT_SIZE = 15;
export const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const WIDE = /[\u2e80-\ud7ff\uff00-\uff60\u{1f300}-\u{3ffff}]/u;

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(from: Point, to: Point) => number} */
export const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** @type {(a: number, b: number) => number} */
export const angleBetween = (a, b) => Math.acos(Math.cos(a - b));

/** @type {(from: Point, angle: number, length: number) => Point} */
export const step = (from, angle, length) => ({
  x: from.x + Math.cos(angle) * length,
  y: from.y + Math.sin(angle) * length,
});

/** @type {(a: Point, b: Point, share: number) => Point} */
export const between = (a, b, share) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/**
 * The first option that costs nothing, or else the cheapest.
 * @template T
 * @param {T[]} options
 * @param {(option: T) => number} cost
 */
export function best(options, cost) {
  let [chosen, least] = [options[0], Infinity];
  for (const option of options) {
    const price = cost(option);
    if (price < least - 1e-6) [chosen, least] = [option, price];
    if (least <= 0) break;
  }
  return chosen;
}

/**
 * The font is of fixed width so that this needs no page to measure in. The longest line counts.
 * @param {string} text
 */
export function textWidth(text) {
  const width = (/** @type {string} */ line) =>
    [...line].reduce((sum, sign) => sum + FONT_SIZE * (WIDE.test(sign) ? 1.1 : 0.61), 0);
  return Math.max(...text.split("\n").map(width));
}

/** What is written in a state: its name, and any output. @param {State} state */
export const captionOf = ({ name, output }) =>
  output === undefined ? name : `${name}/${output || "?"}`;

/** @type {(state: State) => Shape} */
export const shapeOf = (state) => ({
  x: state.x,
  y: state.y,
  stretch: Math.max(0, Math.round(textWidth(captionOf(state)) / 2 + 10 - RADIUS)),
});

/**
 * How far a point is outside a shape; negative inside it.
 * @param {Shape} shape
 * @param {Point} point
 */
export function gap(shape, point) {
  const across = Math.max(0, Math.abs(point.x - shape.x) - shape.stretch);
  return Math.sqrt(across ** 2 + (point.y - shape.y) ** 2) - RADIUS;
}

/**
 * Where a curve that begins in a shape, at 0, leaves it.
 * @param {Shape} shape
 * @param {(share: number) => Point} curve
 */
export function exit(shape, curve) {
  let [inside, outside] = [0, 1];
  for (let round = 0; round < 14; round += 1) {
    const middle = (inside + outside) / 2;
    if (gap(shape, curve(middle)) < 0) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** @type {(shape: Shape, angle: number) => Point} */
export function rim(shape, angle) {
  const ray = (/** @type {number} */ share) => step(shape, angle, share * (shape.stretch + RADIUS));
  return ray(exit(shape, ray));
}

/** @type {(centre: Point, halfWidth: number, halfHeight?: number) => Box} */
export const around = ({ x, y }, halfWidth, halfHeight = halfWidth) => ({
  left: x - halfWidth,
  top: y - halfHeight,
  right: x + halfWidth,
  bottom: y + halfHeight,
});

/** @type {(shape: Shape, margin?: number) => Box} */
export const boxOf = (shape, margin = 0) =>
  around(shape, shape.stretch + RADIUS + margin, RADIUS + margin);

/** @type {(box: Box, by: number) => Box} */
export const grown = ({ left, top, right, bottom }, by) => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** @param {Box[]} boxes */
export function union(boxes) {
  if (!boxes.length) return around({ x: 0, y: 0 }, RADIUS);
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

/**
 * The nearest state within `reach` of a point.
 * @param {State[]} states
 * @param {Point} point
 * @param {number} reach
 */
export function stateAt(states, point, reach) {
  let nearest;
  for (const state of states) {
    const away = gap(shapeOf(state), point);
    if (away <= reach) [nearest, reach] = [state, away];
  }
  return nearest;
}

/**
 * A place for a new state: the first free one in rows across a box, which go on below it.
 * @param {State[]} states
 * @param {Box} box
 */
export function freePlace(states, box) {
  const first = box.left + 80;
  const place = { x: first, y: box.top + 110 };
  while (stateAt(states, place, 70)) {
    place.x += 140;
    if (place.x > box.right - 45) [place.x, place.y] = [first, place.y + 130];
  }
  return place;
}

/**
 * A dragged state's place, in line with any other state that it is nearly in line with.
 * @param {Point} point
 * @param {Point[]} others
 */
export function aligned(point, others) {
  const snap = (/** @type {"x" | "y"} */ axis) =>
    others.find((other) => Math.abs(other[axis] - point[axis]) < 7)?.[axis] ?? point[axis];
  return { x: Math.round(snap("x")), y: Math.round(snap("y")) };
}

/**
 * The line of one arrow, and its SVG paths.
 * @import {Point, Shape} from "workbook/canvas/geometry.js"
 * @typedef {[Point, Point, Point, Point]} Curve A cubic Bézier curve, from tail to tip.
 */

import { RADIUS, bearing, between, distance, exit, rim, step } from "workbook/canvas/geometry.js";

/** @type {(curve: Curve, t: number, u?: number, v?: number) => Point} */
export function pointOn([a, b, c, d], t, u = t, v = t) {
  // De Casteljau's steps. With unequal shares they give the control points of a piece.
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  return between(between(ab, bc, u), between(bc, cd, u), v);
}

/** @type {(curve: Curve, count: number) => Point[]} */
export const samples = (curve, count) =>
  Array.from({ length: count + 1 }, (_, index) => pointOn(curve, index / count));

/** @type {(tail: Point, tip: Point) => Curve} */
export const straight = (tail, tip) => [
  tail,
  between(tail, tip, 1 / 3),
  between(tail, tip, 2 / 3),
  tip,
];

/**
 * From rim to rim, with its middle `bend` to the left of the straight way.
 * @param {Shape} from
 * @param {Shape} to
 * @param {number} bend
 * @returns {Curve}
 */
export function arc(from, to, bend) {
  const left = bearing(from, to) - Math.PI / 2;
  const control = (/** @type {number} */ share) =>
    step(between(from, to, share), left, (bend * 4) / 3);
  /** @type {Curve} */
  const whole = [from, control(0.28), control(0.72), to];
  const s = exit(from, (share) => pointOn(whole, share));
  const t = 1 - exit(to, (share) => pointOn(whole, 1 - share));
  return [pointOn(whole, s), pointOn(whole, s, s, t), pointOn(whole, s, t, t), pointOn(whole, t)];
}

/**
 * @param {Shape} shape
 * @param {number} angle The way in which the loop points.
 * @returns {Curve}
 */
export function loop(shape, angle) {
  const centre = { ...step(rim(shape, angle), angle, -RADIUS), stretch: 0 };
  const foot = (/** @type {number} */ turn) =>
    rim(shape, bearing(shape, step(centre, angle + turn, RADIUS)));
  const [tail, tip] = [foot(-0.45), foot(0.45)];
  return [tail, step(tail, angle - 0.45, 56), step(tip, angle + 0.45, 56), tip];
}

/** @type {(point: Point) => string} */
const pair = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/**
 * The line stops within the head, or a thick one would blunt the tip.
 * @param {Curve} curve
 */
export function paths([tail, first, second, tip]) {
  const back = bearing(tip, second);
  const end = step(tip, back, Math.min(8, distance(tip, second)));
  return {
    line: `M${pair(tail)}C${pair(first)} ${pair(second)} ${pair(end)}`,
    head: `M${pair(tip)}L${pair(step(tip, back - 0.4, 12))}L${pair(step(tip, back + 0.4, 12))}Z`,
  };
}

/** The path of the cross that marks a rejecting state, under its name. @param {Point} centre */
export const crossIn = ({ x, y }) => `M${x - 4} ${y + 11}l8 8m0 -8l-8 8`;

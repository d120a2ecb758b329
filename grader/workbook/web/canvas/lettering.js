/**
 * Where each label goes: on its own line where there is room, and away from every other.
 * @import {Box, Point} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 * @typedef {{dots: Point[], box: Box}} Line Points along an arrow, and the box that holds them.
 */

import { pointOn, samples } from "workbook/canvas/curves.js";
import * as plane from "workbook/canvas/geometry.js";

export const LINE_HEIGHT = 18;
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.11, 0.89];
/** Of a line, this much stays bare at each end, so that its head and its tail can be seen. */
const BARE = 15;

/** @type {(curve: Curve) => Line} */
export function lineOf(curve) {
  const count = plane.clamp(Math.round(plane.distance(curve[0], curve[3]) / 8), 16, 100);
  const dots = samples(curve, count);
  return { dots, box: plane.union(dots.map((dot) => plane.around(dot, 1))) };
}

/** @param {string} text */
export const textHeight = (text) => LINE_HEIGHT * text.split("\n").length;

/** @type {(text: string, at: Point) => Box} */
export const labelBox = (text, at) =>
  plane.around(at, plane.textWidth(text) / 2 + 3, textHeight(text) / 2);

/** Each line of a label, and its centre. @type {(text: string, at: Point) => (Point & {line: string})[]} */
export function labelLines(text, { x, y }) {
  const first = y - (textHeight(text) - LINE_HEIGHT) / 2;
  return text.split("\n").map((line, row) => ({ line, x, y: first + row * LINE_HEIGHT }));
}

/** @type {(box: Box, point: Point) => number} */
const away = ({ left, top, right, bottom }, { x, y }) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** From 1 for a line that touches the box, to 0 for one well clear. @type {(box: Box, dots: Point[]) => number} */
const nearnessOf = (box, dots) =>
  Math.max(0, 1 - Math.min(...dots.map((dot) => away(box, dot))) / 10);

/**
 * The places for a label, each with how much worse it is than the best.
 * @type {(curve: Curve, text: string, sides: number[], isLoop: boolean) => {at: Point, cost: number, isOn: boolean}[]}
 */
function placesFor(curve, text, sides, isLoop) {
  const [half, halfHeight] = [plane.textWidth(text) / 2, textHeight(text) / 2];
  // A whole move would hide most of its line.
  const isBetterBeside = isLoop || /[\n→]/.test(text);
  const on = SHARES.map((share) => ({
    at: pointOn(curve, share),
    cost: isBetterBeside ? 2 : 0,
    isOn: true,
  }));
  const beside = sides.flatMap((side) =>
    SHARES.slice(0, 5).map((share) => {
      const way = plane.bearing(pointOn(curve, share - 0.01), pointOn(curve, share + 0.01));
      const out = way - (side * Math.PI) / 2;
      const reach = Math.abs(Math.cos(out)) * half + Math.abs(Math.sin(out)) * halfHeight;
      const at = plane.step(pointOn(curve, share), out, reach + 5);
      return { at, cost: isBetterBeside ? 0 : 2, isOn: false };
    }),
  );
  const fits = (/** @type {{at: Point}} */ { at }) =>
    [curve[0], curve[3]].every((end) => away(labelBox(text, at), end) >= BARE);
  return [...on.filter(fits), ...beside].sort((a, b) => a.cost - b.cost);
}

/**
 * @param {{curve: Curve, text: string, sides: number[], isLoop: boolean}} arrow `sides` has 1 for
 *   the curve's left, and -1 for its right.
 * @param {Line[]} others The other arrows.
 * @param {Box[]} filled The states, and the labels that have their places.
 */
export function placeLabel({ curve, text, sides, isLoop }, others, filled) {
  const { at } = plane.best(placesFor(curve, text, sides, isLoop), (place) => {
    const box = labelBox(text, place.at);
    const wide = plane.grown(box, BARE);
    const nearness = others
      .filter((line) => plane.overlap(wide, line.box))
      .flatMap(({ dots }) =>
        [box, plane.around(place.at, 0)].map((part) => nearnessOf(part, dots)),
      );
    const covered = filled.filter((each) => plane.overlap(plane.grown(box, 2), each)).length;
    // Off its line, a label is taken to be that of whichever line is near.
    const risk = place.isOn ? 4 : 16;
    return place.cost + 10 * covered + risk * nearness.reduce((sum, each) => sum + each, 0);
  });
  return at;
}

/**
 * Where a machine's arrows and labels go, given where its states are.
 * @import {Edge, Machine, State} from "workbook/canvas/types.js"
 * @import {Box, Point, Shape} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 * @typedef {{state: State, shape: Shape, entry: Curve | null, free: number}} Node `entry` is the
 *   start's arrow, and `free` the direction that is furthest from all arrows.
 * @typedef {{edge: Edge, from: State, to: State, curve: Curve, text: string, at: Point, box: Box}}
 *   Arrow `at` is the label's centre, and `box` holds the line and the label.
 * @typedef {{nodes: Node[], arrows: Arrow[], box: Box}} Scene
 */

import { arc, loop, pointOn, samples, straight } from "workbook/canvas/curves.js";
import * as plane from "workbook/canvas/geometry.js";

const CLEARANCE = 14;
const BENDS = [24, 44, 62, 84, 110, 145];
const LABEL_HALF_HEIGHT = 9;
const [UP, LEFT] = [-Math.PI / 2, Math.PI];
const DIRECTIONS = [0, 4, 1, -1, 2, -2, 3, -3].map((eighth) => (eighth * Math.PI) / 4);

/**
 * The first option that costs nothing, or else the cheapest.
 * @template T
 * @param {T[]} options
 * @param {(option: T) => number} cost
 */
function best(options, cost) {
  let [chosen, least] = [options[0], Infinity];
  for (const option of options) {
    const price = cost(option);
    if (price < least - 1e-6) [chosen, least] = [option, price];
    if (least <= 0) break;
  }
  return chosen;
}

/**
 * The least bend that clears the other states. Opposite arrows each keep to their own left.
 * @param {Shape} from
 * @param {Shape} to
 * @param {boolean} opposed
 * @param {Shape[]} shapes
 */
function bendFor(from, to, opposed, shapes) {
  const bends = opposed ? BENDS : [0, ...BENDS.flatMap((bend) => [bend, -bend])];
  return best(bends, (bend) => {
    const points = samples(arc(from, to, bend), 24);
    const reach = plane.union(points.map((point) => plane.around(point, CLEARANCE)));
    let depth = 0;
    for (const shape of shapes) {
      if (shape === from || shape === to || !plane.overlap(reach, plane.boxOf(shape))) continue;
      depth += Math.max(0, ...points.map((point) => CLEARANCE - plane.gap(shape, point)));
    }
    return depth;
  });
}

/**
 * Takes the direction that is clearest of those taken, or `wanted` if it has `room`.
 * @param {number[]} taken
 * @param {number} wanted
 * @param {number} room
 */
function claim(taken, wanted, room) {
  const angle = best(
    DIRECTIONS.map((turn) => wanted + turn),
    (way) => Math.max(0, ...taken.map((other) => room - plane.angleBetween(way, other))),
  );
  taken.push(angle);
  return angle;
}

/**
 * Puts a label beside its curve and, if it can, off everything in `filled`, to which it is added.
 * @param {Curve} curve
 * @param {string} text
 * @param {number[]} sides 1 for the curve's left, and -1 for its right.
 * @param {Box[]} filled
 */
function placeLabel(curve, text, sides, filled) {
  const half = plane.textWidth(text) / 2;
  const places = sides.flatMap((side) =>
    [0.5, 0.36, 0.64, 0.24, 0.76].map((share) => {
      const way = plane.bearing(pointOn(curve, share - 0.01), pointOn(curve, share + 0.01));
      const out = way - (side * Math.PI) / 2;
      const away = Math.abs(Math.cos(out)) * half + Math.abs(Math.sin(out)) * LABEL_HALF_HEIGHT;
      const at = plane.step(pointOn(curve, share), out, away + 4);
      return { at, box: plane.around(at, half, LABEL_HALF_HEIGHT) };
    }),
  );
  const place = best(places, ({ box }) => filled.filter((each) => plane.overlap(box, each)).length);
  filled.push(place.box);
  return place;
}

/**
 * @param {Machine} machine
 * @returns {Scene}
 */
export function sceneOf({ states, edges }) {
  const shapes = states.map(plane.shapeOf);
  const spots = states.map((state, index) => {
    const shape = shapes[index];
    const near = shapes.filter((other) => other !== shape && plane.gap(other, shape) < 85);
    return { state, shape, taken: near.map((other) => plane.bearing(shape, other)) };
  });
  const byId = new Map(spots.map((spot) => [spot.state.id, spot]));
  const pairs = new Set(edges.map((edge) => JSON.stringify([edge.from, edge.to])));

  const links = edges.flatMap((edge) => {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    if (!from || !to) return [];
    /** @type {{edge: Edge, from: typeof from, to: typeof to, line?: Curve, sides: number[]}} */
    const link = { edge, from, to, sides: [1] };
    if (from === to) return [link];
    const opposed = pairs.has(JSON.stringify([edge.to, edge.from]));
    const bend = bendFor(from.shape, to.shape, opposed, shapes);
    link.line = arc(from.shape, to.shape, bend);
    if (bend === 0) link.sides = from.shape.x <= to.shape.x ? [1, -1] : [-1, 1];
    else link.sides = [Math.sign(bend)];
    from.taken.push(plane.bearing(from.shape, link.line[0]));
    to.taken.push(plane.bearing(to.shape, link.line[3]));
    return [link];
  });
  const entries = spots.map(({ state, shape, taken }) => {
    if (!state.start) return null;
    const angle = claim(taken, LEFT, 0.6);
    const tip = plane.rim(shape, angle);
    return straight(plane.step(tip, angle, 30), tip);
  });
  const curves = links.map(
    ({ line, from }) => line ?? loop(from.shape, claim(from.taken, UP, 1.1)),
  );

  const dots = curves.map((curve) => samples(curve, 16).map((point) => plane.around(point, 1)));
  const bodies = shapes.map((shape) => plane.boxOf(shape));
  const filled = [...bodies, ...dots.flat()];
  const arrows = links.map(({ edge, from, to, sides }, index) => {
    const [curve, text] = [curves[index], edge.label || "?"];
    const { at, box } = placeLabel(curve, text, sides, filled);
    const whole = plane.union([box, ...dots[index]]);
    return { edge, from: from.state, to: to.state, curve, text, at, box: whole };
  });
  const nodes = spots.map(({ state, shape, taken }, index) => {
    return { state, shape, entry: entries[index], free: claim(taken, 0, 0.7) };
  });
  const tails = entries.flatMap((entry) => (entry ? [plane.around(entry[0], 1)] : []));
  return { nodes, arrows, box: plane.union([...filled, ...tails]) };
}

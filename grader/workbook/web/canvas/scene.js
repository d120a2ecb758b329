/**
 * Where a machine's arrows and labels go, given where its states are.
 * @import {Edge, Machine, State} from "workbook/canvas/types.js"
 * @import {Box, Point, Shape} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 * @typedef {{state: State, shape: Shape, entry: Curve | null, free: number}} Node `entry` is the
 *   start's arrow, and `free` the direction that is furthest from all arrows.
 * @typedef {{edge: Edge, from: State, to: State, curve: Curve, text: string, at: Point, box: Box}}
 *   Arrow `at` is the label's centre, and `box` holds the line and the label.
 * @typedef {{state: State, shape: Shape, taken: number[]}} Spot With the directions in use.
 * @typedef {{edge: Edge, from: Spot, to: Spot, line?: Curve, sides: number[]}} Link A loop has no
 *   line until the other arrows have theirs.
 * @typedef {{nodes: Node[], arrows: Arrow[], box: Box}} Scene
 */

import { arc, loop, pointOn, samples, straight } from "workbook/canvas/curves.js";
import * as plane from "workbook/canvas/geometry.js";

const CLEARANCE = 14;
const BENDS = [22, 14, 32, 44, 62, 84, 110, 145];
/** The least angle between two arrows at a state at which their heads do not touch. */
const SPREAD = 0.36;
const LOOP_REACH = 48;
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
 * How far a curve cuts into the room of the states that it passes.
 * @param {Curve} curve
 * @param {Spot[]} others
 */
function intrusion(curve, others) {
  const reach = plane.union(curve.map((point) => plane.around(point, CLEARANCE)));
  const points = samples(curve, 24);
  let depth = 0;
  for (const { shape } of others) {
    if (!plane.overlap(reach, plane.boxOf(shape))) continue;
    let nearest = CLEARANCE;
    for (const point of points) nearest = Math.min(nearest, plane.gap(shape, point));
    depth += CLEARANCE - nearest;
  }
  return depth;
}

/** @type {(taken: number[], way: number, room: number) => number} */
const crowding = (taken, way, room) =>
  Math.max(0, ...taken.map((other) => room - plane.angleBetween(way, other)));

/**
 * Gives each arrow but the loops the least bend that clears other states and, if it can, the ends
 * of other arrows. Those that can go straight do. Opposite arrows each keep to their own left.
 * @param {Link[]} links
 * @param {Spot[]} spots
 */
function route(links, spots) {
  const pairs = new Set(links.map(({ edge }) => JSON.stringify([edge.from, edge.to])));
  const jobs = links
    .filter(({ from, to }) => from !== to)
    .map((link) => {
      const { edge, from, to } = link;
      const others = spots.filter((spot) => spot !== from && spot !== to);
      let bends = [0];
      if (pairs.has(JSON.stringify([edge.to, edge.from]))) bends = BENDS;
      else if (intrusion(arc(from.shape, to.shape, 0), others) > 0) {
        bends = BENDS.flatMap((bend) => [bend, -bend]);
      }
      return { link, others, bends };
    });
  for (const { link, others, bends } of jobs.sort((a, b) => a.bends.length - b.bends.length)) {
    const { from, to } = link;
    const bend = best(bends, (option) => {
      const curve = arc(from.shape, to.shape, option);
      const ends =
        crowding(from.taken, plane.bearing(from.shape, curve[0]), SPREAD) +
        crowding(to.taken, plane.bearing(to.shape, curve[3]), SPREAD);
      return intrusion(curve, others) + 20 * ends + Math.abs(Math.abs(option) - BENDS[0]) / 10;
    });
    link.line = arc(from.shape, to.shape, bend);
    if (bend === 0) link.sides = from.shape.x <= to.shape.x ? [1, -1] : [-1, 1];
    else link.sides = [Math.sign(bend)];
    from.taken.push(plane.bearing(from.shape, link.line[0]));
    to.taken.push(plane.bearing(to.shape, link.line[3]));
  }
}

/**
 * Takes from each state the directions in which a loop would meet a state or a passing arrow.
 * @param {Link[]} links
 * @param {Spot[]} spots
 */
function takeNeighbours(links, spots) {
  const lines = links.map((link) => ({ ...link, points: link.line ? samples(link.line, 16) : [] }));
  for (const spot of spots) {
    const { shape, taken } = spot;
    const passing = lines.filter(({ from, to }) => from !== spot && to !== spot);
    const near = [
      ...spots
        .map((other) => other.shape)
        .filter((other) => other !== shape && plane.gap(other, shape) < 85),
      ...passing.flatMap(({ points }) =>
        points.filter((point) => plane.gap(shape, point) < LOOP_REACH),
      ),
    ];
    taken.push(...near.map((point) => plane.bearing(shape, point)));
  }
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
    (way) => crowding(taken, way, room),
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
  /** @type {Spot[]} */
  const spots = states.map((state) => ({ state, shape: plane.shapeOf(state), taken: [] }));
  const byId = new Map(spots.map((spot) => [spot.state.id, spot]));
  /** @type {Link[]} */
  const links = edges.flatMap((edge) => {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    return from && to ? [{ edge, from, to, sides: [1] }] : [];
  });
  route(links, spots);
  takeNeighbours(links, spots);
  const entries = spots.map(({ state, shape, taken }) => {
    if (!state.start) return null;
    const angle = claim(taken, LEFT, 0.6);
    const tip = plane.rim(shape, angle);
    return straight(plane.step(tip, angle, 30), tip);
  });
  const curves = links.map(
    ({ line, from }) => line ?? loop(from.shape, claim(from.taken, UP, 1.1)),
  );

  const dots = curves.map((curve) => samples(curve, 28).map((point) => plane.around(point, 1)));
  const bodies = spots.map(({ shape }) => plane.boxOf(shape));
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

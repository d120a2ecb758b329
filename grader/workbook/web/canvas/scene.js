/**
 * Where a machine's arrows and labels go, given where its states are.
 * @import {Edge, Machine, State} from "workbook/canvas/types.js"
 * @import {Box, Point, Shape} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 * @typedef {{state: State, shape: Shape, entry: Curve | null, free: number}} Node `entry` is the
 *   start's arrow, and `free` the direction that is furthest from all arrows.
 * @typedef {{edge: Edge, from: State, to: State, curve: Curve, bend: number, text: string,
 *   at: Point, box: Box}} Arrow `at` is the label's centre, and `box` holds the line and the label.
 * @typedef {{state: State, shape: Shape, taken: number[]}} Spot With the directions in use.
 * @typedef {{edge: Edge, from: Spot, to: Spot, line?: Curve, bend: number, sides: number[]}} Link
 *   A loop has no line until the other arrows have theirs.
 * @typedef {{nodes: Node[], arrows: Arrow[], box: Box}} Scene
 */

import { arc, loop, samples, straight } from "workbook/canvas/curves.js";
import * as plane from "workbook/canvas/geometry.js";
import { labelBox, lineOf, placeLabel } from "workbook/canvas/lettering.js";

const CLEARANCE = 14;
const BENDS = [22, 14, 32, 44, 62, 84, 110, 145];
/** The least angle between two arrows at a state at which their heads do not touch. */
const SPREAD = 0.36;
const LOOP_REACH = 48;
const [UP, LEFT] = [-Math.PI / 2, Math.PI];
const DIRECTIONS = [0, 4, 1, -1, 2, -2, 3, -3].map((eighth) => (eighth * Math.PI) / 4);

/** @param {number} degrees */
const radians = (degrees) => (degrees * Math.PI) / 180;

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
 * One that was bent by hand stays so.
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
      if (edge.bend !== undefined) bends = [edge.bend];
      else if (pairs.has(JSON.stringify([edge.to, edge.from]))) bends = BENDS;
      else if (intrusion(arc(from.shape, to.shape, 0), others) > 0) {
        bends = BENDS.flatMap((bend) => [bend, -bend]);
      }
      return { link, others, bends };
    });
  for (const { link, others, bends } of jobs.sort((a, b) => a.bends.length - b.bends.length)) {
    const { from, to } = link;
    const bend = plane.best(bends, (option) => {
      const curve = arc(from.shape, to.shape, option);
      const ends =
        crowding(from.taken, plane.bearing(from.shape, curve[0]), SPREAD) +
        crowding(to.taken, plane.bearing(to.shape, curve[3]), SPREAD);
      return intrusion(curve, others) + 20 * ends + Math.abs(Math.abs(option) - BENDS[0]) / 10;
    });
    link.bend = bend;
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
        .filter((other) => other !== shape && plane.gap(other, shape) < 2.5 * LOOP_REACH),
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
  const angle = plane.best(
    DIRECTIONS.map((turn) => wanted + turn),
    (way) => crowding(taken, way, room),
  );
  taken.push(angle);
  return angle;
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
    return from && to ? [{ edge, from, to, bend: 0, sides: [1] }] : [];
  });
  route(links, spots);
  takeNeighbours(links, spots);
  for (const { edge, from, to } of links) {
    if (from === to && edge.bend !== undefined) from.taken.push(radians(edge.bend));
  }
  const entries = spots.map(({ state, shape, taken }) => {
    if (!state.start) return null;
    const angle = claim(taken, LEFT, 0.6);
    const tip = plane.rim(shape, angle);
    return straight(plane.step(tip, angle, 30), tip);
  });
  const curves = links.map(({ line, from, edge }) => {
    const way = () => (edge.bend === undefined ? claim(from.taken, UP, 1.1) : radians(edge.bend));
    return line ?? loop(from.shape, way());
  });

  const lines = [...curves, ...entries.filter((entry) => entry !== null)].map(lineOf);
  const filled = spots.map(({ shape }) => plane.boxOf(shape));
  const arrows = links.map(({ edge, from, to, sides, bend }, index) => {
    const [curve, text] = [curves[index], edge.label || "?"];
    const at = placeLabel(
      { curve, text, sides, isLoop: from === to },
      lines.toSpliced(index, 1),
      filled,
    );
    filled.push(labelBox(text, at));
    const box = plane.union([labelBox(text, at), lines[index].box]);
    return { edge, from: from.state, to: to.state, curve, bend, text, at, box };
  });
  const nodes = spots.map(({ state, shape, taken }, index) => {
    return { state, shape, entry: entries[index], free: claim(taken, 0, 0.7) };
  });
  return { nodes, arrows, box: plane.union([...filled, ...lines.map(({ box }) => box)]) };
}

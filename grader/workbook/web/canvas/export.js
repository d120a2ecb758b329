/**
 * A machine as an SVG file that needs nothing else.
 * @import {Machine} from "workbook/canvas/types.js"
 * @import {Point, Shape} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 */

import { crossIn, paths } from "workbook/canvas/curves.js";
import { FONT, FONT_SIZE, RADIUS, captionOf, union } from "workbook/canvas/geometry.js";
import { LINE_HEIGHT, labelBox, labelLines } from "workbook/canvas/lettering.js";
import { sceneOf } from "workbook/canvas/scene.js";
import { describeMachine } from "workbook/canvas/speech.js";
import { stackNote } from "workbook/canvas/pushdown/stack.js";
import { tapeNote } from "workbook/canvas/turing/tape.js";

const MARGIN = 12;
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** @param {string} text */
function escaped(text) {
  return text.replace(NOT_IN_XML, "\ufffd").replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** @type {(at: Point, words: string) => string} */
const text = ({ x, y }, words) =>
  `<text x="${x.toFixed(1)}" y="${(y + 5).toFixed(1)}">${escaped(words)}</text>`;

/** On white, since it stands on its line. @type {(at: Point, words: string) => string} */
function label(at, words) {
  const { left, top, right, bottom } = labelBox(words, at);
  const [x, y, width, height] = [left, top, right - left, bottom - top].map((n) => n.toFixed(1));
  const lines = labelLines(words, at).map((each) => text(each, each.line));
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="white"/>${lines.join("")}`;
}

/** @type {(shape: Shape, radius: number) => string} */
const outline = ({ x, y, stretch }, radius) =>
  `<rect x="${x - stretch - radius}" y="${y - radius}" width="${2 * (stretch + radius)}" ` +
  `height="${2 * radius}" rx="${radius}" fill="white" stroke="black"/>`;

/** @param {Curve} curve */
function arrow(curve) {
  const { line, head } = paths(curve);
  return `<path d="${line}" fill="none" stroke="black"/><path d="${head}"/>`;
}

/**
 * @param {Machine} machine
 * @returns {string}
 */
export function toSvg(machine) {
  const scene = sceneOf(machine);
  const note = stackNote(machine) || tapeNote(machine);
  const under = { x: (scene.box.left + scene.box.right) / 2, y: scene.box.bottom + LINE_HEIGHT };
  const box = note ? union([scene.box, labelBox(note, under)]) : scene.box;
  const [x, y] = [Math.floor(box.left - MARGIN), Math.floor(box.top - MARGIN)];
  const width = Math.ceil(box.right + MARGIN - x);
  const height = Math.ceil(box.bottom + MARGIN - y);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="${x} ${y} ${width} ${height}" font-family="${FONT}" font-size="${FONT_SIZE}" ` +
      `text-anchor="middle" stroke-width="1.5" role="img">`,
    `<title>Automaton</title><desc>${escaped(describeMachine(scene))}</desc>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="white"/>`,
    ...scene.arrows.map((each) => arrow(each.curve)),
    ...scene.arrows.map((each) => label(each.at, each.text)),
  ];
  for (const { state, shape, entry } of scene.nodes) {
    if (entry) lines.push(arrow(entry));
    lines.push(outline(shape, RADIUS));
    if (state.accepting) lines.push(outline(shape, RADIUS - 4));
    if (state.rejecting) lines.push(`<path d="${crossIn(shape)}" stroke="black"/>`);
    lines.push(text(shape, captionOf(state)));
  }
  if (note) lines.push(text(under, note));
  return [...lines, "</svg>", ""].join("\n");
}

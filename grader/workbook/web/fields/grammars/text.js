/**
 * Rules, derivations and CYK tables as YAML.
 * @import {Spot} from "workbook/fields/text.js"
 * @import {Field, Value} from "workbook/fields/types.js"
 * @typedef {{lines: string[], spots: Spot[]}} Out What has been written so far.
 * @typedef {(field: Field, value: Value | undefined, out: Out) => void} Writer
 */

import { UNPRINTABLE, quoted } from "workbook/yaml/scalars.js";

/** @type {(value: unknown) => string[]} */
export const stepsOf = (value) =>
  Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];

/** @type {(value: unknown) => string[][]} */
export const rowsOf = (value) => (Array.isArray(value) ? value.map(stepsOf) : []);

// The names of the boxes, for messages and for screen readers.
export const lineName = (/** @type {number} */ index) => `Line ${index + 1}`;
export const DERIVATIONS = ["First derivation", "Second derivation"];
/** @type {(index: number, derivation?: string) => string} */
export const stepName = (index, derivation) =>
  derivation ? `${derivation}, step ${index + 1}` : `Step ${index + 1}`;
/** @type {(row: number, at: number) => string} */
export const cellName = (row, at) =>
  row ? `Symbols ${at + 1} to ${at + row + 1}` : `Symbol ${at + 1}`;

/** Every box of the table, whether or not it is filled. @type {(field: Field, value: unknown) => string[][]} */
export function triangleOf({ choices }, value) {
  const given = rowsOf(value);
  return choices.map((_, row) => choices.slice(row).map((_, at) => given[row]?.[at] ?? ""));
}

/** @type {Writer} */
function grammar({ key }, value, { lines, spots }) {
  if (typeof value !== "string" || !value.trim()) return;
  lines.push(`${key}: |`);
  value.split("\n").forEach((typed, index) => {
    const rule = typed.replace(UNPRINTABLE, " ").trim();
    if (!rule) return;
    lines.push(`  ${rule}`);
    const box = lineName(index);
    spots.push({ key, line: lines.length, column: 2, value: rule, box, inBlock: true });
  });
}

const isFilled = (/** @type {string[]} */ texts) => texts.some((text) => text.trim());

/** One of two is a list within a list. @type {(field: Field, steps: string[], out: Out, which?: string) => void} */
function writeSteps({ key, choices: [start] }, steps, { lines, spots }, which) {
  const lead = which ? "    - " : "  - ";
  lines.push(`${which ? "  - - " : lead}${quoted(start)}`);
  steps.forEach((value, index) => {
    if (!value.trim()) return;
    lines.push(lead + quoted(value));
    const box = stepName(index, which);
    spots.push({ key, line: lines.length, column: lead.length + 1, value, box });
  });
}

/** @type {Writer} */
function derivation(field, value, out) {
  if (!isFilled(stepsOf(value))) return;
  out.lines.push(`${field.key}:`);
  writeSteps(field, stepsOf(value), out);
}

/** @type {Writer} */
function derivations(field, value, out) {
  if (rowsOf(value).some(isFilled)) out.lines.push(`${field.key}:`);
  rowsOf(value).forEach((steps, index) => {
    if (isFilled(steps)) writeSteps(field, steps, out, DERIVATIONS[index]);
  });
}

/** @type {Writer} */
function triangle(field, value, { lines, spots }) {
  const [{ key }, rows] = [field, triangleOf(field, value)];
  if (!rows.some(isFilled)) return;
  lines.push(`${key}:`);
  rows.forEach((cells, row) => {
    let text = "  - [";
    cells.forEach((value, at) => {
      if (at) text += ", ";
      const column = [...text].length + 1;
      spots.push({ key, line: lines.length + 1, column, value, box: cellName(row, at) });
      text += quoted(value);
    });
    lines.push(`${text}]`);
  });
}

/** By the kind of field. @type {Record<string, Writer>} */
export const WRITERS = { grammar, derivation, derivations, triangle };

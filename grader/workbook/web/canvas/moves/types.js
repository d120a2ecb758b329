/**
 * How a kind of machine's moves are typed, where each has a box for each of its parts. What a part
 * means is the grader's business.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 *
 * @typedef {object} Part
 * @property {string} name
 * @property {number} width Its box's share of the row.
 * @property {string} [after] The sign between it and the next.
 * @property {RegExp} [end] Typing this goes on to the next, so that a move is typed as it is written.
 *
 * @typedef {object} Key A button that types.
 * @property {string} text
 * @property {string} [name] Shown beside the text, where that does not say what it is.
 * @property {number} [part] The box into which it types, if not the one that has the focus.
 *
 * @typedef {object} Moves
 * @property {Part[]} parts
 * @property {RegExp} pattern Of a line, with a group for each part and the flag `d`.
 * @property {(parts: string[]) => string} line
 * @property {(parts: string[], machine: Machine, rules: Rules) => string[]} completed The parts as
 *   they go into the line, with what each blank box stands for.
 * @property {(machine: Machine, rules: Rules) => Key[][]} keys By rows.
 * @property {(before: string, key: string, part: number, machine: Machine, rules: Rules) =>
 *   {text: string, isFull: boolean}} pressed What a box holds once a key has been pressed.
 * @property {string} hint What a blank box stands for.
 * @property {string} help What to fill in.
 * @property {string} example A move as it is typed.
 */

export {};

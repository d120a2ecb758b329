/**
 * A name or label that is being typed. It changes nothing until it is finished, so that a new arrow
 * and its label are one step.
 * @import {Edge, Machine, Rules, State} from "workbook/canvas/types.js"
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Moves} from "workbook/canvas/moves/types.js"
 *
 * @typedef {object} Typing
 * @property {Machine} machine With the arrow, if that is new.
 * @property {State | Edge} item
 * @property {string} text
 * @property {number} caret What follows it is selected, and so is typed over.
 * @property {string} fault
 * @property {string[][]} [moves] The parts of each move, if the label has such. `text` follows them.
 * @property {boolean} [isOutput] Whether it is the state's output, and not its name.
 * @property {boolean} [isSuggested] Whether what follows the caret is ours, until Enter takes it.
 * @property {boolean} [isMeant] Whether the arrow stays even if it is left without a label.
 * @property {State} [added] The state that came with the arrow.
 * @property {State | Edge} [after] What is selected afterwards.
 * @property {string} [run] Joins the change to the step before it.
 */

import * as edits from "workbook/canvas/edits.js";
import { kindOf } from "workbook/canvas/kinds.js";
import { entries, finished, joined, offered } from "workbook/canvas/labels.js";
import { EMPTY, labelOf, linesOf, partsOf } from "workbook/canvas/moves/lines.js";
import { asSet, isUnnamed } from "workbook/canvas/sets.js";

/**
 * In a DFA, the first symbol on which a state has no move yet. "" if that is not plain.
 * @type {(machine: Machine, from: string, rules: Rules) => string}
 */
function nextSymbol({ edges }, from, { symbols = [], oneStart }) {
  const all = oneStart && symbols.length ? offered(symbols).map(({ entry }) => entry) : [];
  const used = edges.flatMap((edge) => (edge.from === from ? entries(edge.label, symbols) : []));
  if (!used.every((entry) => all.includes(entry))) return "";
  return all.find((entry) => !used.includes(entry)) ?? "";
}

/**
 * For an arrow whose moves have several parts.
 * @param {Moves} style
 * @param {Machine} machine
 * @param {Edge} edge
 * @param {Rules} rules
 * @param {string} [first] If it is given, a move that begins so is added.
 * @returns {Typing}
 */
export function withMoves(style, machine, edge, rules, first) {
  const moves = linesOf(edge.label).map((line) => partsOf(style, line));
  if (first !== undefined || moves.length === 0) moves.push(partsOf(style, first ?? ""));
  const text = labelOf(style, moves, machine, rules);
  return { machine, item: edge, moves, text, caret: 0, fault: "" };
}

/**
 * For an arrow that was just drawn. If there was one already, the label is added to.
 * @type {(machine: Machine, edge: Edge, rules: Rules) => Typing}
 */
export function newLabel(machine, edge, rules) {
  const { moves } = kindOf(machine, rules);
  if (moves) return withMoves(moves, machine, edge, rules, "");
  const kept = edge.label && `${joined(edge.label)},`;
  const symbol = nextSymbol(machine, edge.from, rules);
  const isSuggested = symbol !== "";
  return { machine, item: edge, text: kept + symbol, caret: kept.length, fault: "", isSuggested };
}

/** @type {(machine: Machine, item: State | Edge, first?: string) => Typing} */
export function retyping(machine, item, first = "") {
  const old = "from" in item ? item.label : isUnnamed(item.name) ? "" : item.name;
  // Whoever begins with a comma is adding to the label.
  const typed = "from" in item && first === "," && old ? old + first : first;
  return { machine, item, text: typed || old, caret: typed.length, fault: "", after: item };
}

/** @type {(machine: Machine, state: State) => Typing} */
export function ofOutput(machine, state) {
  return { ...retyping(machine, state), text: state.output ?? "", isOutput: true };
}

/** Without our suggestion. @param {Typing} typing */
export const ownText = ({ text, caret, isSuggested }) =>
  isSuggested ? text.slice(0, caret) : text;

/** @type {(editor: Editor, typing: Typing, edge: Edge, isConfirmed: boolean) => void} */
function keepLabel(editor, typing, edge, isConfirmed) {
  const typed = isConfirmed ? typing.text : ownText(typing);
  const label = typing.moves ? typed : finished(typed, editor.props.symbols);
  if (!label && !isConfirmed && !typing.isMeant) return editor.cancel();
  const labelled = edits.changeEdge(typing.machine, edge, { label });
  const { added, after } = typing;
  editor.commit(labelled, `${editor.describe(labelled, edge)}.`, added && `add ${added.id}`);
  if (!isConfirmed) return;
  if (added) editor.welcome(added);
  else editor.select(after ?? null);
}

/** @param {string} typed */
const asOutput = (typed) => typed.trim().replace(EMPTY, "ε");

/** @type {(editor: Editor, typing: Typing, state: State, isConfirmed: boolean) => void} */
function keepOutput(editor, { machine, text, run }, state, isConfirmed) {
  const output = asOutput(text);
  const news = `${state.name} has ${output ? `the output ${output}` : "no output"}.`;
  editor.commit(edits.changeState(machine, state.id, { output }), news, run);
  if (isConfirmed) editor.select(state);
}

/** @type {(editor: Editor, typing: Typing, state: State, isConfirmed: boolean) => void} */
function keepName(editor, typing, state, isConfirmed) {
  const { machine, run } = typing;
  const { members = [] } = editor.props;
  // A Moore machine's state is shown as q0/1, and so may be typed so.
  const [typed, output] = editor.kind.hasOutputs ? typing.text.split(/\/(.*)/) : [typing.text];
  const name = asSet(typed.trim(), members);
  const twin = machine.states.find(
    (each) => each.id !== state.id && asSet(each.name, members) === name,
  );
  if (twin && members.length && isUnnamed(state.name)) {
    editor.commit(edits.merged(machine, state, twin), `${twin.name} was already there.`, run);
    return isConfirmed ? editor.select(twin) : undefined;
  }
  if (twin || !name) {
    const blank = members.length ? "Type the state's set, or press ∅." : "A state needs a name.";
    const fault = twin ? `There is already a state ${twin.name}.` : blank;
    editor.typing = isConfirmed ? { ...typing, fault } : null;
    return editor.say(fault);
  }
  editor.commit(
    edits.changeState(machine, state.id, output ? { name, output: asOutput(output) } : { name }),
    `${state.name} is now ${name}.`,
    run,
  );
  if (isConfirmed) editor.select(state);
}

/**
 * Keeps what was typed. On leaving the field without confirming, a bad name is dropped, and so are
 * our suggestion and an unlabelled arrow that may have come of a stray tap.
 * @type {(editor: Editor, how: "confirmed" | "left") => void}
 */
export function finishTyping(editor, how) {
  const { typing } = editor;
  if (!typing) return;
  if ("from" in typing.item) keepLabel(editor, typing, typing.item, how === "confirmed");
  else if (typing.isOutput) keepOutput(editor, typing, typing.item, how === "confirmed");
  else keepName(editor, typing, typing.item, how === "confirmed");
}

/**
 * The choice between a Mealy machine, with outputs on its arrows, and a Moore machine, with outputs
 * on its states.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 */

import { entries, joined } from "workbook/canvas/labels.js";
import { joinedLines, linesOf, partsOf } from "workbook/canvas/moves/lines.js";
import { MEALY_MOVES } from "workbook/canvas/transducer/moves.js";
import { html } from "workbook/html.js";

const NAMES = { mealy: "Mealy", moore: "Moore" };

/** A drawing that was opened keeps its kind, even if that is the wrong one. @type {(machine: Machine, rules: Rules) => "mealy" | "moore"} */
export function kindIn({ states, kind }, { transducer }) {
  if (states.length) return states.some(({ output }) => output !== undefined) ? "moore" : "mealy";
  return transducer?.kind || kind || "mealy";
}

/** A state takes the output of the arrows into it, if they agree. @type {(machine: Machine) => Machine} */
function asMoore(machine) {
  const movesOn = (/** @type {string} */ label) =>
    linesOf(label).map((line) => partsOf(MEALY_MOVES, line));
  const states = machine.states.map((state) => {
    const moves = machine.edges.flatMap(({ to, label }) => (to === state.id ? movesOn(label) : []));
    const outputs = [...new Set(moves.map(([, output]) => output))];
    return { ...state, output: outputs.length === 1 ? outputs[0] : "" };
  });
  const edges = machine.edges.map((edge) => {
    return { ...edge, label: joined(...movesOn(edge.label).map(([read]) => read)) };
  });
  return { states, edges, kind: "moore" };
}

/** An arrow takes the output of its target. @type {(machine: Machine) => Machine} */
function asMealy(machine) {
  const edges = machine.edges.map((edge) => {
    const output = machine.states.find(({ id }) => id === edge.to)?.output || "ε";
    const lines = entries(edge.label).map((read) => MEALY_MOVES.line([read, output]));
    return { ...edge, label: joinedLines(...lines) };
  });
  const states = machine.states.map((state) => ({ ...state, output: undefined }));
  return { states, edges, kind: "mealy" };
}

/** There is no choice if the problem has made it, and the drawing keeps to that. @param {{editor: Editor}} props */
export function KindBar({ editor }) {
  const kind = kindIn(editor.machine, editor.props);
  if (!editor.editable || editor.props.transducer?.kind === kind) return null;
  const choose = (/** @type {string} */ chosen) => {
    editor.finish("left");
    if (chosen === kind) return;
    const changed = (chosen === "moore" ? asMoore : asMealy)(editor.machine);
    editor.commit(changed, `It is now a ${chosen === "moore" ? "Moore" : "Mealy"} machine.`);
  };
  return html`<div class="canvas-row canvas-bar" role="group" aria-label="Kind of machine">
    <div class="canvas-row">
      ${Object.entries(NAMES).map(
        ([each, name]) =>
          html`<button type="button" aria-pressed=${each === kind} onClick=${() => choose(each)}>
            ${name}
          </button>`,
      )}
    </div>
    <small>Outputs are on the ${kind === "moore" ? "states" : "arrows"}.</small>
  </div>`;
}

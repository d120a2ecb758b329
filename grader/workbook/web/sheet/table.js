/** The transition table, which edits the same machine as the drawing. */

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { newName, remove } from "workbook/canvas/edits.js";
import { finished, offered } from "workbook/canvas/labels.js";
import { html } from "workbook/html.js";
import { Box, nextOnEnter } from "workbook/sheet/inputs.js";
import { cellText, columnsOf, withCell, withState } from "workbook/sheet/moves.js";

/**
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {import("workbook/canvas/types.js").State} State
 */

/** A larger alphabet gets columns only for the labels in use. */
const MOST_COLUMNS = 12;

/**
 * Takes effect on leaving it, so that typing q10 does not add the states q and q1 on the way.
 * @param {{label: string, value: string, commit: (text: string) => void}} props
 */
function Cell({ label, value, commit }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  const finish = () => {
    if (typed !== null && typed !== value) commit(typed);
    setTyped(null);
  };
  const props = { label, value: typed ?? value, onText: setTyped, onChange: finish };
  return html`<${Box} ...${props} onBlur=${finish} />`;
}

/**
 * @param {{machine: Machine, onChange: (machine: Machine) => void, symbols: string[],
 *   form: import("workbook/checker/types.js").Form, lit: string[],
 *   rules: import("workbook/canvas/types.js").Rules}} props
 */
export function Table({ machine, onChange, symbols, form, rules, lit }) {
  const [added, setAdded] = useState(/** @type {string[]} */ ([]));
  const [refusal, setRefusal] = useState("");
  const body = useRef(/** @type {HTMLElement | null} */ (null));
  const hasNewRow = useRef(false);
  useLayoutEffect(() => {
    const name = hasNewRow.current ? body.current?.lastElementChild?.querySelector("input") : null;
    hasNewRow.current = false;
    name?.focus();
    name?.select();
  }, [machine]);
  const addRow = () => {
    hasNewRow.current = true;
    onChange(withState(machine, newName(machine, rules)));
  };
  const listed = symbols.length > 0 && symbols.length <= MOST_COLUMNS;
  const all = offered(form.emptyMoves ? [...symbols, "ε"] : symbols);
  const faces = new Map(all.map(({ entry, face }) => [entry, face]));
  const face = (/** @type {string} */ column) => faces.get(column) ?? (column || "no label");
  const columns = [
    ...new Set([
      ...all.slice(listed ? 0 : symbols.length).map(({ entry }) => entry),
      ...added,
      ...machine.edges.flatMap(({ label }) => columnsOf(label)),
    ]),
  ];
  /** @type {(id: string, change: Partial<State>) => void} */
  const edit = (id, change) => {
    const others = change.start && form.deterministic ? { start: false } : {};
    const states = machine.states.map((s) => ({ ...s, ...(s.id === id ? change : others) }));
    onChange({ ...machine, states });
  };
  /** @type {(id: string, name: string) => void} */
  const rename = (id, name) => {
    const taken = machine.states.some((state) => state.name === name && state.id !== id);
    if (!name) return setRefusal("A state needs a name.");
    if (taken) return setRefusal(`There is already a state named ${name}.`);
    setRefusal("");
    edit(id, { name });
  };
  /** @type {(state: State, flag: "start" | "accepting") => unknown} */
  const tick = (state, flag) =>
    html`<td>
      <label class="tick">
        <input
          type="checkbox"
          aria-label=${`${state.name}: ${flag}`}
          checked=${state[flag]}
          onChange=${() => edit(state.id, { [flag]: !state[flag] })}
        />
      </label>
    </td>`;
  const row = (/** @type {State} */ state) =>
    html`<tr key=${state.id} aria-current=${lit.includes(state.name) ? "step" : undefined}>
      <td>
        <${Cell}
          label=${`Name of ${state.name}`}
          value=${state.name}
          commit=${(/** @type {string} */ name) => rename(state.id, name.trim())}
        />
      </td>
      ${tick(state, "start")} ${tick(state, "accepting")}
      ${columns.map(
        (column) =>
          html`<td key=${column}>
            <${Cell}
              label=${`From ${state.name} on ${face(column)}`}
              value=${cellText(machine, state.id, column)}
              commit=${(/** @type {string} */ text) =>
                onChange(withCell(machine, state.id, column, text))}
            />
          </td>`,
      )}
      <td>
        <button
          aria-label=${`Remove ${state.name}`}
          onClick=${() => onChange(remove(machine, state))}
        >
          ×
        </button>
      </td>
    </tr>`;
  const heads = ["State", "Start", "Accept", ...columns.map(face)];
  const addColumn = (/** @type {string} */ label) =>
    setAdded([...added, ...columnsOf(finished(label, symbols)).filter(Boolean)]);
  return html`<div class="sheet-table">
    <div class="scrolls" onKeyDown=${nextOnEnter}>
      <table>
        <thead>
          <tr>
            ${heads.map((head) => html`<th scope="col">${head}</th>`)}
            <td></td>
          </tr>
        </thead>
        <tbody ref=${body}>
          ${machine.states.map(row)}
        </tbody>
      </table>
    </div>
    <p role="alert" class="bad">${refusal}</p>
    <div class="row">
      <button onClick=${addRow}>Add a row</button>
      ${
        !listed &&
        html`<label>New column <${Cell} label="New column" value="" commit=${addColumn} /></label>`
      }
    </div>
    <p class="quiet">
      ${rules.members?.length ? "Name each state by its set, in braces." : ""} In a cell, name the
      next state${form.deterministic ? "" : ", or several with commas"}. A new name adds a row.
      Undo, in the drawing, also undoes changes made here.
    </p>
  </div>`;
}

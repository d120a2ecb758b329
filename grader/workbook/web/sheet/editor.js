/** One answer in one form, with its views as tabs. */

import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Canvas } from "workbook/canvas/canvas.js";
import { isFiniteAutomaton } from "workbook/canvas/kinds.js";
import { Fields } from "workbook/fields/fields.js";
import { fieldsText } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Exports } from "workbook/sheet/exports.js";
import { Messages } from "workbook/sheet/messages.js";
import { useReply } from "workbook/sheet/reply.js";
import { Source } from "workbook/sheet/source.js";
import { Table } from "workbook/sheet/table.js";
import { Tabs } from "workbook/sheet/tabs.js";
import { fits, viewOf } from "workbook/sheet/views.js";
import { BLANK, draftOf, edited, rewritten } from "workbook/sheet/work.js";
import { machineText } from "workbook/yaml/machine.js";

/**
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {import("workbook/sheet/work.js").Values} Values
 */

/**
 * Out of view it keeps only the canvas, which holds the history for undo.
 * @param {{problem: import("workbook/checker/types.js").Problem, index: number, inView: boolean,
 *   store: import("workbook/sheet/store.js").Store, line: import("workbook/sheet/reply.js").Line,
 *   active: import("workbook/canvas/types.js").CanvasProps["active"],
 *   children: import("preact").ComponentChildren}} props
 */
export function Editor({ problem, index, inView, store, line, ...rest }) {
  const { id, forms, symbols } = problem;
  const form = forms[index];
  const drawn = form.kind === "machine";
  const tabular = isFiniteAutomaton(problem.canvas ?? {}) ? ["Table"] : [];
  const names = drawn ? ["Drawing", ...tabular, "YAML"] : ["Form", "YAML"];
  const [tab, setTab] = useState(names[0]);
  const panel = useId();
  const { text, shown, machine, values } = draftOf(store.get(id), index);
  const request = inView && text.trim() ? { id, text } : null;
  const { reply: reading, asked, fresh } = useReply(line, "read", request);
  const behind = shown !== text;
  const unfit = behind && (line.state === "failed" || (fresh && !(reading && fits(form, reading))));

  useEffect(() => {
    if (!behind || !fresh || !reading || unfit) return;
    const draft = draftOf(store.get(id), index);
    if (draft.text !== text) return;
    store.derive(id, (work) =>
      edited(work, index, { ...viewOf(form, reading, draft), shown: text }),
    );
  }, [reading, behind, fresh]);

  useEffect(() => {
    if (fresh && reading) line.standings.note({ id, text }, reading.standing);
  }, [reading, fresh]);

  const read = useRef({ text, values });
  if (fresh) read.current = { text, values };
  const messages = reading?.messages ?? [];

  const draw = (/** @type {Machine} */ machine) =>
    store.update(id, (work) =>
      rewritten(work, index, machineText(machine, problem.canvas), { machine }),
    );
  const fill = (/** @type {Values} */ values) =>
    store.update(id, (work) =>
      rewritten(work, index, fieldsText(form.fields, values).text, { values }),
    );
  const type = (/** @type {string} */ text) => {
    const emptied = text.trim() ? {} : { ...BLANK, shown: text };
    store.update(id, (work) => edited(work, index, { ...emptied, text, typed: true }));
  };

  const noun = drawn ? "drawing" : "form";
  const held = html`<div class="sheet-notice" role="status">
    ${
      unfit
        ? html`<p>
              The ${noun} cannot show your YAML, and so is out of date. The YAML is what you hand
              in.
            </p>
            <button onClick=${() => setTab("YAML")}>Edit the YAML</button>
            <button onClick=${() => (drawn ? draw(machine) : fill(values))}>
              Set it aside and use the ${noun}
            </button>`
        : html`<p>Reading your YAML…</p>`
    }
  </div>`;
  const views = {
    Drawing: () => null,
    Table: () =>
      html`<${Table}
        ...${{ machine, symbols, form, rules: problem.canvas, onChange: draw, lit: rest.active?.states ?? [] }}
      />`,
    Form: () =>
      html`<${Fields}
        ...${{ problem, form, line, values, onChange: fill, messages, read: read.current }}
      />`,
  };
  const view = Object.entries(views).find(([name]) => name === tab)?.[1]();
  const marks = behind ? [] : (reading?.marks ?? []);
  const isOnArrow = (/** @type {(typeof messages)[0]} */ { code }) =>
    tab === "Drawing" && marks.some(({ kind, target }) => kind === code && target !== undefined);
  const unmarked = messages.filter((message) => !isOnArrow(message));
  return html`<div class="sheet-editor" hidden=${!inView}>
    ${inView && html`<${Tabs} names=${names} chosen=${tab} choose=${setTab} id=${panel} />`}
    <div role="tabpanel" id=${panel} aria-label=${`${tab} view`}>
      ${inView && behind && tab !== "YAML" && held}
      ${
        drawn &&
        html`<div class="drawing" hidden=${tab !== "Drawing"} inert=${behind}>
          <${Canvas}
            machine=${machine}
            onChange=${draw}
            label=${`Your automaton for ${id}`}
            ...${problem.canvas}
            active=${rest.active}
            marks=${marks}
          />
        </div>`
      }
      ${inView && html`<div inert=${behind}>${view}</div>`}
      ${
        inView &&
        tab === "YAML" &&
        html`<${Source} text=${text} onText=${type} messages=${messages} read=${asked?.text} />`
      }
    </div>
    ${
      inView &&
      html`${rest.children}
        <div class="reading">
          <div aria-live="polite">
            ${reading?.summary && html`<p class="quiet">Read as: ${reading.summary}</p>`}
            ${drawn && tab !== "YAML" && html`<${Messages} messages=${unmarked} />`}
          </div>
          ${
            drawn &&
            !behind &&
            machine.states.length > 0 &&
            html`<${Exports} problem=${problem} machine=${machine} line=${line} />`
          }
        </div>`
    }
  </div>`;
}

/**
 * The field in which a label, a name or an output is typed, beside what it is for.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Rules} from "workbook/canvas/types.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 * @typedef {{face: string, isOn: boolean, text: string}} Choice A button, and the text it makes.
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { entries, finished, offered, toggled } from "workbook/canvas/labels.js";
import { AS_TYPED, DoneOrCancel, Popup } from "workbook/canvas/popup.js";
import { EMPTY_SET, membersIn, withMemberToggled } from "workbook/canvas/sets.js";
import { outputsFor } from "workbook/canvas/transducer/moves.js";
import { ownText } from "workbook/canvas/typing.js";
import { html } from "workbook/html.js";

/** @type {(typing: Typing, symbols?: string[]) => Choice[]} */
function symbolChoices(typing, symbols) {
  const label = finished(ownText(typing), symbols);
  return offered(symbols).map(({ face, entry }) => {
    return { face, isOn: entries(label).includes(entry), text: toggled(label, entry) };
  });
}

/** @type {(typing: Typing, members: string[]) => Choice[]} */
function memberChoices({ text }, members) {
  const listed = membersIn(text, members);
  const choices = members.map((face) => {
    const isOn = Boolean(listed?.includes(face));
    return { face, isOn, text: withMemberToggled(text, face, members) };
  });
  return [...choices, { face: EMPTY_SET, isOn: listed?.length === 0, text: EMPTY_SET }];
}

/** What is being typed, what to ask for it, and its buttons. @type {(typing: Typing, rules: Rules) => {name: string, question?: string, choices: Choice[]}} */
function askedIn(typing, rules) {
  const { symbols, members = [] } = rules;
  if ("from" in typing.item) return { name: "Label", choices: symbolChoices(typing, symbols) };
  if (typing.isOutput) {
    const choices = outputsFor(typing.machine).map((face) => {
      return { face, isOn: face === typing.text, text: face };
    });
    return { name: "Output", question: `What does ${typing.item.name} output?`, choices };
  }
  if (members.length === 0) return { name: "Name", choices: [] };
  const choices = memberChoices(typing, members);
  return { name: "Set", question: "Which set is this state?", choices };
}

/** @param {{editor: Editor, typing: Typing}} props */
export function Field({ editor, typing }) {
  const form = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { item, text, caret, fault } = typing;
  const { name, question, choices } = askedIn(typing, editor.props);
  const example = choices.slice(0, typing.isOutput ? 1 : 2).map(({ face }) => face);

  useLayoutEffect(() => {
    const input = form.current?.querySelector("input");
    input?.focus();
    input?.setSelectionRange(caret, text.length);
  }, [item]);

  return html`<${Popup} ...${{ editor, typing, form }}>
    ${question && html`<p class="canvas-question">${question}</p>`}
    <div class="canvas-row">
      <input
        aria-label=${name}
        aria-invalid=${Boolean(fault)}
        placeholder=${example.length ? `such as ${example.join(",")}` : ""}
        value=${text}
        onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) =>
          editor.type(event.currentTarget.value)}
        ...${AS_TYPED}
        enterkeyhint="done"
      />
      <${DoneOrCancel} editor=${editor} />
    </div>
    ${
      choices.length > 0 &&
      html`<div class="canvas-row canvas-symbols">
        ${choices.map(
          ({ face, isOn, text }) =>
            html`<button type="button" aria-pressed=${isOn} onClick=${() => editor.type(text)}>
              ${face}
            </button>`,
        )}
      </div>`
    }
    ${fault && html`<p class="canvas-fault">${fault}</p>`}
  <//>`;
}

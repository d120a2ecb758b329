/**
 * The field in which a label or a name is typed, beside what it is for.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 * @typedef {{face: string, isOn: boolean, text: string}} Choice A button, and the text it makes.
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { entries, finished, offered, toggled } from "workbook/canvas/labels.js";
import { AS_TYPED, DoneOrCancel, Popup } from "workbook/canvas/popup.js";
import { EMPTY_SET, membersIn, withMemberToggled } from "workbook/canvas/sets.js";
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
  if (members.length === 0) return [];
  const listed = membersIn(text, members);
  const choices = members.map((face) => {
    const isOn = Boolean(listed?.includes(face));
    return { face, isOn, text: withMemberToggled(text, face, members) };
  });
  return [...choices, { face: EMPTY_SET, isOn: listed?.length === 0, text: EMPTY_SET }];
}

/** @param {{editor: Editor, typing: Typing}} props */
export function Field({ editor, typing }) {
  const form = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { item, text, caret, fault } = typing;
  const { symbols, members = [] } = editor.props;
  const isLabel = "from" in item;
  const isSet = !isLabel && members.length > 0;
  const choices = isLabel ? symbolChoices(typing, symbols) : memberChoices(typing, members);
  const example = choices.slice(0, 2).map(({ face }) => face);

  useLayoutEffect(() => {
    const input = form.current?.querySelector("input");
    input?.focus();
    input?.setSelectionRange(caret, text.length);
  }, [item]);

  return html`<${Popup} ...${{ editor, typing, form }}>
    ${isSet && html`<p class="canvas-question">Which set is this state?</p>`}
    <div class="canvas-row">
      <input
        aria-label=${isLabel ? "Label" : isSet ? "Set" : "Name"}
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

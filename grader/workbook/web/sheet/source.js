/** The YAML view: the answer exactly as it is handed in. */

import { useRef } from "preact/hooks";
import { html } from "workbook/html.js";
import { VERBATIM } from "workbook/sheet/inputs.js";
import { Messages, inText } from "workbook/sheet/messages.js";

/** @typedef {import("workbook/checker/types.js").Message} Message */

/**
 * @param {{text: string, onText: (text: string) => void, messages: Message[], read: string}} props
 *   `read` is the text that the messages are about.
 */
export function Source({ text, onText, messages, read }) {
  const area = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const select = (/** @type {Message} */ { line, column, width }) => {
    const lines = text.split("\n");
    const lineStart = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const offset = (/** @type {number} */ signs) =>
      lineStart + [...(lines[line - 1] ?? "")].slice(0, signs).join("").length;
    const from = Math.max(column - 1, 0);
    area.current?.focus();
    area.current?.setSelectionRange(offset(from), offset(from + width));
  };
  return html`<div class="sheet-source">
    <textarea
      ref=${area}
      class="formal"
      aria-label="Answer as YAML"
      rows=${Math.min(Math.max(text.split("\n").length + 1, 8), 24)}
      wrap="off"
      value=${text}
      onInput=${() => onText(area.current?.value ?? text)}
      ...${VERBATIM}
    ></textarea>
    <div aria-live="polite">
      <${Messages}
        messages=${messages.map((message) => ({ ...message, text: message.inYaml }))}
        excerpt=${(/** @type {Message} */ message) => inText(message, read)}
        onLine=${select}
      />
    </div>
  </div>`;
}

/** The editor of an answer that is not a drawing: its fields, each with the messages about it. */

import { CONTROLS } from "workbook/fields/controls.js";
import { fieldsText } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Construction } from "workbook/proofs/construction.js";
import { FiveParts } from "workbook/proofs/five_parts.js";
import { Fooling } from "workbook/proofs/fooling.js";
import { Pumping } from "workbook/proofs/pumping.js";
import { WithSigns, nextOnEnter } from "workbook/sheet/inputs.js";
import { Messages, inText, inValue } from "workbook/sheet/messages.js";

/**
 * @typedef {import("workbook/fields/types.js").Field} Field
 * @typedef {import("workbook/checker/types.js").Message} Message
 * @typedef {import("workbook/sheet/work.js").Values} Values
 * @typedef {{fields: Field[], control: (field: Field) => unknown,
 *   about: (key: string) => unknown}} Layout
 */

const PREVIEWS = {
  pumping: Pumping,
  five_parts: FiveParts,
  fooling: Fooling,
  construction: Construction,
};

/** @param {Layout} props */
function UnderHeadings({ fields, control, about }) {
  return fields.map(
    (field) =>
      html`<fieldset>
        <legend>${field.label}</legend>
        ${field.hint && html`<p class="quiet">${field.hint}</p>`}
        <${WithSigns} signs=${field.kind === "sort" ? [] : field.signs}>${control(field)}<//>
        ${about(field.key)}
      </fieldset>`,
  );
}

/** The blanks of a proof share one row of signs. @param {Layout} props */
function InSentences({ fields, control, about }) {
  const sentence = (/** @type {Field} */ field) =>
    html`<div class="sentence" data-key=${field.key}>
      <div class="text">${field.before} ${control(field)}${field.after}</div>
      <p class="quiet"><strong>${field.label}:</strong> ${field.hint}</p>
      ${about(field.key)}
    </div>`;
  const signs = [...new Set(fields.flatMap((field) => field.signs))];
  return html`<${WithSigns} signs=${signs}>${fields.map(sentence)}<//>`;
}

/**
 * @param {{problem: import("workbook/checker/types.js").Problem,
 *   form: import("workbook/fields/types.js").Form, line: import("workbook/sheet/reply.js").Line,
 *   values: Values, onChange: (values: Values) => void, messages: Message[],
 *   read: {text: string, values: Values}}} props `read` is the answer that the messages are about,
 *   which may be a keystroke behind.
 */
export function Fields({ problem, form, line, values, onChange, messages, read }) {
  const { fields, preview } = form;
  const written = fieldsText(fields, read.values);
  const spots = written.text === read.text ? written.spots : [];
  // A message that points at a key is about the whole answer.
  const spotOf = (/** @type {Message} */ { line, column }) =>
    spots.findLast((spot) => spot.line === line && (column === 0 || column >= spot.column));
  const excerpt = (/** @type {Message} */ message) => {
    if (message.blank) return null;
    const spot = spotOf(message);
    if (spot) return inValue(message, spot);
    return spots.length ? null : inText(message, read.text);
  };
  const keyOf = (/** @type {Message} */ message) =>
    fields.find(({ key }) => key === message.blank)?.key ?? spotOf(message)?.key;
  const withBox = (/** @type {Message} */ message) => {
    const box = spotOf(message)?.box;
    return box ? { ...message, text: `${box}: ${message.text}` } : message;
  };
  const marked = messages.flatMap((message) => spotOf(message)?.box ?? []);
  const about = (/** @type {string | undefined} */ key) => {
    const own = messages.filter((message) => keyOf(message) === key).map(withBox);
    return html`<div aria-live="polite" class=${own.some(({ blank }) => blank) ? "unfilled" : ""}>
      <${Messages} messages=${own} excerpt=${excerpt} />
    </div>`;
  };
  const set = (/** @type {Values} */ change) => onChange({ ...values, ...change });
  const control = (/** @type {Field} */ field) =>
    html`<${CONTROLS[field.kind]}
      ...${{ field, values, set, marked, options: problem.options }}
    />`;
  return html`<div class="sheet-fields" onKeyDown=${nextOnEnter}>
    <${preview ? InSentences : UnderHeadings} ...${{ fields, control, about }} />
    ${about(undefined)}
    ${preview && html`<${PREVIEWS[preview]} ...${{ problem, form, values, line }} />`}
  </div>`;
}

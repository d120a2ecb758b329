/** One problem: what it asks, the answer in the chosen form, its test words and its verdict. */

import { useEffect, useRef, useState } from "preact/hooks";
import { isFiniteAutomaton } from "workbook/canvas/kinds.js";
import { asWord } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Player } from "workbook/runs/player.js";
import { Editor } from "workbook/sheet/editor.js";
import { useReply } from "workbook/sheet/reply.js";
import { Statement } from "workbook/sheet/statement.js";
import { Derived } from "workbook/sheet/trees.js";
import { Verdict } from "workbook/sheet/verdict.js";
import { Versions } from "workbook/sheet/versions.js";
import { Words } from "workbook/sheet/words.js";
import { draftOf, isAnswered } from "workbook/sheet/work.js";
import { withoutLayout } from "workbook/yaml/machine.js";

/**
 * @typedef {object} Props
 * @property {import("workbook/checker/types.js").Problem} problem
 * @property {import("workbook/checker/types.js").Sheet} sheet
 * @property {boolean} inView
 * @property {import("workbook/sheet/store.js").Store} store
 * @property {import("workbook/sheet/reply.js").Line} line
 * @property {import("workbook/sheet/checks.js").Checks} checks
 * @property {import("preact").ComponentChildren} children The way on to the next problem.
 */

/** @param {Pick<Props, "problem" | "store">} props */
function FormChoice({ problem: { id, forms }, store }) {
  const work = store.get(id);
  const others = forms.some((_, index) => index !== work.form && isAnswered(work, index));
  return html`<div class="sheet-forms" role="radiogroup" aria-label="Answer with">
    <span>Answer with</span>
    ${forms.map(
      ({ label }, form) =>
        html`<label>
          <input
            type="radio"
            name="form"
            checked=${form === work.form}
            onChange=${() => store.update(id, (now) => ({ ...now, form }))}
          />${label}
        </label>`,
    )}
    ${
      others &&
      html`<span class="quiet"
        >Your other draft is kept, but only the chosen one is handed in.</span
      >`
    }
  </div>`;
}

/** @param {Props} props */
export function Problem({ problem, sheet, inView, store, line, checks, children }) {
  const { id, forms, examples } = problem;
  const work = store.get(id);
  const { testable, kind, fields } = forms[work.form];
  const steppable = testable && kind === "machine";
  const hasTrees = fields.some((field) => field.kind === "grammar");
  // Other answers have the steps of every word at once.
  const isCostly = hasTrees || !isFiniteAutomaton(problem.canvas ?? {});
  const [position, move] = useState(
    /** @type {import("workbook/runs/player.js").Position | null} */ (null),
  );
  const bench = useRef(/** @type {HTMLElement | null} */ (null));

  const words = [...examples.map(({ word }) => word), ...work.words.filter(Boolean).map(asWord)];
  if (position) words.push(position.word);
  const text = withoutLayout(draftOf(work).text);
  const wanted = inView && testable && isAnswered(work);
  const request = { id, text, words, followed: isCostly ? position?.word : undefined };
  const { reply, asked } = useReply(line, "run", wanted ? request : null);
  const runs = new Map(reply?.runs.map((run, index) => [asked?.words[index] ?? "", run]));
  const run = position ? runs.get(position.word) : undefined;
  const active = position ? run?.steps[Math.min(position.step, run.steps.length - 1)] : undefined;

  /** @type {(word: string, playing: boolean) => void} */
  const follow = (word, playing) => move({ word, step: 0, playing });
  const show = (/** @type {string} */ word, playing = true) => {
    follow(word, playing);
    bench.current
      ?.querySelector(".sheet-editor:not([hidden])")
      ?.scrollIntoView({ block: "nearest" });
  };
  const check = checks.current(id)?.check;
  const played = useRef(check);
  useEffect(() => {
    if (!check || check === played.current) return;
    played.current = check;
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (steppable && check.counterexample !== null) follow(check.counterexample, !calm);
  }, [check]);

  let note = "";
  if (wanted && line.state === "starting") note = "Results will show once the checker has started.";
  if (wanted && reply?.runs.length === 0 && asked?.words.length) {
    note = "Results will show once the answer can be read.";
  }
  const tests = html`<${Words}
    examples=${examples}
    words=${work.words}
    runs=${runs}
    onWords=${(/** @type {string[]} */ words) => store.update(id, (now) => ({ ...now, words }))}
    follow=${steppable || hasTrees ? (/** @type {string} */ word) => show(word, false) : null}
    showing=${hasTrees ? "tree" : "run"}
    followed=${position?.word}
    note=${note}
  />`;
  return html`<article class="sheet-problem" hidden=${!inView}>
    ${inView && html`<${Statement} problem=${problem} sheet=${sheet} />`}
    <div class="answer" ref=${bench}>
      ${inView && forms.length > 1 && html`<${FormChoice} problem=${problem} store=${store} />`}
      ${forms.map(
        (_, index) =>
          html`<${Editor}
            ...${{ problem, index, store, line, active, inView: inView && index === work.form }}
          >
            ${run && active && html`<${Player} run=${run} position=${position} move=${move} />`}
            ${run && hasTrees && html`<${Derived} run=${run} close=${() => move(null)} />`}
          <//>`,
      )}
    </div>
    ${
      inView &&
      html`<div class="aside">
        <${Verdict}
          ...${{ problem, mode: sheet.mode, checks, line, play: steppable ? show : null }}
        />
        ${testable && tests}
        <${Versions} id=${id} store=${store} />
        <div>${children}</div>
      </div>`
    }
  </article>`;
}

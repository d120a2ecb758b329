/** The title, opening and downloading, and all that is said about whether the work is safe. */

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "workbook/html.js";
import { download, openAnswers } from "workbook/sheet/files.js";
import { Messages } from "workbook/sheet/messages.js";
import { listed } from "workbook/sheet/phrases.js";
import { Receipt } from "workbook/sheet/receipt.js";
import { fingerprint } from "workbook/sheet/storage.js";
import { isSetAside } from "workbook/sheet/work.js";
import { answersFile } from "workbook/yaml/file.js";

/**
 * @typedef {{text?: string, messages?: object[], undo?: () => void,
 *   answers?: import("workbook/sheet/store.js").Answer[], setAside?: string[]}} News `answers` have
 *   been downloaded.
 * @typedef {object} Props
 * @property {import("workbook/checker/types.js").Sheet} sheet
 * @property {import("workbook/sheet/store.js").Store} store
 * @property {import("workbook/sheet/reply.js").Line} line
 * @property {string} inView
 * @property {(id: string) => void} show
 * @property {News | null} greeting News of earlier work.
 * @property {import("preact").ComponentChildren} children Other notices.
 */

/** @param {Pick<Props, "store" | "line"> & {file: string}} props */
function Troubles({ store, line, file }) {
  const unsaved =
    window.top === window
      ? "This browser is not saving your work. Download your answers before you leave. If this " +
        "page is on a website, download the page itself and open it from your computer."
      : "This page is inside another site's frame, which is not saving your work and may block " +
        "downloads. Download the page itself and open it from your computer.";
  return html`${
    !store.saved &&
    html`<div class="sheet-notice is-warn" role="alert">
      <p>${unsaved}</p>
      <details>
        <summary>Copy the answers as text</summary>
        <textarea
          class="formal"
          readonly
          rows="8"
          aria-label="answers.yaml"
          value=${file}
        ></textarea>
      </details>
    </div>`
  }
  ${
    line.state === "failed" &&
    html`<p class="sheet-notice is-warn" role="alert">
      The checker could not start in this browser, so nothing can be tested, checked or opened. You
      can still draw, type and download your answers. A recent Chrome, Edge or Firefox should run
      it.
    </p>`
  }`;
}

/** Tells the page's styles how tall the notices are, so that the canvas gives way to them. */
function useNoticesHeight() {
  const notices = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      document.documentElement.style.setProperty("--notices", `${contentRect.height}px`),
    );
    if (notices.current) observer.observe(notices.current);
    return () => observer.disconnect();
  }, []);
  return notices;
}

/** @param {Props} props */
export function Header({ sheet, store, line, inView, show, ...rest }) {
  const { title, problems } = sheet;
  const [news, setNews] = useState(/** @type {News | null} */ (null));
  useLayoutEffect(() => setNews(rest.greeting), [rest.greeting]);
  const [downloaded, setDownloaded] = useState(store.lastDownloaded);
  const notices = useNoticesHeight();
  const ids = problems.map(({ id }) => id);
  const file = () => answersFile(store.answers(), title);
  const isDownloaded = () => fingerprint(file()) === downloaded;

  useEffect(() => {
    const warn = (/** @type {Event} */ event) => {
      // A table cell that is being typed in takes effect when it is left.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
      // In a frame, a blocked download fails unseen.
      const safe = store.saved || (window.top === window && isDownloaded());
      if (!safe && store.answers().length > 0) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [downloaded]);

  useEffect(() => {
    const id = store.changedElsewhere;
    if (!id) return;
    store.changedElsewhere = "";
    const text = `${id} was also changed in another tab. The latest answer is shown, and one that it replaced is under “Earlier versions”.`;
    setNews({ text });
  });

  const save = () => {
    download("answers.yaml", file());
    store.lastDownloaded = fingerprint(file());
    setDownloaded(fingerprint(file()));
    setNews({ answers: store.answers(), setAside: ids.filter((id) => isSetAside(store.get(id))) });
    line.standings.learn(store.answers());
  };

  const open = async (/** @type {{currentTarget: HTMLInputElement}} */ { currentTarget }) => {
    const files = [...(currentTarget.files ?? [])];
    if (files.length === 0) return;
    setNews({ text: "Opening…" });
    try {
      const { ids, messages, undo } = await openAnswers(files, inView, sheet, line.checker, store);
      if (ids.length === 0) return setNews({ text: "No answers were found to open.", messages });
      if (!ids.includes(inView)) show(ids[0]);
      const count = ids.length === 1 ? "1 answer" : `${ids.length} answers`;
      setNews({ text: `Opened ${count}: ${listed(ids)}.`, messages, undo });
    } catch (error) {
      setNews({ text: `Nothing was opened: ${error instanceof Error ? error.message : error}` });
    } finally {
      // Or choosing the same file again would not count as a change.
      currentTarget.value = "";
    }
  };

  const undo = () => {
    news?.undo?.();
    setNews({ text: "Your answers are as they were before opening." });
  };
  const safety = store.saved ? "Work is saved in this browser." : "Work is not being saved.";
  // Both are about as long, since a header that grows would move the drawing under a finger.
  const advice =
    downloaded && !isDownloaded()
      ? "It has changed since you last downloaded it."
      : "Download your answers, then hand that file in.";
  return html`<header class="sheet-header">
    <div class="bar">
      <div class="titles">
        <h1>${title}</h1>
        <p class="quiet" data-checker=${line.state}>${safety} ${advice}</p>
      </div>
      <label class="button">
        Open answers
        <input type="file" multiple disabled=${line.state === "failed"} onChange=${open} />
      </label>
      <button class="primary" onClick=${save}>Download answers</button>
    </div>
    <div class="notices" ref=${notices}>
      <${Troubles} store=${store} line=${line} file=${file()} />
      ${rest.children}
      <div role="status">
        ${
          news &&
          html`<div class="sheet-notice">
            <div class="news">
              ${news.text && html`<p>${news.text}</p>`}
              ${
                news.answers &&
                html`<${Receipt}
                  answers=${news.answers}
                  setAside=${news.setAside}
                  standings=${line.standings}
                  ...${{ ids, show }}
                />`
              }
              <${Messages} messages=${news.messages ?? []} />
            </div>
            ${news.undo && html`<button onClick=${undo}>Undo opening</button>`}
            <button aria-label="Dismiss" onClick=${() => setNews(null)}>×</button>
          </div>`
        }
      </div>
    </div>
  </header>`;
}

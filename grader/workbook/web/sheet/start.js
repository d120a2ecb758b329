/** The whole page: a header, the list of problems, and the one in view. */

import { render } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { carryWhatIsCertain } from "workbook/earlier/carrying.js";
import { findEarlierWork } from "workbook/earlier/finding.js";
import { Offer, OtherWork, describeEdition, offerAmong } from "workbook/earlier/offers.js";
import { html } from "workbook/html.js";
import { useChecks } from "workbook/sheet/checks.js";
import { Contents } from "workbook/sheet/contents.js";
import { Header } from "workbook/sheet/header.js";
import { listed } from "workbook/sheet/phrases.js";
import { Problem } from "workbook/sheet/problem.js";
import { Standings } from "workbook/sheet/standings.js";
import { Store } from "workbook/sheet/store.js";

/**
 * @typedef {import("workbook/checker/types.js").Sheet} Sheet
 * @typedef {import("workbook/checker/types.js").Checker} Checker
 */

/** Longer than the answer in view takes to be read, so that it is not read twice. */
const PAUSE_MS = 600;

/** @param {{sheet: Sheet, checker: Checker, store: Store, brought: string}} props */
function Page({ sheet, checker, store, brought }) {
  const { problems } = sheet;
  const ids = problems.map(({ id }) => id);
  const [, setChanges] = useState(0);
  const [standings] = useState(() => new Standings(sheet, checker, store.answers()));
  store.onChange = standings.onChange = () => setChanges((count) => count + 1);
  const [state, setState] = useState("starting");
  useLayoutEffect(() => {
    checker.ready.then(
      () => setState("ready"),
      () => setState("failed"),
    );
  }, []);
  const checks = useChecks(sheet, checker, store);
  const line = { checker, state, stops: checks.stops, standings };
  useEffect(() => {
    const timer = setTimeout(() => standings.learn(store.answers()), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [JSON.stringify(store.answers()), checks.stops]);

  const [inView, setInView] = useState(() => ids.find((id) => id === store.lastInView) ?? ids[0]);
  // A problem stays mounted once it has been seen, so that its drawing can still be undone.
  const seen = useRef(new Set()).current.add(inView);
  const show = (/** @type {string} */ id) => {
    store.lastInView = id;
    setInView(id);
  };
  const next = ids[ids.indexOf(inView) + 1];
  const advance = () => {
    show(next);
    requestAnimationFrame(() => {
      const heading = document.querySelector(".sheet-statement h2");
      if (heading instanceof HTMLElement) heading.focus();
    });
  };
  const [finds, setFinds] = useState(() => findEarlierWork(sheet, store));
  const [greeting, greet] = useState(brought ? { text: brought } : null);
  const done = (/** @type {string | void} */ text) => {
    setFinds(findEarlierWork(sheet, store));
    if (text) greet({ text });
  };
  const earlier = { store, show, done };
  const offer = offerAmong(finds);
  return html`<div class="sheet">
    <${Header} ...${{ sheet, store, line, inView, show, greeting }}>
      ${offer && html`<${Offer} find=${offer} ...${earlier} />`}
    <//>
    <${Contents} ...${{ problems, inView, show, store, checks, standings }} />
    <main>
      ${problems
        .filter(({ id }) => seen.has(id))
        .map(
          (problem) =>
            html`<${Problem}
              key=${problem.id}
              ...${{ problem, sheet, store, line, checks, inView: problem.id === inView }}
            >
              ${next && html`<button onClick=${advance}>Next problem →</button>`}
            <//>`,
        )}
      <${OtherWork}
        finds=${finds.filter((find) => find !== offer || find.answers.some(({ isNew }) => !isNew))}
        inView=${problems[ids.indexOf(inView)]}
        ...${earlier}
      />
    </main>
  </div>`;
}

/** @param {HTMLElement} root @param {Sheet} sheet @param {Checker} checker */
export function start(root, sheet, checker) {
  const store = new Store(sheet);
  const carried = carryWhatIsCertain(sheet, store);
  const brought = carried
    ? `Your work on ${listed(carried.ids)} was brought here from ${describeEdition(carried.edition)}.`
    : "";
  root.replaceChildren();
  render(html`<${Page} ...${{ sheet, checker, store, brought }} />`, root);
}

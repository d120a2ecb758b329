/** The page's side of the grader, which runs in a worker so that a long check blocks nothing. */

import { inflated } from "workbook/checker/parts.js";

const PARTS = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "python_stdlib.zip",
  "pyodide-lock.json",
  "grader.zip",
  "setup.json",
];

/** One worker, from its start until it is ended or fails. */
class Session {
  /** @type {Map<number, {resolve: (reply: any) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #count = 0;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Error | undefined} Why it ended. */
  ended;
  hasStarted = false;

  constructor() {
    this.ready = this.#start();
    this.ready.catch((error) => this.end(error));
  }

  async #start() {
    // Under file://, a module worker can be had only from a data: URL, as the import map's are.
    const worker = new Worker(import.meta.resolve("workbook/checker/worker.js"), {
      type: "module",
    });
    this.#worker = worker;
    worker.onerror = (event) => this.end(new Error(event.message || "The checker did not start."));
    worker.onmessage = ({ data }) => {
      if (data.error) return this.end(new Error(data.error));
      this.#waiting.get(data.number)?.resolve(data.reply);
      this.#waiting.delete(data.number);
    };
    const contents = await Promise.all(PARTS.map(inflated));
    const parts = Object.fromEntries(PARTS.map((name, at) => [name, contents[at]]));
    await this.send({ parts }, contents);
    this.hasStarted = true;
  }

  /**
   * @param {object} message
   * @param {Transferable[]} [given]
   * @returns {Promise<any>}
   */
  send(message, given = []) {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      const number = this.#count++;
      this.#waiting.set(number, { resolve, reject });
      this.#worker?.postMessage({ number, ...message }, given);
    });
  }

  /** @param {Error} reason */
  end(reason) {
    this.ended ??= reason;
    this.#worker?.terminate();
    for (const each of this.#waiting.values()) each.reject(this.ended);
    this.#waiting.clear();
  }
}

/** @returns {import("workbook/checker/types.js").Checker} */
export function startChecker() {
  let session = new Session();
  /** @type {Promise<void>} */
  const ready = (async () => {
    // A stop during the start is no failure to start.
    for (;;) {
      const awaited = session;
      try {
        return await awaited.ready;
      } catch (error) {
        if (awaited === session) throw error;
      }
    }
  })();
  return {
    ready,
    async call(name, request) {
      // After a crash, such as running out of memory, the next call gets a new worker.
      if (session.ended && session.hasStarted) session = new Session();
      const current = session;
      await current.ready;
      const { reply, error } = JSON.parse(
        await current.send({ name, request: JSON.stringify(request) }),
      );
      if (error) throw new Error(error);
      return reply;
    },
    stop() {
      session.end(new DOMException("The check was stopped.", "AbortError"));
      session = new Session();
    },
  };
}

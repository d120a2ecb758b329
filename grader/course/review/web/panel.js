/** The right of the page: the points, the comment, the rubric, and the question. */

import { linesOf, reusable } from "review/comments.js";
import { groupOf, problemOf } from "review/data.js";
import { byId, fill, make, plural } from "review/dom.js";
import { give, isDone, isFaulty, markOf, pointsOf } from "review/marks.js";

/**
 * @typedef {import("review/types.js").Item} Item
 * @typedef {import("review/types.js").Mark} Mark
 * @typedef {import("review/comments.js").Reusable} Reusable
 */

const RUBRIC_KEYS = "asdfghjkl";
const COMMENT_KEYS = "qwertyuiop";

export const pointsBox = /** @type {HTMLInputElement} */ (byId("points"));
export const commentBox = /** @type {HTMLTextAreaElement} */ (byId("comment"));

export class Panel {
  /**
   * @param {Item} item
   * @param {() => void} changed
   */
  constructor(item, changed) {
    this.item = item;
    this.problem = problemOf(item);
    this.changed = changed;
    this.comments = reusable(item.problem);
    /** @type {Map<string, () => void>} What each key does, for as long as this answer is open. */
    this.keys = new Map();
    pointsBox.oninput = () => this.change({ points: pointsBox.value, ticked: [] });
    commentBox.oninput = () => this.change({ comment: commentBox.value });
    const score = ["unmarked", "too_large", "error"].includes(item.status) ? null : item.score;
    fill("out-of", `of ${this.problem.points}`);
    fill("graded", score !== null && `The grader's ${score} stands unless you type a mark.`);
    if (byId("question").dataset.problem !== this.problem.id) {
      const question = /** @type {HTMLTemplateElement} */ (byId(`question-${item.problem}`));
      fill("question", question.content.cloneNode(true));
      byId("question").dataset.problem = this.problem.id;
    }
    byId("panel").hidden = false;
    this.draw();
  }

  /** @param {Partial<Mark>} change */
  change(change) {
    give([this.item], { ...markOf(this.item), ...change });
    this.draw();
    this.changed();
  }

  /** A rubric of deductions alone starts from full marks. @param {number} line */
  tick(line) {
    const { rubric, points: most } = this.problem;
    const before = markOf(this.item).ticked ?? [];
    const ticked = [...rubric.keys()].filter((at) => before.includes(at) !== (at === line));
    const start = rubric.some(({ points }) => points > 0) ? 0 : most;
    const sum = ticked.reduce((total, at) => total + rubric[at].points, start);
    const points = Number(Math.min(Math.max(sum, 0), most).toFixed(4));
    this.change({ ticked, points: ticked.length ? String(points) : "" });
  }

  /** Adds a comment, or takes it away again. @param {Reusable} comment */
  reuse({ text, points }) {
    const mark = markOf(this.item);
    const lines = linesOf(mark.comment);
    if (lines.includes(text)) {
      return this.change({ comment: lines.filter((line) => line !== text).join("\n") });
    }
    const sought = this.sought();
    const kept = sought && text.toLowerCase().includes(sought) ? lines.slice(0, -1) : lines;
    this.change({ comment: [...kept, text].join("\n"), points: mark.points || `${points ?? ""}` });
  }

  /** The line that is being typed, by which the list of comments is narrowed. */
  sought() {
    const last = linesOf(markOf(this.item).comment).at(-1) ?? "";
    return this.comments.some(({ text }) => text === last) ? "" : last.toLowerCase();
  }

  giveToGroup() {
    const mark = markOf(this.item);
    const others = groupOf(this.item).filter((other) => other !== this.item);
    if (others.length === 0 || !(isDone(this.item) || mark.comment) || isFaulty(this.item)) return;
    const differing = others.filter(
      (other) =>
        (isDone(other) && pointsOf(other) !== pointsOf(this.item)) ||
        ![mark.comment, ""].includes(markOf(other).comment),
    );
    const question = `Replace the different mark on ${plural(differing.length, "answer")} too?`;
    const replaces = differing.length === 0 || confirm(question);
    give([this.item, ...others.filter((other) => replaces || !differing.includes(other))], mark);
    this.draw();
    this.changed();
  }

  /**
   * A button that a key presses too. The focus goes back to the points, where the keys work.
   * @type {(key: string | undefined, act: () => void, pressed: boolean | null, ...label: (Node | string)[]) => HTMLElement}
   */
  button(key, act, pressed, ...label) {
    if (key) this.keys.set(key, act);
    const onclick = () => {
      act();
      pointsBox.focus();
    };
    const ariaPressed = pressed === null ? null : String(pressed);
    const sign = key ? make("kbd", {}, key) : make("span");
    return make("button", { className: "choice", onclick, ariaPressed }, sign, ...label);
  }

  draw() {
    const mark = markOf(this.item);
    const most = this.problem.points;
    if (pointsBox.value !== mark.points) pointsBox.value = mark.points;
    if (commentBox.value !== mark.comment) commentBox.value = mark.comment;
    pointsBox.ariaInvalid = String(isFaulty(this.item));
    fill("fault", isFaulty(this.item) && `Type a number from 0 to ${most}. This does not count.`);
    this.keys.set("=", () => this.change({ points: String(most), ticked: [] }));
    this.drawRubric(mark.ticked ?? []);
    this.drawComments(linesOf(mark.comment));
    this.drawGroup();
  }

  /** @param {number[]} ticked */
  drawRubric(ticked) {
    const lines = this.problem.rubric.map(({ html, points }, at) =>
      this.button(
        RUBRIC_KEYS[at],
        () => this.tick(at),
        ticked.includes(at),
        make("span", { className: "markdown", innerHTML: html }),
        make("strong", {}, `${points > 0 ? "+" : ""}${points}`),
      ),
    );
    fill("rubric", lines.length > 0 && make("h2", {}, "Rubric"), ...lines);
  }

  /** @param {string[]} used */
  drawComments(used) {
    const buttons = this.comments.map((comment, at) =>
      this.button(
        COMMENT_KEYS[at],
        () => this.reuse(comment),
        used.includes(comment.text),
        make("span", {}, comment.text, make("span", { className: "quiet" }, ` ×${comment.uses}`)),
        make("strong", {}, `${comment.points ?? ""}`),
      ),
    );
    const sought = this.sought();
    const fitting = buttons.filter((_, at) =>
      this.comments[at].text.toLowerCase().includes(sought),
    );
    const shown = fitting.length > 0 ? fitting : buttons;
    fill("reuse", shown.length > 0 && make("h2", {}, "Comments to reuse"), ...shown);
  }

  drawGroup() {
    const group = groupOf(this.item);
    if (group.length < 2) return fill("group");
    const which = this.item.group ? "with this mistake" : "that are the same";
    const label = `Give this mark to all ${group.length} answers ${which}`;
    const done = make("span", { className: "quiet" }, `${group.filter(isDone).length} done`);
    const button = this.button("m", () => this.giveToGroup(), null, make("span", {}, label), done);
    fill("group", button);
  }
}

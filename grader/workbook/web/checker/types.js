/**
 * What the page is given, and what it can ask the grader. An answer is always its YAML text: what
 * would stand under the problem's id, without that indentation.
 *
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {import("workbook/fields/types.js").Form} Form
 * @typedef {import("workbook/fields/types.js").Value} Value
 *
 * @typedef {object} Problem
 * @property {string} id
 * @property {string} asked A digest of the question.
 * @property {string} key A digest of the assignment's title, the id and the question.
 * @property {string} name Its id, and its title if it has one.
 * @property {{name: string, promptHtml: string} | null} group If it is a part. The HTML is safe.
 * @property {{key: string, html: string}[]} options The texts of a choice's options, which are safe.
 * @property {number} points
 * @property {string} promptHtml Safe to insert.
 * @property {string[]} instructions
 * @property {string[]} symbols The alphabet; empty if it is too large to list.
 * @property {import("workbook/canvas/types.js").Rules | null} canvas If it can be drawn.
 * @property {{caption: string, html: string, machine: Machine | null}[]} given The HTML is safe.
 * @property {{word: string, accepted: boolean}[]} examples
 * @property {Form[]} forms
 *
 * @typedef {object} Sheet
 * @property {string} key A digest of its problems' keys.
 * @property {string} build Changes whenever the checker might say something else.
 * @property {string} formerKey Under which a page of version 1.1 saved this assignment.
 * @property {string} title
 * @property {string} descriptionHtml Safe to insert.
 * @property {"plain" | "self-check" | "practice"} mode
 * @property {Problem[]} problems
 *
 * @typedef {object} Message
 * @property {string} code
 * @property {string} text It names a field as a form does.
 * @property {string} inYaml The same, for someone who is typing YAML.
 * @property {string} blank The key of the field that it asks to have filled in, if it does.
 * @property {"fault" | "remark" | "pointer" | "score"} style
 * @property {number} line In the answer's text, from 1; 0 if it has no place.
 * @property {number} column From 1, in code points; 0 if unknown.
 * @property {number} width
 *
 * @typedef {object} Standing The worst that is known of an answer without the key.
 * @property {"fine" | "blank" | "unreadable" | "rule" | "example" | "too_large" | "unknown"} kind
 * @property {string} reason The first fault. Of an answer that is fine, a sign that it may misuse.
 *
 * @typedef {object} Reading What an answer is, quickly enough to ask at every keystroke.
 * @property {string | null} summary As `lint` would say; null if it cannot be read.
 * @property {Message[]} messages Its faults, and notes on how it was read.
 * @property {Machine | null} machine Also of one that is unfinished or has bad labels.
 * @property {boolean} placed Whether the text gave every state's position.
 * @property {Record<string, Value> | null} values By the keys of a form, if it fits one.
 * @property {import("workbook/canvas/types.js").Mark[]} marks Labels that cannot be read, missing
 *   moves, a second move in a DFA, unreachable states.
 * @property {Standing} standing
 *
 * @typedef {object} Step Where a machine is in a run.
 * @property {string[]} states
 * @property {[string, string][]} edges The arrows that led there.
 * @property {number} [read] How many symbols have been read, unless each step reads one.
 * @property {string} [move] The move that led there, where an arrow may hold several.
 * @property {{top: string[], height: number}} [stack] A tall one is cut short.
 * @property {Tape[]} [tapes]
 * @property {number} [number] How many moves led there, where some steps may have been left out.
 * @property {string} [output] What this step gave.
 *
 * @typedef {{cells: string[], first: number, head: number}} Tape The cells near its head; a blank is
 *   "". `first` and `head` are places, counted from where the head began.
 *
 * @typedef {{labels: string[], parents: number[]}} Tree A parse tree's nodes, each after its parent
 *   and its siblings to the left. The root's parent is -1.
 *
 * @typedef {object} Run
 * @property {string} word As it was read.
 * @property {boolean | null} accepted Null if it is no word over the alphabet, or if it is
 *   neither accepted nor rejected.
 * @property {string} note Why not, or the token that a lexer gives.
 * @property {string} [ending] How the run ends, where there is more to say than accepted or rejected.
 * @property {Step[]} steps For a finite automaton: before any symbol and after each. For any other
 *   machine, on the word that is followed: before any move and after each.
 * @property {boolean} [isStopped] Whether it used up its steps.
 * @property {string} [shouldOutput] An example's right output, if a Turing machine gave another.
 * @property {string} [endingInFull] With its reasons, for the run that is followed.
 * @property {string} [cut] Says which steps are left out, if any are.
 * @property {string} [blank] The sign for a tape's blank.
 * @property {boolean} [isOneWay] Whether the tapes have a left end.
 * @property {Tree[]} [trees] For a grammar, on the word that is followed. Two if it is ambiguous.
 *
 * @typedef {object} Check
 * @property {"correct" | "incorrect" | "invalid" | "missing" | "too_large" | "error" | "unmarked"
 *   | "plausible"} status "plausible": nothing that this page can know is wrong with it.
 * @property {number | null} score In practice mode.
 * @property {Message[]} messages
 * @property {string | null} counterexample In practice mode, the word whose run to play.
 * @property {{caption: string, machine: Machine}[]} drawings Other automata in the feedback.
 * @property {{word: string, trees: Tree[]} | null} derived The parse trees in the feedback.
 *
 * @typedef {object} Calls Each request's arguments, and its reply.
 * @property {[{id: string, text: string}, Reading]} read
 * @property {[{id: string, text: string, words: string[], followed?: string}, {runs: Run[]}]} run
 * @property {[{id: string, text: string}, Check]} check
 * @property {[{id: string, word: string, pump: string, p: number},
 *   import("workbook/proofs/types.js").Pumped]} pumping
 * @property {[{id: string, word: string, pump: string, p: number},
 *   import("workbook/proofs/types.js").PumpedInFive]} five_parts
 * @property {[{id: string, members: string, suffix: string, first: number, second: number},
 *   import("workbook/proofs/types.js").Fooled]} fooling
 * @property {[{id: string, text: string, chosen: number[]},
 *   import("workbook/proofs/types.js").Constructed]} construction
 * @property {[{id: string, text: string, format: "tikz" | "jff"},
 *   {content: string | null, messages: Message[]}]} export
 * @property {[{files: {name: string, base64: string}[], id: string},
 *   {answers: Record<string, string>, messages: Message[]}]} open `id` is the problem in view,
 *   which takes a lone answer that names none.
 * @property {[{text: string}, unknown]} grade A whole answers file, to `Result.to_dict()`. In
 *   practice mode only.
 *
 * @typedef {object} Checker
 * @property {Promise<void>} ready Rejects if the grader cannot start in this browser.
 * @property {<K extends keyof Calls>(name: K, request: Calls[K][0]) => Promise<Calls[K][1]>} call
 *   Waits until the grader is ready.
 * @property {() => void} stop Ends the calls under way, which reject, and starts afresh.
 */

export {};

/**
 * What the canvas edits. A machine is never changed in place, and may be unfinished or wrong.
 *
 * @typedef {object} State
 * @property {string} id Stays the same when the state is renamed.
 * @property {string} name Differs from every other state's.
 * @property {number} x Of its centre, in pixels at normal zoom; y runs downward.
 * @property {number} y
 * @property {boolean} start
 * @property {boolean} accepting
 * @property {boolean} [rejecting] In a Turing machine.
 * @property {string} [output] Every state of a Moore machine has one, which is "" until it is given.
 *
 * @typedef {object} Edge There is at most one from a state to another.
 * @property {string} id
 * @property {string} from A state's id.
 * @property {string} to
 * @property {string} label As typed, such as "a,b" or "ε", or a line for each move where a move has
 *   several parts. Empty until it has been given one.
 * @property {number} [bend] If it was bent by hand: how far its middle is to the left of the
 *   straight way. For a loop, the way in which it points, in degrees clockwise from the right.
 *
 * @typedef {object} Machine
 * @property {State[]} states
 * @property {Edge[]} edges
 * @property {string} [stack] What a pushdown automaton's stack holds at first, if that is stated.
 * @property {string} [acceptBy] Its `accept_by`, if that is stated.
 * @property {{tape?: string, blank?: string, before?: string[]}} [aboutTape] A Turing machine's keys
 *   of those names, if they are stated.
 * @property {"mealy" | "moore"} [kind] Which was chosen, for as long as there is no state to tell by.
 *
 * @typedef {object} Mark A doubt about a state, or a fault in an arrow.
 * @property {string} state Its name, or that of the arrow's source.
 * @property {string} [target] The name of the arrow's target.
 * @property {string} kind
 * @property {boolean} [isAllowed] Whether a right answer may have it, as it may a missing move.
 * @property {string} text
 *
 * @typedef {object} Rules What a problem asks of a drawing.
 * @property {string[]} [symbols] Offered as buttons while a label is typed, such as a, b and ε.
 * @property {boolean} [oneStart] Whether setting a start takes the mark off the others.
 * @property {string[]} [members] If there are any, each state is named as a set of these.
 * @property {{acceptBy: string}} [pushdown] If it has a stack. `acceptBy` is the problem's own, or "".
 * @property {{tapes: number, blank: string, tape: string}} [turing] If it has tapes: how many at most,
 *   the sign for the blank, and the problem's own `tape` or "".
 * @property {{kind: "" | "mealy" | "moore"}} [transducer] If it has output. `kind` is the one that
 *   the problem insists on.
 *
 * @typedef {Rules & Showing} CanvasProps
 *
 * @typedef {object} Showing
 * @property {Machine} machine
 * @property {(machine: Machine) => void} [onChange] Without it, the drawing is only shown.
 * @property {string} label What a screen reader calls the drawing.
 * @property {{states: string[], edges: [string, string][], move?: string}} [active] Lit; by the
 *   states' names. `move` is the line of the arrow's label that was taken.
 * @property {Mark[]} [marks]
 */

export {};

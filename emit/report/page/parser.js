// The LR parser, step for step that of package interpreter. Its stack is an
// immutable list of { state, tree, below }, so every step can keep its own.

// A parser that takes so many steps without consuming a token is in a loop.
const patience = () => 1000 + 10 * report.rules.length;
const TOKENS_OF_SILENCE = 3;

function reduced(stack, rule) {
  const { lhs, rhs } = report.rules[rule], children = [];
  for (let i = rhs.length - 1; i >= 0; i--, stack = stack.below) children[i] = stack.tree;
  return { state: gotoOf(stack.state, lhs), tree: { symbol: lhs, children }, below: stack };
}

// canShift tells whether the parser would shift a token, after any reductions.
function canShift(stack, token) {
  for (let steps = 0; steps < patience(); steps++) {
    const { kind, rule } = actionOf(stack.state, token);
    if (kind !== "reduce") return kind !== "error";
    stack = reduced(stack, rule);
  }
  return false;
}

const expectedAfter = (stack) => allTokens().filter((token) => token !== ERROR && canShift(stack, token));

class Parse {
  steps = []; // each { action, stack, consumed }, with the stack before the action
  errors = []; // each { position, stack }, with the stack after the last shift
  accepted = false;

  #input; #stack; #atShift; #lookahead;
  #read = 0; #consumed = 0; #silence = 0; #idle = 0; #checked = false; #done = false;

  constructor(input, start) {
    this.#input = input;
    this.#stack = this.#atShift = { state: report.parser.entries[start] };
    while (!this.#done) this.#step();
  }

  #step() {
    if (this.#idle++ > patience()) return this.#finish("stop: the parser loops");
    const { state } = this.#stack;
    let action = defaultAction(state);
    if (report.states[state].reads_lookahead) {
      this.#lookahead ??= this.#input[this.#read++] ?? END;
      if (this.#lookahead === ERROR && report.parser.lexer_starts_recovery) {
        this.#lookahead = UNDEFINED;
        this.#record("error, not reported");
        return this.#shiftError();
      }
      action = actionOf(state, this.#lookahead);
      if (report.parser.lac && !this.#checked && action.kind === "reduce") {
        this.#checked = true;
        if (!canShift(this.#stack, this.#lookahead)) action = { kind: "error" };
      }
    }
    switch (action.kind) {
      case "shift":
        this.#push(`shift ${action.target}`, action.target);
        this.#dropLookahead();
        this.#silence = Math.max(this.#silence - 1, 0);
        break;
      case "reduce":
        this.#record(`reduce ${report.rules[action.rule].text}`);
        this.#stack = reduced(this.#stack, action.rule);
        break;
      case "accept":
        this.accepted = true;
        this.#finish("accept");
        break;
      default:
        this.#recover();
    }
  }

  #recover() {
    this.#record(this.#silence === 0 ? "error" : "error, not reported");
    if (this.#silence === 0) this.errors.push({ position: this.#consumed, stack: this.#atShift });
    if (this.#silence === TOKENS_OF_SILENCE) {
      if (this.#lookahead === END) return this.#finish("reject");
      if (this.#lookahead !== undefined) {
        this.#record(`discard ${nameOf(this.#lookahead)}`);
        this.#dropLookahead();
      }
      if (report.parser.discards_in_place) return;
    }
    this.#shiftError();
  }

  #shiftError() {
    const targetFrom = ({ state }) => successorAmong(report.states[state].shifts, ERROR);
    let catcher = this.#stack;
    while (catcher && targetFrom(catcher) === undefined) catcher = catcher.below;
    if (!catcher) return this.#finish("reject");
    for (; this.#stack !== catcher; this.#stack = this.#stack.below) this.#record(`pop ${nameOf(this.#stack.tree.symbol)}`);
    this.#silence = TOKENS_OF_SILENCE;
    this.#checked = false;
    this.#push(`shift error, to ${targetFrom(catcher)}`, targetFrom(catcher));
  }

  #push(action, state) {
    this.#record(action);
    this.#stack = this.#atShift = { state, tree: { symbol: symbolOf(state) }, below: this.#stack };
  }

  #dropLookahead() {
    if (this.#consumed < this.#input.length) this.#idle = 0;
    this.#lookahead = undefined;
    this.#checked = false;
    this.#consumed = this.#read;
  }

  #finish(action) {
    this.#record(action);
    this.#done = true;
  }

  #record(action) {
    this.steps.push({ action, stack: this.#stack, consumed: this.#consumed });
  }
}

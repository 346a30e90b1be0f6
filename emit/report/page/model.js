// The report, as docs/reports.md describes its JSON, and questions about it.
// Symbols, rules and states are indexes.

const report = JSON.parse(document.getElementById("data").textContent);
const END = 0, ERROR = 1, UNDEFINED = 2;

// unfoldRuns reads 4 -7 as 4 5 6 7.
function unfoldRuns(folded) {
  const list = [];
  for (const n of folded) {
    if (n >= 0) list.push(n);
    else for (let next = list.at(-1) + 1; next <= -n; next++) list.push(next);
  }
  return list;
}

for (const state of report.states) {
  state.shifts = unfoldRuns(state.shifts);
  for (const reduction of state.reductions) reduction.lookahead = unfoldRuns(reduction.lookahead);
}

const nameOf = (symbol) => report.symbols[symbol].alias ?? report.symbols[symbol].name;
const isToken = (symbol) => report.symbols[symbol].token;
const symbolOf = (state) => report.states[state].symbol;
const indexes = (list) => [...list.keys()];
const allTokens = () => indexes(report.symbols).filter(isToken);
const allNonterminals = () => indexes(report.symbols).filter((symbol) => !isToken(symbol));
const successorsOf = (state) => [...report.states[state].gotos, ...report.states[state].shifts];

// lazyIndex inverts a one-to-many relation over a list, when it is first asked.
function lazyIndex(list, keysOf) {
  let index;
  return (key) => {
    if (!index) {
      index = [];
      list().forEach((element, i) => {
        for (const k of new Set(keysOf(element, i))) (index[k] ??= []).push(i);
      });
    }
    return index[key] ?? [];
  };
}

const rulesOf = lazyIndex(() => report.rules, (rule) => [rule.lhs]);
const rulesUsing = lazyIndex(() => report.rules, (rule) => rule.rhs);
const predecessorsOf = lazyIndex(() => report.states, (_, state) => successorsOf(state));
const conflictsIn = lazyIndex(() => report.conflicts, (conflict) => [conflict.state]);
const decisionsIn = lazyIndex(() => report.decisions, (decision) => [decision.state]);
const statesWithRule = lazyIndex(() => report.states, (state) =>
  [...state.kernel, ...state.reductions].map((item) => item.rule));

const successorAmong = (targets, symbol) => targets.find((target) => symbolOf(target) === symbol);
const gotoOf = (state, nonterminal) => successorAmong(report.states[state].gotos, nonterminal);

// explicitAction returns the cell of the textbook's table, or undefined.
function explicitAction(state, token) {
  const { shifts, reductions, errors } = report.states[state];
  const target = successorAmong(shifts, token);
  if (target !== undefined) return { kind: report.states[target].final ? "accept" : "shift", target };
  const reduction = reductions.find(({ lookahead }) => lookahead.includes(token));
  if (reduction) return { kind: "reduce", rule: reduction.rule };
  return errors.includes(token) ? { kind: "error" } : undefined;
}

function defaultAction(state) {
  const rule = report.states[state].default;
  return rule === null ? { kind: "error" } : { kind: "reduce", rule };
}

const actionOf = (state, token) => explicitAction(state, token) ?? defaultAction(state);

function itemWords({ rule, dot }) {
  const { lhs, rhs } = report.rules[rule];
  return [nameOf(lhs) + ":", ...rhs.map(nameOf).toSpliced(dot, 0, "•")];
}

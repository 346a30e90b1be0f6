// The views of the automaton: all states, and one state.

function statesView() {
  const all = indexes(report.states), conflicted = all.filter((state) => conflictsIn(state).length > 0);
  return [
    html("h1", {}, "States", html("small", {}, count(all.length, "state"))),
    conflicted.length > 0 && facts(["With conflicts", links(conflicted, (state) => stateLink(state), 60)]),
    stateList(all),
  ];
}

function stateList(states) {
  const entry = (state) => {
    const { kernel } = report.states[state];
    return html("div", {}, code(stateLink(state, `State ${state}`)),
      code(kernel.slice(0, 4).map((item) => ruleLine(item)), kernel.length > 4 && note(`and ${count(kernel.length - 4, "more item")}`)));
  };
  return gradually(html("div", { class: "pairs" }), states, entry, 100);
}

function stateView(state) {
  const { symbol, kernel, closure, reductions } = report.states[state];
  const item = ({ rule, dot }) => {
    const reduction = dot === report.rules[rule].rhs.length && reductions.find((r) => r.rule === rule);
    const tokens = reduction ? [...reduction.lookahead, ...reduction.lost].sort((a, b) => a - b) : [];
    return ruleLine({ rule, dot }, tokens.length > 0 && html("span", { class: "lookahead" }, "[ ", links(tokens, symbolLink, 10), "]"));
  };
  const implied = closure.flatMap(rulesOf).sort((a, b) => a - b).map((rule) => ({ rule, dot: 0 }));
  const conflicts = conflictsIn(state).map((i) => report.conflicts[i]), decisions = decisionsIn(state).map((i) => report.decisions[i]);
  const groups = report.groups.filter((group) => group.states.includes(state));
  const decision = ({ token, rule, outcome, text }) =>
    html("div", {}, "on ", symbolLink(token), ", shift or ", ruleLink(rule, `rule ${rule}`), ": ", html("b", {}, outcome), ` (${text})`);
  return [
    html("h1", {}, `State ${state}`, symbol !== null && html("small", {}, "after ", symbolLink(symbol))),
    approachTo(state),
    section("Kernel", gradually(code(), kernel, item, 20)),
    implied.length > 0 && section("Closure", gradually(code(), implied, item, 8)),
    section("Actions", actionsOf(state)),
    section("Neighbours", neighbours(state),
      predecessorsOf(state).length > MOST_NEIGHBOURS && facts(["Comes from", links(predecessorsOf(state), (s) => stateLink(s))])),
    conflicts.length > 0 && section("Conflicts",
      gradually(code(), conflicts, ({ text }) => html("div", {}, text), 10), gradually(html("div"), groups, conflictCard, 3)),
    decisions.length > 0 && section("Settled by precedence", gradually(code(), decisions, decision, 20)),
  ];
}

function approachTo(state) {
  const approach = report.approaches[state];
  if (!approach) return note("No input of 200 tokens or fewer reaches this state.");
  const { start, input, next } = approach, stack = [];
  for (let s = state; report.approaches[s].from >= 0; s = report.approaches[s].from) stack.unshift([symbolLink(symbolOf(s)), " ", stateLink(s), " "]);
  // Only a reduction can depend on the token that comes next.
  const shown = next === null || symbolOf(state) === null || isToken(symbolOf(state)) ? input : [...input, next];
  const typed = shown.filter((token) => token !== END);
  const replay = next !== null && html("a", { class: "button", href: `#try?${new URLSearchParams({ input: spell(typed), start, state })}` }, "step through");
  return facts(
    ["Shortest input", code(dotted(shown, input.length), " ", replay),
      next === null && note("The rules lead here by this input, but the way conflicts were settled may send the parser elsewhere.")],
    ["Stack", code(stateLink(report.parser.entries[start]), " ", stack)]);
}

function actionsOf(state) {
  const { shifts, gotos, reductions, errors, default: fallback, final, reads_lookahead: reads } = report.states[state];
  const transition = (target) => html("span", { class: "transition" }, symbolLink(symbolOf(target)), " ", stateLink(target));
  const reduce = (rule) => ["Reduce ", ruleLink(rule)];
  if (final) return note("The parser accepts.");
  return facts(
    shifts.length > 0 && ["Shift", links(shifts, transition)],
    ...reductions.map(({ rule, lookahead }) => lookahead.length > 0 && [reduce(rule), links(lookahead, symbolLink)]),
    errors.length > 0 && ["Error, by %nonassoc", links(errors, symbolLink)],
    [reads ? "On any other token" : "Without reading", fallback === null ? "error" : ["reduce ", ruleLink(fallback)]],
    gotos.length > 0 && ["Goto", links(gotos, transition)]);
}

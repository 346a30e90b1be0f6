// The views of the grammar: all rules, one symbol, one rule.

function rulesView() {
  const paragraph = (nonterminal) =>
    code(html("h3", {}, symbolLink(nonterminal)), rulesOf(nonterminal).map((rule, i) =>
      html("div", { class: "line" }, ruleLink(rule),
        html("span", {}, html("span", { class: "faint" }, i === 0 ? ": " : "| "), dotted(report.rules[rule].rhs)))));
  return [
    html("h1", {}, "Rules", html("small", {}, count(report.rules.length, "rule"))),
    gradually(html("div", { class: "paragraphs" }), allNonterminals(), paragraph, 100),
  ];
}

const lineRemark = (line) => (line ? `, line ${line}` : "");

function symbolView(symbol) {
  const { name, alias, token, line, code: number, level, associativity, nullable, first, follow } = report.symbols[symbol];
  const uses = rulesUsing(symbol), entered = indexes(report.states).filter((state) => symbolOf(state) === symbol);
  const leadsTo = ["Leads to states", links(entered, (state) => stateLink(state))];
  return [
    html("h1", {}, html("code", { class: symbolClass(symbol) }, nameOf(symbol)), html("small", {}, symbolClass(symbol) + lineRemark(line))),
    token
      ? facts(alias && ["Name", name], ["Code", number], level && ["Precedence", `%${associativity}, level ${level}`], leadsTo)
      : [
          railroad(symbol),
          section("Rules", ruleList(rulesOf(symbol))),
          facts(["Nullable", nullable ? "yes" : "no"], ["FIRST", links(first, symbolLink)], ["FOLLOW", links(follow, symbolLink)], leadsTo),
        ],
    uses.length > 0 && section("Used in", ruleList(uses)),
  ];
}

function ruleView(rule) {
  const { lhs, rhs, line, precedence_of: precedenceOf } = report.rules[rule];
  // The states of each item, by the place of its dot.
  const byDot = [];
  for (const state of statesWithRule(rule)) {
    const dots = report.states[state].kernel.filter((item) => item.rule === rule).map((item) => item.dot);
    for (const dot of rhs.length === 0 ? [0] : dots) (byDot[dot] ??= []).push(state);
  }
  const item = (states, dot) => html("div", {}, code(dotted(rhs, dot)), code(links(states, (state) => stateLink(state))));
  return [
    html("h1", {}, `Rule ${rule}`, html("small", {}, nameOf(lhs) + lineRemark(line))),
    code(ruleLine({ rule })),
    precedenceOf !== undefined && facts(["Precedence of", symbolLink(precedenceOf)]),
    report.never_reduced.includes(rule) && note("No state reduces by this rule."),
    section("States", gradually(html("div", { class: "pairs" }), Object.keys(byDot).map(Number), (dot) => item(byDot[dot], dot), 40)),
    section(["Among the rules of ", symbolLink(lhs)], railroad(lhs)),
  ];
}

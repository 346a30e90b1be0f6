// The first view: the counts, the conflicts with their derivations, the classes.

function overview() {
  const { summary, groups, classes, never_reduced: neverReduced } = report;
  const methods = { lr0: "LR(0)", slr: "SLR(1)", lalr: "LALR(1)", ielr: "IELR(1)", lr1: "Canonical LR(1)" };
  const figure = (n, label, alarming) =>
    html("div", { class: alarming && n > 0 && "alarming" }, html("b", {}, n.toLocaleString("en")), " ", label);
  return [
    html("h1", {}, `${methods[report.method]} parser`, html("small", {}, `${report.dialect} dialect`)),
    html("div", { class: "figures" },
      figure(summary.rules, "rules"), figure(summary.states, "states"),
      figure(summary.shift_reduce, "shift/reduce", true), figure(summary.reduce_reduce, "reduce/reduce", true),
      figure(report.decisions.length, "settled by precedence")),
    section("Conflicts", groups.length > 0 ? gradually(html("div"), groups, conflictCard, 10) : note("There are none.")),
    neverReduced.length > 0 && section("Rules never reduced", ruleList(neverReduced)),
    classes.length > 0 && section("Classes", facts(...classes.map(({ class: name, member, reason }) =>
      [name, member ? html("b", { class: "yes" }, "yes") : ["no: ", reason]]))),
    section("Start", report.starts.map((symbol) => [code(symbolLink(symbol)), railroad(symbol)])),
  ];
}

function conflictCard({ kind, verdict, unreachable, tokens, states, sides }) {
  const verdicts = {
    ambiguous: "The grammar is ambiguous: this input has two derivations.",
    ielr: "The method is too weak: the IELR(1) table has no such conflict.",
    undecided: "These inputs agree up to the dot. The grammar needs more lookahead, or is ambiguous in a way that the search missed.",
  };
  const [first, second] = kind === "shift/reduce" ? ["Shift", "Reduce"] : ["Reduce", "Reduce"];
  return html("article", { class: "conflict" },
    html("h3", {}, html("span", { class: "kind" }, kind), " on ", links(tokens, symbolLink, 8),
      states.length > 1 ? "in states " : "in state ", links(states, (state) => stateLink(state), 8)),
    note(verdicts[verdict], unreachable && " Precedence keeps the parser out of these states."),
    html("div", { class: "columns" }, conflictSide(first, sides[0]), conflictSide(second, sides[1])));
}

function conflictSide(action, { item, symbols, dot, tree }) {
  return html("div", {},
    html("h4", {}, action), code(ruleLine(item)),
    tree && [
      code(html("div", { class: "line" }, html("span", { class: "faint" }, "input"), html("span", {}, dotted(symbols, dot)))),
      forest(`Derivation for ${action}`, [tree]),
    ]);
}

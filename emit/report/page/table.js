// The view of the ACTION and GOTO table, plain and compacted.

function tableView() {
  const { plain, compacted } = report;
  const used = new Set(report.rules.flatMap((rule) => rule.rhs));
  const tokens = [...allTokens().filter((token) => token !== END && used.has(token)), END], nonterminals = allNonterminals().slice(1);
  const array = ({ name, meaning, type, bytes, values }) =>
    [name, `${meaning} (${count(bytes, "byte")})`, code(`[${values.length}]${type}{${values.slice(0, 200).join(", ")}${values.length > 200 ? ", …" : ""}}`)];
  return [
    html("h1", {}, "ACTION and GOTO", html("small", {}, `${count(plain.cells, "cell")}, ${plain.entries.toLocaleString("en")} filled, ${count(plain.bytes, "byte")}`)),
    tokens.length + nonterminals.length <= 64 && report.states.length <= 500
      ? grid(tokens, nonterminals)
      : note("The table is too large to draw. Each of the ", html("a", { href: "#states" }, "states"), " shows its row."),
    section(`Compacted: ${count(sum(compacted.map(({ bytes }) => bytes)), "byte")}`, facts(...compacted.map(array))),
  ];
}

function grid(tokens, nonterminals) {
  const edge = (i) => i === 0 && "edge";
  const heads = (symbols) => symbols.map((symbol, i) => html("th", { scope: "col", class: edge(i) }, symbolLink(symbol)));
  const row = (state) => html("tr", {}, html("th", { scope: "row" }, stateLink(state)),
    tokens.map((token, i) => html("td", { class: edge(i) }, actionCell(state, token))),
    nonterminals.map((nonterminal, i) => {
      const target = gotoOf(state, nonterminal);
      return html("td", { class: edge(i) }, target !== undefined && html("a", { href: `#state/${target}` }, target));
    }));
  return html("div", { class: "picture" }, html("table", { class: "grid" },
    html("thead", {}, html("tr", {}, html("td"), heads(tokens), heads(nonterminals))),
    html("tbody", {}, indexes(report.states).map(row))));
}

// actionCell shows an action, and after it the reductions that lost a conflict.
function actionCell(state, token) {
  const { kind, target, rule } = explicitAction(state, token) ?? {};
  const reduction = (r) => html("a", { class: "nonterminal", href: `#rule/${r}` }, `r${r}`);
  const won = kind === "shift" ? html("a", { class: "token", href: `#state/${target}` }, `s${target}`)
    : kind === "reduce" ? reduction(rule) : { accept: "acc", error: "err" }[kind];
  const lost = conflictsIn(state).map((i) => report.conflicts[i]).filter((conflict) => conflict.token === token);
  return lost.length === 0 ? won : html("span", { class: "contested" }, won, lost.map((conflict) => ["/", reduction(conflict.rule)]));
}

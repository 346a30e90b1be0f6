// The search: a number finds a state and a rule, words find symbols and rules.

function searchView(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [html("h1", {}, "Search"), note("Type the name of a symbol, part of a rule, or the number of a state or a rule.")];
  const holdsWords = (text) => words.every((word) => text.toLowerCase().includes(word));
  const [, kind, digits] = words.join(" ").match(/^(state|rule)? ?(\d+)$/) ?? [];
  const number = Number(digits);

  const states = kind !== "rule" && number in report.states ? [number] : [];
  // The shortest name that holds the words is the closest.
  const symbols = indexes(report.symbols)
    .filter((symbol) => holdsWords(`${report.symbols[symbol].name} ${nameOf(symbol)}`))
    .sort((a, b) => nameOf(a).length - nameOf(b).length);
  const rules = indexes(report.rules).filter((rule) => (kind !== "state" && rule === number) || holdsWords(report.rules[rule].text));

  const found = [
    states.length > 0 && section("State", stateList(states)),
    symbols.length > 0 && section(count(symbols.length, "symbol"), code(links(symbols, symbolLink, 60))),
    rules.length > 0 && section(count(rules.length, "rule"), ruleList(rules)),
  ];
  return [html("h1", {}, "Search for ", html("code", {}, query)), found.some(Boolean) ? found : note("Nothing matches.")];
}

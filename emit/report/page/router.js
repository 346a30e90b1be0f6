// Each view is a function of the address: #view, #view/number or #view?query.

function viewAt(address) {
  const [, name, number, query] = address.match(/^#?(\w*)(?:\/(\d+))?(?:\?(.*))?/s);
  const parameters = new URLSearchParams(query);
  const one = (list, view) => (number in list ? view(Number(number)) : [html("h1", {}, `There is no ${name} ${number ?? ""}`)]);
  switch (name) {
    case "rules": return ["rules", rulesView()];
    case "rule": return ["rules", one(report.rules, ruleView)];
    case "symbol": return ["rules", one(report.symbols, symbolView)];
    case "states": return ["states", statesView()];
    case "state": return ["states", one(report.states, stateView)];
    case "table": return ["table", tableView()];
    case "try": return ["try", tryView(parameters)];
    case "search": return ["search", searchView(parameters.get("q") ?? "")];
    default: return ["overview", overview()];
  }
}

const main = document.querySelector("main"), searchBox = document.getElementById("search");

function showView() {
  const [tab, content] = viewAt(location.hash);
  main.replaceChildren();
  fill(main, {}, [content]);
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${tab}` ? "page" : null;
  scrollTo(0, 0);
}

function navigate() {
  showView();
  (main.querySelector("[autofocus]") ?? main).focus({ preventScroll: true });
}

// One search leaves one entry in the history, however many keys it took.
function search() {
  const record = location.hash.startsWith("#search") ? "replaceState" : "pushState";
  history[record](null, "", `#search?${new URLSearchParams({ q: searchBox.value })}`);
  showView();
}

function onSearchKey(event) {
  if (event.key === "Escape") main.focus();
  if (event.key !== "Enter" && event.key !== "ArrowDown") return;
  event.preventDefault();
  search();
  main.querySelector("a")?.[event.key === "Enter" ? "click" : "focus"]();
}

function switchTheme() {
  const root = document.documentElement.style;
  const dark = root.colorScheme ? root.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.colorScheme = dark ? "light" : "dark";
}

function start() {
  addEventListener("hashchange", navigate);
  addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.matches("input:not([type=range])")) {
      event.preventDefault();
      searchBox.select();
    }
  });
  fill(searchBox, { oninput: search, onkeydown: onSearchKey }, []);
  document.getElementById("theme").addEventListener("click", switchTheme);
  navigate();
}

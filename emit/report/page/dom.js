// Building elements. Strings only ever become text nodes and attribute values,
// so nothing in a grammar is read as markup.

// fill gives an element its attributes and children. An attribute named on…
// is a listener; a child that is an array is flattened, and false is left out.
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== false && child !== undefined && child !== null) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const section = (title, ...children) => html("section", {}, html("h2", {}, title), children);
const note = (...children) => html("p", { class: "note" }, children);
const code = (...children) => html("div", { class: "code" }, children);
const spaced = (items) => items.flatMap((item, i) => (i > 0 ? [" ", item] : [item]));
const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
const clip = (text, length) => ([...text].length > length ? [...text].slice(0, length - 1).join("") + "…" : text);

const symbolClass = (symbol) => (isToken(symbol) ? "token" : "nonterminal");
const symbolLink = (symbol) => html("a", { class: symbolClass(symbol), href: `#symbol/${symbol}` }, nameOf(symbol));
const ruleLink = (rule, text = rule) => html("a", { class: "rule", href: `#rule/${rule}` }, text);
const stateClass = (state) => (conflictsIn(state).length > 0 ? "state conflicted" : "state");
const stateLink = (state, text = state) => html("a", { class: stateClass(state), href: `#state/${state}` }, text);

// dotted links symbols, with a dot before the one at that index, if any.
function dotted(symbols, dot) {
  const parts = symbols.map(symbolLink);
  if (symbols.length === 0) parts.push(html("span", { class: "faint" }, "%empty"));
  if (dot !== undefined) parts.splice(symbols.length === 0 ? 1 : dot, 0, html("b", { class: "dot" }, "•"));
  return spaced(parts);
}

// ruleLine shows a rule or, with a dot, an item.
function ruleLine({ rule, dot }, ...more) {
  const { lhs, rhs } = report.rules[rule];
  return html("div", { class: "line" }, ruleLink(rule), html("span", {}, symbolLink(lhs), ": ", dotted(rhs, dot), more));
}

const ruleList = (rules, batch = 40) => gradually(code(), rules, (rule) => ruleLine({ rule }), batch);

// gradually fills a container a batch at a time, as a button asks for more.
function gradually(container, items, draw, batch) {
  let shown = 0;
  const button = html("button", { class: "more", type: "button" });
  const showMore = () => {
    const fewRemain = items.length - shown < 1.5 * batch;
    const drawn = items.slice(shown, (shown = fewRemain ? items.length : shown + batch)).map(draw);
    batch *= 3;
    button.textContent = `${items.length - shown} more`;
    button.remove();
    fill(container, {}, [drawn, shown < items.length && button]);
    return drawn.flat()[0];
  };
  button.addEventListener("click", () => {
    const first = showMore();
    (first.querySelector("a") ?? first).focus();
  });
  showMore();
  return container;
}

// links lists symbols or states within a line.
const links = (items, link, batch = 24) =>
  items.length === 0 ? html("span", { class: "faint" }, "none") : gradually(html("span", { class: "links" }), items, (item) => [link(item), " "], batch);

// facts lays out pairs of a term and its value, and skips those that are false.
const facts = (...pairs) =>
  html("dl", {}, pairs.filter(Boolean).map(([term, ...value]) => [html("dt", {}, term), html("dd", {}, value)]));

// picture wraps a drawing, which scrolls if it is wider than the page.
const picture = (label, width, height, ...children) =>
  html("div", { class: "picture" },
    svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": label }, children));

const ruler = document.createElement("canvas").getContext("2d");

// textWidth measures text as a picture shows it.
function textWidth(text) {
  ruler.font = `13px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
  return Math.ceil(ruler.measureText(text).width);
}

// The view in which one types tokens and steps through their parse.

function tryView(parameters) {
  const box = html("input", { id: "tokens", "aria-label": "Tokens", autofocus: "", autocomplete: "off", spellcheck: "false", maxlength: 5000 });
  const starts = html("select", { "aria-label": "Start symbol" }, report.starts.map((symbol) => html("option", {}, nameOf(symbol))));
  const result = html("div");
  box.value = parameters.get("input") ?? "";
  box.placeholder = "Type tokens: names, aliases or bare characters";
  starts.selectedIndex = Number(parameters.get("start")) in report.starts ? Number(parameters.get("start")) : 0;

  const append = (token) => {
    box.value = spell([...readTokens(box.value).tokens, token]) + " ";
    box.focus();
    onEdit();
  };
  const offer = (tokens) => links(tokens, (token) => html("button", { class: "token", type: "button", onclick: () => append(token) }, nameOf(token)), 16);
  const run = (stopAt) => {
    const { tokens, unknown } = readTokens(box.value);
    result.replaceChildren();
    if (unknown === undefined) return fill(result, {}, parseView(tokens, starts.selectedIndex, stopAt, offer));
    const known = completions(unknown);
    return fill(result, {}, [outcome("bad", html("code", {}, unknown), " is not a token of the grammar. ", known.length > 0 && box.value.trimEnd().endsWith(unknown) && ["Did you mean ", offer(known)])]);
  };
  const onEdit = () => {
    history.replaceState(null, "", `#try?${new URLSearchParams({ input: box.value, start: starts.selectedIndex })}`);
    run();
  };
  fill(box, { oninput: onEdit, onkeydown: (event) => event.key === "Enter" && result.querySelector("[type=range]")?.focus() }, []);
  fill(starts, { onchange: onEdit }, []);
  run(parameters.has("state") ? Number(parameters.get("state")) : undefined);
  return [html("h1", {}, "Try an input"), html("div", { class: "controls" }, box, report.starts.length > 1 && starts), result];
}

const outcome = (kind, ...children) => html("p", { class: `outcome ${kind}`, role: "status" }, children);

function parseOutcome({ accepted, errors }, tokens, offer) {
  if (errors.length === 0) return accepted ? outcome("good", "Accepted.") : outcome("bad", "Rejected.");
  const [{ position, stack }] = errors, atEnd = position >= tokens.length;
  const expected = expectedAfter(stack).filter((token) => token !== END || !atEnd);
  return outcome(accepted ? "recovered" : "bad",
    accepted ? `Accepted after recovering from ${count(errors.length, "error")}. ` : "Rejected. ",
    atEnd ? "The input ends too soon" : ["Token ", position + 1, ", ", symbolLink(tokens[position]), ", is unexpected"],
    "; expected ", atEnd ? offer(expected) : links(expected, symbolLink, 16));
}

// parseView starts at the last step, or at the one that has read all it can and is in a given state.
function parseView(tokens, start, stopAt, offer) {
  const parse = new Parse(tokens, start), { steps } = parse, last = steps.length - 1;
  const slider = html("input", { type: "range", min: 0, max: last, "aria-label": "Step" });
  const trees = (step) => entriesOf(steps[step].stack, 40).flatMap(({ tree }) => tree ?? []);
  // The trees go below the table if they will not fit beside it.
  const wide = sum(trees(last).map((tree) => shape(tree).width)) > 420;
  const counter = html("output"), stage = html("div", { class: wide ? "columns stage wide" : "columns stage" });
  const show = (step) => {
    slider.value = step;
    const now = slider.valueAsNumber;
    counter.textContent = `step ${now + 1} of ${steps.length}`;
    stage.replaceChildren(stepTable(steps, now, tokens, show), forest("The trees on the stack", trees(now)));
    const row = stage.querySelector("[aria-current]"), frame = stage.firstChild;
    requestAnimationFrame(() => (frame.scrollTop = row.offsetTop - frame.clientHeight / 2));
  };
  const button = (id, text, step) => html("button", { id, type: "button", onclick: () => show(step(slider.valueAsNumber)) }, text);
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  const stop = steps.findLastIndex(({ stack, consumed }) => stack.state === stopAt && consumed >= tokens.length - 1);
  show(stop >= 0 ? stop : last);
  return [
    parseOutcome(parse, tokens, offer),
    html("div", { class: "controls" },
      button("first", "First", () => 0), button("back", "← Back", (now) => now - 1),
      button("forward", "Forward →", (now) => now + 1), button("last", "Last", () => last), slider, counter),
    stage,
  ];
}

// entriesOf returns at most so many entries from the top of a stack, the lowest first.
function entriesOf(stack, most) {
  const entries = [];
  for (; stack && entries.length < most; stack = stack.below) entries.unshift(stack);
  return entries;
}

// stepTable shows the steps around the current one, as anoa trace does.
function stepTable(steps, now, tokens, show) {
  const from = Math.max(0, now - 60), reach = 10;
  const row = ({ action, stack, consumed }, i) => {
    const entries = entriesOf(stack, reach), rest = [...tokens.slice(consumed, consumed + reach), END];
    return html("tr", { "aria-current": from + i === now && "step", onclick: (event) => event.target.closest("a") || show(from + i) },
      html("td", {}, entries[0].below && "… ", spaced(entries.map(({ state, tree }) => [
        tree && [html("span", { class: symbolClass(tree.symbol) }, nameOf(tree.symbol)), " "],
        fill(stateLink(state), { tabindex: from + i !== now && -1 }, [])]))),
      html("td", { class: "token" }, rest.slice(0, reach).map(nameOf).join(" "), rest.length > reach && " …"),
      html("td", {}, action));
  };
  return html("div", { class: "steps" }, html("table", {},
    html("thead", {}, html("tr", {}, ["Stack", "Input", "Action"].map((title) => html("th", { scope: "col" }, title)))),
    html("tbody", {}, steps.slice(from, now + 60).map(row))));
}

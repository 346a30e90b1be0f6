// The picture of a state between those that lead to it and those it leads to.

const ROW = 34, MOST_NEIGHBOURS = 10;

// stateBox measures a state with some lines of text, and draws it around a y.
function stateBox(state, lines, kind) {
  const { kernel } = report.states[state];
  const indent = textWidth(`${state}`) + 20, width = indent + greatest(lines.map(textWidth)) + 10, height = 18 * lines.length + 8;
  const draw = (x, y) => svg("a", { class: `${stateClass(state)} ${kind}`, href: `#state/${state}` },
    svg("title", {}, `State ${state}\n${kernel.slice(0, 20).map((item) => itemWords(item).join(" ")).join("\n")}`),
    svg("rect", { x, y: y - height / 2, width, height, rx: 5 }),
    svg("text", { x: x + 9, y, class: "number" }, state),
    lines.map((line, i) => svg("text", { x: x + indent, y: y + 18 * (i - (lines.length - 1) / 2), class: "item" }, line)));
  return { state, width, height, draw };
}

// aroundDot returns as many whole words around the dot of an item as fit a length.
function aroundDot(item, length) {
  const words = itemWords(item).map((word) => clip(word, length - 4));
  let from = item.dot + 1, to = from + 1;
  const fits = (a, b) => a >= 0 && b <= words.length && words.slice(a, b).join(" ").length <= length;
  for (let shown = 0; shown < to - from; ) {
    shown = to - from;
    if (fits(from - 1, to)) from--;
    if (fits(from, to + 1)) to++;
  }
  return (from > 0 ? "… " : "") + words.slice(from, to).join(" ") + (to < words.length ? " …" : "");
}

function omittedBox(n) {
  const text = `${n} more`;
  return { width: textWidth(text) + 9, draw: (x, y) => svg("g", { class: "omitted" }, svg("text", { x: x + 6, y }, text)) };
}

// column shows each state by one item: in its kernel, one that awaits a symbol, if there is any.
function column(states, awaited) {
  const boxes = states.slice(0, MOST_NEIGHBOURS).map((state) => {
    const { kernel } = report.states[state];
    const item = kernel.find(({ rule, dot }) => report.rules[rule].rhs[dot] === awaited) ?? kernel[0];
    return stateBox(state, [aroundDot(item, 22)], "neighbour");
  });
  if (states.length > MOST_NEIGHBOURS) boxes.push(omittedBox(states.length - MOST_NEIGHBOURS));
  return boxes;
}

// arrow bends from one point to the height of another, then runs level under its
// label. It is dashed if its symbol is a nonterminal.
function arrow(x1, y1, x2, y2, symbol) {
  const bendTo = x1 + 44, middle = x1 + 22, dashed = symbol !== undefined && !isToken(symbol);
  return [
    svg("path", { class: dashed ? "track dashed" : "track", d: `M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${bendTo} ${y2}H${x2}` }),
    track(`M${x2 - 6} ${y2 - 4}l6 4l-6 4`),
  ];
}

function neighbours(state) {
  const before = column(predecessorsOf(state), symbolOf(state)), after = column(successorsOf(state), null);
  const center = stateBox(state, report.states[state].kernel.slice(0, 6).map((item, i) => (i < 5 ? aroundDot(item, 32) : "…")), "center");
  const labelText = (target) => clip(nameOf(symbolOf(target)), 16);
  const label = (target, x, y) =>
    svg("g", { class: symbolClass(symbolOf(target)) }, svg("text", { x, y: y - 10 }, labelText(target)));
  const labelRoom = (targets) => 44 + greatest(targets.map((target) => textWidth(labelText(target)))) + 12;

  const height = Math.max(ROW * Math.max(before.length, after.length), center.height) + 20, middle = height / 2 + 4;
  const rowOf = (boxes, i) => middle + ROW * (i - (boxes.length - 1) / 2);
  const beforeEnd = 2 + greatest(before.map((box) => box.width));
  const centerStart = before.length > 0 ? beforeEnd + labelRoom([state]) : 2, centerEnd = centerStart + center.width;
  const afterStart = after.length > 0 ? centerEnd + labelRoom(successorsOf(state).slice(0, MOST_NEIGHBOURS)) : centerEnd;

  return picture(`Neighbours of state ${state}`, afterStart + greatest(after.map((box) => box.width)) + 2, height,
    before.map((box, i) => [
      arrow(beforeEnd, rowOf(before, i), centerStart, middle, symbolOf(state)),
      box.draw(beforeEnd - box.width, rowOf(before, i)),
    ]),
    before.length > 0 && label(state, beforeEnd + 44, middle),
    after.map((box, i) => [
      arrow(centerEnd, middle, afterStart, rowOf(after, i), box.state === undefined ? undefined : symbolOf(box.state)),
      box.state !== undefined && label(box.state, centerEnd + 44, rowOf(after, i)),
      box.draw(afterStart, rowOf(after, i)),
    ]),
    center.draw(centerStart, middle));
}

// The picture of a state between those that lead to it and those it leads to.

const ROW = 34, MOST_NEIGHBOURS = 10;

// stateBox measures a state with some of its kernel, and draws it around a y.
function stateBox(state, items, length, kind) {
  const { kernel } = report.states[state];
  const lines = kernel.slice(0, items).map((item) => aroundDot(itemText(item), length));
  if (items > 1 && kernel.length > items) lines.push("…");
  const indent = textWidth(`${state}`) + 20, width = indent + greatest(lines.map(textWidth)) + 10, height = 18 * lines.length + 8;
  const draw = (x, y) => svg("a", { class: `${stateClass(state)} ${kind}`, href: `#state/${state}` },
    svg("title", {}, `State ${state}\n${kernel.slice(0, 20).map(itemText).join("\n")}`),
    svg("rect", { x, y: y - height / 2, width, height, rx: 5 }),
    svg("text", { x: x + 9, y, class: "number" }, state),
    lines.map((line, i) => svg("text", { x: x + indent, y: y + 18 * (i - (lines.length - 1) / 2), class: "item" }, line)));
  return { state, width, height, draw };
}

// aroundDot cuts the text of an item to a length, and keeps its dot in view.
function aroundDot(text, length) {
  const excess = Math.min(text.length - length, text.indexOf("•") - Math.floor(length * 0.6));
  return clip(excess > 0 ? "…" + text.slice(excess + 1) : text, length);
}

function omittedBox(n) {
  const text = `${n} more`;
  return { width: textWidth(text) + 9, draw: (x, y) => svg("g", { class: "omitted" }, svg("text", { x: x + 6, y }, text)) };
}

function column(states) {
  const boxes = states.slice(0, MOST_NEIGHBOURS).map((state) => stateBox(state, 1, 24, "neighbour"));
  if (states.length > MOST_NEIGHBOURS) boxes.push(omittedBox(states.length - MOST_NEIGHBOURS));
  return boxes;
}

// arrow bends from one point to the height of another, then runs level under its label.
function arrow(x1, y1, x2, y2, bendFrom, symbol) {
  const bendTo = bendFrom + 44, middle = bendFrom + 22, dashed = symbol !== undefined && !isToken(symbol);
  return [
    svg("path", { class: dashed ? "track dashed" : "track", d: `M${x1} ${y1}H${bendFrom}C${middle} ${y1} ${middle} ${y2} ${bendTo} ${y2}H${x2}` }),
    track(`M${x2 - 6} ${y2 - 4}l6 4l-6 4`),
  ];
}

function neighbours(state) {
  const before = column(predecessorsOf(state)), after = column(successorsOf(state)), center = stateBox(state, 5, 30, "center");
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
      arrow(beforeEnd, rowOf(before, i), centerStart, middle, beforeEnd, symbolOf(state)),
      box.draw(beforeEnd - box.width, rowOf(before, i)),
    ]),
    before.length > 0 && label(state, beforeEnd + 44, middle),
    after.map((box, i) => [
      arrow(centerEnd, middle, afterStart, rowOf(after, i), centerEnd, box.state === undefined ? undefined : symbolOf(box.state)),
      box.state !== undefined && label(box.state, centerEnd + 44, rowOf(after, i)),
      box.draw(afterStart, rowOf(after, i)),
    ]),
    center.draw(centerStart, middle));
}

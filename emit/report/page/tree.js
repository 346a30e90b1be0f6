// Trees, drawn from the top down. A tree has a symbol, children unless it is a
// leaf, and perhaps a dot: the number of children before a conflict.

const LEVEL = 42;

// shape measures a tree. Below so many levels, it leaves the rest out.
function shape({ symbol, children, dot = -1 }, levels = 30) {
  const sized = (text, kind, below = []) => {
    const belowWidth = sum(below.map((child) => child.width));
    return { text, kind, below, belowWidth, width: Math.max(textWidth(text) + 14, belowWidth), height: 1 + greatest(below.map((child) => child.height)) };
  };
  let below = [];
  if (children && levels === 0) below = [sized("…", "omitted")];
  else if (children) below = children.length > 0 ? children.map((child) => shape(child, levels - 1)) : [sized("ε", "omitted")];
  if (dot >= 0 && levels > 0) below.splice(children.length === 0 ? 1 : dot, 0, sized("•", "dot"));
  return { ...sized(clip(nameOf(symbol), 40), symbolClass(symbol), below), href: `#symbol/${symbol}` };
}

// place draws a shape into parts, and returns the x of its root.
function place(node, left, y, parts) {
  let x = left + (node.width - node.belowWidth) / 2;
  const ends = [];
  for (const child of node.below) {
    const end = place(child, x, y + LEVEL, parts);
    if (child.kind !== "dot") ends.push(end);
    x += child.width;
  }
  const half = (textWidth(node.text) + 14) / 2, over = ends.length > 0 ? (ends[0] + ends.at(-1)) / 2 : left + node.width / 2;
  const middle = Math.min(Math.max(over, left + half), left + node.width - half);
  // Straight branches that reach far would lie on one another.
  const via = ends.at(-1) - ends[0] > 420 ? (end) => `v10H${end}V` : (end) => `L${end} `;
  parts.push(
    ends.length > 0 && track(ends.map((end) => `M${middle} ${y + 10}${via(end)}${y + LEVEL - 11}`).join("")),
    svg(node.href ? "a" : "g", { class: node.kind, href: node.href, tabindex: node.href && -1 },
      svg("text", { x: middle, y, class: "centered" }, node.text)));
  return middle;
}

// forest draws trees side by side.
function forest(label, trees) {
  const shapes = trees.map((tree) => shape(tree)), parts = [];
  let x = 0;
  for (const node of shapes) {
    place(node, x, 14, parts);
    x += node.width + GAP;
  }
  return picture(label, x, Math.max(0, greatest(shapes.map((node) => node.height)) - 1) * LEVEL + 28, parts);
}

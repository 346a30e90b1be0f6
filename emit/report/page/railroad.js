// Railroad diagrams. A piece of track has a width, reaches up and down from its
// main line, and draws itself with that line beginning at (x, y).

const BEND = 10, BOX = 24, GAP = 8;

const track = (path) => svg("path", { class: "track", d: path });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const greatest = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);

function station(text, kind, href) {
  const width = textWidth(text) + 20;
  const draw = (x, y) => svg(href ? "a" : "g", { class: kind, href },
    svg("rect", { x, y: y - BOX / 2, width, height: BOX, rx: kind === "token" ? BOX / 2 : 3 }),
    svg("text", { x: x + width / 2, y, class: "centered" }, text));
  return { width, up: BOX / 2, down: BOX / 2, draw };
}

function sequence(pieces) {
  const draw = (x, y) => pieces.map((piece) => {
    const drawn = [track(`M${x} ${y}h${GAP}m${piece.width} 0h${GAP}`), piece.draw(x + GAP, y)];
    x += piece.width + 2 * GAP;
    return drawn;
  });
  const measure = (side) => greatest(pieces.map((piece) => piece[side]));
  return { width: sum(pieces.map((piece) => piece.width + 2 * GAP)), up: measure("up"), down: measure("down"), draw };
}

function choice(pieces) {
  if (pieces.length === 1) return pieces[0];
  const inner = greatest(pieces.map((piece) => piece.width)), width = inner + 4 * BEND;
  const drops = [0];
  for (let i = 1; i < pieces.length; i++) drops[i] = drops[i - 1] + Math.max(pieces[i - 1].down + GAP + pieces[i].up, 2 * BEND);
  const draw = (x, y) => pieces.map((piece, i) => {
    const fall = drops[i] - 2 * BEND, rest = `m${piece.width} 0h${inner - piece.width}`;
    const path = i === 0
      ? `h${2 * BEND}${rest}h${2 * BEND}`
      : `q${BEND} 0 ${BEND} ${BEND}v${fall}q0 ${BEND} ${BEND} ${BEND}${rest}q${BEND} 0 ${BEND} -${BEND}v-${fall}q0 -${BEND} ${BEND} -${BEND}`;
    return [track(`M${x} ${y}${path}`), piece.draw(x + 2 * BEND, y + drops[i])];
  });
  return { width, up: pieces[0].up, down: drops.at(-1) + pieces.at(-1).down, draw };
}

// repeat is one or more rounds of a piece, with the way back above it.
function repeat(piece) {
  const rise = Math.max(piece.up + GAP, 2 * BEND), side = rise - 2 * BEND;
  const draw = (x, y) => [
    track(`M${x} ${y}h${BEND}m${piece.width} 0h${BEND}`),
    track(`M${x + BEND} ${y}q-${BEND} 0 -${BEND} -${BEND}v-${side}q0 -${BEND} ${BEND} -${BEND}h${piece.width}` +
      `q${BEND} 0 ${BEND} ${BEND}v${side}q0 ${BEND} -${BEND} ${BEND}`),
    track(`M${x + BEND + piece.width / 2 + 3} ${y - rise - 4}l-6 4l6 4`),
    piece.draw(x + BEND, y),
  ];
  return { width: piece.width + 2 * BEND, up: rise + 4, down: piece.down, draw };
}

// alternatives is a choice among right sides, as many as are worth drawing.
function alternatives(rightSides) {
  const some = (list, most, piece) =>
    list.length > most ? [...list.slice(0, most - 1).map(piece), station(`${list.length - most + 1} more`, "omitted")] : list.map(piece);
  const stop = (symbol) => station(clip(nameOf(symbol), 60), symbolClass(symbol), `#symbol/${symbol}`);
  return choice(some(rightSides, 40, (rhs) => sequence(some(rhs, 60, stop))));
}

// railroad draws the rules of a nonterminal. Left recursion becomes a loop.
function railroad(nonterminal) {
  const rightSides = rulesOf(nonterminal).map((rule) => report.rules[rule].rhs);
  const beginnings = rightSides.filter((rhs) => rhs[0] !== nonterminal);
  const continuations = rightSides.filter((rhs) => rhs[0] === nonterminal).map((rhs) => rhs.slice(1));
  const whole = sequence(beginnings.length === 0 || continuations.length === 0
    ? [alternatives(rightSides)]
    : [alternatives(beginnings), choice([sequence([]), repeat(alternatives(continuations))])]);
  const x = 8, y = Math.max(whole.up, 8) + 4;
  return picture(`Railroad diagram of ${nameOf(nonterminal)}`, whole.width + 2 * x, y + Math.max(whole.down, 8) + 4,
    track(`M${x} ${y - 7}v14m-4 0v-14M${x + whole.width} ${y - 7}v14m4 0v-14`), whole.draw(x, y));
}

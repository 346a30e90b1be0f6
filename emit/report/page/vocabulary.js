// Reading typed tokens, by the rules of anoa trace: a token is its name, its
// alias, or either without quotes, and the longest spelling wins.

// bare returns a literal without its quotes, unless it cannot be typed so.
function bare(literal = "") {
  const [, , inside] = literal.match(/^(['"])(.+)\1$/s) ?? [];
  const escape = /\\(?:([0-7]{3})|x(\w\w)|u(\w{4})|U(\w{8})|(.))/g;
  const text = inside?.replace(escape, (_, octal, x, u, U, other) =>
    other ? (/\w/.test(other) ? "\n" : other) : String.fromCodePoint(octal ? parseInt(octal, 8) : parseInt(x ?? u ?? U, 16)));
  return /[\s\p{C}]/u.test(text) ? undefined : text;
}

function spellingsOf(token) {
  const { name, alias } = report.symbols[token];
  return [name, alias, bare(name), bare(alias)];
}

let knownSpellings;

function vocabulary() {
  if (knownSpellings) return knownSpellings;
  const tokens = new Map(), all = allTokens().map(spellingsOf);
  for (const kind of indexes(all[END])) {
    all.forEach((spellings, token) => spellings[kind] && !tokens.has(spellings[kind]) && tokens.set(spellings[kind], token));
  }
  const lengths = [...new Set([...tokens.keys()].map((spelling) => spelling.length))].sort((a, b) => b - a);
  return (knownSpellings = { tokens, lengths });
}

// spell returns the plainest text that readTokens takes for these tokens.
function spell(tokens) {
  const plainest = (token) => spellingsOf(token).slice(2).findLast((text) => vocabulary().tokens.get(text) === token && !/['"]/.test(text));
  return tokens.map((token) => plainest(token) ?? report.symbols[token].name).join(" ");
}

// readTokens returns the tokens of a text, up to the first unknown word, if any.
function readTokens(text) {
  const { tokens: known, lengths } = vocabulary(), tokens = [];
  const splitsWord = (rest, length) => /^[_\p{L}\p{Nd}]{2}$/u.test(rest.slice(length - 1, length + 1));
  for (let rest = text.trim(); rest; ) {
    const length = lengths.find((n) => n <= rest.length && known.has(rest.slice(0, n)) && !splitsWord(rest, n));
    const word = length ? rest.slice(0, length) : rest.match(/^(?:[_\p{L}\p{Nd}]+|'[^']+'|"[^"]+"|.)/su)[0];
    const parts = length ? [word] : [...word];
    if (!parts.every((part) => known.has(part))) return { tokens, unknown: word };
    for (const part of parts) tokens.push(known.get(part));
    rest = rest.slice(word.length).trimStart();
  }
  return { tokens };
}

// completions returns the tokens whose spelling begins with a word.
function completions(word) {
  const found = [...vocabulary().tokens].filter(([spelling]) => spelling.toLowerCase().startsWith(word.toLowerCase()));
  return [...new Set(found.map(([, token]) => token))];
}

// The affixes, and the words that have one.

const AFFIX_KINDS = [
  { kind: "suffix", title: "Suffixes", written: (letters) => `-${letters}`, isUsual: true },
  { kind: "prefix", title: "Prefixes", written: (letters) => `${letters}-`, isUsual: true },
  { kind: "infix", title: "Infixes", written: (letters) => `-${letters}-` },
  { kind: "reduplication", title: "Doubling" },
];

function showAffixes(affixes) {
  const most = d3.max(affixes, (affix) => affix.types);
  const kinds = AFFIX_KINDS.filter(({ kind, isUsual }) => isUsual || affixes.some((affix) => affix.kind === kind));
  const cards = kinds.map(({ kind, title, written }) => {
    const ofKind = affixes.filter((affix) => affix.kind === kind);
    if (!ofKind.length) return element("div.card", element("h3", title), note("None were found."));
    const shown = table([kind, "words", "examples"], []);
    const more = firstFew(shown.tBodies[0], ofKind, 15, ({ affix, types, examples, inflectional }) => {
      const cells = [written ? affixButton(written(affix)) : element("b", affix), bar(types / most, number(types)), wordList(examples.slice(0, 3))];
      return row(cells, inflectional ? "tr.inflectional" : "tr");
    });
    return element("div.card", element("h3", title), shown, more);
  });
  byId("affixes").append(element("div.pair", cards));
}

function affixButton(written) {
  return Object.assign(element("button.affix", element("b", dotted(written))), { value: written });
}

// `written` is -ing, un- or -um-.
function showAffixWords(lexicon, written) {
  const letters = written.replace(/^-|-$/g, "");
  const isPlaced = (at, base, last) => {
    if (!written.endsWith("-")) return at > base;
    return written.startsWith("-") ? at > 0 && at < last : at < base;
  };
  const found = lexicon.words.word.filter((_, place) => {
    const morphs = lexicon.words.morphs[place];
    if (!morphs.includes(letters)) return false;
    const base = basePlace(lexicon.entry(place));
    return morphs.some((morph, at) => morph === letters && isPlaced(at, base, morphs.length - 1));
  });
  const list = wordList([]);
  const more = firstFew(list, found, 150, wordButton);
  const title = `${number(found.length)} ${found.length === 1 ? "word" : "words"} with ${dotted(written)}, the commonest first`;
  byId("suggestions").replaceChildren();
  byId("word").replaceChildren(found.length ? element("div.card", element("h3", title), list, more) : note(`No word has ${dotted(written)}.`));
}

// The search box, and one word's cuts, evidence, forms and family.

const MOST_RELATIVES = 60;

class Lexicon {
  constructor({ words, evidence, meta, wordCharacters }) {
    Object.assign(this, { words, evidence, wordCharacters, types: Number(meta.types) });
    this.locale = meta["parameter.casing"] === "turkic" ? "tr" : "en";
    this.places = new Map(words.word.map((word, place) => [word, place]));
    this.families = groupPlaces(words.word.map((word, place) => words.ancestors[place][0] ?? word));
    this.lexemes = groupPlaces(words.lemma);
    this.cuts = groupPlaces(evidence.place);
  }

  // An approximation of morph_normalise, which the page cannot call, since it has no model to query.
  normalise(typed) {
    const letters = [...typed.trim()].map((each) => (this.wordCharacters.includes(each) ? each : each.normalize("NFKC")));
    const plain = letters.join("").normalize("NFC").replace(/[’‘ʼ]/g, "'").replace(/[\u00AD\u200E\u200F]/g, "");
    return plain.toLocaleLowerCase(this.locale).replaceAll("i\u0307", "i");
  }

  entry(place) {
    const entry = rowAt(this.words, place);
    return { ...entry, place, chain: [...entry.ancestors, entry.word] };
  }

  // A frequent word with a long chain and a large family, to open the page with.
  showpiece() {
    const score = (place) => {
      const { chain, confidence } = this.entry(place);
      const attested = chain.filter((form) => this.places.has(form)).length;
      return confidence * Math.min(3, attested) * Math.min(14, this.families.get(chain[0]).length);
    };
    const frequent = d3.range(Math.min(3000, this.places.size));
    return this.words.word[frequent.reduce((a, b) => (score(b) > score(a) ? b : a))];
  }
}

const rowAt = (columns, place) => Object.fromEntries(Object.entries(columns).map(([name, all]) => [name, all[place]]));

function groupPlaces(keys) {
  const groups = new Map();
  keys.forEach((key, place) => (groups.get(key) ?? groups.set(key, []).get(key)).push(place));
  return groups;
}

function showSearch(lexicon, typed) {
  const word = lexicon.normalise(typed);
  if (!lexicon.places.has(word) && /^-.|.-$/u.test(word)) showAffixWords(lexicon, word);
  else showWord(lexicon, word);
}

function showWord(lexicon, word) {
  const longer = word ? lexicon.words.word.filter((other) => other !== word && other.startsWith(word)) : [];
  byId("suggestions").replaceChildren(...longer.slice(0, 10).map(wordButton));
  if (!lexicon.places.has(word)) {
    const known = lexicon.places.size < lexicon.types ? `the ${number(lexicon.places.size)} most frequent words` : "the corpus words";
    const advice = `“${word}” is not among ${known}. The command morphdb explain analyses any word.`;
    byId("word").replaceChildren(word ? note(advice) : "");
    return;
  }
  const entry = lexicon.entry(lexicon.places.get(word));
  const analysis = element("div.card", morphTiles(entry), facts(entry), formsTable(lexicon, entry), element("h3", "Evidence"), evidenceTable(lexicon, entry));
  const family = element("div.card", element("h3", "Family"));
  family.id = "family";
  byId("word").replaceChildren(element("div.pair", analysis, family));
  drawFamily(family, lexicon, entry);
}

// The place of the morph that is most like the root. Those before it are prefixes, and those after it suffixes.
function basePlace({ morphs, chain: [root] }) {
  const shared = (morph) => [...morph].filter((letter, i) => letter === [...root][i]).length;
  return morphs.indexOf(morphs.reduce((a, b) => (shared(b) > shared(a) ? b : a)));
}

function morphTiles(entry) {
  const base = basePlace(entry);
  const tiles = element("div.morphs", entry.morphs.map((morph, i) => element(i === base ? "span.morph.base" : "span.morph", morph)));
  tiles.dir = "auto";
  return tiles;
}

function facts({ lemma, stem, chain, count, cluster, confidence }) {
  const shown = { lemma, stem, root: chain[0], occurrences: number(count), cluster, confidence };
  return element("dl", Object.entries(shown).map(([name, value]) => element("div", element("dt", name), element("dd", value))));
}

function formsTable(lexicon, { lemma, paradigm, word }) {
  const forms = lexicon.lexemes.get(lemma).map((place) => lexicon.entry(place));
  if (forms.length === 1) return null;
  const cells = d3.sort(forms, (form) => form.cell !== "lemma").map((form) => {
    const shown = element("dd", wordButton(form.word));
    return element(form.word === word ? "div.asked" : "div", element("dt", dotted(form.cell)), shown);
  });
  return element("div.forms", element("h3", `Forms · paradigm ${dotted(paradigm)}`), element("dl", cells));
}

function evidenceTable(lexicon, { place }) {
  const cuts = (lexicon.cuts.get(place) ?? []).map((at) => rowAt(lexicon.evidence, at));
  if (!cuts.length) return note("No cut in this word is likely.");
  const chance = (value) => (value == null ? "" : bar(value, value.toFixed(2)));
  const rows = cuts.flatMap((cut) => {
    const reasons = [cut.chosen ? null : "not cut", cut.evidence, cut.runner_up && `runner-up: ${cut.runner_up}`];
    const reason = row([reasons.filter(Boolean).join(" · ")], "tr.reason");
    reason.firstChild.colSpan = 4;
    const chances = [cut.probability, cut.chain_probability, cut.letter_probability].map(chance);
    return [row([cut.cut, ...chances], cut.chosen ? "tr" : "tr.rejected"), reason];
  });
  return table(["cut", "probability", "from chains", "from letters"], rows);
}

function familyTree(lexicon, places) {
  const top = { children: [] };
  for (const place of places) {
    let node = top;
    for (const word of lexicon.entry(place).chain) {
      if (!node.children.some((child) => child.word === word)) node.children.push({ word, children: [] });
      node = node.children.find((child) => child.word === word);
    }
  }
  return top.children[0];
}

// An indented tree, a word a line, which suits long words and any script.
function drawFamily(card, lexicon, { chain, place }) {
  const family = lexicon.families.get(chain[0]);
  const shown = new Set([place, ...family.slice(0, MOST_RELATIVES)]);
  const [line, indent] = [23, 26];
  const tree = d3.hierarchy(familyTree(lexicon, shown));
  tree.eachBefore((node, i) => Object.assign(node, { word: node.data.word, x: 8 + indent * node.depth, y: line * (i + 0.5) }));
  const nodes = tree.descendants();
  const onChain = (node) => chain[node.depth] === node.word;
  const count = (node) => lexicon.words.count[lexicon.places.get(node.word)];

  const svg = d3.select(card).append("svg").attr("width", "100%").attr("height", line * nodes.length);
  svg.selectAll("path").data(tree.links().reverse()).join("path")
    .attr("class", "branch").classed("on-chain", (link) => onChain(link.target))
    .attr("d", ({ source, target }) => `M${source.x},${source.y}V${target.y}H${target.x}`);
  const relatives = svg.selectAll("g").data(nodes).join("g")
    .attr("class", "relative").classed("on-chain", onChain).classed("unseen", (node) => !count(node))
    .attr("transform", (node) => `translate(${node.x},${node.y})`)
    .on("click", (_, node) => count(node) && lookUp(lexicon, node.word));
  relatives.append("circle").attr("r", 4);
  const labels = relatives.append("text").attr("x", 10).attr("dy", "0.35em");
  labels.append("tspan").text((node) => node.word);
  labels.append("tspan").attr("class", "count").attr("dx", 8).text((node) => (count(node) ? number(count(node)) : ""));
  if (family.length > shown.size) card.append(note(`and ${number(family.length - shown.size)} rarer words`));
}

function lookUp(lexicon, word) {
  byId("search").value = word;
  showSearch(lexicon, word);
}

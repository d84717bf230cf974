// Affixes, paradigms and clusters.

// A suffix that begins with a vowel sign, as Telugu ాలు does, gets a dotted circle for the sign to attach to.
const asSuffix = (letters) => `-${letters.replace(/^\p{M}/u, "◌$&")}`;

const AFFIX_KINDS = [
  { kind: "suffix", title: "Suffixes", written: asSuffix, isUsual: true },
  { kind: "prefix", title: "Prefixes", written: (letters) => `${letters}-`, isUsual: true },
  { kind: "infix", title: "Infixes", written: (letters) => `${asSuffix(letters)}-` },
  { kind: "reduplication", title: "Doubling", written: (name) => name },
];

function showAffixes(affixes) {
  const most = d3.max(affixes, (affix) => affix.types);
  const kinds = AFFIX_KINDS.filter(({ kind, isUsual }) => isUsual || affixes.some((affix) => affix.kind === kind));
  const cards = kinds.map(({ kind, title, written }) => {
    const ofKind = affixes.filter((affix) => affix.kind === kind);
    if (!ofKind.length) return element("div.card", element("h3", title), note("None were found."));
    const shown = table([kind, "words", "examples"], []);
    const more = firstFew(shown.tBodies[0], ofKind, 15, ({ affix, types, examples, inflectional }) => {
      const cells = [element("b", written(affix)), bar(types / most, number(types)), wordList(examples.slice(0, 3))];
      return row(cells, inflectional ? "tr.inflectional" : "tr");
    });
    return element("div.card", element("h3", title), shown, more);
  });
  byId("affixes").append(element("div.pair", cards));
}

function showParadigms(paradigms) {
  const grid = element("div.grid");
  const more = firstFew(grid, paradigms, 8, ({ affixes, stem_count, examples }) => {
    const rows = examples.map((forms) => row(forms.map(wordButton)));
    const headings = affixes.map((affix) => (affix.startsWith("-") ? asSuffix(affix.slice(1)) : affix || "∅"));
    return element("div.card", element("h3", `${number(stem_count)} stems`), table(headings, rows));
  });
  const about = "The commonest sets of affixes in the groups of forms that share a stem.";
  byId("paradigms").append(note(paradigms.length ? about : "None were found."), grid, more);
}

function clusterSummary({ cluster, size, sample }) {
  return [element("h3", `Cluster ${cluster} · ${number(size)} ${size === 1 ? "word" : "words"}`), wordList(sample)];
}

function showClusters(clusters) {
  const grid = element("div.grid");
  const more = firstFew(grid, clusters, 12, (cluster) => element("div.card", clusterSummary(cluster)));
  byId("clusters").append(grid, more);
}

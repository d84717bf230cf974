// Each paradigm as a table, and the affixes that fill one cell in different paradigms.

function paradigmCard({ paradigm, lemmas, cells }) {
  const rows = cells.map(({ cell, affix, forms }) => {
    const heading = element("th", dotted(affix), cell === affix ? null : element("span.note", ` ${dotted(cell)}`));
    return element("tr", heading, forms.map((form) => element("td", form ? wordButton(form) : "–")));
  });
  const size = note(`${number(lemmas)} lemmas · ${cells.length} cells`);
  return element("div.card", element("h3", dotted(paradigm)), size, element("table", element("tbody", rows)));
}

function showParadigms(paradigms) {
  const grid = element("div.grid");
  const more = firstFew(grid, paradigms, 9, paradigmCard);
  const about = "A row is a cell: its affix, and its name where that differs. A column is a word, with a dash for a form that the corpus lacks.";
  byId("paradigms").append(note(paradigms.length ? about : "None were found."), grid, more);
}

function showAllomorphs(paradigms) {
  const cells = paradigms.flatMap((paradigm) => paradigm.cells).filter(({ cell }) => cell !== "lemma");
  const bySize = (groups) => d3.sort(groups, ([, members]) => -d3.sum(members, (member) => member.size));
  const varied = bySize(d3.groups(cells, ({ cell }) => cell))
    .map(([, members]) => bySize(d3.groups(members, ({ affix }) => affix)))
    .filter((affixes) => affixes.length > 1);
  const grid = element("div.grid");
  const more = firstFew(grid, varied, 9, (affixes) => {
    const shown = affixes.map(([affix, [{ example }]]) => element("div", element("dt", dotted(affix)), element("dd", wordButton(example))));
    return element("div.card", element("dl", shown));
  });
  const about = "Affixes that fill the same cell in different paradigms, each with its commonest word.";
  byId("allomorphs").append(note(varied.length ? about : "None were found."), grid, more);
}

// Unpacks the data and fills the page.

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function main() {
  const data = await unpack(byId("data").textContent);
  const lexicon = new Lexicon(data);
  const { tokens, types, methods } = data.meta;
  byId("summary").textContent = `Morphology learnt from ${number(tokens)} words, ${number(types)} of them distinct · ${methods.replaceAll(",", ", ")}`;
  byId("search").oninput = (event) => showSearch(lexicon, event.target.value);
  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button.word, button.affix");
    if (!button) return;
    lookUp(lexicon, button.value || button.textContent);
    byId("lookup").scrollIntoView({ block: "nearest" });
  });
  if (lexicon.places.size) lookUp(lexicon, lexicon.showpiece());
  showAffixes(data.affixes);
  showParadigms(data.paradigms);
  showAllomorphs(data.paradigms);
  showClusters(data.clusters);
  showAutomaton(data.arcs, data.clusters);
  showCurve(data.curve);
  document.body.dataset.ready = "true";
}

main().catch((error) => {
  byId("summary").textContent = `The report could not be drawn: ${error.message}`;
  throw error;
});

// The speaker's own paragraph, with each word's lemma and morphs, or its glosses. A click mends a word.

let ownText = "";

function mendItem(item, done) {
  const { token, sentence, position } = item;
  const entries = item.words.flatMap(({ word, guess, morphs }) => [[say("lemma_of", { word }), guess], [say("morphs"), morphs.join(" ")]]);
  if (item.gloss) entries.push([say("morphemes"), item.morphemes], [say("gloss"), item.gloss]);
  mend(token, entries, (values) => {
    const isChanged = (place) => values[place] !== entries[place][1];
    const [morphemes, gloss] = values.slice(2 * item.words.length);
    return {
      lemmas: item.words.flatMap(({ word }, place) => (isChanged(2 * place) ? { word, lemma: values[2 * place] } : [])),
      morphs: item.words.flatMap(({ word }, place) => (isChanged(2 * place + 1) ? { word, morphs: values[2 * place + 1] } : [])),
      glosses: item.gloss && (morphemes !== item.morphemes || gloss !== item.gloss) ? [{ token, sentence, position, morphemes, gloss }] : [],
    };
  }, done);
}

function itemButton(item, done) {
  const lines = [
    element("bdi", item.token),
    element("bdi.lemma", item.words.map(({ guess }) => guess).join(" ")),
    element("bdi.cuts", item.morphemes ?? item.words.map(({ morphs }) => morphs.join("·")).join(" ")),
    item.gloss && element("bdi.gloss", item.gloss),
  ];
  return control("button.item", { type: "button", disabled: !item.words.length, onclick: () => mendItem(item, done) }, lines);
}

async function showText(view) {
  const box = control("textarea", { value: ownText, rows: 4, dir: "auto", ariaLabel: say("text"), oninput: () => (ownText = box.value) });
  const [items, alert] = [element("div.items"), control("p", { role: "alert" })];
  async function analyse() {
    try {
      const found = await ask("text", { text: box.value });
      items.dir = box.matches(":dir(rtl)") ? "rtl" : "ltr";
      items.replaceChildren(...found.items.map((item) => itemButton(item, analyse)));
      alert.textContent = "";
    } catch (refusal) {
      alert.textContent = explain(refusal);
    }
  }
  view.replaceChildren(element("p", say("text_help")), box, element("div.actions", alert, button("main", say("show"), analyse)), items);
  if (ownText) await analyse();
}

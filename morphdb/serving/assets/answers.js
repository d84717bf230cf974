// The earlier answers, to search, change and withdraw.

function answerCard(answer, done) {
  const { word, source, sentence, position, lemma, gloss, morphs } = answer;
  const opposite = gloss === "same" ? "different" : "same";
  const changes = {
    rule: () => ask("answers", { rules: [{ pattern: word, answer: opposite }] }).then(done, fail),
    glossed: sentence && (() => mend(word, [[say("morphemes"), morphs.join("")], [say("gloss"), gloss]], ([morphemes, gloss]) => ({ glosses: [{ token: word, sentence, position, morphemes, gloss }] }), done)),
    cuts: morphs && (() => mend(word, [[say("morphs"), morphs.join(" ")]], ([morphs]) => ({ morphs: [{ word, morphs }] }), done)),
    lemma: () => mend(word, [[say("lemma_of", { word }), lemma ?? answer.stem]], ([lemma]) => ({ lemmas: [{ word, lemma }] }), done),
  };
  const change = source in changes ? changes[source] : changes.cuts || changes.lemma;
  const withdraw = () => ask("answers", { withdrawn: [{ word, source, sentence, position }] }).then(done, fail);
  const alert = control("p", { role: "alert" });
  function fail(refusal) {
    alert.textContent = explain(refusal);
  }
  const said = source === "rule" ? say(gloss) : [lemma, answer.stem, morphs?.join(gloss ? "" : "·"), gloss].filter(Boolean).join("  ");
  const entry = element("div.entry", element("bdi", word.replaceAll("*", "…")), source === "rule" ? ":" : say("arrow"), element("bdi", said));
  const chips = element("div.chips", change ? button("chip.change", say("change"), change) : null, button("chip.withdraw", say("withdraw"), withdraw));
  return element(answer.is_odd ? "div.card.answer.odd" : "div.card.answer", entry, answer.is_odd ? note(say("odd")) : null, chips, alert);
}

async function showAnswers(view) {
  const [search, list, rest] = [field("", say("search")), element("div.grid"), note("")];
  async function load() {
    const typed = search.value;
    const { rows, more } = await ask(`answers?search=${encodeURIComponent(typed)}`);
    if (typed !== search.value) return;
    list.replaceChildren(...rows.map((answer) => answerCard(answer, load)));
    rest.textContent = more ? say("more", { count: more }) : rows.length ? "" : say("none");
  }
  Object.assign(search, { type: "search", placeholder: say("search"), oninput: load });
  await load();
  view.replaceChildren(element("p", search), list, rest);
}

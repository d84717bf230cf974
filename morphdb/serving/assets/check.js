// Many words at once. The speaker touches only what is wrong, and nothing counts until the screen is confirmed.

const isPressed = (chip) => chip.ariaPressed === "true";

function toggle(kind, label, changed = () => {}) {
  const chip = button(kind, label, () => {
    chip.ariaPressed = !isPressed(chip);
    changed(chip);
  });
  return Object.assign(chip, { ariaPressed: false });
}

function example(sentence, word) {
  const pieces = sentence.split(/([\p{L}\p{M}'’]+)/u).map((piece) => (piece.toLowerCase() === word ? element("mark", piece) : piece));
  return control("p.example", { dir: "auto" }, pieces);
}

function wordCard({ word, guess, percent, forms, options, sentences }) {
  const lemma = field(guess, say("lemma_of", { word }));
  const struck = forms.map((form) => toggle("chip.form", form));
  const unknown = toggle("chip", say("unknown"), update);
  const choices = [...new Set([guess, ...options])].map((option) => button("chip", option, () => {
    lemma.value = option;
    update();
  }));
  const others = Object.assign(element("div.chips", choices, unknown), { hidden: true });
  const listed = element("div.chips", forms.length ? [element("span.note", say("forms")), ...struck] : []);
  const card = element("div.card.checked", element("div.entry", element("bdi", word), say("arrow"), lemma), others, listed, sentences.map((each) => example(each, word)));
  function update() {
    // The forms were those of the guess.
    listed.hidden = card.classList.toggle("changed", lemma.value.trim() !== guess) | card.classList.toggle("unknown", isPressed(unknown));
  }
  lemma.oninput = update;
  lemma.onfocus = () => (others.hidden = false);
  card.dataset.word = word;
  card.answer = () => ({
    word, guess, percent, forms,
    lemma: isPressed(unknown) ? null : lemma.value.trim(),
    struck: listed.hidden ? [] : forms.filter((_, place) => isPressed(struck[place])),
  });
  return card;
}

function ruleCard({ pattern, examples }) {
  const answers = ["same", "different", "skip"];
  const chips = answers.map((answer) => toggle(`chip.${answer}`, say(answer), (own) => chips.forEach((chip) => (chip.ariaPressed = chip === own && isPressed(own)))));
  const pairs = control("p", { dir: "auto" }, examples.map((pair) => pair.join(", ")).join("; "));
  const card = element("div.card.rule", element("strong", say("rule")), pairs, element("div.chips", chips));
  card.answer = () => answers.filter((_, place) => isPressed(chips[place])).map((answer) => ({ pattern, answer }));
  return card;
}

function progressLine({ progress, answers, failure }) {
  const right = progress ? bar(progress.right, say("progress", { percent: Math.round(100 * progress.right) })) : "";
  const advice = progress ? say(progress.pays ? "go_on" : "enough") : say("too_early");
  const failed = control("p", { role: "alert" }, failure ? say("waiting", { detail: failure }) : "");
  return element("div.progress", right, note(`${say("answered", { count: answers })} ${advice}`), failed);
}

async function showCheck(view) {
  const screen = await ask("screen");
  const [cards, rule] = [screen.cards.map(wordCard), screen.rule && ruleCard(screen.rule)];
  if (!cards.length) return view.replaceChildren(progressLine(screen), element("p", say("finished")));
  const collect = () => ({ cards: cards.map((card) => card.answer()), rules: rule?.answer() ?? [] });
  function refused(faulty) {
    const marked = cards.filter((card) => card.classList.toggle("faulty", faulty.includes(card.dataset.word)));
    marked[0]?.scrollIntoView({ block: "center" });
  }
  const confirm = sender(say("confirm"), collect, () => showCheck(view).then(() => scrollTo(0, 0)), refused);
  view.replaceChildren(element("p", say("check_help")), progressLine(screen), element("div.grid", cards), rule || "", confirm);
}

// The tabs, and the choice of the page's language.

const VIEWS = {
  check: showCheck,
  text: showText,
  answers: showAnswers,
  explore: async (view) => view.replaceChildren(control("iframe", { src: "report", title: say("explore") })),
};

async function showView() {
  const chosen = Object.keys(VIEWS).find((name) => `#${name}` === location.hash) ?? "check";
  byId("tabs").replaceChildren(...Object.keys(VIEWS).map((name) => control("a", { href: `#${name}`, ariaCurrent: name === chosen ? "page" : null }, say(name))));
  // A new element, so that a slow answer for an earlier tab cannot fill this one.
  const view = control("main", { id: "view" });
  byId("view").replaceWith(view);
  await VIEWS[chosen](view).catch((refusal) => view.replaceChildren(control("p", { role: "alert" }, explain(refusal))));
}

async function start() {
  const { languages, preferred } = await ask("words");
  const wanted = [localStorage.language, preferred, ...navigator.languages.map((code) => code.split("-")[0]), "en"];
  const choice = byId("language");
  choice.append(...Object.entries(languages).map(([value, { name }]) => control("option", { value }, name)));
  choice.value = wanted.find((code) => code in languages);
  function translate() {
    words = languages[choice.value];
    Object.assign(document.documentElement, { lang: choice.value, dir: words.direction });
    choice.ariaLabel = say("language");
    byId("credit").textContent = words.credit;
    showView();
  }
  choice.onchange = () => translate((localStorage.language = choice.value));
  onhashchange = showView;
  translate();
}

start();

// Functions that build the page's elements. Strings become text nodes, so corpus text is never read as markup.

function element(tagAndClasses, ...children) {
  const [tag, ...classes] = tagAndClasses.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.flat().filter((child) => child != null));
  return made;
}

// For `selection.call(attributes, { name: value })`, since D3 sets one at a time.
function attributes(selection, values) {
  for (const [name, value] of Object.entries(values)) selection.attr(name, value);
}

const byId = (id) => document.getElementById(id);
const number = (value) => Number(value).toLocaleString("en");
const note = (text) => element("p.note", text);
// An affix that begins with a vowel sign, as Telugu -ాలు does, gets a dotted circle for the sign to attach to.
const dotted = (affixes) => affixes.replace(/(?<=^|[-→(])\p{M}/gu, "◌$&");
const row = (cells, tag = "tr") => element(tag, cells.map((cell) => element("td", cell)));

function table(headings, rows) {
  const head = element("tr", headings.map((heading) => element("th", heading)));
  return element("table", element("thead", head), element("tbody", rows));
}

// A word as a button. A click on it looks the word up.
function wordButton(word) {
  const button = element("button.word", word);
  button.dir = "auto";
  return button;
}

const wordList = (words) => element("p.words", words.map(wordButton));

function bar(share, label) {
  const fill = element("span.fill");
  fill.style.width = `${100 * share}%`;
  return element("span.bar", element("span.track", fill), label);
}

// Puts the first items into `parent`, and gives the button that adds the rest.
function firstFew(parent, items, count, build) {
  parent.append(...items.slice(0, count).map(build));
  if (items.length <= count) return "";
  const button = element("button.more", `Show all ${items.length}`);
  button.onclick = () => {
    parent.append(...items.slice(count).map(build));
    button.remove();
  };
  return button;
}

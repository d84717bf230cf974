// Talking to the server, and the controls that all views share.

let words = {};

// One of the page's own messages, with `{name}` filled in.
const say = (key, values = {}) => words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

// A word of the corpus, which keeps its own direction inside a message.
const isolated = (text) => `\u2068${text}\u2069`;

function control(tag, properties, ...children) {
  return Object.assign(element(tag, ...children), properties);
}

const button = (kind, label, onclick) => control(`button.${kind}`, { type: "button", dir: "auto", onclick }, label);
const field = (value, ariaLabel) => control("input", { value, ariaLabel, dir: "auto", autocapitalize: "none", autocomplete: "off", spellcheck: false });

// Rejects with the `reason`, `words` and `detail` of a refusal.
async function ask(path, sent) {
  const options = sent && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(sent) };
  const response = await fetch(path, { ...options, referrerPolicy: "same-origin" }).catch(() => null);
  if (response?.ok) return response.json();
  throw response?.status === 422 ? await response.json() : { reason: response?.status === 413 ? "too_long" : "unreachable", words: [] };
}

function explain(refusal) {
  if (!refusal.reason) throw refusal;
  return say(refusal.reason, { words: refusal.words.map(isolated).join(", "), detail: refusal.detail });
}

// A bar with a button that sends `collect()`. If that is refused, the speaker's entries stay where they are.
function sender(label, collect, done, refused = () => {}) {
  const alert = control("p", { role: "alert" });
  async function send(insist) {
    main.disabled = insisting.hidden = true;
    try {
      await ask("answers", { ...collect(), insist });
      alert.textContent = "";
      await done();
    } catch (refusal) {
      alert.textContent = explain(refusal);
      insisting.hidden = refusal.reason !== "unlikely";
      refused(refusal.words);
    }
    main.disabled = false;
  }
  const main = button("main", label, () => send(false));
  const insisting = Object.assign(button("chip.insist", say("insist"), () => send(true)), { hidden: true });
  return element("div.actions", alert, main, insisting);
}

// A dialog with a field for each of `entries`, which are a label and a value. `collect` gets the values.
function mend(title, entries, collect, done) {
  const fields = entries.map(([label, value]) => field(value, label));
  const actions = sender(say("save"), () => collect(fields.map((each) => each.value.trim())), async () => {
    dialog.close();
    await done();
  });
  actions.append(button("chip", say("cancel"), () => dialog.close()));
  const labels = entries.map(([label], place) => element("label", label, fields[place]));
  const dialog = control("dialog", { onclose: () => dialog.remove() }, element("strong", element("bdi", title)), labels, actions);
  for (const each of fields) each.onkeydown = (event) => event.key === "Enter" && !event.isComposing && actions.querySelector(".main").click();
  document.body.append(dialog);
  dialog.showModal();
}

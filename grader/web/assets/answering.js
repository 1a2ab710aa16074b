"use strict";
// A page with answer fields: for a student, for practice, and for a teacher who types in a paper.
const PAUSE = 600, MOST_PAUSE = 4000, RETRY = 3000, POLL = 20_000;
const words = byId("paper").dataset;
const firstState = words.state ? JSON.parse(words.state) : null;
const draft = new Draft(`${words.base}/draft`, `stepgrade ${words.storage}`, firstState !== null);
const nameOf = (field) => (field.dataset.working ? `working ${field.dataset.part}` : field.dataset.step);
const notes = new Map();
const onState = [];
let unsentPhotos = 0;
let lastState = firstState ?? { readings: {} };
let timer, waitingSince, endsAt = null, hasHandedIn = false;

for (const [at, field] of answers.entries()) {
  const note = Object.assign(element("p", "reading"), { id: `reading-${at}` });
  notes.set(field, note);
  field.closest(".field").append(note);
  if (field.type === "hidden") continue;
  field.setAttribute("aria-describedby", note.id);
  if (field.type === "text") field.enterKeyHint = "next";
}

function put(field, text) {
  // An option may have been picked in the other language.
  if (field.options && ![...field.options].some(({ value }) => value === text)) field.add(new Option(text));
  if (field.value !== text) field.value = text;
  if (text) field.closest("details")?.setAttribute("open", "");
}

function showReading(field, state) {
  const name = nameOf(field), note = notes.get(field);
  const isCurrent = (state.answers?.[name] ?? "") === field.value;
  note.classList.toggle("old", !isCurrent);
  if (!isCurrent) return;
  const reading = field.type === "text" || field.type === "textarea" ? state.readings[name] : null;
  const verdict = state.verdicts?.[name];
  const shown = JSON.stringify([reading, verdict]);
  if (note.dataset.shown === shown) return;
  note.dataset.shown = shown;
  note.classList.toggle("unreadable", reading?.is_readable === false);
  note.replaceChildren();
  if (reading) {
    const read = Object.assign(element("span", ""), { innerHTML: reading.html }); // The server has escaped it.
    note.append(element("span", "", reading.is_readable ? words.readAs : words.unreadable, " ", read), " ");
  }
  if (verdict) note.append(element("span", `verdict ${verdict.verdict}`, verdict.text), " ", verdict.reason);
}

function offerAgain(field, text) {
  if (field.closest(".field").querySelector(".offer")?.dataset.text === text) return;
  field.closest(".field").querySelector(".offer")?.remove();
  const [use, drop] = [words.useIt, words.dropIt].map((label) => Object.assign(element("button", "", label), { type: "button" }));
  const offer = element("p", "warning text offer", words.overtaken, " ", element("q", "", text), " ", use, " ", drop);
  [offer.role, offer.dataset.text] = ["alert", text];
  offer.addEventListener("click", ({ target }) => {
    if (target !== use && target !== drop) return;
    if (target === use) put(field, text);
    draft.settle(nameOf(field));
    noteTyping({ target: field });
    offer.remove();
    field.focus();
  });
  field.closest(".field").append(offer);
  field.closest("details")?.setAttribute("open", "");
}

function show(state) {
  if (state.sees_marks) return location.reload();
  lastState = state;
  for (const field of answers) {
    const name = nameOf(field), isClosed = state.is_open === false;
    put(field, draft.textOf(name));
    showReading(field, state);
    for (const [other, text] of draft.overtaken) if (other === name) offerAgain(field, text);
    for (const control of [field, ...boxesOf(field)]) control["readOnly" in control && control.type !== "checkbox" ? "readOnly" : "disabled"] = isClosed;
  }
  if (byId("standing")) [byId("standing").textContent, byId("standing-line").hidden] = [state.standing, !state.standing];
  if (byId("replaces-file")) byId("replaces-file").hidden = !state.replaces_file;
  if (byId("total")) byId("total").textContent = state.total;
  if (byId("closed")) byId("closed").hidden = state.is_open;
  if (byId("check")) byId("check").textContent = worded(byId("check").dataset.wording, { count: state.checks_left });
  for (const button of document.querySelectorAll("[data-asks]")) button.disabled = !state.is_open;
  endsAt = state.seconds_left ? performance.now() + 1000 * state.seconds_left : null;
  for (const listener of onState) listener(state);
  showProgress();
  showTime();
  showSaving();
}

function showSaving() {
  const isLate = lastState.is_open === false && (!draft.isSaved || unsentPhotos);
  const saved = draft.isKeptThere ? lastState.brief || words.saved : draft.isKeptHere ? words.inBrowser : "";
  byId("status").textContent = isLate ? words.notSaved : unsentPhotos ? words.sending : draft.isSaved ? saved : words.saving;
}

function showTime() {
  const minutes = Math.ceil((endsAt - performance.now()) / 60_000);
  const isNear = endsAt !== null && minutes < 600;
  byId("timer").textContent = isNear ? `(${worded(byId("timer").dataset.wording, { minutes: Math.max(minutes, 0) })})` : "";
  byId("timer").classList.toggle("soon", isNear && minutes <= 5);
}

// A closed page looks often, as the teacher may be giving more time.
function untilNextLook(state) {
  return state.is_open === false ? POLL / 4 : Math.min(POLL, endsAt ? endsAt - performance.now() + 200 : POLL);
}

function syncIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(() => sync().catch(() => {}), milliseconds);
}

async function sync() {
  waitingSince = undefined;
  try {
    const state = await draft.sync();
    byId("trouble").textContent = "";
    show(state);
    if (!draft.isSaved && state.is_open !== false) syncIn(PAUSE);
    else if (draft.isKeptThere && waitingSince === undefined) syncIn(untilNextLook(state));
    return state;
  } catch (error) {
    const isHeld = !draft.isSaved && draft.isKeptHere;
    byId("trouble").textContent = `${error.message} ${isHeld ? words.keptHere : ""}`;
    byId("status").textContent = draft.isSaved ? "" : words.notSaved;
    syncIn(RETRY);
    throw error;
  }
}

function noteTyping({ target }) {
  const field = target.closest(".ticks")?.querySelector("[data-step]") ?? target;
  if (!notes.has(field)) return;
  draft.note(nameOf(field), field.value);
  notes.get(field).classList.add("old");
  showProgress();
  showSaving();
  waitingSince ??= performance.now();
  const isLastMoment = endsAt !== null && endsAt - performance.now() < 2 * MOST_PAUSE;
  syncIn(isLastMoment ? 0 : Math.min(PAUSE, waitingSince + MOST_PAUSE - performance.now()));
}

// Whether the server now holds just what the page shows.
async function flushed() {
  for (let state = null; state === null || !draft.isSaved; ) {
    state = await sync();
    if (state.is_open === false) return false;
  }
  const choice = document.querySelector(".offer button");
  if (choice) byId("trouble").textContent = words.chooseFirst;
  choice?.focus();
  return !choice;
}

async function act(what) {
  document.querySelector("dialog[open]")?.close();
  if (isBusy) return;
  isBusy = true;
  try {
    if (!(await flushed())) return;
    const reply = await send(`${words.base}/${what}`, draft.isKeptThere ? {} : { changes: draft.changes() });
    hasHandedIn = what === "hand-in";
    if (hasHandedIn) return follow(reply);
    byId("result").innerHTML = reply.html; // The server has escaped it.
    byId("result-dialog").showModal();
    syncIn(0);
  } catch (error) {
    byId("trouble").textContent = error.message;
  } finally {
    isBusy = false;
  }
}

async function ask(dialog) {
  if (!(await flushed().catch(() => false))) return;
  const count = Object.values(lastState.readings).filter((reading) => !reading.is_readable).length;
  dialog.querySelector("[data-progress]").textContent = byId("progress").textContent;
  Object.assign(byId("unread"), { hidden: !count, textContent: worded(byId("unread").dataset.wording, { count }) });
  dialog.showModal();
}

function toNextField(event) {
  if (event.key !== "Enter" || event.isComposing || !notes.has(event.target)) return;
  if (event.ctrlKey || event.metaKey) return document.querySelector("footer .main").click();
  if (event.target.type !== "text") return;
  const stops = [...document.querySelectorAll("#paper :is(input:not([type=hidden], [type=file]), select, textarea):not([data-working]), footer .main")];
  stops.slice(stops.indexOf(event.target) + 1).find((one) => !one.closest("details:not([open])"))?.focus();
  event.preventDefault();
}

document.addEventListener("input", noteTyping);
document.addEventListener("keydown", toNextField);
document.addEventListener("click", ({ target }) => {
  const { does, asks } = target.closest("button")?.dataset ?? {};
  if (does) act(does);
  if (asks) ask(byId(asks));
});
document.addEventListener("visibilitychange", () => syncIn(0));
addEventListener("online", () => syncIn(0));
addEventListener("beforeunload", (event) => {
  const isUnsent = lastState.is_open !== false && (!draft.isSaved || unsentPhotos);
  if (!hasHandedIn && (isUnsent || lastState.warns_on_leaving)) event.preventDefault();
});
setInterval(showTime, 5000);
if (firstState) draft.start(firstState);
show(lastState);
syncIn(0);
if (byId("total")) answers.find((field) => field.type !== "hidden" && !field.closest("details:not([open])"))?.focus();

"use strict";
// Carries what is typed to the server, and holds it in the browser until the server has it.
class Draft {
  #saved = {};
  // By field: its `text`, what the server held before (`over`), and what was `sent` without a reply so far.
  #unsaved;
  // By field: the text that another device has overtaken, until the student has chosen.
  #overtaken;
  #running = Promise.resolve();

  // Without a server to keep it, as in practice, nothing ever leaves `#unsaved`.
  constructor(url, key, isKeptThere) {
    Object.assign(this, { url, key, isKeptThere, isKeptHere: true });
    this.#unsaved = stored("localStorage", key) ?? {};
    this.#overtaken = stored("localStorage", `${key} overtaken`) ?? {};
  }

  get overtaken() {
    return Object.entries(this.#overtaken);
  }

  settle(name) {
    this.#setAside(name, undefined);
  }

  get isSaved() {
    return !this.isKeptThere || Object.keys(this.#unsaved).length === 0;
  }

  textOf(name) {
    return this.#unsaved[name]?.text ?? this.#saved[name] ?? "";
  }

  note(name, text) {
    this.#unsaved[name] = { over: this.#saved[name] ?? "", ...this.#unsaved[name], text };
    this.#keep([name]);
  }

  start(state) {
    this.#saved = state.answers;
  }

  // A text whose fate is unknown is sent again before a newer one, so that `over` is always right.
  changes() {
    const change = (one) => ({ text: this.isKeptThere ? (one.sent ??= one.text) : one.text, over: one.over });
    return Object.fromEntries(Object.entries(this.#unsaved).map(([name, one]) => [name, change(one)]));
  }

  // One request at a time. Gives the server's state.
  sync() {
    const next = this.#running.then(() => this.#exchange());
    this.#running = next.catch(() => {});
    return next;
  }

  async #exchange() {
    const changes = this.changes();
    const names = Object.keys(changes);
    this.#keep(names);
    const state = await send(this.url, { changes }).catch((error) => {
      if (!(error instanceof Unreachable)) for (const name of names) delete this.#unsaved[name].sent;
      throw error;
    });
    this.#saved = state.answers;
    if (!this.isKeptThere || state.is_open === false) return state;
    for (const name of names) {
      const { text, sent } = this.#unsaved[name];
      const isTaken = !state.not_taken.includes(name);
      if (!isTaken) this.#setAside(name, text);
      if (isTaken && text !== sent) this.#unsaved[name] = { text, over: sent };
      else delete this.#unsaved[name];
    }
    this.#keep(names);
    return state;
  }

  #setAside(name, text) {
    const kept = stored("localStorage", `${this.key} overtaken`) ?? {};
    kept[name] = this.#overtaken[name] = text;
    if (!text) delete this.#overtaken[name];
    store("localStorage", `${this.key} overtaken`, Object.values(kept).some(Boolean) ? kept : null);
  }

  // Only these fields, as another tab may hold others.
  #keep(names) {
    const kept = stored("localStorage", this.key) ?? {};
    for (const name of names) kept[name] = this.#unsaved[name];
    this.isKeptHere = store("localStorage", this.key, Object.values(kept).some(Boolean) ? kept : null);
  }
}

"use strict";
// Carries photos to the server one at a time, and holds each in the browser until the server has it.
class Outbox {
  // Each with its `id`, `step` and `photo`, which may still be a promise.
  waiting = [];
  // While the test is closed.
  isHeld = false;
  #isSending = false;
  #retry;
  #shelf = new Promise((done) => {
    const opening = indexedDB.open("stepgrade");
    opening.onupgradeneeded = () => opening.result.createObjectStore("photos", { keyPath: "id" });
    opening.onsuccess = () => done(opening.result);
    opening.onerror = () => done(null);
  }).catch(() => null);

  // `onOutcome` gets the step, the error if there was one, and whether the photo still waits.
  constructor(url, key, onOutcome) {
    Object.assign(this, { url, key, onOutcome });
  }

  async restore() {
    const kept = await this.#onShelf((photos) => photos.getAll());
    this.waiting.push(...(kept ?? []).filter(({ key, id }) => key === this.key && !this.waiting.some((one) => one.id === id)));
  }

  add(step, promise) {
    const id = `${Date.now()} ${Math.random()}`;
    const photo = promise.then(async (blob) => {
      await this.#onShelf((photos) => photos.put({ id, key: this.key, step, photo: blob }));
      return blob;
    });
    this.waiting.push({ id, step, photo });
  }

  // Only a fault of the photo itself drops it.
  async send() {
    if (this.#isSending || this.isHeld) return;
    this.#isSending = true;
    clearTimeout(this.#retry);
    while (this.waiting.length) {
      const { id, step, photo } = this.waiting[0];
      const address = `${this.url}?${new URLSearchParams({ step })}`;
      const error = await send(address, await photo, { patience: 6 * PATIENCE }).then(() => null, (fault) => fault);
      const waits = error !== null && ![400, 413, 415].includes(error.status);
      if (waits) this.#retry = setTimeout(() => this.send(), RETRY);
      else await this.#onShelf((photos) => photos.delete(id)).then(() => this.waiting.shift());
      this.onOutcome(step, error, waits);
      if (waits) break;
    }
    this.#isSending = false;
  }

  // A browser may be set to store nothing.
  async #onShelf(use) {
    try {
      const request = use((await this.#shelf).transaction("photos", "readwrite").objectStore("photos"));
      return await new Promise((done) => (request.onsuccess = request.onerror = () => done(request.result)));
    } catch {
      return null;
    }
  }
}

"use strict";
// Photos of sketches. Each is drawn anew before it is sent, which makes it small and drops the place it was taken at.
const LONGEST_SIDE = 2000;
const cloned = (id) => byId(id).content.firstElementChild.cloneNode(true);

async function shrunk(file) {
  try {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side * scale));
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "#fff", imageSmoothingQuality: "high" });
    pen.fillRect(0, 0, width, height);
    pen.drawImage(picture, 0, 0, width, height);
    return (await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.85))) ?? file;
  } catch {
    return file; // The server says what is wrong with it.
  }
}

const notices = new Map();
const outbox = new Outbox(`${words.base}/photos`, words.storage, showOutcome);
let refusal = "";

function tell(step, textContent, className = "") {
  Object.assign(notices.get(step) ?? notices.get(""), { textContent, className });
}

function showOutcome(step, error, waits) {
  if (error && !waits) refusal = error.message;
  const text = waits ? `${error.message} ${words.photoWaits}` : refusal || words.photoAdded;
  tell(step, text, error || refusal ? "fault" : "");
  showWaiting();
  syncIn(0);
}

// Nobody hands in without a photo unawares, and nobody has to wait for one.
function showWaiting() {
  const count = (unsentPhotos = outbox.waiting.length);
  const text = count ? worded(byId("photos-missing").dataset.wording, { count }) : refusal;
  Object.assign(byId("photos-missing"), { hidden: !text, textContent: text });
  [byId("with-photos").disabled, byId("without-photos").hidden] = [count > 0, count === 0];
  showSaving();
}

function holdOrSend({ is_open }) {
  const wasHeld = outbox.isHeld;
  outbox.isHeld = !is_open;
  if (outbox.isHeld) for (const { step } of outbox.waiting) tell(step, words.photoWaits, "fault");
  else if (wasHeld) outbox.send();
}

function offerPhotos(place, step, field) {
  const box = place.appendChild(cloned("photos"));
  const [list, picker] = ["ul", "input"].map((query) => box.querySelector(query));
  notices.set(step, box.querySelector("[role=status]"));

  function add() {
    for (const file of picker.files) outbox.add(step, shrunk(file));
    picker.value = refusal = "";
    tell(step, words.sending);
    showWaiting();
    outbox.send();
  }

  function item({ url }) {
    const made = cloned("photo");
    made.querySelector("img").src = url;
    made.querySelector("button").addEventListener("click", async () => {
      picker.focus();
      await send(url, null, { method: "DELETE" }).then(() => tell(step, ""), (error) => tell(step, error.message, "fault"));
      syncIn(0);
    });
    return made;
  }

  function showPhotos(state) {
    const isHere = (photo) => photo.step === step || (!step && !answers.some((one) => one.dataset.step === photo.step));
    const photos = state.photos.filter(isHere);
    if (list.dataset.shown !== JSON.stringify(photos)) list.replaceChildren(...photos.map(item));
    list.dataset.shown = JSON.stringify(photos);
    for (const control of box.querySelectorAll("input, button")) control.disabled = !state.is_open;
    if (!field) return;
    // A photo is the answer, whatever was picked before.
    field.hidden = photos.length > 0;
    if (photos.length) field.selectedIndex = 1;
  }

  picker.addEventListener("change", add);
  onState.push(showPhotos);
  showPhotos(lastState);
}

for (const field of document.querySelectorAll("[data-drawing]")) offerPhotos(field.closest(".field"), field.dataset.step, field);
offerPhotos(byId("other-photos"), "");
showProgress();
onState.push(holdOrSend);
outbox.restore().then(() => {
  holdOrSend(lastState);
  showWaiting();
  outbox.send();
});

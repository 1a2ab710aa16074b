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

// One at a time. Without a connection they wait; a refusal is shown at its picker. Whether all have arrived.
async function sendWaiting() {
  let isWhole = true;
  while (uploads.waiting.length) {
    const { step, photo, picker, tell } = uploads.waiting[0];
    try {
      await send(`${words.base}/photos?${new URLSearchParams({ step })}`, await photo, { patience: 6 * PATIENCE });
      if (isWhole) tell(picker.dataset.sent);
    } catch (error) {
      const waits = error instanceof Unreachable;
      tell(waits ? picker.dataset.waiting : error.message, "fault");
      if (waits) {
        byId("trouble").textContent = picker.dataset.waiting;
        clearTimeout(retry);
        retry = setTimeout(sendPhotos, RETRY);
        return false;
      }
      picker.focus();
      isWhole = false;
    }
    uploads.waiting.shift();
  }
  return isWhole;
}

let sending = null, retry;

function sendPhotos() {
  if (!uploads.waiting.length) return true;
  showSaving();
  return (sending ??= sendWaiting().finally(() => {
    sending = null;
    if (!uploads.waiting.length) syncIn(0);
  }));
}

function offerPhotos(place, step, field) {
  const box = place.appendChild(cloned("photos"));
  const [list, picker, status] = ["ul", "input", "[role=status]"].map((query) => box.querySelector(query));
  const tell = (textContent, className = "") => Object.assign(status, { textContent, className });

  function add() {
    tell(words.sending);
    uploads.waiting.push(...[...picker.files].map((file) => ({ step, photo: shrunk(file), picker, tell })));
    picker.value = "";
    sendPhotos();
  }

  function item({ url }) {
    const made = cloned("photo");
    made.querySelector("img").src = url;
    made.querySelector("button").addEventListener("click", async () => {
      picker.focus();
      await send(url, null, { method: "DELETE" }).then(() => tell(""), (error) => tell(error.message, "fault"));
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

uploads.done = sendPhotos;
for (const field of document.querySelectorAll("[data-drawing]")) offerPhotos(field.closest(".field"), field.dataset.step, field);
offerPhotos(byId("other-photos"), "");
showProgress();

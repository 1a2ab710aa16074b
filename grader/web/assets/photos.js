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

function offerPhotos(place, step, field) {
  const box = place.appendChild(cloned("photos"));
  const [list, picker, status] = ["ul", "input", "[role=status]"].map((query) => box.querySelector(query));

  async function change(request, done) {
    status.className = "";
    try {
      await request();
      status.textContent = done;
    } catch (error) {
      Object.assign(status, { className: "fault", textContent: error.message });
    }
    await sync().catch(() => {});
  }

  async function add() {
    status.textContent = picker.dataset.sending;
    const files = [...picker.files];
    picker.value = "";
    for (const file of files) {
      await send(`${words.base}/photos?${new URLSearchParams({ step })}`, await shrunk(file), { patience: 6 * PATIENCE });
    }
  }

  function item({ url }) {
    const made = cloned("photo");
    made.querySelector("img").src = url;
    made.querySelector("button").addEventListener("click", () => {
      picker.focus();
      change(() => send(url, null, { method: "DELETE" }), "");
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

  picker.addEventListener("change", () => change(add, picker.dataset.sent));
  onState.push(showPhotos);
  showPhotos(lastState);
}

for (const field of document.querySelectorAll("[data-drawing]")) offerPhotos(field.closest(".field"), field.dataset.step, field);
offerPhotos(byId("other-photos"), "");
showProgress();

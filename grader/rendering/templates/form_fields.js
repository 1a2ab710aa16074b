"use strict";
// What the page that is saved as a file and the one that is served have in common.
const byId = (id) => document.getElementById(id);
const answers = [...document.querySelectorAll("[data-step], [data-working]")];
const isFilled = (field) => field.value.trim() !== "";

function worded(template, fields) {
  return template.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
}

// Boxes stand for a hidden field that lists their letters, and is kept and loaded like any other.
const boxesOf = (field) => [...(field.closest(".ticks")?.querySelectorAll("[type=checkbox]") ?? [])];

function noteTick({ target: box }) {
  const field = box.closest(".ticks")?.querySelector("[data-step]");
  if (!field) return;
  const stays = (other) => other === box || !("alone" in box.dataset || "alone" in other.dataset);
  field.value = boxesOf(field).filter((other) => other.checked && stays(other)).map(({ value }) => value).join(", ");
}

function showProgress() {
  for (const field of answers) for (const box of boxesOf(field)) box.checked = field.value.split(", ").includes(box.value);
  const asked = answers.filter((field) => !field.closest("details, .other-route, [data-working]"));
  const counts = { done: asked.filter(isFilled).length, count: asked.length };
  byId("progress").textContent = worded(byId("progress").dataset.wording, counts);
}

// A strict content policy allows no style in the markup.
for (const picture of document.querySelectorAll("[data-longest]")) {
  const { longest } = picture.dataset;
  Object.assign(picture.style, { maxWidth: `min(100%, ${longest}px)`, maxHeight: `${longest}px` });
}
document.addEventListener("input", noteTick);

"use strict";
// The keys for marking. None gives points by itself: each fills the field, and Enter saves what stands there.
const form = document.getElementById("points-form");
const points = document.getElementById("points");
const items = [...form.querySelectorAll("[data-points]")];

let tickedBy = "";

function offer(number) {
  const text = String(Math.round(number * 1e6) / 1e6);
  points.value = document.documentElement.lang === "de" ? text.replace(".", ",") : text;
}

const addUp = () => offer(items.filter((item) => item.checked).reduce((sum, item) => sum + Number(item.dataset.points), 0));

function typeInto(field) {
  field.focus();
  field.select();
}

function keyAction(key) {
  const item = /^[1-9]$/.test(key) && items[key - 1];
  if (item) return () => item.click();
  const control = document.querySelector(`[data-key="${CSS.escape(key)}"]`);
  return control ? () => control.click() : {
    p: () => typeInto(points),
    c: () => typeInto(document.getElementById("comment")),
    l: () => document.getElementById("alike")?.click(),
    u: () => document.getElementById("undo")?.requestSubmit(),
  }[key];
}

// The keys act only while the form has the focus, so they cannot get in a screen reader's way elsewhere.
form.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (isBusy || (event.repeat && key === "Enter")) return event.preventDefault();
  if (key === "Escape") return form.focus();
  if (target.type === "text" && (target !== points || !/^[a-z]$/.test(key))) return;
  if (key === "Enter" && (target === form || target.type === "checkbox" || target.dataset.share)) {
    event.preventDefault();
    if (target.dataset.share) target.click();
    return form.requestSubmit();
  }
  if (tickedBy && /^[.,]$/.test(key)) { // The 1 of 1.5 was no tick.
    items[tickedBy - 1].click();
    points.focus();
    points.value = tickedBy;
    tickedBy = "";
    return;
  }
  tickedBy = /^[1-9]$/.test(key) && items[key - 1] ? key : "";
  const action = keyAction(key);
  if (action) event.preventDefault();
  if (action) action();
  else if (/^[0-9.,]$/.test(key)) typeInto(points); // The key then starts the number.
});
form.addEventListener("click", ({ target }) => {
  const share = target.closest("[data-share]")?.dataset.share;
  if (share) offer(share * form.dataset.most);
  if (share) for (const item of items) item.checked = share === "1";
  if (items.includes(target)) addUp();
});
if (items.some((item) => item.checked)) addUp();
{
  const current = document.querySelector(".queue [aria-current]"), queue = document.querySelector(".queue");
  queue.scrollTop = current.offsetTop - queue.clientHeight / 2;
}
form.focus({ preventScroll: true });

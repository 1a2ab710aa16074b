"use strict";
// What every page needs: requests that the server takes for ours, and forms that keep what was typed.
const PATIENCE = 20_000;
const SAID = "stepgrade said";

class Unreachable extends Error {}

async function send(url, body, { method = "POST", patience = PATIENCE } = {}) {
  const isFile = body instanceof Blob;
  const headers = { "X-Stepgrade": "1", "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  const address = new URL(url, location.href);
  address.searchParams.set("lang", document.documentElement.lang);
  const signal = AbortSignal.timeout?.(patience);
  const reply = await fetch(address, { method, headers, signal, body: isFile ? body : JSON.stringify(body ?? {}) }).catch(() => null);
  const said = await reply?.json().catch(() => null);
  if (said && reply.ok) return said;
  const refusal = said?.error ?? (reply?.status === 413 && document.body.dataset.tooLarge);
  throw refusal ? Object.assign(new Error(refusal), { status: reply.status }) : new Unreachable(document.body.dataset.offline);
}

// A browser may be set to store nothing.
function stored(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

function store(storage, key, value) {
  try {
    if (value) window[storage].setItem(key, JSON.stringify(value));
    else window[storage].removeItem(key);
    return true;
  } catch {
    return false;
  }
}

function follow({ go, said }) {
  store("sessionStorage", SAID, said);
  if (go && new URL(go, location.href).href !== location.href) location.assign(go);
  else location.replace(location.href);
}

function element(tag, className, ...content) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

// Keys that are pressed while a page gives way to the next were meant for neither.
let isBusy = false;

async function submit(event) {
  event.preventDefault();
  const { target: form, submitter } = event;
  if (isBusy || (form.dataset.question && !confirm(form.dataset.question))) return;
  isBusy = true;
  document.body.classList.add("busy");
  form.querySelector(".fault")?.remove();
  try {
    const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
    follow(await send(action, Object.fromEntries(new FormData(form, submitter)), { patience: 6 * PATIENCE }));
  } catch (error) {
    form.append(Object.assign(element("p", "fault", error.message), { role: "alert" }));
    isBusy = false;
    document.body.classList.remove("busy");
  }
}

document.addEventListener("submit", submit);
document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-close]")) target.closest("dialog").close();
  if (target.closest("[data-print]")) print();
});
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
document.getElementById("said").textContent = stored("sessionStorage", SAID) ?? "";
store("sessionStorage", SAID, null);
{
  const link = document.getElementById("language");
  const address = new URL(location.href);
  address.searchParams.set("lang", link.hreflang);
  link.href = address;
}

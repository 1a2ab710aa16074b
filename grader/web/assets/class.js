"use strict";
// The teacher's list of the class keeps itself up to date, and takes files that are dropped on the page.
const REFRESH = 5000;
const picker = document.querySelector("#drop input");
const outcome = document.querySelector("#drop [role=alert]");

async function refresh() {
  const reply = document.hidden ? null : await fetch(location.href).catch(() => null);
  if (reply?.ok) {
    const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
    for (const old of document.querySelectorAll("[data-live]")) {
      const { innerHTML } = fresh.getElementById(old.id), focused = document.activeElement.id;
      if (old.innerHTML === innerHTML || isBusy) continue;
      old.innerHTML = innerHTML;
      if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    }
  }
  const said = document.getElementById("said"), { offline } = document.body.dataset;
  if (!document.hidden && (!reply?.ok || said.textContent === offline)) said.textContent = reply?.ok ? "" : offline;
  said.className = said.textContent === offline ? "warning" : "done";
  setTimeout(refresh, REFRESH);
}

async function upload(files) {
  const lines = [];
  let last, hasFailed = false;
  for (const file of files) {
    outcome.textContent = `${file.name}: ${picker.dataset.sending}`;
    try {
      if (file.size > picker.dataset.most) throw new Error(document.body.dataset.tooLarge);
      last = await send(`${picker.dataset.action}?${new URLSearchParams({ name: file.name })}`, file, { patience: 30 * PATIENCE });
      lines.push(`${file.name}: ${last.said}`);
    } catch (error) {
      hasFailed = true;
      lines.push(error.message.startsWith(file.name) ? error.message : `${file.name}: ${error.message}`);
    }
  }
  picker.value = "";
  outcome.textContent = lines.join("\n");
  outcome.classList.toggle("fault", hasFailed);
  if (last && !hasFailed) follow({ go: last.go, said: lines.join(" ") });
}

picker.addEventListener("change", () => upload([...picker.files]));
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    document.getElementById("drop").classList.toggle("ready", name === "dragover");
    if (name === "drop") upload([...event.dataTransfer.files]);
  });
}
setTimeout(refresh, REFRESH);

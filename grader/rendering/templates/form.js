"use strict";
const { exam, variant, draft: draftKey } = document.body.dataset;
const byId = (id) => document.getElementById(id);
const student = byId("student");
const answers = [...document.querySelectorAll("[data-step]")];
const editable = student.readOnly ? answers : [student, ...answers];
const isFilled = (field) => field.value.trim() !== "";
// A step keeps its id when a teacher adds a part; its place on the page does not.
const draftName = (field) => (field === student ? "student" : `step ${field.dataset.step}`);
let wouldLoseAnswers = false;

// A JSON string is a YAML string, once the characters that YAML refuses are escaped too.
function quoted(text) {
  const whole = text.replace(/\p{Surrogate}/gu, "\ufffd");
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(whole).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

function submission() {
  const lines = [`exam: ${quoted(exam)}`, `student: ${quoted(student.value.trim())}`];
  if (variant) lines.push(`variant: ${quoted(variant)}`);
  lines.push("answers:");
  for (const field of answers.filter(isFilled)) {
    lines.push(`  ${quoted(field.dataset.step)}: ${quoted(field.value.trim())}`);
  }
  return `${lines.join("\n")}\n`;
}

function worded(template, fields) {
  return template.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
}

function showProgress() {
  const asked = answers.filter((field) => !field.closest("details, .other-route"));
  const counts = { done: asked.filter(isFilled).length, count: asked.length };
  byId("progress").textContent = worded(byId("progress").dataset.wording, counts);
  byId("submission").value = submission();
}

function keepDraft() {
  const entries = editable.filter(isFilled).map((field) => [draftName(field), field.value]);
  try {
    if (entries.length) localStorage.setItem(draftKey, JSON.stringify(Object.fromEntries(entries)));
    else localStorage.removeItem(draftKey);
    wouldLoseAnswers = false;
  } catch {
    byId("no-storage").hidden = false;
    wouldLoseAnswers = entries.length > 0;
  }
}

function storedDraft() {
  try {
    return JSON.parse(localStorage.getItem(draftKey)) ?? {};
  } catch (error) {
    byId("no-storage").hidden = error instanceof SyntaxError;
    return {};
  }
}

function restoreDraft() {
  const draft = storedDraft();
  for (const field of editable) {
    const text = draft[draftName(field)];
    field.value = typeof text === "string" ? text : "";
    if (isFilled(field)) field.closest("details")?.setAttribute("open", "");
  }
  showProgress();
}

function noteChange() {
  keepDraft();
  showProgress();
  byId("status").textContent = "";
}

function save() {
  const stem = [exam, student.value.trim() || variant].filter(Boolean).join("-");
  const file = `${[...stem.replace(/[^\p{L}\p{N}-]+/gu, "_")].slice(0, 80).join("")}.yaml`;
  const link = document.createElement("a");
  // With a text type, some phones would add .txt to the name.
  link.href = URL.createObjectURL(new Blob([submission()], { type: "application/octet-stream" }));
  link.download = file;
  link.click();
  wouldLoseAnswers = false;
  const { saved, nameMissing } = byId("status").dataset;
  byId("status").textContent = worded(saved, { file }) + (isFilled(student) ? "" : ` ${nameMissing}`);
}

function clearAnswers() {
  if (!confirm(byId("clear").dataset.question)) return;
  for (const field of editable) field.value = "";
  noteChange();
}

document.addEventListener("input", noteChange);
byId("save").addEventListener("click", save);
byId("clear").addEventListener("click", clearAnswers);
// A second tab with the same paper must not overwrite this one's answers with older ones.
addEventListener("storage", (event) => event.key === draftKey && restoreDraft());
addEventListener("beforeunload", (event) => wouldLoseAnswers && event.preventDefault());
restoreDraft();

const { exam, variant, draft: draftKey } = document.body.dataset;
const student = byId("student");
const editable = student.readOnly ? answers : [student, ...answers];
// A step keeps its id when a teacher adds a part; its place on the page does not.
function draftName(field) {
  if (field === student) return "student";
  return field.dataset.working ? `working ${field.dataset.part}` : `step ${field.dataset.step}`;
}
let wouldLoseAnswers = false;

// A JSON string is a YAML string, once the characters that YAML refuses are escaped too.
function quoted(text) {
  const whole = text.replace(/\p{Surrogate}/gu, "\ufffd");
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(whole).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

// Working is a block of plain lines, in which colons, quotes and # mean nothing.
function workingEntry(field) {
  const { working, part } = field.dataset;
  const key = /^[\w.]{1,20}$/.test(part) ? working : quoted(working);
  const lines = field.value.split("\n").map((line) => line.trim()).filter(Boolean);
  const needsEscapes = lines.some((line) => /[\p{Cc}\p{Surrogate}\u2028\u2029\ufeff\ufffe\uffff]/u.test(line));
  return `  ${key}: ${needsEscapes ? quoted(lines.join("\n")) : ["|-", ...lines].join("\n    ")}`;
}

function submission() {
  const lines = [`exam: ${quoted(exam)}`, `student: ${quoted(student.value.trim())}`];
  if (variant) lines.push(`variant: ${quoted(variant)}`);
  lines.push("answers:");
  for (const field of answers.filter(isFilled)) {
    const { step } = field.dataset;
    lines.push(step ? `  ${quoted(step)}: ${quoted(field.value.trim())}` : workingEntry(field));
  }
  return `${lines.join("\n")}\n`;
}

function showAll() {
  showProgress();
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

function fill(draft) {
  for (const field of editable) {
    const text = draft[draftName(field)];
    field.value = typeof text === "string" ? text : "";
    if (isFilled(field)) field.closest("details")?.setAttribute("open", "");
  }
  showAll();
}

const restoreDraft = () => fill(storedDraft());

function noteChange() {
  keepDraft();
  showAll();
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

// Reads what `submission` writes, and throws at anything else: half a file loaded would lose answers unseen.
function draftFrom(file) {
  const unquoted = (text) => (text.startsWith('"') ? JSON.parse(text) : text);
  const headings = {};
  const draft = {};
  for (const entry of file.replace(/\r\n/g, "\n").trim().split(/\n(?! {4})/)) {
    const [, indent, key, value] = entry.match(/^( {2})?("[^"]*"|[\w. ]+):(?: (".*"|\|-\n.*))?$/s);
    const text = value?.startsWith("|") ? value.split("\n    ").slice(1).join("\n") : unquoted(value ?? "");
    const name = unquoted(key);
    if (!indent) headings[name] = text;
    else draft[name.includes(" ") ? name.replace(/^\S+/, "working") : `step ${name}`] = text;
  }
  const fields = new Map(answers.map((field) => [draftName(field), field]));
  const takes = (field, text) => !field.options || [...field.options].some(({ value }) => value === text);
  const ticks = (boxes, text) => !boxes.length || text.split(", ").every((one) => boxes.some(({ value }) => value === one));
  const fits = ([name, text]) => fields.has(name) && takes(fields.get(name), text) && ticks(boxesOf(fields.get(name)), text);
  if (headings.exam !== exam || (headings.variant ?? "") !== variant || !Object.entries(draft).every(fits)) {
    throw new RangeError("another paper");
  }
  return { ...draft, student: headings.student };
}

async function load({ target: picker }) {
  const { question, loaded, refused } = picker.dataset;
  const draft = await picker.files[0]?.text().then(draftFrom).catch(() => null);
  picker.value = "";
  if (draft === null) byId("status").textContent = refused;
  if (!draft || (answers.some(isFilled) && !confirm(question))) return;
  fill(draft);
  keepDraft();
  byId("status").textContent = loaded;
}

function clearAnswers() {
  if (!confirm(byId("clear").dataset.question)) return;
  for (const field of editable) field.value = "";
  noteChange();
}

document.addEventListener("input", noteChange);
byId("save").addEventListener("click", save);
byId("load").addEventListener("change", load);
byId("clear").addEventListener("click", clearAnswers);
// A second tab with the same paper must not overwrite this one's answers with older ones.
addEventListener("storage", (event) => event.key === draftKey && restoreDraft());
addEventListener("beforeunload", (event) => wouldLoseAnswers && event.preventDefault());
restoreDraft();

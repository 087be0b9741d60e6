// Conveniences only: every page works without this file.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

for (const element of all(".needs-script")) element.hidden = false;

// A link to a step or a rule opens it and moves the focus there.
function openTarget() {
  const target = document.querySelector(":target");
  if (!target) return;
  target.hidden = false;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (target.matches("details")) {
    target.querySelector("summary").focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }
}
addEventListener("hashchange", openTarget);
addEventListener("load", openTarget);
addEventListener("click", (event) => {
  if (event.target.closest("a")?.hash === location.hash && location.hash) openTarget();
});

for (const box of all("[data-filter]")) {
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const item of all(box.dataset.filter, box.closest(".trace, main"))) {
      const text = `${item.id} ${item.firstElementChild.textContent}`.toLowerCase();
      item.hidden = !words.every((word) => text.includes(word));
      if (box.value && !item.hidden) item.closest(".fold")?.setAttribute("open", "");
    }
  });
}

for (const button of all("[data-toggle]")) {
  button.addEventListener("click", () => {
    const open = button.textContent === "Open all";
    for (const item of all(button.dataset.toggle, button.closest(".trace, main"))) item.open = open;
    button.textContent = open ? "Close all" : "Open all";
  });
}

for (const link of all("[data-line]")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const editor = document.getElementById("text");
    const lines = editor.value.split("\n");
    const index = Math.min(Number(link.dataset.line), lines.length) - 1;
    const start = lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
    editor.closest("details").open = true;
    editor.focus();
    editor.setSelectionRange(start, start + lines[index].length);
    editor.scrollTop = (editor.scrollHeight * (index - 3)) / lines.length;
  });
}

addEventListener("submit", (event) => {
  const form = event.target;
  if (form.ariaBusy === "true" || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    event.preventDefault();
  } else if (event.submitter?.dataset.busy) {
    const button = event.submitter;
    const words = button.textContent;
    form.ariaBusy = "true";
    button.textContent = button.dataset.busy;
    addEventListener("pageshow", () => ([form.ariaBusy, button.textContent] = ["false", words]), { once: true });
  }
});

// Ticks and comment outlast a look at another location. They belong to one user, submission and result.
for (const form of all("[data-draft]")) {
  const ticks = all("[name=conditions]", form);
  const draft = JSON.parse(sessionStorage.getItem(form.dataset.draft));
  if (draft) {
    for (const tick of ticks) tick.checked = draft.ticked.includes(tick.value);
    form.elements.comment.value = draft.comment;
  }
  const remember = () => {
    const ticked = ticks.filter((tick) => tick.checked).map((tick) => tick.value);
    sessionStorage.setItem(form.dataset.draft, JSON.stringify({ ticked, comment: form.elements.comment.value }));
    if (ticks.length) form.elements.progress.value = `${ticked.length} of ${ticks.length} ticked`;
  };
  form.addEventListener("input", remember);
  remember();
}

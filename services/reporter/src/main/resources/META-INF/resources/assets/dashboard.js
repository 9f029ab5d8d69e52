// What htmx's attributes cannot say: quiet live updates, errors in place, dropped files and local times.
"use strict";

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
  includeIndicatorStyles: false,
  defaultSettleDelay: 0,
});

const trouble = document.getElementById("trouble");
const localTime = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const isLive = (element) => element.hasAttribute("data-live");
let lastResponse = "";
let pointerDown = false;
let scrolled = new Map();

function showLocalTimes() {
  for (const time of document.querySelectorAll("time[datetime]")) {
    time.textContent = localTime.format(new Date(time.dateTime));
  }
}

// A form shows what went wrong beside itself; anything else shows it at the top of the page.
function complain(source, message) {
  const place = source.querySelector("#submitted");
  if (place) {
    const notice = Object.assign(document.createElement("p"), { className: "notice bad", textContent: message });
    place.replaceChildren(notice);
  } else {
    trouble.textContent = message;
    trouble.hidden = false;
  }
}

document.addEventListener("htmx:responseError", ({ detail }) => {
  const page = new DOMParser().parseFromString(detail.xhr.responseText, "text/html");
  complain(detail.elt, page.getElementById("problem")?.textContent ?? `The server answered ${detail.xhr.status}.`);
});

document.addEventListener("htmx:sendError", ({ detail }) => {
  complain(detail.elt, isLive(detail.elt) ? "The server does not answer. Trying again." : "The server does not answer.");
});

document.addEventListener("htmx:beforeRequest", (event) => {
  if (isLive(event.detail.elt) && document.hidden) {
    event.preventDefault();
  }
});

// A live part is replaced only when it has changed, and never under a click or a selection.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.isError || !isLive(detail.requestConfig.elt)) {
    lastResponse = "";
    return;
  }
  trouble.hidden = true;
  const selection = getSelection();
  const selecting = !selection.isCollapsed && detail.target.contains(selection.anchorNode);
  if (detail.serverResponse === lastResponse || pointerDown || selecting) {
    detail.shouldSwap = false;
    return;
  }
  lastResponse = detail.serverResponse;
  scrolled = new Map([...detail.target.querySelectorAll(".scroll[id]")].map((box) => [box.id, box.scrollLeft]));
});

document.addEventListener("htmx:afterSwap", () => {
  showLocalTimes();
  scrolled.forEach((left, id) => document.getElementById(id)?.scrollTo({ left }));
  scrolled.clear();
});

for (const name of ["pointerdown", "pointerup", "pointercancel", "contextmenu"]) {
  document.addEventListener(name, () => (pointerDown = name === "pointerdown"));
}

// A file may be dropped anywhere on the page. It and an example exclude each other.
const drop = document.querySelector(".drop");
if (drop) {
  const files = drop.querySelector("input");
  const example = files.form.elements.example;
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      drop.classList.add("over");
    }
  });
  document.addEventListener("dragleave", () => drop.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      drop.classList.remove("over");
      files.files = event.dataTransfer.files;
      files.dispatchEvent(new Event("change"));
      files.form.querySelector("button.primary").focus();
    }
  });
  files.addEventListener("change", () => example && (example.value = ""));
  example?.addEventListener("change", () => (files.value = ""));
}

showLocalTimes();

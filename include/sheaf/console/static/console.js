// Every page works without this. It adds Airflow's theme and navigation, and the keys.
"use strict";

const root = document.documentElement;
const framed = window.frameElement !== null;

function followTheme() {
  const dark = framed ? parent.document.documentElement.classList.contains("dark") : null;
  const chosen = framed ? (dark ? "dark" : "light") : localStorage.getItem("theme");
  root.dataset.theme = chosen ?? "system";
}

function toast(text) {
  const place = document.getElementById("toast");
  place.textContent = text;
  setTimeout(() => (place.textContent = ""), 6000);
}

// A plain link would open Airflow inside its own frame.
function showInAirflow(path) {
  if (!framed) return location.assign(path);
  parent.history.pushState(null, "", path);
  parent.dispatchEvent(new PopStateEvent("popstate"));
}

async function latestLog({ dag, task }) {
  const path = `dags/${encodeURIComponent(dag)}`;
  const answer = await fetch(`${root.dataset.airflow}api/v2/${path}/dagRuns?order_by=-id&limit=1`).catch(() => null);
  const run = answer?.ok && (await answer.json()).dag_runs[0];
  return run && `${root.dataset.airflow}${path}/runs/${encodeURIComponent(run.dag_run_id)}/tasks/${task}`;
}

// Airflow's frame may open no tab, and few sites let themselves be framed.
function offer(address) {
  const copied = navigator.clipboard?.writeText(address) ?? Promise.reject();
  copied.then(
    () => toast("The address is copied. Airflow's frame cannot open another site."),
    () => toast("Airflow's frame cannot open another site. Use the link's context menu."),
  );
}

async function follow(event) {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if ("dag" in link.dataset) {
    event.preventDefault();
    showInAirflow((link.dataset.task && (await latestLog(link.dataset))) || link.pathname);
  } else if (framed && link.relList.contains("external")) {
    event.preventDefault();
    offer(link.href);
  }
}

function press(event) {
  const typing = event.target.closest("input, textarea, select");
  if (typing && event.key === "Escape") typing.blur();
  if (typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  document.querySelector(`[aria-keyshortcuts="${CSS.escape(event.key.toLowerCase())}"]`)?.click();
}

// A second key or click must not decide again before the first has been answered.
let sent = false;
function sendOnce(event) {
  if (sent) event.preventDefault();
  sent = true;
}

function arrive() {
  sent = false;
  if (framed && document.querySelector("[aria-keyshortcuts]")) window.focus();
  document.querySelector(":target")?.closest("details")?.setAttribute("open", "");
}

followTheme();
root.classList.toggle("framed", framed);
if (framed) {
  const watcher = new MutationObserver(followTheme);
  watcher.observe(parent.document.documentElement, { attributeFilter: ["class"] });
  addEventListener("pagehide", () => watcher.disconnect());
}
addEventListener("click", follow);
addEventListener("keydown", press);
addEventListener("submit", sendOnce);
addEventListener("pageshow", arrive);
addEventListener("hashchange", arrive);

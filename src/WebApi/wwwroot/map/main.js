/** @import {Place, View} from "./types.js" */
import { setUpAccount } from "./account.js";
import { user } from "./api.js";
import { notify } from "./banner.js";
import { data, loadAlerts, loadOverview, loadStates } from "./data.js";
import { el, fill, find } from "./dom.js";
import { Layers } from "./layers.js";
import { drawLists } from "./lists.js";
import { setUpSearch } from "./search.js";
import { SituationPanel } from "./situation.js";
import { follow } from "./stream.js";
import { age, hoursOf, moment, span } from "./words.js";

/** Long enough for a burst of changes to pass, and for every instance to have seen the first. */
const SETTLE_MS = 250;

/** Warnings expire and data falls overdue without any event. */
const REFRESH_MS = 30_000;

if ("L" in globalThis && "topojson" in globalThis) {
  start();
} else {
  notify("libraries", "This build lacks Leaflet and topojson-client, so there is no map. Install npm and build again. The API works without them: see /swagger.");
  find("main", HTMLElement).hidden = true;
}

function start() {
  const [viewChoice, leadChoice, live] = [find("#view", HTMLSelectElement), find("#lead", HTMLSelectElement), find("#live", HTMLElement)];
  const layers = new Layers((place) => panel.show(place));
  const panel = new SituationPanel((place) => layers.mark(place));

  /** @type {View | undefined} */
  let view;
  let isLive = false;
  let lastLiveAt = "";

  const goTo = (/** @type {GeoJSON.GeoJsonObject[]} */ shapes, /** @type {Place | undefined} */ place) => {
    layers.show(shapes);
    return place && panel.show(place);
  };

  const draw = () => {
    const horizon = Number(leadChoice.value || Infinity);
    layers.drawForecasts(view?.country ?? "", horizon);
    layers.drawAlerts();
    layers.drawStates();
    drawLists(horizon, goTo);
  };

  const refresher = (/** @type {string} */ what, /** @type {() => Promise<void>} */ load) => coalesced(async () => {
    try {
      await load();
      draw();
      await panel.refresh();
      notify(what, "");
    } catch (error) {
      notify(what, isLive ? `The ${what} could not be loaded, so what is shown may be out of date. ${error instanceof Error ? error.message : ""}` : "");
    }
  });

  const refreshForecasts = refresher("forecasts", async () => {
    if (!view) {
      await loadOverview("");
      view = chooseView(viewChoice);
      layers.showBox(view?.bbox ?? [-170, -60, 170, 75]);
    }
    const sets = await loadOverview(view?.country ?? "");
    if (data.overview) {
      layers.addBaseMap(data.overview);
    }
    sets.forEach((outlines) => layers.addLand(outlines));
    offerLeadTimes(leadChoice);
    const overdue = data.overview?.freshness.filter((item) => item.overdue) ?? [];
    notify("overdue", overdue.length > 0 ? `Overdue, so warnings may be missing: ${overdue.map(age).join("; ")}.` : "");
  });
  const [refreshStates, refreshAlerts] = [refresher("flood states", loadStates), refresher("official warnings", loadAlerts)];
  const refreshAll = () => [refreshForecasts, refreshStates, refreshAlerts].forEach((refresh) => refresh());

  viewChoice.onchange = () => {
    const next = views().find((candidate) => candidate.code === viewChoice.value);
    history.replaceState(null, "", `?view=${encodeURIComponent(viewChoice.value)}`);
    return next && next.country === view?.country ? layers.showBox(next.bbox) : location.reload();
  };
  leadChoice.onchange = draw;
  find("#legend", HTMLDetailsElement).open = innerWidth >= 1100;
  setUpAccount();
  setUpSearch((area) => goTo([data.outlines.get(area) ?? []].flat(), { area }));
  setInterval(refreshAll, REFRESH_MS);
  draw();

  follow(
    (kind, change) => (kind === "state" ? refreshStates() : kind === "alert" ? change.origin === "official" && refreshAlerts() : kind === "reset" ? refreshAll() : refreshForecasts()),
    (connected) => {
      lastLiveAt = isLive ? ` since ${moment(new Date().toISOString())}` : lastLiveAt;
      isLive = connected;
      [live.textContent, live.className] = isLive ? ["Live", "on"] : ["Offline", ""];
      notify("connection", isLive ? "" : `No connection${lastLiveAt}. What is shown may be out of date. Trying again.`);
      refreshAll();
    });
}

const views = () => data.overview?.countries.flatMap((country) => [country, ...(data.overview?.regions.filter((region) => region.country === country.code) ?? [])]) ?? [];

/**
 * The one in the address, else the user's own country, else the first.
 * @param {HTMLSelectElement} choice
 */
function chooseView(choice) {
  const [all, asked] = [views(), new URLSearchParams(location.search).get("view")];
  const view = all.find((candidate) => candidate.code === asked) ?? all.find((candidate) => user?.countryCodesISO3.includes(candidate.code)) ?? all.at(0);
  fill(choice, all.map((option) => el("option", { value: option.code, selected: option === view }, option.code === option.country ? option.name : `– ${option.name}`)));
  choice.hidden = !view;
  return view;
}

/** @param {HTMLSelectElement} choice */
function offerLeadTimes(choice) {
  const leadTimes = data.overview?.forecasts.flatMap((forecast) => [...forecast.events.flatMap((event) => [event.leadTime, event.triggerLeadTime ?? event.leadTime]), ...forecast.rasters]) ?? [];
  const byHours = new Map(leadTimes.toReversed().map((leadTime) => [hoursOf(leadTime), leadTime]));
  const chosen = choice.value;
  const options = [...byHours].sort(([a], [b]) => a - b)
    .map(([hours, leadTime]) => el("option", { value: `${hours}`, selected: `${hours}` === chosen }, hours === 0 ? "Now" : `Within ${span(leadTime)}`));
  fill(choice, [el("option", { value: "" }, "Any"), ...options]);
}

/**
 * Runs the work soon, never twice at once, and once more if it was asked for meanwhile.
 * @param {() => Promise<void>} work
 */
function coalesced(work) {
  let [isWanted, isBusy] = [false, false];
  return async () => {
    isWanted = true;
    while (isWanted && !isBusy) {
      isBusy = true;
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      isWanted = false;
      await work();
      isBusy = false;
    }
  };
}

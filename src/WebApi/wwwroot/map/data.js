/** @import {AlertFeature, Outline, Overview, State} from "./types.js" */
import { get } from "./api.js";

/** What the page knows. Null means not loaded, which must never be shown as "none". */
export const data = {
  /** @type {?Overview} */
  overview: null,
  /** @type {?State[]} */
  states: null,
  /** @type {?AlertFeature[]} */
  alerts: null,
  /** @type {Map<string, Outline>} By area id. */
  outlines: new Map(),
};

const loadedSets = new Set();

/**
 * Also loads the outlines of the country's forecast levels and regions.
 * @param {string} country
 * @returns {Promise<Outline[][]>} The sets of outlines that were new.
 */
export async function loadOverview(country) {
  /** @type {Overview} */
  const overview = await get(`v1/map?country=${encodeURIComponent(country)}`);
  const regions = overview.regions.filter((region) => region.country === country);
  const levels = [...new Set(overview.forecasts.map((forecast) => forecast.adminLevel))].sort();
  const queries = country === "" ? [] : [
    ...(levels.length > 0 ? levels.map((level) => `${country}&level=${level}`) : [regions.length > 0 ? `${country}&level=1` : country]),
    ...regions.map((region) => encodeURIComponent(region.code)),
  ].filter((query) => !loadedSets.has(query));
  const sets = await Promise.all(queries.map((query) => loadOutlines(`admin=${query}`)));
  queries.forEach((query) => loadedSets.add(query));
  data.overview = overview;
  return sets;
}

export async function loadStates() {
  /** @type {{result: State[]}} */
  const { result } = await get("floods/states");
  if (result.some((row) => !data.outlines.has(row.area_id))) {
    await loadOutlines("minimum_state=1");
  }
  data.states = result;
}

export async function loadAlerts() {
  const alerts = [];
  for (let cursor = /** @type {?string} */ (""); cursor !== null;) {
    /** @type {{features: AlertFeature[], nextCursor: ?string}} */
    const page = await get(`v1/alerts?origin=official&format=geojson&limit=1000&lang=${encodeURIComponent(navigator.language)}${cursor && `&cursor=${cursor}`}`);
    alerts.push(...page.features);
    cursor = page.nextCursor;
  }
  data.alerts = alerts;
}

/** @param {string} query */
async function loadOutlines(query) {
  /** @type {{result: Parameters<typeof topojson.feature>[0]}} */
  const { result } = await get(`floods?${query}`);
  const { features } = /** @type {{features: Outline[]}} */ (/** @type {unknown} */ (topojson.feature(result, result.objects.output)));
  features.filter((outline) => !data.outlines.has(outline.properties.area_id)).forEach((outline) => data.outlines.set(outline.properties.area_id, outline));
  return features;
}

/** @import {Child} from "./dom.js" */
/** @import {Place} from "./types.js" */
import { data } from "./data.js";
import { el, fill, find } from "./dom.js";
import { DEPTHS, SEVERITIES, describeAlert, describeEvent, hoursOf, moment, nameOf, title } from "./words.js";

const LONGEST_LIST = 200;

/**
 * Everything on the map as text, which is also how a keyboard reaches it.
 * @param {number} horizon In hours.
 * @param {(shapes: GeoJSON.GeoJsonObject[], place?: Place) => void} goTo
 */
export function drawLists(horizon, goTo) {
  const { overview, alerts, states, outlines } = data;
  const events = overview?.forecasts.flatMap((forecast) => forecast.events)
    .sort((a, b) => Number(b.level === "trigger") - Number(a.level === "trigger") || hoursOf(a.leadTime) - hoursOf(b.leadTime));
  const soon = events?.filter((event) => hoursOf(event.leadTime) <= horizon);
  const later = (events?.length ?? 0) - (soon?.length ?? 0);
  const areaRow = (/** @type {string} */ id, /** @type {string[]} */ areaIds, /** @type {Child[]} */ content) =>
    row(id, content, () => goTo(areaIds.flatMap((areaId) => outlines.get(areaId) ?? []), areaIds.length > 0 ? { area: areaIds[0] } : undefined));

  fill(find("#lists", HTMLElement), [
    ...list("Forecast events", soon, later > 0 ? "None this soon." : overview?.forecasts.length ? "None forecast." : "No forecast is shown for this country.",
      (event) => areaRow(`event-${event.id}`, event.areas.map((area) => `${area.areaId}`), describeEvent(event))),
    later > 0 && note(`${later} more at a longer lead time.`),
    Boolean(overview?.privateForecasts) && note("Some forecasts are not public. Log in as a user of this country to see them."),
    ...list("Official warnings", alerts?.toSorted((a, b) => SEVERITIES.indexOf(b.properties.severity) - SEVERITIES.indexOf(a.properties.severity)), "None received.",
      (alert, index) => row(`alert-${index}`, describeAlert(alert.properties), () => goTo(alert.geometry ? [alert.geometry] : []))),
    ...list("Flooded now", states?.toSorted((a, b) => b.state - a.state), "None reported.", ({ area_id: id, state, last_updated: at }) => {
      const outline = outlines.get(id);
      return areaRow(`flood-${id}`, [id], [title(outline ? nameOf(outline) : id, "observed", DEPTHS[state]), el("small", {}, `Reported ${moment(at)}`)]);
    }),
  ]);
}

/** @param {string} text */
const note = (text) => el("p", { className: "quiet" }, text);

/**
 * @param {string} id
 * @param {Child[]} content
 * @param {() => void} onclick
 */
const row = (id, content, onclick) => el("li", {}, el("button", { id, className: "row", type: "button", onclick }, ...content));

/**
 * @template T
 * @param {string} heading
 * @param {T[] | undefined} items
 * @param {string} none
 * @param {(item: T, index: number) => Node} draw
 * @returns {Child[]}
 */
function list(heading, items, none, draw) {
  return [
    el("h2", {}, items?.length ? `${heading} (${items.length})` : heading),
    items?.length ? el("ul", {}, ...items.slice(0, LONGEST_LIST).map(draw)) : note(items ? none : "Not loaded yet."),
    items && items.length > LONGEST_LIST && note(`${items.length - LONGEST_LIST} more are on the map.`),
  ];
}

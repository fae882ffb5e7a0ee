/** @import {Alert, ForecastEvent, Freshness, Outline} from "./types.js" */
import { el } from "./dom.js";

/** By state; a dry area has none. */
export const DEPTHS = ["Dry", "Depth unknown", "10 to 70 cm", "71 to 150 cm", "Over 150 cm"];

export const SEVERITIES = ["Unknown", "Minor", "Moderate", "Severe", "Extreme"];

/** @type {Record<string, string>} */
const LEVELS = { trigger: "Trigger", warning: "Warning", "warning-medium": "Medium warning", "warning-low": "Low warning" };

/** @type {Record<string, number>} */
const HOURS = { hour: 1, day: 24, month: 720 };

const MOMENT = new Intl.DateTimeFormat("en-GB", { weekday: "short", day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", timeZoneName: "short" });
const DAY = new Intl.DateTimeFormat("en-GB", { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });

/** @param {string} time */
export const moment = (time) => MOMENT.format(new Date(time));

/** @param {string} leadTime */
export const hoursOf = (leadTime) => parseInt(leadTime) * HOURS[leadTime.split("-")[1]];

/** @param {string} leadTime */
export const span = (leadTime) => leadTime.replace("-", " ") + (parseInt(leadTime) === 1 ? "" : "s");

/** @param {Outline} outline */
export const nameOf = ({ properties }) => [properties.area_name ?? properties.geom_id, properties.parent_name].filter(Boolean).join(", ");

/** @param {Freshness} item */
export const age = (item) => `${item.source}${item.kind === "forecast" ? " forecast" : ""} (${item.lastSuccess ? `last data ${moment(item.lastSuccess)}` : "no data yet"})`;

/**
 * @param {string} name
 * @param {string} kind
 * @param {string} badge
 */
export const title = (name, kind, badge) => el("span", { className: "title" }, el("b", {}, name), el("span", { className: `badge ${kind}` }, badge));

/**
 * @param {string} leadTime
 * @param {string} onset
 */
function when(leadTime, onset) {
  return parseInt(leadTime) === 0 ? "now" : leadTime.endsWith("hour") ? moment(onset) : DAY.format(new Date(onset));
}

/** @param {ForecastEvent} event */
export function describeEvent(event) {
  const trigger = event.triggerLeadTime && event.triggerOnset && event.triggerLeadTime !== event.leadTime ? `, trigger ${when(event.triggerLeadTime, event.triggerOnset)}` : "";
  return [
    title(event.label, event.level === "trigger" ? "trigger" : "warning", LEVELS[event.level]),
    el("small", {}, `From ${when(event.leadTime, event.onset)}${trigger}`),
    el("small", {}, `${event.hazard} · ${event.areas.length} ${event.areas.length === 1 ? "area" : "areas"} · ${event.exposureIndicator.replaceAll("_", " ")} ${event.exposure}`),
  ];
}

/** @param {Alert} alert */
export const describeAlert = (alert) => [
  title(alert.status === "Actual" ? alert.event : `${alert.event} (${alert.status.toLowerCase()})`, "official", alert.severity),
  el("small", {}, [alert.areaDescription?.slice(0, 160), alert.expires && `until ${moment(alert.expires)}`].filter(Boolean).join(", ")),
  el("small", {}, alert.attribution),
];

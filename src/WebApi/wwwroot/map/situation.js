/** @import {Child} from "./dom.js" */
/** @import {Area, ForecastEvent, Place, Situation, Weather} from "./types.js" */
import { get, request, user } from "./api.js";
import { data } from "./data.js";
import { el, fill, find } from "./dom.js";
import { DEPTHS, age, describeAlert, describeEvent, moment, title } from "./words.js";

const MOST_OBSERVED = 8;
const WEATHER_STEPS = 4;

/** What is known of the chosen place, and what an operator can do about it. */
export class SituationPanel {
  #element = find("#situation", HTMLElement);
  #fault = el("p", { className: "fault", role: "alert" });
  #asked = 0;

  /** @type {?Place} */
  #place = null;

  /** @param {(place: ?Place) => void} onChoose */
  constructor(onChoose) {
    this.onChoose = onChoose;
    this.#element.addEventListener("keydown", (event) => event.key === "Escape" && this.show(null));
  }

  /** @param {?Place} place */
  async show(place) {
    this.#place = place;
    this.#fault.textContent = "";
    this.#element.hidden = !place;
    this.onChoose(place);
    fill(this.#element, [el("p", {}, "Loading"), this.#fault]);
    await this.refresh().catch((error) => (this.#fault.textContent = `The situation could not be loaded: ${error.message}`));
    (place ? this.#element : find("#map", HTMLElement)).focus();
  }

  async refresh() {
    const mine = ++this.#asked;
    /** @type {?Situation} */
    const situation = this.#place && await get(`v1/situation?${new URLSearchParams({ ...this.#place, lang: navigator.language })}`);
    if (situation && mine === this.#asked) {
      fill(this.#element, this.#describe(situation));
    }
  }

  /**
   * @param {Situation} situation
   * @returns {Child[]}
   */
  #describe({ areas, observed, forecasts, alerts, weather, freshness }) {
    const area = areas.at(-1);
    return [
      el("div", { className: "title" },
        el("h2", {}, area ? label(area) : "Outside every area"),
        el("button", { id: "close", type: "button", onclick: () => this.show(null) }, "Close")),
      el("p", { className: "quiet" }, ...areas.slice(0, -1).flatMap((outer, index) => [
        index > 0 ? " › " : "In ", el("a", { id: `in-${outer.id}`, href: "#", onclick: (event) => (event.preventDefault(), this.show({ area: `${outer.id}` })) }, label(outer)),
      ])),
      this.#fault,
      ...section("Observed", "No flooding reported.", observed.slice(0, MOST_OBSERVED).map((item) => [title(label(item), "observed", DEPTHS[item.state]), el("small", {}, `Reported ${moment(item.reportedAt)}`)])),
      observed.length > MOST_OBSERVED && el("p", { className: "quiet" }, `And ${observed.length - MOST_OBSERVED} more flooded areas.`),
      area && may(area.countryCodeISO3, "operator", "local-admin") && this.#stateButtons(area, observed.find((item) => item.areaId === area.id)?.state ?? 0),
      ...section("Forecast", freshness.some((item) => item.kind === "forecast") ? "No event forecast here." : "No forecast is shown for this place.",
        forecasts.map((event) => [...describeEvent(event), ...this.#actions(event)])),
      ...section("Official warnings", "None received for this place.",
        alerts.filter((alert) => alert.origin === "official").map((alert) => [...describeAlert(alert), el("p", {}, [alert.description, alert.instruction].filter(Boolean).join(" "))])),
      ...(weather ? section("Weather", "", [steps(weather)]) : []),
      ...section("Data", "No forecast or source covers this place.",
        freshness.filter((item) => item.kind !== "observed").map((item) => [el("small", { className: item.overdue ? "fault" : "" }, `${item.overdue ? "Overdue" : "On time"}: ${age(item)}`)])),
    ];
  }

  /**
   * @param {Area} area
   * @param {number} current
   */
  #stateButtons(area, current) {
    return el("fieldset", {}, el("legend", { className: "quiet" }, `Set the state of ${label(area)}`), ...DEPTHS.map((depth, state) => el("button", {
      id: `set-${state}`,
      type: "button",
      ariaPressed: `${state === current}`,
      onclick: () => this.#save(`floods/${area.id}`, state === 0 ? { method: "DELETE" } : { method: "PUT", body: { state } }),
    }, depth)));
  }

  /** @param {ForecastEvent} event */
  #actions(event) {
    const known = data.overview?.forecasts.flatMap((forecast) => forecast.events).find((other) => other.id === event.id);
    const area = event.areas.length === 1 ? known?.areas.find((other) => other.areaId === event.areas[0].areaId) : undefined;
    const about = { countryCodeISO3: event.country, disasterType: event.hazard, eventName: event.eventName, placeCode: area?.placeCode };
    return (area?.actions ?? []).map(({ action, label: text, checked }) => {
      const box = el("input", { id: `action-${event.id}-${action}`, type: "checkbox", defaultChecked: checked, disabled: !may(event.country, "operator") });
      box.onchange = () => this.#save("api/eap-actions/check", { method: "POST", body: { ...about, action, status: box.checked } });
      return el("label", {}, box, text);
    });
  }

  /**
   * The stream brings what was saved. What was not is put back, and says so.
   * @param {string} path
   * @param {{method: string, body?: object}} change
   */
  async #save(path, change) {
    this.#fault.textContent = "";
    await request(path, change).catch((error) => {
      this.#fault.textContent = `Not saved: ${error.message}`;
      this.#element.querySelectorAll("input").forEach((box) => (box.checked = box.defaultChecked));
    });
  }
}

/** @param {{name: ?string, placeCode: string}} area */
const label = (area) => area.name ?? area.placeCode;

/**
 * @param {string} country
 * @param {string[]} roles
 */
const may = (country, ...roles) => user !== null && (user.userRole === "admin" || (roles.includes(user.userRole) && user.countryCodesISO3.includes(country)));

/**
 * @param {string} heading
 * @param {string} none
 * @param {Child[][]} items
 */
const section = (heading, none, items) =>
  [el("h3", {}, heading), ...(items.length > 0 ? items.map((item) => el("div", { className: "item" }, ...item)) : [el("p", { className: "quiet" }, none)])];

/** @param {Weather} weather */
const steps = (weather) => [
  ...weather.steps.filter((step) => Date.parse(step.time) > Date.now() - 3 * 3600_000).slice(0, WEATHER_STEPS)
    .map((step) => el("p", {}, `${moment(step.time)}: ${step.weatherEnglish ?? ""}, ${step.temperature ?? "?"} °C, ${step.precipitation ?? "?"} mm`)),
  el("small", {}, weather.attribution),
];

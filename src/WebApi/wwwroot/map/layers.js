/** @import {Forecast, Outline, Overview, Place, Station, Track} from "./types.js" */
import { request } from "./api.js";
import { data } from "./data.js";
import { el, find } from "./dom.js";
import { hoursOf, moment } from "./words.js";

/** From the bottom up. */
const PANES = ["land", "forecast", "official", "extent", "observed", "tracks", "stations", "chosen"];

/** @type {Record<string, string>} By alert class. */
const STATION_MARKS = { max: "▲", med: "◆", min: "◆", no: "●" };

/** The map and what is drawn on it. Leaflet reads a string as HTML, so it is only ever given elements. */
export class Layers {
  #map = L.map("map", { zoomSnap: 0.1, maxZoom: 19 }).fitWorld();
  #land = L.canvas({ pane: "land" });
  #isOverBaseMap = false;

  /** @type {Map<string, Map<string, L.Layer>>} By pane, then by all that decides how it looks. */
  #drawn = new Map();

  /** @param {(place: Place) => void} onPick */
  constructor(onPick) {
    PANES.forEach((name, index) => (this.#map.createPane(name).style.zIndex = `${410 + index}`));
    this.#map.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false, position: "bottomright" }).addTo(this.#map);
    const pick = (/** @type {L.LatLng} */ at) => onPick({ lat: Math.max(-90, Math.min(90, at.lat)).toFixed(6), lon: at.wrap().lng.toFixed(6) });
    this.#map.on("click", (event) => pick(event.latlng));
    this.#map.on("keydown", ({ originalEvent }) => originalEvent.key === "Enter" && originalEvent.target === this.#map.getContainer() && pick(this.#map.getCenter()));
    new ResizeObserver(() => this.#map.invalidateSize()).observe(this.#map.getContainer());
    find("#legend", HTMLElement).addEventListener("change", ({ target }) => {
      const box = /** @type {HTMLInputElement} */ (target);
      this.#map.getPane(box.name)?.toggleAttribute("hidden", !box.checked);
    });
  }

  /** @param {Overview} overview */
  addBaseMap({ tileUrl, tileAttribution }) {
    if (tileUrl && !this.#isOverBaseMap) {
      this.#isOverBaseMap = true;
      L.tileLayer(tileUrl, { maxZoom: 19, attribution: new XMLSerializer().serializeToString(new Text(tileAttribution ?? "")) }).addTo(this.#map);
    }
  }

  /** @param {Outline[]} outlines */
  addLand(outlines) {
    const style = { renderer: this.#land, color: "#9aa5ae", weight: outlines.length > 500 ? 0.5 : 1, fillColor: "#fbfaf6", fillOpacity: this.#isOverBaseMap ? 0 : 1 };
    L.geoJSON(outlines, { pane: "land", interactive: false, style }).addTo(this.#map);
  }

  /** @param {number[]} box West, south, east, north. */
  showBox([west, south, east, north]) {
    const legend = find("#legend", HTMLDetailsElement);
    this.#map.fitBounds([[south, west], [north, east]], { paddingTopLeft: [legend.open ? legend.offsetWidth + 20 : 12, 12], paddingBottomRight: [12, 12], animate: false });
  }

  /** @param {GeoJSON.GeoJsonObject[]} shapes */
  show(shapes) {
    const bounds = L.geoJSON(shapes).getBounds();
    if (bounds.isValid()) {
      this.#map.fitBounds(bounds.pad(1), { maxZoom: 15.5 });
    }
  }

  /** @param {?Place} place */
  mark(place) {
    const outline = place && "area" in place ? data.outlines.get(place.area) : undefined;
    this.#draw("chosen", outline ? [shape("chosen", outline.properties.area_id, outline, "chosen")]
      : place && "lat" in place ? [[`${place.lat} ${place.lon}`, () => L.circleMarker([+place.lat, +place.lon], { pane: "chosen", className: "chosen", radius: 8, interactive: false })]]
      : []);
  }

  drawStates() {
    this.#draw("observed", (data.states ?? []).map((row) => shape("observed", row.area_id, data.outlines.get(row.area_id), `state-${row.state}`)));
  }

  drawAlerts() {
    this.#draw("official", (data.alerts ?? []).map((alert, index) => shape("official", `${alert.properties.id} ${index}`, alert.geometry ?? undefined, `official ${alert.properties.severity}`)));
  }

  /**
   * @param {string} country
   * @param {number} horizon In hours: what is forecast to begin later is left out.
   */
  drawForecasts(country, horizon) {
    const forecasts = data.overview?.forecasts ?? [];
    const events = forecasts.flatMap((forecast) => forecast.events).filter((event) => hoursOf(event.leadTime) <= horizon);
    this.#draw("forecast", events.flatMap((event) => event.areas.map((area) => shape(
      "forecast", `${area.areaId}`, data.outlines.get(`${area.areaId}`), area.level === "trigger" && hoursOf(event.triggerLeadTime ?? event.leadTime) <= horizon ? "trigger" : "warning"))));
    this.#draw("stations", forecasts.flatMap((forecast) => forecast.stations).map((station) => [JSON.stringify(station), () => stationMarker(station)]));
    this.#draw("tracks", forecasts.flatMap((forecast) => forecast.tracks).map((track) => [JSON.stringify(track), () => trackLine(track)]));
    this.#draw("extent", forecasts.flatMap((forecast) => extent(country, forecast, horizon)));
  }

  /**
   * Adds what is new and removes what is gone, so that an update does not redraw the rest.
   * @param {string} pane
   * @param {Drawing[]} drawings
   */
  #draw(pane, drawings) {
    const [before, after] = [this.#drawn.get(pane) ?? new Map(), new Map()];
    new Map(drawings).forEach((make, key) => after.set(key, before.get(key) ?? make().addTo(this.#map)));
    before.forEach((layer, key) => after.has(key) || layer.remove());
    this.#drawn.set(pane, after);
  }
}

/** @typedef {[string, () => L.Layer]} Drawing */

/**
 * @param {string} pane
 * @param {string} id
 * @param {GeoJSON.GeoJsonObject | undefined} outline
 * @param {string} className
 * @returns {Drawing}
 */
function shape(pane, id, outline, className) {
  const options = { pane, className, interactive: false };
  return [`${id} ${className} ${!outline}`, () => L.geoJSON(outline, { ...options, style: options, pointToLayer: (_, at) => L.circleMarker(at, options) })];
}

/** @param {Station} station */
function stationMarker({ name, geometry, values }) {
  const known = Object.hasOwn(STATION_MARKS, values?.eapAlertClass ?? "") ? values?.eapAlertClass : null;
  const html = el("span", { className: `station ${known ?? ""}` }, known ? STATION_MARKS[known] : "?");
  const text = `${name}: ${values ? `forecast ${values.forecastLevel ?? "unknown"}, trigger level ${values.triggerLevel ?? "unknown"}` : "no data"}`;
  return L.marker([geometry.coordinates[1], geometry.coordinates[0]], { pane: "stations", title: text, icon: L.divIcon({ html, className: "", iconSize: [20, 20] }) }).bindPopup(el("span", {}, text));
}

/** @param {Track} track */
function trackLine({ eventName, points }) {
  return L.layerGroup([
    L.polyline(points.map((point) => [point.lat, point.lon]), { pane: "tracks", className: "track", interactive: false }),
    ...points.map((point) => L.circleMarker([point.lat, point.lon], { pane: "tracks", className: "track-point", radius: Math.min(10, 2 + point.windSpeed / 30) })
      .bindTooltip(el("span", {}, `${eventName ?? "Storm"}, ${moment(point.at)}: ${point.category}, ${point.windSpeed} km/h`))),
  ]);
}

/**
 * Fetched by script, since an image element cannot send the token that an unpublished forecast needs.
 * @param {string} country
 * @param {Forecast} forecast
 * @param {number} horizon
 * @returns {Drawing[]}
 */
function extent(country, forecast, horizon) {
  const leadTime = forecast.rasters.findLast((candidate) => hoursOf(candidate) <= horizon);
  const path = `v1/rasters/${country}/${forecast.hazard}/${leadTime}`;
  const createTile = (/** @type {L.Coords} */ { x, y, z }, /** @type {L.DoneCallback} */ done) => {
    const tile = el("canvas", { width: 256, height: 256 });
    request(`${path}/${z}/${x}/${y}.png`)
      .then(async (response) => tile.getContext("2d")?.drawImage(await createImageBitmap(await response.blob()), 0, 0))
      .then(() => done(undefined, tile), (error) => done(error, tile));
    return tile;
  };
  return leadTime ? [[`${path} ${forecast.revision}`, () => Object.assign(L.gridLayer({ pane: "extent", opacity: 0.45 }), { createTile })]] : [];
}

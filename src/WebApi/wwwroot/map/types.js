/**
 * What the page reads of the API's answers.
 * @typedef {{code: string, name: string, country: string, bbox: number[]}} View
 * @typedef {{action: string, label: string, checked: boolean}} Action
 * @typedef {{areaId: number, placeCode: string, name: ?string, level: string, actions: Action[]}} EventArea
 * @typedef {{id: string, country: string, hazard: string, eventName: ?string, label: string, level: string, leadTime: string, onset: string,
 *   triggerLeadTime: ?string, triggerOnset: ?string, exposureIndicator: string, exposure: string, areas: EventArea[]}} ForecastEvent
 * @typedef {{name: ?string, geometry: GeoJSON.Point, values: ?Record<string, ?string>}} Station
 * @typedef {{eventName: ?string, points: {lat: number, lon: number, at: string, windSpeed: number, category: string}[]}} Track
 * @typedef {{hazard: string, label: string, adminLevel: number, rasters: string[], revision: number, events: ForecastEvent[], stations: Station[], tracks: Track[]}} Forecast
 * @typedef {{source: string, kind: string, lastSuccess: ?string, overdue: boolean}} Freshness
 * @typedef {{tileUrl: ?string, tileAttribution: ?string, countries: View[], regions: View[], forecasts: Forecast[], privateForecasts: number, freshness: Freshness[]}} Overview
 * @typedef {{id: number, origin: string, status: string, event: string, severity: string, headline: ?string, description: ?string, instruction: ?string,
 *   expires: ?string, areaDescription: ?string, attribution: string}} Alert
 * @typedef {GeoJSON.Feature<?GeoJSON.Geometry, Alert>} AlertFeature
 * @typedef {GeoJSON.Feature<GeoJSON.Geometry, {area_id: string, geom_id: string, area_name: ?string, parent_name: ?string}>} Outline
 * @typedef {{area_id: string, state: number, last_updated: string}} State
 * @typedef {{id: number, placeCode: string, name: ?string, countryCodeISO3: string}} Area
 * @typedef {{steps: {time: string, weatherEnglish: ?string, temperature: ?number, precipitation: ?number}[], attribution: string}} Weather
 * @typedef {{areas: Area[], observed: {areaId: number, name: ?string, placeCode: string, state: number, reportedAt: string}[], forecasts: ForecastEvent[],
 *   alerts: Alert[], weather: ?Weather, freshness: Freshness[]}} Situation
 * @typedef {{token: string, email: string, userRole: string, countryCodesISO3: string[]}} User
 * @typedef {{area: string} | {lat: string, lon: string}} Place
 */
export {};

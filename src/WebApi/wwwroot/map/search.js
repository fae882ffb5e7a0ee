import { data } from "./data.js";
import { el, find } from "./dom.js";
import { nameOf } from "./words.js";

const SUGGESTIONS = 12;

/** @param {(areaId: string) => void} onFound */
export function setUpSearch(onFound) {
  const input = find("#search input", HTMLInputElement);
  const suggest = () => {
    const text = input.value.trim().toLowerCase();
    return [...data.outlines.values()].map((outline) => ({ id: outline.properties.area_id, text: `${nameOf(outline)} (${outline.properties.geom_id})` }))
      .filter((area) => area.text.toLowerCase().includes(text)).slice(0, SUGGESTIONS);
  };
  input.oninput = () => {
    const areas = suggest();
    input.setCustomValidity(areas.length > 0 ? "" : "No area on this map has that name or code.");
    find("#names", HTMLDataListElement).replaceChildren(...areas.map((area) => el("option", { value: area.text })));
    areas.filter((area) => area.text === input.value).forEach((area) => onFound(area.id));
  };
  find("#search", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    suggest().slice(0, 1).forEach((area) => onFound(area.id));
  };
}

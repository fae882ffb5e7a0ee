import { el, find } from "./dom.js";

/** @type {Map<string, HTMLElement>} */
const notices = new Map();

/**
 * Shows, changes or, without a text, removes the notice about one thing. One that is unchanged is not read out again.
 * @param {string} about
 * @param {string} text
 */
export function notify(about, text) {
  const notice = notices.get(about) ?? el("p", { className: about });
  notices.set(about, notice);
  if (!text) {
    notice.remove();
  } else if (!notice.isConnected || notice.textContent !== text) {
    notice.textContent = text;
    find("#banner", HTMLElement).append(notice);
  }
}

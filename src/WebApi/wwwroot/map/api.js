/** @import {User} from "./types.js" */

const KEY = "floodplatform.user";
const PATIENCE_MS = 30_000;

/** @type {?User} */
export const user = JSON.parse(sessionStorage.getItem(KEY) ?? "null");

/**
 * Starts the page afresh, so that nothing stays on it that the new user may not see.
 * @param {?User} next
 */
export function become(next) {
  sessionStorage.setItem(KEY, JSON.stringify(next));
  location.reload();
}

/**
 * @param {string} path
 * @param {{method?: string, body?: object, headers?: Record<string, string>, signal?: AbortSignal}} options
 */
export async function request(path, { method, body, headers, signal = AbortSignal.timeout(PATIENCE_MS) } = {}) {
  const response = await fetch(path, {
    method,
    signal,
    body: body && JSON.stringify(body),
    headers: { ...headers, ...(body && { "Content-Type": "application/json" }), ...(user && { Authorization: `Bearer ${user.token}` }) },
  });
  if (response.status === 401 && user) {
    become(null);
  }
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new Error(refusal.detail ?? refusal.message ?? `The service answered ${response.status}`);
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @returns {Promise<T>}
 */
export async function get(path) {
  return (await request(path)).json();
}

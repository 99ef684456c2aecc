// Calls to the server. The key lives in this tab's session storage and travels only in a header.

import { h } from "../widget/dom.js";

const STORED_KEY = "daogou-console-key";

/** @typedef {Record<string, string | number | boolean | string[] | undefined>} Query */
/** @typedef {{method?: string, query?: Query, json?: unknown, file?: Blob}} Call */

/** Fires `locked` when the key is refused, and `ruled` when a label changes. */
export const events = new EventTarget();

export const hasKey = () => sessionStorage.getItem(STORED_KEY) !== null;

/** @param {string} key */
export const keepKey = (key) => sessionStorage.setItem(STORED_KEY, key);

export function lock() {
  sessionStorage.removeItem(STORED_KEY);
  events.dispatchEvent(new Event("locked"));
}

/**
 * @param {string} path
 * @param {Call} [call]
 * @returns {Promise<any>}
 */
export async function api(path, call) {
  const response = await send(path, call);
  return response.status === 204 ? null : response.json();
}

/**
 * A link could not carry the key, so the file is fetched and then saved.
 * @param {string} path
 * @param {Query} query
 * @param {string} name
 */
export async function download(path, query, name) {
  const address = URL.createObjectURL(await (await send(path, { query })).blob());
  h("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/**
 * @param {string} path
 * @param {Call} [call]
 */
async function send(path, { method = "GET", query = {}, json, file } = {}) {
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) search.append(name, String(value));
  }
  const headers = {
    Authorization: `Bearer ${sessionStorage.getItem(STORED_KEY)}`,
    "Content-Type": file ? "application/octet-stream" : "application/json",
  };
  const body = file ?? JSON.stringify(json);
  const response = await fetch(`console/api/${path}?${search}`, { method, headers, body }).catch(() => {
    throw new Error(
      file ? "上传失败：请检查网络；文件改动过的话，请重新选择。" : "连不上服务器，请稍后重试。",
    );
  });
  if (response.ok) return response;
  if (response.status === 401) {
    lock();
    throw new Error("密钥不正确。");
  }
  // A proxy's error page is not JSON.
  const refusal = await response.json().catch(() => ({}));
  throw new Error(refusal.message ?? `服务器返回了错误（${response.status}）。`);
}

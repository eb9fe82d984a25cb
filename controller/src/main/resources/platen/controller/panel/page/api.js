// The JSON API of docs/panel.md, which is all that this page knows of the printer.
import { byId, element } from './dom.js';

const TOAST_MS = 9000;

export const url = (path) => `api/v1/${path}`;

export const token = {
  get: () => sessionStorage.getItem('token'),
  set: (value) => sessionStorage.setItem('token', value),
};

export async function call(method, path, body) {
  const headers = token.get() ? { Authorization: `Bearer ${token.get()}` } : {};
  const response = await fetch(url(path), { method, headers, body });
  if (!response.ok) {
    const problem = await response.json();
    throw Object.assign(new Error(problem.message), { reason: problem.error });
  }
  return response;
}

export const get = async (path) => (await call('GET', path)).json();

/** Makes an image of an answer. A plain image could not carry the token. */
export async function picture(response, alt) {
  const image = element('img', { alt, src: URL.createObjectURL(await response.blob()) });
  await new Promise((settle) => { image.onload = image.onerror = settle; });
  URL.revokeObjectURL(image.src);
  return image;
}

/** Tells the page that what it shows is out of date. */
export const changed = () => dispatchEvent(new Event('changed'));

let toastTimer;

function toast(message) {
  byId('toast').textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => byId('toast').replaceChildren(), TOAST_MS);
}

/** Does what the operator asked for, and shows why if it fails. */
export async function attempt(action) {
  try {
    await action();
  } catch (problem) {
    toast(problem.reason ? problem.message : `That did not work: ${problem.message}.`);
  }
  changed();
}

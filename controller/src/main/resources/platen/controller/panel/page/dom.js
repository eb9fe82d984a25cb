// Text only ever enters the page as text nodes. The Content-Security-Policy forbids anything else.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const shown = new WeakMap();

/** Rebuilds a node only when its data has changed, so that focus and selection survive a refresh. */
export function fill(node, data, build = (text) => [text]) {
  const signature = JSON.stringify(data);
  if (shown.get(node) !== signature) {
    shown.set(node, signature);
    node.replaceChildren(...build(data));
  }
}

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const capitalised = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

export function size(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

// The script that a shop embeds. It defines `Daogou` at once and loads the widget from beside itself.
(() => {
  const script = document.currentScript;
  if (window.Daogou || !(script instanceof HTMLScriptElement)) return;

  const server = new URL(".", script.src);
  const events = new EventTarget();
  /** @type {Promise<typeof import("./widget/widget.js")>} */
  const module = import(new URL("static/widget/widget.js", server).href);
  const widget = module.then(({ mount }) => mount(server, events));

  /** @type {DaogouApi} */
  const api = {
    open: () => widget.then((chat) => chat.open()),
    close: () => widget.then((chat) => chat.close()),
    restart: () => widget.then((chat) => chat.restart()),
    send: (text) => widget.then((chat) => chat.ask(String(text))),
    setProduct: (id, name) => widget.then((chat) => chat.setProduct(id, name)),
    configure: (options) => widget.then((chat) => chat.configure(options)),
    on(name, listener) {
      const relay = (/** @type {Event} */ event) => listener(/** @type {CustomEvent} */ (event).detail);
      events.addEventListener(name, relay);
      return () => events.removeEventListener(name, relay);
    },
  };
  window.Daogou = api;

  const { product, productName, ...options } = script.dataset;
  api.configure(options);
  api.setProduct(product ?? null, productName);
})();

// For a classic <script>. It makes the global `Pagewright`, whose functions wait for the modules beside this file.
(() => {
  const { origin, pathname } = new URL(document.currentScript.src);
  // jsDelivr serves this file under the package's own address, with no redirect.
  const folder = pathname.endsWith('.js') ? pathname.replace(/[^/]*$/, '') : pathname.replace(/\/?$/, '/dist/browser/');
  const address = new URL(`${folder}index.js`, document.currentScript.src);
  let loaded;

  async function load() {
    try {
      loaded ??= await import(address.href);
      return loaded;
    } catch (cause) {
      const remedy =
        address.protocol === 'file:'
          ? 'A browser loads no module from a file: address, so take the script from a web server.'
          : `Serve the package's whole dist folder${origin === location.origin ? '' : ', and allow this origin by CORS'}.`;
      throw new Error(`Pagewright could not load ${address}. ${remedy}`, { cause });
    }
  }

  const exported = (name) => [name, async (...parameters) => (await load())[name](...parameters)];
  globalThis.Pagewright = {
    ...Object.fromEntries(FUNCTION_NAMES.map(exported)),
    // Stands in for the class in `instanceof`.
    PagewrightError: { [Symbol.hasInstance]: (value) => !!loaded && value instanceof loaded.PagewrightError },
  };
  // A failure is reported by the first call.
  load().catch(() => {});
})();

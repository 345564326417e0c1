// Light or dark. This runs before the page is drawn, so that a stored choice never shows as a flash.
(() => {
  "use strict";
  const KEY = "sieve-atlas-theme";
  const root = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);

  /** @param {(storage: Storage) => void} use */
  function withStorage(use) {
    try {
      use(localStorage);
    } catch {
      // The reader has turned storage off, so a choice lasts for this page only.
    }
  }

  root.classList.add("scripted");
  withStorage((storage) => {
    const chosen = storage.getItem(KEY);
    if (chosen === "light" || chosen === "dark") root.dataset.theme = chosen;
  });

  addEventListener("DOMContentLoaded", () => {
    const toggle = /** @type {HTMLElement} */ (document.getElementById("scheme-toggle"));
    const showState = () => toggle.setAttribute("aria-pressed", String(isDark()));
    toggle.addEventListener("click", () => {
      const chosen = isDark() ? "light" : "dark";
      root.dataset.theme = chosen;
      withStorage((storage) => storage.setItem(KEY, chosen));
      showState();
    });
    systemIsDark.addEventListener("change", showState);
    showState();
  });
})();

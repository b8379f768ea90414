// Runs in the page, and tells when something has been painted.

declare global {
  /** When the test first held, and when that had been painted. */
  var whenShown: (test: () => boolean) => Promise<{ clock: number; painted: number }>;
  var filled: ReturnType<typeof whenShown>;
}

export function watchPage(): void {
  globalThis.whenShown = (test) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test()) return;
        observer.disconnect();
        const clock = Date.now();
        requestAnimationFrame(() => setTimeout(() => resolve({ clock, painted: performance.now() })));
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  globalThis.filled = whenShown(() => document.querySelectorAll('.target tbody tr:first-child').length === 3);
}

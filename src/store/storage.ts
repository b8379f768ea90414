// The browser's storage, which may be full or blocked. What it refuses is kept for as long as the page is open.

export const PREFIX = 'cdc-playground:';

const unsaved = new Map<string, string>();

export function load(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether it will outlast the page. */
export function store(key: string, text: string | undefined): boolean {
  unsaved.delete(key);
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    if (text !== undefined) unsaved.set(key, text);
    return false;
  }
}

export function keysUnder(start: string): string[] {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
  } catch {
    // Blocked, so only the unsaved ones exist.
  }
  return [...keys].filter((key) => key.startsWith(start));
}

export function download(name: string, text: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([text])),
    download: name.replace(/[\\/:*?"<>|\s]+/g, '-'),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

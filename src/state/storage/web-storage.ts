// Where storage is blocked, even naming localStorage throws. What is kept here is a convenience or a second copy.

type Area = 'localStorage' | 'sessionStorage';

export function readItem(area: Area, key: string): string | undefined {
  try {
    return globalThis[area].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the item. False if the browser refused. */
export function writeItem(area: Area, key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export function keysStartingWith(area: Area, prefix: string): string[] {
  try {
    return Object.keys(globalThis[area]).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

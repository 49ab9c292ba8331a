let depth = 0;

/** Runs code that gives focus back to where it was. */
export function givingFocusBack<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** Whether the focus event that is being handled comes from such code, and not from the user. */
export const isFocusGivenBack = (): boolean => depth > 0;

/** Where the bounds cross, as for a box that is larger than its room, `min` wins. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

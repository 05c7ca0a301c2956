export const EVENT_CHANNEL = 'ric:event';

export function requestChannel(name: string): string {
  return `ric:${name}`;
}

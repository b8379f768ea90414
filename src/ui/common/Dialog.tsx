import { later } from './later';

export const Dialog = later(async () => (await import('./Modal')).Modal);

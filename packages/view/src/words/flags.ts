import { SETTINGS, type Setting } from '@infection-percolation/scenario';

/** The settings for which a command has flags. */
export function settingsOf(command: string): Setting[] {
  return SETTINGS.filter(({ flag, commands }) => flag && commands.includes(command));
}

/** Whether a setting's flag is given once for each item of its list. */
export function isRepeatable({ isRepeatable, type }: Setting): boolean {
  return isRepeatable || type.itemsBy === 'flags';
}

/** The items in the text of a flag that lists them by commas. */
export function itemsOf(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

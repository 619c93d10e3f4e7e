import { type Registries, SETTINGS, type Setting } from '@infection-percolation/scenario';
import { type Choice, type ChoiceInput, formatChoice } from '@infection-percolation/settings';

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

/** A setting's value as its flag takes it, with a text for each time that the flag is given. */
export function textsOf(setting: Setting, value: unknown, registries: Registries): string[] {
  if (value === undefined) return [];
  if (isRepeatable(setting))
    return ([value].flat() as ChoiceInput[]).map((one) =>
      typeof one === 'object' ? formatChoice(one as Choice) : String(one),
    );
  return [setting.type.format?.(value, registries) ?? (value === Infinity ? 'inf' : String(value))];
}

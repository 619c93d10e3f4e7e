const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** Hours ahead of UTC. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, aest: 10, aedt: 11 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};

const ZONE = String.raw`(?<zoneName>${Object.keys(ZONES).join('|')})?(?:(?<zone>[+-]\d\d):?(?<zoneMinute>\d\d)?)?`;
const TIME = String.raw`(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?|(?=\s?[ap]\.?m))\s?(?:(?<half>[ap])\.?m\.?)?`;
const CLOCK = String.raw`${TIME} ?${ZONE}(?: \([a-z ]+\))?`;
const THEN_CLOCK = `(?:(?:[t:_]|,? +(?:at )?)${CLOCK})?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`(?<monthName>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const PATTERNS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${THEN_CLOCK}`,
  String.raw`(?<one>\d\d?)(?<mark>[-/.])(?<other>\d\d?)[-/.]${YEAR}${THEN_CLOCK}`,
  CLOCK,
  // Stata's 08may2025, SAS's 08MAY2025:09:30:00, Excel's 8-May-25, and 8th of May 2025.
  String.raw`${DAY}(?:[-/.]|\.? (?:of )?)?${MONTH}(?:[-/]|,? )?${YEAR}${THEN_CLOCK}`,
  `${MONTH}[-/ ]${DAY}(?:[-/]|, ?| )${YEAR}${THEN_CLOCK}`,
  String.raw`(?<year>\d{4})[-/ ]?${MONTH}[-/ ]?${DAY}${THEN_CLOCK}`,
  // C's asctime, and the command date.
  String.raw`${MONTH} +${DAY} ${CLOCK} (?<year>\d{4})`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:[t _-]?(?<hour>\d\d):?(?<minute>\d\d)(?::?(?<second>\d\d(?:\.\d+)?))? ?${ZONE})?`,
].map((pattern) => new RegExp(`^${WEEKDAY}${pattern}$`, 'i'));

/** A date or a clock time, as it was read. */
export interface DateTime {
  readonly kind: 'date' | 'clock';
  /** Since 1970, or since midnight. NaN where there is no such day or time. */
  readonly seconds: number;
  /** For a date with the year last: whether it shows that the day or the month comes first, or could mean either. */
  readonly order?: 'dmy' | 'mdy' | 'either';
  /** Whether it is a date with no time of day. `seconds` is then the start of that day. */
  readonly isDay?: boolean;
  /** The seconds by which its zone is ahead of UTC. */
  readonly ahead: number;
}

/**
 * Reads a date or a clock time, if the text looks like one. With the year last, `order` says what comes first.
 * `20250131` is read as a date, so try a number first where it could be one.
 */
export function parseDateTime(text: string, order: 'dmy' | 'mdy' = 'dmy'): DateTime | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  const { year = '1970', hour = '0', minute = '0', second = '0', half, zone = '+0', zoneMinute = '0' } = parts;
  const { one, other, mark, monthName, zoneName = 'z' } = parts;
  const named = monthName && 1 + MONTHS.findIndex((name) => name.startsWith(monthName.toLowerCase()));
  if (named === 0) return undefined;
  const [day = 1, month = 1] = one
    ? order === 'mdy'
      ? [other, one]
      : [one, other]
    : [parts.day, named ?? parts.month];
  // Two digits are a year from 1969 to 2068, as in POSIX.
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const seconds = Number(second.replace(',', '.'));
  const exists =
    date.getUTCMonth() === Number(month) - 1 && Number(minute) <= 59 && seconds < 61 && !(parts.year && hours > 24);
  const ahead =
    3600 * (ZONES[zoneName.toLowerCase()] + Number(zone)) + (zone.startsWith('-') ? -60 : 60) * Number(zoneMinute);
  return {
    kind: parts.year ? 'date' : 'clock',
    seconds: exists ? date.getTime() / 1000 + 3600 * hours + 60 * Number(minute) + seconds - ahead : Number.NaN,
    order: one ? orderShownBy(Number(one), Number(other), mark) : undefined,
    isDay: parts.hour === undefined,
    ahead,
  };
}

function partsOf(text: string): Record<string, string> | undefined {
  for (const pattern of PATTERNS) {
    const match = pattern.exec(text);
    if (match) return match.groups;
  }
  return undefined;
}

function orderShownBy(one: number, other: number, mark: string): DateTime['order'] {
  if (other > 12) return 'mdy';
  // Nobody who writes dates with points puts the month first.
  if (one > 12 || mark === '.') return 'dmy';
  return one === other ? undefined : 'either';
}

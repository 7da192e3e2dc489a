export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** In milliseconds, as dates are held. */
export const dayLength = 86_400_000;

const months = 'january february march april may june july august september october november december'.split(
  ' ',
);

const clock =
  /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const yearAndMonth = /^(\d{4})-(\d\d)$/;
const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const dayThenName = /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[- /]?)?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)$/i;
const nameThenDay = /^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/i;

/** Two-digit years are read as POSIX reads them: 69 to 99 lie in the 1900s. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

function dayOf(year: string, month: string | number, day: string | number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(fullYear(year), Number(month) - 1, Number(day));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists ? date.getTime() : undefined;
}

function monthOf(name: string): number {
  return months.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function readDay(text: string, order: DateOrder | undefined): number | undefined {
  let parts: RegExpExecArray | null;
  if ((parts = yearFirst.exec(text))) return dayOf(parts[1]!, parts[3]!, parts[4]!);
  if ((parts = yearAndMonth.exec(text))) return dayOf(parts[1]!, parts[2]!, 1);
  if ((parts = nameThenDay.exec(text))) return dayOf(parts[3]!, monthOf(parts[1]!), parts[2]!);
  if ((parts = dayThenName.exec(text))) {
    // "Mar-05" may be a day, a month or a gene.
    if (!parts[1] && parts[3]!.length < 4) return undefined;
    return dayOf(parts[3]!, monthOf(parts[2]!), parts[1] ?? 1);
  }
  if (!(parts = yearLast.exec(text))) return undefined;
  const [, first = '', , second = '', third = ''] = parts;
  if (order === 'ymd') return third.length > 2 ? undefined : dayOf(first, second, third);
  const [dayFirst, monthFirst] = [dayOf(third, second, first), dayOf(third, first, second)];
  if (order) return order === 'dmy' ? dayFirst : monthFirst;
  const twoReadings = dayFirst !== undefined && monthFirst !== undefined && dayFirst !== monthFirst;
  return twoReadings || third.length < 4 ? undefined : (dayFirst ?? monthFirst);
}

function readClock(parts: RegExpExecArray): number | undefined {
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = parts;
  const second = Number(seconds.replace(',', '.'));
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || second >= 61) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return (hour * 60 + Number(minutes) - zone) * 60_000 + Math.round(second * 1000);
}

/**
 * A date in milliseconds since 1970. A time with no zone is taken as UTC.
 * Without `order`, a date that can be read in two ways, such as 03/04/2021, is not read.
 */
export function parseDate(text: string, order?: DateOrder): number | undefined {
  if (text.length > 60) return undefined;
  const trimmed = text.trim();
  const time = trimmed.includes(':') ? clock.exec(trimmed) : null;
  const day = readDay(time ? trimmed.slice(0, time.index) : trimmed, order);
  const since = time ? readClock(time) : 0;
  return day === undefined || since === undefined ? undefined : day + since;
}

/** ISO 8601, without the parts of the time that are zero. */
export function formatDate(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return String(time);
  return date.toISOString().replace(/T00:00:00\.000Z$|\.000Z$|Z$/, '');
}

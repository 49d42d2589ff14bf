/** Whether the text starts with a day that exists. `new Date` would take 30 February as a day in March. */
export function isCalendarDate(text: string): boolean {
  const day = text.slice(0, 10);
  return new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(day) === true;
}

// The stretch of time that the views share, counted from the operator's own midnight.

import { segments } from "./parts.js";

const HOUR = 3600;
const DAY = 24 * HOUR;
const RANGES = {
  today: { days: 1, step: HOUR },
  week: { days: 7, step: DAY },
  month: { days: 30, step: DAY },
  quarter: { days: 90, step: DAY },
};
const NAMES = { today: "今天", week: "7 天", month: "30 天", quarter: "90 天" };

/** @type {keyof typeof RANGES} */
let chosen = "month";

export function range() {
  const { days, step } = RANGES[chosen];
  const since = new Date().setHours(0, 0, 0, 0) / 1000 - (days - 1) * DAY;
  return { since, step, count: (days * DAY) / step };
}

export const isHourly = () => RANGES[chosen].step === HOUR;

/** @param {() => void} changed */
export function rangePicker(changed) {
  return segments("时间范围", NAMES, chosen, (key) => {
    chosen = key;
    changed();
  });
}

// Names for the server's codes, and the spelling of figures and times.

/** @type {Record<string, string>} */
const ACTS = {
  ask: "引导提问",
  recommend: "推荐商品",
  answer: "回答问题",
  compare: "对比",
  no_match: "没有符合的",
  not_stocked: "没有这款",
  clarify: "请顾客说清",
  order: "下单",
  handoff: "转人工",
  chat: "闲聊",
  fallback: "没听懂",
};

/** @type {Record<string, string>} */
const CHANNELS = { websocket: "网页", http: "接口", rasa: "Rasa", terminal: "终端", python: "程序" };

/** @type {Record<string, string>} */
export const REACTIONS = {
  switch: "换了话题",
  retry: "又问了一遍",
  continue: "接着问",
  clarify: "作了解释",
  greeting: "打了招呼",
  criticism: "评价了回复",
  exclamation: "发了感慨",
  curse: "骂了人",
  order: "提了要求",
};

/** @param {string} act */
export const actName = (act) => ACTS[act] ?? act;

/** @param {string} channel */
export const channelName = (channel) => CHANNELS[channel] ?? channel;

/** @param {number} value */
export const figure = (value) => value.toLocaleString("zh-CN");

/** @param {number} share */
export const percent = (share) => `${Number((share * 100).toFixed(1))}%`;

/** @param {number} seconds */
export function day(seconds) {
  const date = new Date(seconds * 1000);
  const year = date.getFullYear() === new Date().getFullYear() ? "" : `${date.getFullYear()}年`;
  return `${year}${date.getMonth() + 1}月${date.getDate()}日`;
}

/** @param {number} seconds */
export const clock = (seconds) => new Date(seconds * 1000).toTimeString().slice(0, "00:00".length);

/** @param {number} seconds */
export const moment = (seconds) => `${day(seconds)} ${clock(seconds)}`;

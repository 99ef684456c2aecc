# Units, under the spelling that replies use. `spellings` are the same size; `others` convert.
# Where two units share a spelling, the case decides, then what the column is known to be, then this order.
g: {spellings: 克 gram grams gr, others: {kg: 1000, 公斤: 1000, 斤: 500}}
kg: {spellings: 千克 公斤 kgs, others: {g: 0.001, 克: 0.001, 斤: 0.5, 吨: 1000}}
吨: {spellings: ton tons, others: {kg: 0.001}}
磅: {spellings: lb lbs}
mm: {spellings: 毫米, others: {cm: 10, 厘米: 10, 公分: 10, 米: 1000}}
cm: {spellings: 厘米 公分, others: {mm: 0.1, 毫米: 0.1, 米: 100}}
米: {spellings: m, others: {cm: 0.01, 厘米: 0.01}}
公里: {spellings: km 千米 kms}
英里: {spellings: mi mile miles}
英寸: {spellings: 寸 吋 inch inches in "}
平方米: {spellings: m2 平米 平方 平 sqm}
ml: {spellings: 毫升 cc, others: {升: 1000, l: 1000}}
L: {spellings: 升 liter liters litre litres 公升}
GB: {spellings: G gb, others: {TB: 1024, t: 1024}}
TB: {spellings: T, others: {GB: 0.0009765625, g: 0.0009765625}}
W: {spellings: 瓦 watt watts, others: {kw: 1000, 千瓦: 1000}}
kW: {spellings: 千瓦}
马力: {spellings: ps hp bhp 匹马力 匹}
匹: {spellings: P 匹机 hp}
N·m: {spellings: nm n.m n-m 牛米 牛·米, others: {kgm: 9.807}}
mAh: {spellings: 毫安 毫安时}
Ah: {spellings: 安时}
Wh: {spellings: 瓦时}
kWh: {spellings: 度 度电 千瓦时 kw·h}
度/天: {spellings: kwh/24h kwh/天 kwh/day kw·h/24h 度/日 度/24h 度电 度}
V: {spellings: 伏 伏特}
Hz: {spellings: 赫兹}
GHz: {}
dB: {spellings: 分贝 dba db(a)}
Pa: {spellings: 帕, others: {kpa: 1000}}
L/100km: {spellings: 升/百公里 升/100km l/百公里 l100km 升 l 个油}
kWh/100km: {spellings: 度/百公里 kwh100km 度 度电}
km/h: {spellings: kmh kph 公里/小时 千米/时 迈 码}
km/L: {spellings: kmpl}
mpg: {}
m³/h: {spellings: m3/h 立方米/小时 立方}
m³/min: {spellings: m3/min 立方}
转: {spellings: rpm 转/分 转/分钟 r/min}
秒: {spellings: s sec secs seconds}
分钟: {spellings: min mins minutes, others: {小时: 60}}
小时: {spellings: h hr hrs hour hours 个小时 钟头, others: {分钟: 0.016666667}}
天: {spellings: day days}
个月: {spellings: 月 month months, others: {年: 12}}
年: {spellings: year years yr yrs}
岁: {}
座: {spellings: 个座 座位 个座位 人座 seats seat seater}
门: {spellings: doors door}
缸: {}
核: {spellings: cores core}
级: {}
星: {spellings: stars star}
分: {}
码: {spellings: 号}
人: {spellings: 人份 个人}
套: {}
件: {spellings: pcs}
页: {spellings: pages}
度: {spellings: "° %vol"}
℃: {spellings: °c 摄氏度}
"%": {spellings: pct percent}
万像素: {others: {像素: 0.0001, mp: 100}}
MP: {others: {像素: 0.000001}}
尼特: {spellings: nit nits}
流明: {spellings: lm}
ms: {spellings: 毫秒}

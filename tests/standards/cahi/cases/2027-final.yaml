# A made-up final protocol. It adds a charging test, drops the highway range, weighs tyres and
# brakes apart, and has a shorter lifetime and a newer grid factor.
extends: 2026-draft
code: MADE-UP-2027
year: 2027
draft: no
edition_title: {zh: 虚构定稿, en: Made-up final}

lifetime: {km: 180000}
electricity:
  rows:
    grid: {factor: 0.53, source: 虚构的 2025 年电力因子}
materials:
  rows:
    magnesium: {name: 镁及镁合金, factor: 39.55, aliases: [镁合金]}

items:
  tyre:
    name: {zh: 轮胎排放, en: Tyre wear}
    indicators: {pedal_pct: {}}
  brake:
    name: {zh: 制动排放, en: Brake dust}
    indicators: {brake_temp_c: {}}
  charging:
    name: {zh: 充电兼容性, en: Charging compatibility}
    indicators:
      charging_pct:
        name: {zh: 充电成功率, en: Successful charges}
        unit: "%"
        about:
          zh: 在不同品牌的公共充电桩上充电，统计一次成功的比例。
          en: The car is plugged in at public chargers of many makes, and first-time starts are counted.
        meaning:
          zh: 每 100 次公共充电，约 {value} 次一次成功。
          en: About {value} of 100 public charges start at the first try.
limits:
  charging_pct: {possible: [0, 100], usual: {all: [50, 100]}}

groups:
  fuel:
    weights: {pct: {carbon: 50, tyre: 30, brake: 20}}
  phev:
    weights: {pct: {carbon: 30, tyre: 15, brake: 10, cold_range: 35, charging: 10}}
    scales:
      charging_pct: &charging {clause: 表 13, points: [[80, 0], [95, 60], [100, 100]]}
  bev:
    weights: {pct: {carbon: 30, tyre: 15, brake: 10, cold_range: 25, charging: 20}}
    scales:
      charging_pct: *charging

readings:
  bev_non_exhaust: null
  range_loss:
    zh: 续航先修约到整公里，再算衰减率。纯电动车以常温实测续航为基准，插电式混合动力车以公告续航为基准。
    en: >-
      Ranges go to whole kilometres first. A battery car's cold range is set against its ambient range,
      and a plug-in hybrid's against its announced one.
  charging:
    clause: 表 13
    zh: 因充电桩故障而失败的不计入。
    en: A charge that fails through a fault of the charger is not counted.

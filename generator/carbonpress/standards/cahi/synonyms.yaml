# Other usual headers. A word that could mean two things (续航, mass, range) is not among them.
vehicle:
  id: 车辆编号, 样车编号, vehicle id
  certificate_no: 证书号, certificate number
  report_no: 报告号, report number
  model: 车型名称, 通用名称, 车名, model name, vehicle name
  trim: 配置名称, 配置版本, variant, trim level
  model_code: 产品型号, 公告型号, 车型代码, type code
  model_year: 车型年款, 年型
  body: 车身形式, 车身类型, 车型大类, body style, body type
  size_class: 级别, class, segment
  powertrain: 能源类型, 动力形式, 动力系统, 燃料种类, 燃料类型, powertrain type, energy type, fuel type
  curb_mass_kg: 整车整备质量, 整备重量, curb mass, kerb mass, curb weight, kerb weight, empty weight
  gross_mass_kg: 总质量, 最大总质量, 最大满载质量, gross mass, gross weight, gross vehicle weight
  rated_on: 测评日期, 评级日期, rating date
  battery_chemistry: 电池种类, 动力电池类型, 电池材料, battery type, chemistry
  battery_kwh: 电池能量, 电池电量, 电池总能量, 动力电池容量, 动力蓄电池组总能量, battery, battery capacity, battery energy
  battery_mass_kg: 电池重量, 动力电池质量, 动力蓄电池组总质量, battery mass, battery weight
  electricity_kwh_per_100km: 电耗, 百公里耗电量, 耗电量, 电能消耗量, 综合电耗, electricity, electricity consumption, electric consumption, energy consumption
  fuel_l_per_100km: 油耗, 综合油耗, WLTC综合油耗, 燃料消耗量, 综合燃料消耗量, fuel consumption
  co2_g_per_km: 二氧化碳排放, CO2排放量, co2, co2 emissions
  ch4_g_per_km: 甲烷排放, ch4
  n2o_g_per_km: 氧化亚氮排放, n2o
  road_km: 公路运距, road, road distance
  rail_km: 铁路运距, rail, rail distance
  water_km: 水运距离, 水路运距, water, water distance
  air_km: 空运距离, 航空运距, air, air distance
  tyre_kgco2e: 轮胎碳足迹, tyre footprint, tire footprint, tire_kgco2e
  starter_battery_kgco2e: starter battery footprint
  range_declared_km: 公告续航里程, 公告续驶里程, range declared, declared range, announced range
  range_ambient_km: 常温续航里程, 常温续驶里程, range ambient, ambient range
  range_cold_km: 低温续航里程, 低温续驶里程, range cold, cold range
  range_highway_km: 高速续航里程, 高速续驶里程, range highway, highway range
  warmup_min: 升温用时, 暖机时间, warm-up, warm-up time
  pedal_pct: 加速踏板系数, 踏板系数, pedal, pedal coefficient
  brake_temp_c: 刹车盘温度, 制动盘温度, 制动盘平均温度, brake temp, brake temperature
  test_mass_kg: 测试质量, test mass
  materials_kgco2e: 原材料获取及零部件加工阶段, materials
  production_kgco2e: 整车生产阶段, production
  distribution_kgco2e: distribution
  use_kgco2e: use, use stage
  cfp_g_per_km: 产品碳足迹, cfp, footprint, carbon footprint
  cold_fade_pct: 低温衰减率, 低温续驶里程衰减率, cold fade, cold range loss
  highway_fade_pct: 高速衰减率, 高速续驶里程衰减率, highway fade, highway range loss
  score_carbon: 产品碳足迹得分, carbon score
  score_non_exhaust: non-exhaust score
  score_tyre: 轮胎得分, 轮胎磨损得分, tyre score, tire score, score_tire
  score_brake: 制动得分, 刹车得分, 刹车排放得分, 制动磨损得分, brake score
  score_cold_range: cold range score
  score_highway_range: highway range score
  total_score: 加权总分, 综合得分, 总得分, total
  stars: 评价星级, star rating

sample:
  time_s: 时刻, 采样时间, time, t, timestamp, elapsed time
  speed_kmh: 速度, 车辆速度, speed, vehicle speed, vehicle speed sensor, velocity
  pedal_pct: 踏板, 踏板开度, 油门踏板位置, 加速踏板位置, 加速踏板开度, pedal, pedal position, accelerator pedal position, accelerator pedal position d
  disc_near_c: 近端温度, disc near, near temperature
  disc_far_c: 远端温度, disc far, far temperature
  cabin_temp_c: 车内温度, cabin temp, cabin temperature

cycle:
  cycle: 循环, 序号
  distance_km: 里程, distance
  fuel_l_per_100km: 油耗, 百公里油耗, fuel, fuel consumption
  battery_delta_wh: 电量变化, REESS电能变化量, battery delta
  cycle_energy_ws: 循环能量, cycle energy

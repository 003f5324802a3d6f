# Worked cases: made-up rows, with results worked out apart from the code, in exact fractions.
bev:
  row:
    powertrain: bev
    curb_mass_kg: 1880
    battery_chemistry: lfp
    battery_kwh: 60
    battery_mass_kg: 430
    electricity_kwh_per_100km: 13.5
    road_km: 1200
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    range_declared_km: 550
    range_highway_km: 341
    range_ambient_km: 498
    range_cold_km: 301
    warmup_min: 17
    pedal_pct: 24.5
    brake_temp_c: 41.2
  result:
    stages_kgco2e: {materials: 16087.224, production: 389.59, distribution: 171.456, use: 17421.48}
    cfp_g_per_km: 170.349
    scores: {carbon: 97.91, non_exhaust: 84.5, cold_range: 66.8, highway_range: 84.0}
    total_score: 83.3
    stars: 4
phev:
  row:
    powertrain: phev
    curb_mass_kg: 2050
    battery_chemistry: nmc
    battery_kwh: 25
    battery_mass_kg: 170
    electricity_kwh_per_100km: 11.2
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    range_declared_km: 120
    range_cold_km: 68
    warmup_min: 12
    pedal_pct: 18
    brake_temp_c: 47
    fuel_l_per_100km: 1.85
    rail_km: 1500
  result:
    stages_kgco2e: {materials: 12901.758, production: 389.59, distribution: 9.225, use: 25987.169}
    cfp_g_per_km: 196.439
    scores: {carbon: 100.0, non_exhaust: 67.5, cold_range: 79.5}
    total_score: 81.63
    stars: 4
phev-thirsty:
  row:
    powertrain: phev
    curb_mass_kg: 2050
    battery_chemistry: nmc
    battery_kwh: 25
    battery_mass_kg: 170
    electricity_kwh_per_100km: 11.2
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    range_declared_km: 120
    range_cold_km: 68
    warmup_min: 12
    pedal_pct: 18
    brake_temp_c: 47
    fuel_l_per_100km: 4.2
    rail_km: 1500
  result:
    stages_kgco2e: {materials: 12901.758, production: 389.59, distribution: 9.225, use: 39415.069}
    cfp_g_per_km: 263.578
    scores: {carbon: 40.32, non_exhaust: 67.5, cold_range: 79.5}
    total_score: 66.71
    stars: 3
gasoline:
  row:
    powertrain: gasoline
    curb_mass_kg: 1420
    road_km: 800
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    pedal_pct: 27
    brake_temp_c: 138
    fuel_l_per_100km: 6.35
  result:
    stages_kgco2e: {materials: 7963.506, production: 389.59, distribution: 86.336, use: 38767.425}
    cfp_g_per_km: 236.034
    scores: {carbon: 100.0, non_exhaust: 85.83}
    total_score: 92.92
    stars: 5
gasoline-thirsty:
  row:
    powertrain: gasoline
    curb_mass_kg: 1420
    road_km: 800
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    pedal_pct: 27
    brake_temp_c: 138
    fuel_l_per_100km: 8.9
  result:
    stages_kgco2e: {materials: 7963.506, production: 389.59, distribution: 86.336, use: 53338.125}
    cfp_g_per_km: 308.888
    scores: {carbon: 28.52, non_exhaust: 85.83}
    total_score: 57.18
    stars: 2
hev:
  row:
    powertrain: hev
    curb_mass_kg: 1650
    battery_chemistry: nmc
    battery_kwh: 1.3
    battery_mass_kg: 32
    road_km: 800
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    pedal_pct: 14
    brake_temp_c: 145
    fuel_l_per_100km: 4.6
  result:
    stages_kgco2e: {materials: 9188.025, production: 389.59, distribution: 100.32, use: 29064.022}
    cfp_g_per_km: 193.71
    scores: {carbon: 100.0, non_exhaust: 58.0}
    total_score: 79.0
    stars: 4
diesel-measured:
  row:
    powertrain: diesel
    curb_mass_kg: 2800
    road_km: 800
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    pedal_pct: 14
    brake_temp_c: 171
    fuel_l_per_100km: 9.8
    co2_g_per_km: 256
    ch4_g_per_km: 0.004
    n2o_g_per_km: 0.006
  result:
    stages_kgco2e: {materials: 15702.688, production: 389.59, distribution: 170.24, use: 66584.672}
    cfp_g_per_km: 414.236
    scores: {carbon: 100.0, non_exhaust: 28.0}
    total_score: 64.0
    stars: 2
bev-indicators:
  row:
    powertrain: bev
    curb_mass_kg: 1090
    warmup_min: 15.1
    pedal_pct: 12
    brake_temp_c: 35
    cfp_g_per_km: 125.804
    cold_fade_pct: 45
    highway_fade_pct: 52.5
  result:
    cfp_g_per_km: 125.804
    scores: {carbon: 60.0, non_exhaust: 70.0, cold_range: 58.0, highway_range: 30.0}
    total_score: 54.5
    stars: 2
bev-heavy:
  row:
    powertrain: bev
    curb_mass_kg: 2715
    warmup_min: 31
    pedal_pct: 6
    brake_temp_c: 60
    cfp_g_per_km: 270
    cold_fade_pct: 54.5
    highway_fade_pct: 55
  result:
    cfp_g_per_km: 270.0
    scores: {carbon: 26.73, non_exhaust: 15.0, cold_range: 0.0, highway_range: 0.0}
    total_score: 10.43
    stars: 1
bev-scored:
  row:
    powertrain: bev
    score_carbon: 84.98
    score_non_exhaust: 85
    score_cold_range: 85
    score_highway_range: 85
  result:
    total_score: 85
    stars: 5
bev-untested:
  row:
    powertrain: bev
    curb_mass_kg: 1880
    battery_chemistry: lfp
    battery_kwh: 60
    battery_mass_kg: 430
    electricity_kwh_per_100km: 13.5
    road_km: 1200
    tyre_kgco2e: 35
    starter_battery_kgco2e: 40
    range_declared_km: 550
    range_highway_km: 341
    range_ambient_km: 498
    warmup_min: 17
    pedal_pct: 24.5
    brake_temp_c: 41.2
  result:
    cfp_g_per_km: 170.349
    total_score: null
    stars: null
    missing: [cold_range]

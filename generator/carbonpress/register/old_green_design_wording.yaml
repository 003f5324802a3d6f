# The wording of the pages that were issued before snapshots kept their own. Never change it.
criteria:
  pollution: {group: basic, clause: 4.1.1, name: 污染物排放与事故记录, en: Pollution and accident record, asks: {zh: 排放浓度和总量均达标，三年内没有重大质量、安全或环境事故, en: 'Discharges within limits and quotas; no major quality, safety or environmental accident in three years'}}
  management_systems: {group: basic, clause: 4.1.2, name: 管理体系, en: Management systems, asks: {zh: 环境、能源、质量和职业健康安全四个体系均在运行（GB/T 24001、23331、19001、28001 或等同标准）, en: 'Environment, energy, quality, and health and safety (GB/T 24001, 23331, 19001 and 28001, or equal)'}}
  energy_meters: {group: basic, clause: 4.1.3, name: 能源计量器具, en: Energy metering, asks: {zh: 配备情况符合 GB 17167, en: Meters as GB 17167 asks}}
  approval: {group: basic, clause: 4.1.4, name: 产品公告与 3C 证书, en: Product approval, asks: {zh: 持有 3C 证书；国产车还须列入产品公告, en: 'A CCC certificate and, if made in China, a place in the official product announcement'}}
  solid_waste: {group: basic, clause: 4.1.5, name: 固体废弃物管理, en: Solid waste, asks: {zh: 专门存放，减量、利用并妥善处置；危险废物交专门机构, en: 'Stored apart, reduced, reused and safely disposed of; hazardous waste goes to a specialist'}}
  banned_practices: {group: basic, clause: 4.1.6, name: 不使用淘汰或禁用技术, en: Nothing banned, asks: {zh: 技术、工艺、设备和物质均不在淘汰或禁止之列, en: 'No technology, process, equipment or substance that is phased out or banned'}}
  battery_take_back: {group: basic, clause: 4.1.7, name: 动力蓄电池回收渠道, en: Battery take-back, asks: {zh: 有回收本企业废旧动力蓄电池的渠道, en: A channel for taking back spent traction batteries}}
  hazard_free: {group: resources, clause: 表 1, name: 不含有害物质的材料比例, en: Materials free of hazardous substances, bound: least, limit: '85', unit: '%', method: GB/T 30512}
  early_compliance: {group: resources, clause: 表 1, name: 提前达标的豁免零部件比例, en: Exempt parts that comply early, bound: least, limit: '60', unit: '%', method: GB/T 30512}
  electricity: {group: energy, clause: 表 1, name: 百公里电耗, en: Electricity use, bound: most, unit: kWh/100km, method: GB/T 18386}
  ghg_report: {group: energy, clause: 表 1, name: 企业温室气体排放报告, en: The maker's greenhouse gas report, method: GB/T 32150, asks: {zh: 须提交, en: Required}}
  exterior_noise: {group: environment, clause: 表 1, name: 车外噪声, en: Pass-by noise, bound: most, limit: '70', unit: dB(A), method: GB 1495}
  recyclability: {group: environment, clause: 表 1, name: 可再利用率, en: Recyclability, bound: least, limit: '85', unit: '%', method: GB/T 19515}
  recoverability: {group: environment, clause: 表 1, name: 可回收利用率, en: Recoverability, bound: least, limit: '95', unit: '%', method: GB/T 19515}
  recycling_report: {group: environment, clause: 表 1, name: 可再利用率和可回收利用率核算报告, en: The report on those two rates, method: GB/T 19515, asks: {zh: 须提交, en: Required}}
  interior_noise: {group: product, clause: 表 1, name: 车内噪声（60 km/h 匀速）, en: Cabin noise at 60 km/h, bound: most, limit: '60', unit: dB(A), method: GB/T 18697}
  benzene: {group: product, clause: 表 1, name: 车内空气：苯, en: 'Cabin air: benzene', bound: most, limit: '0.055', unit: mg/m³, method: HJ/T 400}
  toluene: {group: product, clause: 表 1, name: 车内空气：甲苯, en: 'Cabin air: toluene', bound: most, limit: '0.55', unit: mg/m³, method: HJ/T 400}
  xylene: {group: product, clause: 表 1, name: 车内空气：二甲苯, en: 'Cabin air: xylene', bound: most, limit: '0.75', unit: mg/m³, method: HJ/T 400}
  ethylbenzene: {group: product, clause: 表 1, name: 车内空气：乙苯, en: 'Cabin air: ethylbenzene', bound: most, limit: '0.75', unit: mg/m³, method: HJ/T 400}
  styrene: {group: product, clause: 表 1, name: 车内空气：苯乙烯, en: 'Cabin air: styrene', bound: most, limit: '0.13', unit: mg/m³, method: HJ/T 400}
  formaldehyde: {group: product, clause: 表 1, name: 车内空气：甲醛, en: 'Cabin air: formaldehyde', bound: most, limit: '0.1', unit: mg/m³, method: HJ/T 400}
  acetaldehyde: {group: product, clause: 表 1, name: 车内空气：乙醛, en: 'Cabin air: acetaldehyde', bound: most, limit: '0.15', unit: mg/m³, method: HJ/T 400}
  acrolein: {group: product, clause: 表 1, name: 车内空气：丙烯醛, en: 'Cabin air: acrolein', bound: most, limit: '0.025', unit: mg/m³, method: HJ/T 400}
  emf_charging: {group: product, clause: 表 1, name: 电磁防护裕量：充电, en: 'Electromagnetic headroom: charging', bound: least, limit: '12', unit: dB, method: GB/T 37130-2018}
  emf_cruising: {group: product, clause: 表 1, name: 电磁防护裕量：匀速行驶, en: 'Electromagnetic headroom: cruising', bound: least, limit: '12', unit: dB, method: GB/T 37130-2018}
  emf_accelerating: {group: product, clause: 表 1, name: 电磁防护裕量：急加减速, en: 'Electromagnetic headroom: hard acceleration and braking', bound: least, limit: '12', unit: dB, method: GB/T 37130-2018}
  capacity_500: {group: product, clause: 表 1, name: 500 次循环后容量保持率, en: Battery capacity after 500 cycles, bound: least, limit: '92', unit: '%', method: GB/T 31484-2015}
  capacity_1000: {group: product, clause: 表 1, name: 1000 次循环后容量保持率, en: 'Battery capacity after 1,000 cycles', bound: least, limit: '84', unit: '%', method: GB/T 31484-2015}
  life_cycle: {group: life_cycle, clause: 表 3, name: 生命周期全球变暖潜势, en: Life-cycle global warming potential, bound: most, unit: gCO₂e/km}
part_names:
  A1: {zh: 左前制动油管, en: Front left brake pipe}
  A2: {zh: 左外后视镜, en: Left door mirror}
  A3: {zh: 冷凝器总成, en: Condenser}
  A4: {zh: 左前车门限位器, en: Front left door check}
  A5: {zh: 左前门内饰板, en: Front left door trim}
  A6: {zh: 左前车门锁, en: Front left door lock}
  A7: {zh: 驾驶员座椅靠背骨架, en: Driver's seat back frame}
  A8: {zh: 驾驶员侧安全带卡扣, en: Driver's belt buckle}
  A9: {zh: 驾驶员侧安全带卷收器, en: Driver's belt retractor}
  A10: {zh: 左遮阳板, en: Left sun visor}
  A11: {zh: 轮速传感器（左或右）, en: Wheel speed sensor}
  B1: {zh: 驱动电机控制单元（主板）, en: Motor controller board}
  B2: {zh: 铝车轮, en: Aluminium wheel}
  B3: {zh: 气门嘴, en: Tyre valve}
  B4: {zh: 启动用蓄电池, en: Starter battery}
  B5: {zh: 减震器, en: Shock absorber}
  B6: {zh: 电动摇窗机控制开关, en: Window switch}
  B7: {zh: 中央电器控制单元, en: Body control unit}
  B8: {zh: 驾驶员座椅针织护套, en: Driver's seat cover}
  B9: {zh: BDU配电盒, en: Battery disconnect unit}
  B10: {zh: 组合开关, en: Column switch}

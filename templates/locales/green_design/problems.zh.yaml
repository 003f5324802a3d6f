a part of annex A: 附录 A 的零部件
'found "{found}"; expected a part of annex A or B: {known}': 填的是“{found}”；应为附录 A 或附录 B 中的零部件：{known}
'"{name}" is marked absent here, but has a result on another row': “{name}”在此标为无此零部件，但另一行填了结果
'"{found}" may stand in only for a car that has no "{name}"; keep one of them': 只有车上没有“{name}”时才能用“{found}”替代；请只保留一个
the standard has no item "{found}"; the nearest is "{close}": 标准中没有“{found}”这一项；最接近的是“{close}”
found {found}; expected no more than {other}, which is {limit}: 填的是 {found}；不应大于{other}（{limit}）
the recoverability: 可回收利用率
the pack's default includes its making; list its materials, or drop this: 电池包的缺省因子已含电池生产；请列出电池的材料，或删去此行
the list of parts: 零部件清单
an item's evidence: 评价项目的证明材料
no C-AHI result has the id "{found}", so no page is linked: 没有编号为“{found}”的 C-AHI 评价结果，页面之间不会建立链接
the vehicle's materials, under what is usual: 整车材料的排放低于通常水平
a traction battery under the default pack: 动力蓄电池的排放低于电池包缺省值
a plant under the default for one vehicle: 整车生产的排放低于缺省值
little or no freight of materials: 材料运输很少或未列
light tyres, fluids or a light lead battery to replace: 需更换的轮胎、液体或铅酸电池偏轻
a small or mild escape of refrigerant: 制冷剂的逸散量或其 GWP 偏低
a starter battery that complies early, though the inventory lists its lead: 启动用蓄电池填为提前达标，但清单中列有铅

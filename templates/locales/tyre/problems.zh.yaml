found "{found}"; expected one of {known}. For anything else, give an auxiliary line and an emission line: 填的是“{found}”；应为 {known} 之一。其他能源请分别填一行“辅料与废物”和一行“直接排放”
only a fuel has a heat value: 只有燃料才有发热量
the standard has no factor for supplying "{name}"; give one, and its source: 标准没有“{name}”的生产因子；请填写因子及其来源
found {found}; expected about {usual} {unit}: 填的是 {found}；应在 {usual} {unit} 上下
found {found}, but this cargo alone makes {cargo} t·km: 填的是 {found}，但仅本批货物就有 {cargo} t·km
found {found}, but years_past_validity makes it {worked}: 填的是 {found}，但按超出有效期年数应为 {worked}
these grades make a DQR of {found}; annex E allows at most {most} for such data: 这些评分的 DQR 为 {found}；附录 E 要求此类数据不高于 {most}
this is not used in the row's boundary and scenario: 此项在本行的系统边界和使用场景下不会用到
a row whose inventory has no {kind} line: 清单中没有 {kind} 行的结果
the use stage: 使用阶段
a measured value that replaces a default: 代替缺省值的实测值
a share of a trip: 按全程分摊的运输
a leg with no trip's energy: 未给出全程能耗的运输
the routes' shares add up to {found}%: 各处理方式的比例合计为 {found}%
found {found} kg, but the tread's figures wear away more than that: 填的是 {found} kg，但按胎面参数算出的磨耗质量比它还大
'lines with no data-quality grades: {count}, from here on; the report says so': 从此行起有 {count} 行未作数据质量评分；报告中会注明
no tyre in {folder} has the id "{found}" and a footprint: '{folder} 中没有编号为“{found}”且算得出碳足迹的轮胎'
'"{found}" is a heavy truck tyre': “{found}”是重型载重轮胎
'"{found}" is made up, and this vehicle is not': “{found}”是示例数据，而本车型不是
? '"{found}" is a draft, so its footprint may change; empty the tyre''s draft cell, or make this vehicle a draft too'
: “{found}”是草稿，其碳足迹可能还会变动；请清空该轮胎的草稿单元格，或把本车型也标为草稿
the tyre "{id}": 轮胎“{id}”
? 'the row names the tyre "{id}", whose footprint is the factor; empty this cell'
: 车型行已指定轮胎“{id}”，其碳足迹即为因子；请清空此单元格
"{name} of this {kind} tyre": 这条{kind}的{name}
found {found}, but a tyre marked "{code}" has about {marked}: 填的是 {found}，但规格为“{code}”的轮胎约为 {marked}
found 0, but no material is made without emissions; give its factor: 填的是 0，但没有哪种材料的生产毫无排放；请填写其因子

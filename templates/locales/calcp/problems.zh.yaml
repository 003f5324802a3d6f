"these inputs are not used, because {folder} names no scenario": "{folder} 中没有任何情景，这些输入不会被使用"
'found "{found}"; expected a scenario that is not itself based on one: {known}': 读到“{found}”；应为本身没有基础情景的情景：{known}
'found "{found}"; expected nothing, for every scenario, or one of these: {known}': 读到“{found}”；应留空（适用于所有情景）或填写其中之一：{known}
"{name} is the same in every year; empty this cell": "{name} 不随年份变化；请清空此单元格"
"a figure that is not an assumption needs {name}": 不是假设的数字需要填写 {name}
"{name} takes its figures in these columns: {columns}": "{name} 的数字应填在这些列中：{columns}"
"found {found}; expected {name} within {bounds}": 读到 {found}；{name} 应在 {bounds} 之内
"{name} for this scenario and year is also given in {other}": "{other} 已给出同一情景、同一年份的 {name}"
"the fleet's inputs give this scenario no {names}": 车队输入中缺少此情景的 {names}
"this scenario's sales or stock must start before {year}, to build up that year's stock": 此情景的销量或保有量须从 {year} 年之前开始，才能累积出该年的保有量
'the stock takes over after the last year of sales, which in "{scenario}" is {year}; give a later year, or drop those sales': 保有量须接在销量的最后一年之后，而“{scenario}”的销量给到了 {year} 年；请改用更晚的年份，或删去那些销量
'this stock leaves "{scenario}" no room for new cars in {year}; give more cars (not millions), or a shorter survival': 按此保有量，“{scenario}”在 {year} 年容不下任何新车；请增大保有量（以辆计，不以百万辆计），或缩短生存曲线
"the shares of sales in {year} add up to {found}; expected 100": "{year} 年的销量占比合计为 {found}；应为 100"
"a {powertrain} car": "{powertrain} 车型"
"CALCP has no use for {name} in {car}; empty the cell": CALCP 核算 {car}时不使用 {name}；请清空此单元格
'CALCP has no default factor for "{name}" in {unit}; give a factor and its source': CALCP 没有以 {unit} 计的“{name}”的缺省因子；请给出因子及其来源
"CALCP counts no traction battery in a {powertrain} car, which {row} is": "{row} 是 {powertrain} 车型，CALCP 不计其动力蓄电池"
'"{name}" has no parts line, and CALCP has no default for the parts': “{name}”没有“部件”行，而 CALCP 没有部件的缺省值
'"{name}" has no {kind} line; that part and its replacements are left out': “{name}”没有 {kind} 行；这一部分及其更换均未计入
"give battery_chemistry and battery_kwh, or li_ion lines in the inventory": 请填写电池类型和电池容量，或在清单中列出“动力蓄电池”行
"found {found} kg, but the inventory and the battery come to {listed} kg": 读到 {found} kg，但清单与电池合计为 {listed} kg
"the default for production includes welding; add energy lines, or drop this one": 整车生产的缺省值已含焊接；请补充“生产能源”行，或删去此行
'found "{found}"; expected the kind of coal, for its heat value: {kinds}': 读到“{found}”；应写明煤的种类，以确定发热量：{kinds}
'found "{found}"; expected a fluid of schedule 2: {known}': 读到“{found}”；应为附表 2 中的液体：{known}
"only the refrigerant has a GWP; empty this cell": 只有制冷剂才填全球增温潜值；请清空此单元格
"the refrigerant": 制冷剂
"found {found}, but schedule 6 gives {fitting} for this body and size": 读到 {found}，但按附表 6，此车身和尺寸应为 {fitting}
"keep one volume for each model and year": 每款车型每年只保留一行产量
'say which "{model}" is meant, by its powertrain or id: {known}': 请用动力类型或编号指明是哪一款“{model}”：{known}
'no CALCP result is of "{model}" by "{maker}"; use the names in its own row': 没有“{maker}”的“{model}”的 CALCP 结果；请使用该车型所在行的名称

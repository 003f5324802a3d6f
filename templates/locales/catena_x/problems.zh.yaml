"a Catena-X file": Catena-X 文件
"ids like urn:example.com:product:42, between semicolons": 形如 urn:example.com:product:42 的标识，多个之间用分号隔开
"a country's two letters, like CN": 两个字母的国家代码，如 `CN`
"found {found}, which is before {other}, {day}": 填写的是 {found}，早于{other}（{day}）
"the inventory's cut-off lines are {found}% of the cradle-to-gate footprint; this cell may not say less, and the format allows at most {most}%": 清单中的舍去项占摇篮到大门碳足迹的 {found}%；此单元格不得小于该值，且该格式最多允许 {most}%
"found {found} kg, which is more than {mass} kg of pure carbon could hold": 填写的是 {found} kg，超过了 {mass} kg 纯碳所对应的二氧化碳量
'"{id}" has no stage figures, so it has no cradle-to-gate footprint': “{id}”没有分阶段数据，因此没有摇篮到大门碳足迹
'"{id}" was withdrawn, so the file marks its footprint as deprecated': “{id}”已撤销，因此文件将其碳足迹标为已废止
'"{id}" is not a C-AHI car or a tyre, so it cannot be exported': “{id}”不是 C-AHI 车型或轮胎，无法导出
'"{id}" differs from what was issued, so it is not exported: {differences}. Undo the change, or run `issue --revise`': “{id}”与已签发的内容不一致，因此不予导出：{differences}。请把表格改回去，或作修订（`issue --revise`）
'there is no row for "{maker}"; add one': 没有“{maker}”这一行；请添加
"{name} has several entries; expected one footprint": "{name} 有多个条目；应只有一份碳足迹"
"is not valid JSON at character {at} of this line; ask for the file again": 此行第 {at} 个字符处不是有效的 JSON；请重新索取该文件
"is not a Catena-X PCF file; expected the form of {version}": 不是 Catena-X 碳足迹文件；应为 {version} 的格式
"this line takes its factor from {file}; empty this cell": 本行的因子取自 {file}；请清空此单元格
"a line that names a supplier's file needs a quantity above 0, and its unit": 填写了供应商碳足迹文件的行，须有大于 0 的数量及其单位
'{file} has the boundary "{found}"; expected cradle to gate': "{file} 的系统边界是“{found}”；应为摇篮到大门"
"{file} is deprecated; ask the supplier for the file that replaced it": "{file} 已废止；请向供应商索取替代它的文件"
"{file} expired on {day}; ask the supplier for a new one": "{file} 已于 {day} 过期；请向供应商索取新文件"
'{file} is a forecast ("{found}"), not a record of real production': "{file} 是预测值（“{found}”），不是实际生产的记录"
'{file} is for each "{unit}"; give this line in that unit, or give its mass': "{file} 的声明单位是“{unit}”；请按该单位填写本行，或填写其质量"
? "found {found}%, which allows nothing for the processing or freight that the report names as not counted; estimate that too, or add it to the inventory"
: 填写的是 {found}%，没有包含报告中列为未计入的加工或运输；请一并估计，或将其补入清单
? "found yes, but materials and production rest on defaults, which count no packaging; answer no, or list the packaging in an inventory"
: 填写的是“是”，但原材料和生产阶段采用缺省值，其中不含包装；请填“否”，或在清单中列出包装
'found yes, but the inventory cuts off "{name}"; answer no, or count that line': 填写的是“是”，但清单舍去了“{name}”；请填“否”，或将该行计入
? "found \"{found}\", but a material is given in kg, because the materials must add up to the car's mass. Give the mass of all the pieces, and {file} is converted to it"
: 填写的是“{found}”，但原材料须以 kg 计，因为各项原材料之和须与整车质量相符。请填写全部件数的总质量，{file} 会按质量换算
'is of version "{found}"; ask the supplier for it as {version}': 该文件的版本是“{found}”；请向供应商索取 {version} 版本的文件
"{file} is not valid until {day}; ask the supplier for one that is valid now": "{file} 到 {day} 才生效；请向供应商索取现行有效的文件"
"{file} contradicts itself: {reason}. Ask the supplier to correct it": "{file} 自相矛盾：{reason}。请供应商更正"
"{name} is {found}, but {other} is {its}": "{name} 为 {found}，而 {other} 为 {its}"
? "{file} already counts the making of this part up to the supplier's gate, so this line counts it twice, unless it is for later work"
: "{file} 已包含该零部件在供应商出厂前的加工；除非本行是此后的加工，否则会重复计算"
? "no third party verified the footprint in {file}, so it cannot replace this part's materials, such as {other}; remove either those lines or this one"
: "{file} 中的碳足迹未经第三方核证，不能代替该部件的原材料（如 {other}）；请删除那些行或本行"
? "no third party verified the footprint in {file}, so this part counts as a material and not as verified. To accept that, list it as a material, in kg"
: "{file} 中的碳足迹未经第三方核证，因此该零部件按原材料计入，不算作核证零部件。如接受，请将其改列为原材料，以 kg 计"
? "found \"{found}\", but only a third party's verification of the footprint itself makes a part verified. Cite that with its verifier or its number, like `第三方核证声明 V-021`, or list the part as a material, in kg"
: "填写的是“{found}”，但只有第三方对碳足迹本身的核证才能使其成为核证零部件。请注明该核证及其机构或编号，如 `第三方核证声明 V-021`，或将其改列为原材料，以 kg 计"

"a Catena-X file": Catena-X 文件
"ids like urn:example.com:product:42, between semicolons": 形如 urn:example.com:product:42 的标识，多个之间用分号隔开
"a country's two letters, like CN": 两个字母的国家代码，如 `CN`
"found {found}, which is before {other}, {day}": 填写的是 {found}，早于{other}（{day}）
"the inventory's cut-off lines are {found}% of the cradle-to-gate footprint; this cell may not say less, and the format allows at most {most}%": 清单中的舍去项占摇篮到大门碳足迹的 {found}%；此单元格不得小于该值，且该格式最多允许 {most}%
"found {found} kg, which is more than {mass} kg of pure carbon could hold": 填写的是 {found} kg，超过了 {mass} kg 纯碳所对应的二氧化碳量
'"{id}" has no stage figures, so it has no cradle-to-gate footprint': “{id}”没有分阶段数据，因此没有摇篮到大门碳足迹
'"{id}" was withdrawn, so the file marks its footprint as deprecated': “{id}”已撤销，因此文件将其碳足迹标为已废止
'"{id}" is not a C-AHI car or a tyre, so it cannot be exported': “{id}”不是 C-AHI 车型或轮胎，无法导出
'"{id}" differs from what was issued, so it is not exported: {differences}. Undo the change, or run `issue --revise`': “{id}”与已签发的内容不一致，因此不予导出：{differences}。请撤回改动，或运行 `issue --revise`
'there is no row for "{maker}"; add one': 没有“{maker}”这一行；请添加

"give each its own id": 请给每一行不同的编号
"these inputs are not used, because {folder} names no scenario": "{folder} 中没有任何情景，这些输入不会被使用"
'found "{found}"; expected a scenario that is not itself based on one: {known}': 读到“{found}”；应为本身没有基础情景的情景：{known}
'found "{found}"; expected nothing, for every scenario, or one of these: {known}': 读到“{found}”；应留空（适用于所有情景）或填写其中之一：{known}
"{name} is the same in every year; empty this cell": "{name} 不随年份变化；请清空此单元格"
"a figure that is not an assumption needs {name}": 不是假设的数字需要填写 {name}
"{name} takes its figures in these columns: {columns}": "{name} 的数字应填在这些列中：{columns}"
"found {found}; expected {name} within {bounds}": 读到 {found}；{name} 应在 {bounds} 之内
"{name} for this scenario and year is also given in {other}": "{other} 已给出同一情景、同一年份的 {name}"
"the fleet's inputs give this scenario no {names}": 车队输入中缺少此情景的 {names}
"this scenario's sales must start before {year}, to build up that year's stock": 此情景的销量须从 {year} 年之前开始，才能累积出该年的保有量
"the shares of sales in {year} add up to {found}; expected 100": "{year} 年的销量占比合计为 {found}；应为 100"

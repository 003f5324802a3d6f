the footprint statement of {name}: "{name} 的碳足迹声明"
the footprint's stages: 碳足迹各阶段的数据
a footprint alone is never published; empty this cell, or make its service rating: 单独的碳足迹核算不对外公开；请清空此格，或把委托类别改为星级评价
'"{id}" is a draft or is unrated, so it cannot be issued. `status` says what it needs': “{id}”是草稿或未评级，不能签发。运行 `status` 可查看还缺什么
'"{id}" has no report, so it cannot be issued. `status` says what it needs': “{id}”还出不了报告，不能签发。运行 `status` 可查看还缺什么
'"{id}" was issued as a rating, so its page must go on answering. For a footprint alone, add a row with a new id': “{id}”已作为星级评价签发，其页面须保留以供核验。单独的碳足迹核算请另起一行，使用新的编号
"{file} is now the footprint statement of {id}.": "{file} 现在是 {id} 的碳足迹声明。"
"  The site will answer for its number and its files, and will not name it.": "  网站可核验其编号和文件，但不公开车型。"
the reason is not public: 原因不公开
Issued, not public: 已签发，不公开
"A footprint alone: the site never names it, and gives only its number": 单独的碳足迹核算：网站不公开车型和结果，只核验编号
Its revision is a rating, which names the car on the site: 修订后为星级评价，车型将在网站上公开
Undo the change, and give the footprint a row with a new id: 撤回改动，并为碳足迹核算另起一行，使用新的编号
"Documents: {names}": 出具：{names}
No {names}. It lacks {what}: 不出具{names}，缺少：{what}
more, which `status` lists: 其余见 `status`
"{columns}; or else the four stage totals": "{columns}；或者四个阶段的合计值"
the four stage totals or an inventory, since its footprint is one figure: 四个阶段的合计值或清单（碳足迹只给出了一个总数）
results or scores for {items}; or else a total_score: "{items}的测试结果或得分；或者总分"
results or scores for {items}. To issue its report with no stars, set service to footprint: "{items}的测试结果或得分。如只签发报告、不评星级，请把委托类别填为碳足迹核算"
a measured test result: 实测结果
a score for every item: 每个项目的得分

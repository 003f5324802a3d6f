'a chart of {name}': '{name}的图表'
'carbonpress writes this address itself; rename or move it': '这个地址由 carbonpress 自己生成；请改名或移走'
'the round "{name}" is missing or cannot be read, so this result has no time. Mend the name, or write rounds/{name}.md': '发布批次“{name}”不存在或无法读取，这条结果没有发布时间。请改正名称，或编写 rounds/{name}.md'
'"{id}" is in a round that is a draft, so it cannot be issued': '“{id}”所在的发布批次是草稿，不能签发'
'{file} is damaged or has a password, so it cannot be checked for leaks': '{file} 已损坏或设有密码，无法做泄密检查'
? "this is not shown, because no year in review has its name. Name it after a year that has published ratings, such as years/2026.md"
: "没有与此文件同名的年度回顾，所以不会显示。请用已发布评价结果的年份命名，例如 years/2026.md"

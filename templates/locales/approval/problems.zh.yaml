? "\"{found}\" is not the name of a person"
: "“{found}”不是人名"
? "\"{id}\" cannot be read or assessed"
: "“{id}”无法读取或无法评价"
? "\"{id}\" is incomplete, so nothing can be recorded yet. It lacks: {what}"
: "“{id}”尚不完整，暂不能记录。缺少：{what}"
? "\"{id}\" is issued although {objection}"
: "“{id}”照常签发，但{objection}"
? "\"{id}\" needs a reviewer, and a different approver, before it is issued"
: "“{id}”须经一人审核、另一人批准后才能签发"
? "\"{id}\" needs an approver other than its reviewer before it is issued"
: "“{id}”须经审核人以外的人批准后才能签发"
? "passed over, for want of review or approval: {ids}"
: "因尚未审核或批准而跳过：{ids}"
? "Faulty"
: "有错误"
? "Draft"
: "草稿"
? "Incomplete"
: "不完整"
? "Awaiting the maker"
: "待企业确认"
? "Awaiting a reviewer"
: "待审核"
? "Awaiting an approver"
: "待批准"
? "Ready to issue"
: "可签发"
? "Issued and waiting"
: "已签发待发布"
? "Public"
: "已发布"
? "Changed since issue"
: "签发后有改动"
? "Withdrawn"
: "已撤销"
? "Expiring"
: "即将到期"
? "Expired"
: "已过期"
? "Id"
: "编号"
? "Name"
: "名称"
? "Stage"
: "状态"
? "Next step"
: "下一步"
? "Mend its errors"
: "改正错误"
? "Take off the draft mark when it is final"
: "定稿后取消草稿标记"
? "Fill in what it lacks"
: "补齐缺少的内容"
? "Send the maker its pack, and record its confirmation"
: "把资料包发给企业，并记录其确认"
? "Have it reviewed"
: "提请审核"
? "Have it approved, by someone other than its reviewer"
: "提请审核人以外的人批准"
? "Issue it"
: "签发"
? "Build and publish the site at {due} Beijing time"
: "在北京时间 {due} 生成并发布网站"
? "Nothing, once the site is built and published"
: "网站生成并发布后，无须处理"
? "Revise it, or undo the change"
: "修订，或撤回改动"
? "Rate it again by {day}, or let it expire"
: "在 {day} 前重新评价，或任其到期"
? "Rate it again, or leave it as expired"
: "重新评价，或保持过期"
? "Have the change reviewed, or undo it"
: "提请审核改动，或撤回改动"
? "Have the change approved, or undo it"
: "提请批准改动，或撤回改动"
? "Put its row back, or withdraw it"
: "恢复这一行，或撤销该结果"
? "Undo the change, or withdraw it"
: "撤回改动，或撤销该结果"
? "Mend the other errors in the content, which stop every issue"
: "先改正其他错误；有错误时不能签发任何结果"
? "Weigh the objection: mend the result, or go on with it as it is"
: "研究异议：修改结果，或维持原结果继续办理"
? "Check the claims that it hangs on, and issue it with a reason"
: "核实结论所依赖的申报内容，写明理由后签发"
? "It is public already, straight from its row, and is not frozen"
: "未经签发即按表格内容公开，尚未冻结"
? "Its round is a draft"
: "所属发布批次是草稿"
? "It lacks: {what}"
: "缺少：{what}"
? "a result"
: "评价结果"
? "What was issued as {number} still stands"
: "已签发的 {number} 不受影响"
? "{number} is public until this revision is due"
: "本次修订发布之前，公开的仍是 {number}"
? "Changed since issue: {changes}"
: "签发后的改动：{changes}"
? "A revision would change: {changes}"
: "如果修订，将改变：{changes}"
? "The maker has not confirmed it"
: "企业尚未确认"
? "What {who} recorded is void, since this has changed: {changes}"
: "{who}的记录已失效，因为以下内容有改动：{changes}"
? "{name} ({role}, {day})"
: "{name}（{role}，{day}）"
? "for the maker"
: "企业代表"
? "as reviewer"
: "审核人"
? "as approver"
: "批准人"
? "{who} objects"
: "{who}有异议"
? "{who} objects: {note}"
: "{who}有异议：{note}"
? "{name} both reviewed and approved it, so another person must approve"
: "审核人和批准人都是{name}，须由另一人批准"
? "the row's {name}"
: "本行的{name}"
? "the maker's {name}"
: "企业信息中的{name}"
? "the setting {name}"
: "网站设置中的{name}"
? "the lines of {name}"
: "{name}的内容"
? "the file {name}"
: "文件 {name}"
? "the edition"
: "规程版本"
? "the publisher's factors"
: "发布机构的因子"
? "the figures that are worked out"
: "计算结果"
? "{name}: {was} → {now}"
: "{name}：{was} → {now}"
? "{name} confirmed {id} for its maker. Fingerprint: {fingerprint}"
: "{name}已代表企业确认 {id}。数据指纹：{fingerprint}"
? "{name} reviewed {id}. Fingerprint: {fingerprint}"
: "{name}已审核 {id}。数据指纹：{fingerprint}"
? "{name} approved {id}. Fingerprint: {fingerprint}"
: "{name}已批准 {id}。数据指纹：{fingerprint}"
? "{name} objects to {id}. Fingerprint: {fingerprint}"
: "{name}对 {id} 有异议。数据指纹：{fingerprint}"
? "Commit {approvals}."
: "请提交 {approvals}。"
? "the fingerprint of \"{id}\" is now {mark}, not \"{found}\". It has changed since that was printed, so it must be looked at again"
: "“{id}”现在的数据指纹是 {mark}，不是“{found}”。结果在打印之后有改动，须重新核对"
? "the reports' font lacks \"{character}\"; name a font that has it in site.yaml"
: "报告所用字体没有“{character}”；请在 site.yaml 中指定含有该字的字体"
? "has been changed or removed since it was recorded; restore it from git"
: "在记录之后被改动或删除；请从 git 恢复"
? "is an empty file"
: "是空文件"
? "no result was named"
: "没有指定结果"
? "the name"
: "姓名"
? "the note"
: "备注"
? "the reason"
: "理由"
? "{what} cannot be used: {why}"
: "{what}不可用：{why}"
? "it may have at most {most} characters"
: "最多 {most} 个字符"
? "a revision needs a reason"
: "修订须写明理由"
? "the content changed meanwhile, so nothing was done. Look again"
: "内容在此期间有改动，因此未做任何操作。请重新查看"
? "{key} is not a PKCS#12 key that this passphrase opens"
: "{key} 不是能用该口令打开的 PKCS#12 密钥"
? "On the site"
: "是否公开"
? "from its row"
: "未签发即公开"
? "yes"
: "是"
? "no"
: "否"
? "It becomes public at its time, straight from its row, issued or not"
: "到发布时间即按表格内容公开，无论是否签发"
'  The site does not show the version before it, so that one is void.': '  网站上没有它的上一版本，因此上一版本作废。'
'"{id}" differs from what was issued: {differences}': “{id}”与签发的内容不同：{differences}
'"{id}" has no date from which valid_months could count': “{id}”没有评价日期，无法按 valid_months 计算有效期
'"{id}" is held back until the row changes, or the objector approves it': “{id}”有人提出异议；表格改动之前，或提出者本人同意之前，不能签发
'"{id}" is rated on {day}, which is still to come': “{id}”的评价日期是 {day}，这一天还没有到
'"{id}" names the same product as "{other}", which was issued, and then put off, withdrawn or taken out of the table': “{id}”与“{other}”是同一产品，而后者签发之后已被推迟、撤销，或已从表格中删去
'"{id}" still waits, so it cannot be kept. Revise it, put it off, withdraw it, or undo the change': “{id}”尚未到发布时间，不能维持。请修订、推迟、撤销，或把表格改回去
'"{id}" was issued, but its round "{name}" is now a draft': “{id}”已经签发，但它的发布批次“{name}”现在是草稿
'"{id}" was issued, but its row is gone': “{id}”已经签发，但它所在的行不见了
'"{id}" was issued, but its row is now a draft': “{id}”已经签发，但它所在的行现在是草稿
'Add `publish: issued-only` to site.yaml to hold unissued rows back, or `publish: all` to publish them': '请在 site.yaml 中加上 `publish: issued-only`，不发布未签发的行；或加上 `publish: all`，照表格发布'
'Add `publish: issued-only` to site.yaml, since approval is required': '既然须经审批，请在 site.yaml 中加上 `publish: issued-only`'
Commit {register}.: 请提交 {register}。
Correct the date, or give the row a publish_at on or after that day: 请改正日期，或为这一行填写不早于该日的发布时间
Fill in its rated_on: 请填写它的评价日期
Give this row another number: 请为这一行另填一个编号
Give this row the id "{other}" again, and revise it: 请把这一行的编号改回“{other}”，再作修订
If the time is meant for its next revision, run `keep {id}`: 如果这个时间是为下一次修订准备的，请运行 `keep {id}`
It is kept as issued, whatever its row says: 已决定维持签发的结果，不随表格变动
Its row is gone: 表格中已没有这一行
Its row is now a draft: 它所在的行现在是草稿
'Kept {id} as {no}: {result}': 维持 {id}，编号 {no}：{result}
Mend the result, or have the objector approve it: 请改正结果，或请提出异议的人同意
Nothing to keep.: 没有需要维持的结果。
Put it off to the later time, or undo that time: 请推迟到较晚的时间，或把时间改回去
Put it off; or keep it, if the time is meant for its next revision: 请推迟发布；如果这个时间是为下一次修订准备的，请维持已签发结果
Put its row back, keep it as issued, or withdraw it: 请恢复这一行、维持已签发结果，或撤销
Record that with `postpone {what} --to {time}`, or undo it: 请用 `postpone {what} --to {time}` 登记，或把时间改回去
The round "{name}" waits until {time} Beijing time.: 发布批次“{name}”推迟至北京时间 {time}。
The site publishes these very bytes now. They are not issued, and may change.: 网站目前发布的正是这份文件。它未经签发，内容仍可能变动。
'`publish: all` would publish rows that nobody has approved. Change it to `issued-only`, or take require_approval out': '`publish: all` 会发布未经批准的行。请改为 `issued-only`，或去掉 require_approval'
documents would travel to {at} unencrypted. Run the cluster with TLS, and give its tls:// address: 文件将不加密地传往 {at}。请为集群启用加密，并给出它的 tls:// 地址
expected a time after {time}: 应为 {time} 之后的时间
give an id, or --round: 请给出编号，或使用 --round
? is the last copy of a report that was issued, and a build would delete it. Restore the archive from a backup, or move this file to a safe place
: 这是一份已签发报告的最后一个副本，生成网站会把它删除。请从备份恢复档案，或把此文件移到安全的地方
? lacks the reports that were issued for {ids}. Name the archive with --archive, restore it from a backup, or build the site alone with --public-only
: 缺少 {ids} 的已签发报告。请用 --archive 指明档案，或从备份恢复；如只生成网站，请用 --public-only
? the register has lost an event that an earlier build saw. Restore content/register from git; or if the event was dropped on purpose, delete this file
: 登记簿缺少了此前生成网站时见过的一条记录。请从 git 恢复 content/register；如果是有意删除的，请删除此文件
'the round "{name}" gives "{id}" a later time than the register has: {time}': 发布批次“{name}”给“{id}”的时间晚于登记簿中的时间：{time}
the round "{name}" is missing or cannot be read: 发布批次“{name}”不存在，或无法读取
? the round "{name}" now has no result at its time, but its article still comes out then. To put that off too, run `postpone --round {name} --to {time}`
: 发布批次“{name}”到时已没有任何结果，但它的文章仍会按时发布。如要一并推迟，请运行 `postpone --round {name} --to {time}`
'the row of "{id}" gives a later time than the register has: {time}': “{id}”所在行的发布时间晚于登记簿中的时间：{time}
the row of "{id}" has errors. Mend what `check` reports first: “{id}”所在的行有错误。请先改正 `check` 报告的错误
the site has the number "{number}" already, for {other}: 网站上已有编号“{number}”，属于 {other}
? the time of "{id}" has passed, and {folder} does not show it. Did it come out? Name the published site with --site, as a URL or a folder
: “{id}”的发布时间已过，但 {folder} 中没有它。它是否公开过？请用 --site 指明已发布的网站（网址或文件夹）
'these rows are not issued, and nothing says whether they are public: {ids}': 以下各行尚未签发，设置中也没有说明是否发布：{ids}
'these rows are not issued, so builds will stop at their time: {ids}': 以下各行尚未签发，到它们的发布时间时将无法生成网站：{ids}
'{folder} lacks the reports of {ids}. Restore it from a backup': '{folder} 中缺少 {ids} 的报告。请从备份恢复'
'{number} waits until {time} Beijing time.': '{number} 推迟至北京时间 {time}。'
? '{path} holds files that a build would delete, for carbonpress did not write them: {names}. To publish them, move them into static/ in the content; else delete them'
: '{path} 中有不是 carbonpress 写入的文件，生成网站会把它们删除：{names}。如要发布，请移到内容文件夹的 static/ 中；否则请删除'
'{path} is damaged; delete it': '{path} 已损坏，请删除它'
'{place}: {message}': '{place}：{message}'
'"{id}" keeps its own time, {time}. To bring it forward, revise it with a new publish_at and no other change': “{id}”仍按原定时间 {time} 发布。如要提前，请只改发布时间，再作修订
'{cause}. That stops a build': '{cause}。这会使网站无法生成'
'{cause}. That will stop a build': '{cause}。到时这会使网站无法生成'
'"{id}" is in the archive but not the register': “{id}”在档案中，却不在登记簿中
Restore content/register from git, or if `issue` was cut short, run it again: 请从 git 恢复 content/register；如果上次 `issue` 中途中断，请重新运行
'"{id}" is kept off the site by an objection': “{id}”有人提出异议，因此没有发布
? '"{value}" ({kind}) would be published in this file. Such files: {count}. It comes from {row}. Take it out of the page or row that names it, or hold that back too. If it is no secret, add it to not_secret in site.yaml, as in "not_secret: one; two"'
: '“{value}”（{kind}）将随此文件公开。这样的文件共 {count} 个。它出自 {row}。请把它从提到它的页面或行中删去，或让那一处也暂不发布。如果它无须保密，请把它加入 site.yaml 的 not_secret，写法如“not_secret: 甲; 乙”'
Undo that, or run {revise}`postpone {id}` or `withdraw {id}`. If the issued result is to stand, run `keep {id}`: 请把表格改回去，或运行 {revise}`postpone {id}` 或 `withdraw {id}`。如要维持已签发的结果，请运行 `keep {id}`
Unless that is settled, builds stop from {time}: 如不处理，自 {time} 起将无法生成网站
'`issue {id} --revise`, ': '`issue {id} --revise`、'
a result that was put off: 一个已推迟的结果
the site does not show {number}, so it counts as never published: 网站上没有 {number}，因此视为从未发布
? the site has more to tell of {number} than the register has, so this is an older copy of the project. Restore the newest content/register. If the site is another project's, name your own, or delete that folder
: 网站上关于 {number} 的记录比登记簿更新，所以这是项目的旧副本。请恢复最新的 content/register。如果那是另一个项目的网站，请改为指明自己的网站，或删除该文件夹
? '{number} may have been published already; the next build takes it off. If it is revised or withdrawn before its new time, it counts as never published'
: '{number} 可能已经发布；下次生成时会把它撤下。如果在新的时间之前修订或撤销，它将被视为从未发布'

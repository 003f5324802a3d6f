# Messages are written for the terminal. At the desk, each clause here gives way to its value.
# A clause comes before any shorter one that is part of it.
en:
  " add `{figure}` to the column confirmed (已核实) of the result's row": " confirm it on the result's page, or write `{figure}` in the column confirmed (已核实)"
  "to `ignore_columns` in site.yaml": to "Columns to ignore" in Settings
  ". To ignore it and the others like it, put in site.yaml: `{line}`": ""
  ", or give it in a mapping file": ""
  ", or set `{setting}` in a mapping file": ""
  ", or set `units` to `%` or `fraction` in a mapping file": ""
  ", or if it means the one above, use `fill_down`": ""
  "put `transposed: yes` in {mapping}": copy the table, and use Paste Special with Transpose
  "name them in {mapping}": use the blank form
  ", delete the sheet, or name the one to read as `sheet` in {mapping}": ", or delete the sheet"
  "the mapping for NAME.xlsx is NAME.map.yaml": name this file like its table, or remove it
  "a list or mapping": a list
  "is not valid YAML ({reason})": has a setting that cannot be read
  "name a font that has it in site.yaml": add a font that has it under Files, and name it in Settings
  "Name a font file as `font` in site.yaml, or install one:\n  {command}": Add a font under Files, and name it in Settings
  "as `font` in site.yaml": in Settings
  "Build with --no-pdf, or install it:\n  {command}": Ask whoever installed carbonpress to add it
  ". Name the content folder with --content, or start a project with: carbonpress init DIR": ""
  "move them into static/ in the content": move them into the folder "static" in the content folder
  "during the run; run again": meanwhile; try again
  "which `verify` does not accept": which carbonpress cannot check
  "change timestamp_url in site.yaml": change the time-stamp service in Settings
  "${variable}": this passphrase
  ", which goes into git": ""
  "Restore content/register from git, or if `issue` was cut short, run it again": Restore the newest backup; or if issuing was cut short, issue it again
  "its `issue` was cut short": issuing it was cut short
  "Restore content/register from git": Restore the newest backup
  "Restore the newest content/register": Restore the newest backup
  "name your own, or delete that folder": delete that folder
  " from git": " from a backup"
  "its --now or clock": the clock
  "Run `check` for the table to fill in": Download "Words that lack English" under Files
  "run `postpone --round {name} --to {time}`": use "Put off a round" under Release
  "Mend what `check` reports first": Mend them first
  "`publish: all` would publish rows that nobody has approved. Change it to `issued-only`, or take require_approval out": rows that nobody has approved would be published. In Settings, publish only what is issued, or do not require approval
  "Name the published site with --site, as a URL or a folder. If nothing has ever gone online, name {folder}": Build the site under Release first, where the desk asks for the published one
  "Name the published site with --site, as a URL or a folder": Start again from its page, where the desk asks
  "write rounds/{name}.md": write that round under Files
  "valid_months could count": its months could count
  "Add `publish: issued-only` to site.yaml to hold unissued rows back, or `publish: all` to publish them": Choose in Settings which results are published
  "Add `publish: issued-only` to site.yaml": Choose in Settings to publish only what is issued
  "Record that with `postpone {what} --to {time}`": Put it off on the board
  "run {revise}`postpone {id}` or `withdraw {id}`": "{revise}put it off or withdraw it on the board"
  "`issue {id} --revise`": revise it
  "run `keep {id}`": press "Keep as issued" on the board
  ". Raise {limit} to keep them all": ""
  ". A build with --public-only needs none": ""
  "Name the archive with --archive, or restore": Restore
  "with --reason": in the field for the reason
  "use --revise --reason": revise it
  "run `check` to see them": the Problems page lists them
zh:
  请在该结果所在行的“已核实”列中加上: 请在该结果的页面上确认，或在“已核实”列中写上
  "请在 site.yaml 的 `ignore_columns`（忽略列）中": 请在“设置”的“忽略列”中
  "。如要忽略此列及同类的列，请在 site.yaml 中写上：`{line}`": ""
  ，或在映射文件中给出: ""
  "，或在映射文件中设置 `{setting}`": ""
  "。整列可在映射文件的 `units` 下写 `%` 或 `小数`": ""
  "，若表示“同上”，请在映射文件中使用 `fill_down`": ""
  "请在 {mapping} 中写上 `transposed: yes`": 请复制表格，用“选择性粘贴”中的“转置”把表头改到第一行
  "，或在 {mapping} 中用 `sheet` 指明要读取的工作表": ""
  "或在 {mapping} 中指明": 或改用空白表格
  NAME.xlsx 的映射文件应叫 NAME.map.yaml: 请让这个文件与它的表格同名，或移除它
  列表或映射: 列表
  "不是有效的 YAML（{reason}）": 有一项设置无法读取
  在 site.yaml 中指定含有该字符的字体: 在“文件”页添加含有该字的字体，并在“设置”中填写
  在 site.yaml 中指定含有该字的字体: 在“文件”页添加含有该字的字体，并在“设置”中填写
  "在 site.yaml 中用 `font` 指定字体文件，或安装一种字体：\n  {command}": 在“文件”页添加字体，并在“设置”中填写
  "在 site.yaml 的 `font` 中": 在“设置”中
  "请用 --no-pdf 构建，或者安装它：\n  {command}": 请安装 carbonpress 的同事补装
  。请用 --content 指定内容文件夹，或新建项目：carbonpress init DIR: ""
  "内容文件夹的 static/ 中": 内容文件夹里的“static”文件夹
  运行期间有文件: 有文件
  "如果上次 `issue` 中途中断，请重新运行": 如果上次签发中途中断，请重新签发
  请重新运行: 请重试
  "而 `verify` 不接受": 而 carbonpress 无法核验
  修改 site.yaml 中的 timestamp_url: 在“设置”中更换时间戳服务
  " ${variable} ": 这个口令
  ，会被提交到 git: ""
  "那次 `issue` ": 那次签发
  从 git 恢复 content/register: 恢复最新的备份
  恢复最新的 content/register: 恢复最新的备份
  改为指明自己的网站，或删除: 删除
  从 git 恢复: 从备份恢复
  " --now 或时钟": 时钟
  "运行 `check` 可得到待译词表": 可在“文件”页下载待译词表
  "请运行 `postpone --round {name} --to {time}`": 请在“发布”页推迟批次
  "请先改正 `check` 报告的错误": 请先改正
  "`publish: all` 会发布未经批准的行。请改为 `issued-only`，或去掉 require_approval": 未经批准的行会被发布。请在“设置”中选择只发布已签发的结果，或不再要求审批
  "请用 --site 指明已发布的网站（网址或文件夹）。如果网站从未上线，请指定 {folder}": 请先在“发布”页生成网站，工作台会询问已发布的网站
  请用 --site 指明已发布的网站（网址或文件夹）: 请从它的页面重新办理，工作台会询问
  "编写 rounds/{name}.md": 在“文件”页撰写这个批次
  按 valid_months 计算: 计算
  "在 site.yaml 中加上 `publish: issued-only`，不发布未签发的行；或加上 `publish: all`，照表格发布": 在“设置”中选择发布范围
  "在 site.yaml 中加上 `publish: issued-only`": 在“设置”中选择只发布已签发的结果
  "请用 `postpone {what} --to {time}` 登记": 请在看板上推迟发布
  "运行 {revise}`postpone {id}` 或 `withdraw {id}`": "在看板上{revise}推迟或撤销"
  "`issue {id} --revise`": 修订
  "请运行 `keep {id}`": 请在看板上按“维持已签发结果”
  "。如要全部保留，请调大 {limit}": ""
  。用 --public-only 只生成网站时不需要这些报告: ""
  用 --archive 指明档案，或: ""
  "用 --reason 说明": 在“理由”一栏说明
  使用 --revise --reason: 修订
  "请运行 `check` 查看": 请看“问题”页

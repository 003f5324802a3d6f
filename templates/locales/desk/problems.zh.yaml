Keep this window open, and this address to yourself. Ctrl-C stops.: 请保持本窗口打开，不要把这个地址告诉别人。按 Ctrl-C 停止。
a fault in carbonpress; the desk's own window has the details: carbonpress 出现故障；详情见启动工作台的窗口
no file was chosen: 没有选择文件
no result was ticked: 没有勾选任何结果
this result has no page to show: 这个结果没有可显示的页面
'"{name}" cannot be read as text': “{name}”无法作为文本读取
'"{name}" is no usable name for a file inside the content folder; rename it': “{name}”不能用作内容文件夹中的文件名；请改用较短、不含特殊符号的名称
'"{name}" is not a kind of file that is read. Leave it out, or save it as {kinds}': 不能读取“{name}”这类文件。请不要拖入它，或将它另存为 {kinds}
'"{name}" is over the limit of {most} MB': “{name}”超过了 {most} MB 的上限
'"{name}" is another kind of file than "{other}"': “{name}”与“{other}”不是同一类文件
two files would both become "{name}"; drop only one of them: 有两个文件都会存为“{name}”；请只拖入其中一个
? '"{name}" is open in another program. Close it there, and try again. If it is not open, delete the hidden file "{lock}" beside it'
: “{name}”正在另一个程序中打开。请先关闭，再重试。如果并未打开，请删除它旁边的隐藏文件“{lock}”
this is not a backup that carbonpress made, or it is damaged: 这不是 carbonpress 生成的备份，或者已经损坏
the disk has too little room for this backup: 磁盘空间不足以恢复这个备份
Packing: 正在打包
Unpacking: 正在解包
other data: 其他数据
holds no copy of what was issued, so this backup lacks the reports: 其中没有已签发内容的副本，所以这个备份不含报告
'no site can be built until the errors of these results are mended: {ids}': 以下结果的错误改正之前，不能生成网站：{ids}
Settings: 设置
'"{value}" ({kind}) would be published. It comes from {row}. {cure}': “{value}”（{kind}）会被公开。它出自 {row}。{cure}
'"{value}" ({kind}) would be sent to another maker. It comes from {row}. {cure}': “{value}”（{kind}）会被发给另一家企业。它出自 {row}。{cure}
Take it out; or if it is no secret, add it to "Words that are no secret" in Settings: 请删去；如果它无须保密，请在“设置”中把它加入“非保密文字”
'"{name}" cannot replace "{other}", since "{third}" is there too. Save it in the format of the file that it replaces': “{name}”不能替换“{other}”，因为已经有“{third}”。请先把它另存为与被替换文件相同的格式
'"{name}" cannot be changed, so nothing was done. If it is open in Excel, close it there, and try again': 无法改动“{name}”，所以没有接收任何文件。如果它正在 Excel 或 WPS 中打开，请先关闭，再重试
a picture: 图片
Due, but not built: 待生成网站
Nothing, once the last build is uploaded: 上传最近生成的网站后即告完成
Build the site, and upload it: 生成网站并上传
the new address was not confirmed, so nothing was saved: 没有确认更改网站地址，所以没有保存
no figure was ticked: 没有勾选任何数值
'Left out, for they have errors: {ids}': 以下结果有错误，未打包：{ids}

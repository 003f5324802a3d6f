this was written at {time}, which is later than now; check the clock: 这条记录写于 {time}，晚于当前时间；请检查时钟
"Of the issued, withdrawn or expired: {count}.": 已签发的结果中，{count} 项已撤销或过期。
# What `verify` says.
"{file} is not a readable PDF.": "{file} 不是可读取的 PDF。"
"Who issued it: sums that agree are no proof of origin.": 由谁签发：计算相符并不能证明来源。
It has no attachment to work from; a public copy or a preview has none.: 没有可供复算的附件；公开版报告和预览件不带附件。
It is not a carbonpress document, or has been printed or saved anew.: 这不是 carbonpress 生成的文件，或者已被重新打印、另存。
It expired after {day}.: 已过期，有效期至 {day}。
Its attachment has been changed or damaged.: 附件已被改动或损坏。
Its attachment is by carbonpress {theirs}, and {ours} cannot read it.: 附件由 carbonpress {theirs} 生成，{ours} 无法读取。
"Who signed it: it is not signed.": 由谁签名：文件没有数字签名。
It has been changed since it was signed, or is damaged.: 文件在签名后被改动，或已损坏。
Signed by {name}, whom you trust, and unchanged since.: 由您信任的 {name} 签名，此后未被改动。
"That the signer's key is unrevoked: that needs a network.": 签名者的密钥是否已被吊销：这需要联网查询。
"When it was signed: the key ran out on {day}, and only the signer's own clock says that it was before then.": 签名时间：密钥已于 {day} 到期，只有签名者自己的时钟表明签名在此之前。
It is unchanged since it was signed, but the signer ({name}) is not one that you trust with --trust.: 签名后未被改动，但签名者（{name}）不在 --trust 指定的信任范围内。
"That it was issued and still stands: check that with --site.": 是否确已签发且仍然有效：请用 --site 核对。
"{number} was superseded by its sealed copy.": "{number} 已被加盖印章的版本替代。"
"{number} was withdrawn on {day}: {reason}": "{number} 已于 {day} 撤销：{reason}"
"{number} was superseded by {other} on {day}: {reason}": "{number} 已于 {day} 被 {other} 替代：{reason}"
The site says that it expired after {day}.: 网站显示已过期，有效期至 {day}。
The site issued these very bytes, under {number}, and they are current.: 与网站以编号 {number} 签发的文件逐字节一致，且现行有效。
"These bytes are not in the site's register: changed, never issued, or not yet published.": 网站的登记簿中没有这份文件：它已被改动、从未签发，或尚未发布。
"The pages do not say what the attachment says: {absent}.": 页面与附件不符：{absent}。
The pages give the attachment's number, model and result.: 页面上的编号、型号和结果与附件一致。
"Its inputs give its result: {worked}.": 由输入数据可复算出其结果：{worked}。
It states {stated}, but its inputs give {worked}.: 文件所载为 {stated}，而由输入数据算得 {worked}。
"It states {stated}, by carbonpress {theirs}; {ours} works out {worked}. A later correction of the arithmetic is not tampering: the signature or the register says whether the file was changed.": 文件所载为 {stated}（carbonpress {theirs}），{ours} 算得 {worked}。算法事后更正不等于篡改；文件是否被改动，以签名或登记簿为准。
Its inputs give every line of its ledger.: 由输入数据可复算出台账的每一行。
Its inputs do not give its ledger.: 由输入数据算不出其台账。
"Its ledger: carbonpress {ours} works out another.": 台账：carbonpress {ours} 算得的与之不同。
Its rules and factors are those of edition {name}.: 所用规则和因子与 {name} 版一致。
Its rules and factors, named {name}, are its own and not this release's.: 所用规则和因子（{name}）是文件自带的，与本程序内置的不同。
The total was given alone, so it cannot be worked out again.: 只给出了总分，无法复算。
"These scores were given, not worked out: {items}.": 以下得分是直接给出的，并非算得：{items}。
The footprint is one figure here; only a report's inputs can give it again.: 此处的碳足迹只是一个数值；只有报告中的输入数据才能复算。
Only the report's inputs can give its result again.: 只有报告中的输入数据才能复算其结果。
# A row's figures, and an inventory's gases.
found {found}; expected {least} to {most} {unit}. Check the unit: 填的是 {found}；应在 {least} 至 {most} {unit} 之间。请核对单位
found {found}; expected less than {other}, which is {limit}: 填的是 {found}；应小于 {other}（{limit}）
'"{name}" counts at the GWP that the standard gives, {gwp}; empty this cell': “{name}”按标准给出的 GWP（{gwp}）计算；请清空此单元格
the GWP of "{name}" is not known; give it as the factor, with its source: 没有“{name}”的 GWP；请将其填为因子，并注明来源

# 示例内容：除 calcp/ 中的公开结果外，所有机构、企业、车型和数据均为虚构。
# Sample content: everything but the published results in calcp/ is made up.
publisher: 示例汽车检测中心
publisher_en: Sample Vehicle Test Centre
base_url: https://example.org/
address: 示例市示例区检测路 1 号
telephone: 010-0000 0000
letterhead: images/sample-letterhead.png
marks: images/sample-mark-1.png; images/sample-mark-2.png
seal: images/sample-seal.png
certificate_note: 结果仅适用于所列产品。The result applies only to the product named here.
prepared_by: 示例核算组
reviewed_by: 示例审核组
approved_by: 示例技术委员会

# 示例内容：除 calcp/ 中的公开结果外，所有机构、企业、车型和数据均为虚构。
# Sample content: everything but the published results in calcp/ is made up.
publisher: 示例汽车检测中心
publisher_en: Sample Vehicle Test Centre
base_url: https://example.org/
seal: images/sample-seal.png
prepared_by: 示例核算组
reviewed_by: 示例审核组
approved_by: 示例技术委员会

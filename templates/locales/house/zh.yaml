# What a house adds to every standard's documents.
fact:
  issued_on: 签发日期
doc:
  scan: 扫码核验报告
  mark: 资质标志
  ending: —— 报告结束 ——
  notice:
    title: 声明
    # For a project without content/documents/notice.md.
    terms:
      validity: 本报告经本机构签发后有效，涂改、增删无效。
      scope: 本报告的结果只适用于报告所述的产品，并以报告所列的方法、系统边界和数据为限。
      data: 委托方对其所提供数据和资料的真实性、完整性负责。
      comparison: 方法、系统边界或因子不同的结果，不宜直接比较。
      copying: 未经本机构书面同意，不得部分复制本报告。引用结果时，请注明报告编号。
      objections: 对本报告如有异议，请向本机构书面提出。
    address: 机构地址
    telephone: 机构电话
    website: 网站
verify:
  before_issue: 这份报告印于签发之前，内容可能与签发的报告不同。请向发布机构索取已签发的报告。

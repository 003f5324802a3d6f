pack:
  title: 文件清单
  lead: 由{publisher}提供，仅供{maker}使用。各文件能否对外提供，见下面的说明。
  embargo: 发布时间为北京时间 {time}，在此之前不得公开。
  preview: 预览
  preview_notice: 预览，尚未签发，不得对外使用
  status:
    preview: 尚未签发。文件均为预览，不得对外使用。
    current: 已签发，编号 {numbers}。
    withdrawn: 已撤销，编号 {numbers}。不再提供文件，请停止使用此前收到的文件。
    expired: 已过期，编号 {numbers}。不再提供文件，请停止使用此前收到的文件。
  passing:
    anyone: 可以对外提供或公开。
    anyone_later: 到发布时间后，可以对外提供或公开。
    customer: 含贵方的保密数据，可以完整地提供给客户或核查机构。
    customer_later: 含贵方的保密数据；到发布时间后，可以完整地提供给客户或核查机构。
    nobody: 请勿对外提供。
  standard:
    cahi: C-AHI
    tyre: 轮胎
    green-design: 绿色设计
  file:
    report: 报告
    public_report: 报告公开版
    ledger: 计算台账
    next-star: 升星分析
    results: 结果确认单
    certificate: 证书
    statement: 碳足迹声明
    badge: 徽章
    label: 展厅标签
    card: 分享图片

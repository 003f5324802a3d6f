desk:
  name: 工作台
  to_board: 返回看板
  fixed_clock: 工作台的时钟固定在 {time}（北京时间），所有操作都按这个时间记录。
  stale_form: 打开本页之后，这个文件已被改动，所以没有保存。您填写的内容还在下面；再次保存会覆盖别处的改动。
  guard:
    foreign: 工作台只接受本机浏览器在它自己的页面上发出的请求。
    token: 请用启动工作台时显示的完整地址打开。
  menu:
    board: 看板
    files: 文件
    problems: 问题
    release: 发布
    settings: 设置
  refused:
    title: 未执行
    '404': 这里没有这一项。它可能已被改名或移除，也可能工作台重新启动过。
    '410': 这个文件生成之后，内容已有变动。请重新生成。
    '413': 上传的文件太大。一次最多 500 MB，备份最多 8 GB。
    '500': carbonpress 出现故障。详情见启动工作台的窗口。
    other: 无法处理这个请求（{code}）。
  column:
    tick: 选择
    result: 车型或产品
    verdict: 结果
    round: 发布批次
    maker: 企业
    stage: 阶段
    next: 下一步
    revised: 修订后将为
    number: 证书或报告编号
    due: 发布时间（北京时间）
    valid_until: 有效期至
    fingerprint: 数据指纹
    row: 所在位置
    signed_off: 确认与审批
    cell: 位置
    found: 单元格内容
    problem: 问题
    file: 文件
    place: 存放位置
    before: 现在
    after: 接收后
    figures: 变动
  action:
    approve: 记录确认或审批
    issue: 签发
    revise: 修订
    postpone: 推迟发布
    postpone_round: 推迟整个批次
    keep: 维持已签发结果
    withdraw: 撤销
    pack: 生成企业资料包
    preview: 打开预览
    build: 生成网站
    backup: 生成备份
    restore: 恢复
    trial: 检查
    receive: 接收
    confirm: 确认异常数值
    settings: 保存设置
  role:
    maker: 企业确认
    reviewer: 审核
    approver: 批准
  board:
    stops: 以下事项处理之前，无法生成网站
    will_stop: 以下事项到发布时间时会使网站无法生成
    choose: 到设置中选择
    all: 全部
    words: 名称或编号
    find: 筛选
    tick_all: 全选本页
    none: 没有符合条件的结果。
    pages: 页码
    empty: 还没有结果
    first:
      form: 下载空白的结果表，在 Excel 或 WPS 中填写，每行一辆车。
      drop: 把填好的表格、企业清单、试验记录和照片拖入“文件”页。
      issue: 回到看板，按每个结果的“下一步”办理。
    blank: 下载空白结果表
    to_files: 前往“文件”
    unbuilt: 网站需要重新生成并上传：上次生成之后，{ids} 有了新的状态。
    build_failed: '{time} 生成网站失败，网站仍是此前的样子。'
    why: 查看原因
  result:
    page: 查看网页
    revised_documents: 查看修订版预览件
    documents: 证书、报告和资料包
    claims: 结果取决于这些申报
    claims_lead: 不采信下列申报或留空项，结果就会不同；各项的分量见下面的警告。请先向企业索取证明材料，签发时须写明理由。
    history: 历史记录
    no_history: 还没有确认、审批或签发记录。
    void: 已失效
    evidence: 附件
    event:
      kept: 维持已签发结果
      issued: 签发
      postponed: 推迟至
      withdrawn: 撤销
      sealed: 加盖电子印章
    explained: 结果是怎样算出来的
    explained_lead: 按表格的当前内容计算，含保密数据。点击各行可展开。
  files:
    drop: 把文件拖到这里，或点击选择
    drop_hint: 结果表、企业清单、试验记录和照片，可一次多个。先看到问题和影响，再决定是否接收。
    forms: 空白表格
    english_form: 企业清单（英文版）
    to_translate: 待译词表
    other_forms: 其他表格
    new_round: 新的发布批次
    new_round_lead: 一个批次是一篇带发布时间的文章。在结果表的“发布批次”列填上它的名称，这些结果就会到时一起发布。
    round_name: 批次名称
    write: 撰写
    present: 现有文件
    present_lead: 表格中引用文件时，照下面的名称填写。也可以直接用 Excel 打开并保存，文件夹是
    edit: 编辑
    remove: 移除
    text: 内容
    text_hint: '段落之间空一行。以 ## 开头的一行是小标题。'
    earlier: 被替换的文件
    earlier_lead: 要恢复某个文件，下载后重新拖入即可。全部旧文件都在
  form:
    results: 测评结果表
    makers: 生产者信息表
    inventory: 企业清单（附录 AA）
    factors: 发布机构因子
    tyre: 轮胎
    glossary: 中英对照表
    tyre-inventory: 轮胎清单
    green-design: 绿色设计评价
    green-design-checks: 绿色设计检查项
    green-design-parts: 绿色设计零部件
    green-design-inventory: 绿色设计清单
    calcp: CALCP 车型
    calcp-inventory: CALCP 清单
    calcp-volumes: CALCP 产量
    calcp-scenarios: CALCP 车队情景
    calcp-fleet: CALCP 车队输入
  folder:
    top: 内容文件夹
    vehicles: 测评结果
    makers: 生产者信息
    glossary: 中英对照表
    inventories: 企业清单
    logs: 试验记录
    images: 图片
    rounds: 发布批次
    pages: 网站页面
    files: 文章附件
    factors: 发布机构因子
    regions: 各省电力
    editions: 规程版本
    tyres: 轮胎
    green-design: 绿色设计
    confirmed: 已核实的数值
    fonts: 字体
  problems:
    counts: 错误 {errors} 条，警告 {warnings} 条
    error: 错误
    warning: 警告
    line: 第 {line} 行
    row: 第 {row} 行
    whole: 整个文件
    empty: （空）
    more: 另有 {count} 条未列出。
    marked: 下载标注副本
    stop: 内容中有 {count} 条错误。改正之前，有关的结果不能办理，也不能生成网站。
    see: 查看问题
    lead: 错误必须改正；警告请核实。
    whole_table: 标注副本含有整张表格，只能发给可以看到所有行的人。
    ignore_columns: 忽略无法识别的列…
    none: 没有发现问题。
    notes: 提示
    checking: 仍在检查是否泄密、字体是否缺字。
  trial:
    title: 接收前请核对
    removal: 移除前请核对
    lead: 还没有任何改动。请先看下面的问题和影响。
    adds: 新增 {name}
    replaces: 替换 {name}
    leave_out: 不接收这个文件
    effects: 会有变动的结果：{count} 个
    unread: 还没有哪一行用到这个文件，所以它未经检查。请在结果表的“清单文件”或相应的记录列中填写：{name}
    gone: 不再有这个结果
    same: 与现有文件相同，无须改动。
    has_errors: 有错误。建议把标注副本退回填表人。若仍要接收，改正之前有关的结果不能办理，也不能生成网站。异常但属实的数值，接收后可在该结果的页面上确认。
    kept: 被替换或移除的文件会保留，可在“文件”页下载。
    accept_anyway: 仍要接收
    article:
      live: 文章《{title}》会在下次生成网站时公开。
      embargoed: 文章《{title}》将于 {time}（北京时间）起公开。
      draft: 文章《{title}》是草稿，不会公开。
    loses: 有 {count} 个结果的行会消失。如果这是另一批结果，请在“存放位置”中改选“新增”。
    repeats: 这张表只含原有表格中的一部分行。如要更正这些行，请在“文件”页下载原表，改好后整张拖入。如果其余的行确实不要了，请在上面的“存放位置”中改选“替换”。
    beside: 已经有 {other}。新文件可能来自另一家企业，或缺少其中的一些行，所以另存为 {name}。如果它就是用来替换的，请在上面的“存放位置”中改选“替换”。
    address: 我确认更改网站地址。已签发证书上的二维码无法更改，所以旧地址（如 {url}）必须一直能够打开。
  screen:
    came_out: '{names} 的发布时间已过，但本机最近生成的网站上没有它。读者是否见过它，决定了公开的签发记录怎样写。'
    restored: 本项目是从备份恢复的，备份之后可能还签发过其他结果。请先查询线上网站，以免同一个编号发出两次，或旧证书重新上线。
    no_site: 网站从未上线
    ask_online: 查询线上网站
    not_uploaded: 它从未上线
    passed_over: 以下结果现在不能这样办理
    for_good: 不能撤回的部分
    cancel: 取消
    go_on: 继续
    not_yet: 现在还不能签发：{reason}
    was: 原为 {result}
    number_only: 下次生成网站时只公开编号
    at_once: 下次生成网站时即公开
    reason: 理由（会在这个结果的网页上公开）
    reason_private: 原因（不公开）
    reason_optional: 理由（可不填；会在这个结果的网页上公开）
    passphrase: 签名密钥的口令
    passphrase_hint: 用于 {key}，仅用这一次，不会保存。
    unsigned: 启动工作台时没有指定签名密钥，所以文件不带数字签名。
    new_time: 新的发布时间（北京时间）
    until: 推迟到 {time}（北京时间），距今 {days} 天。
  for_good:
    approve: 记录只增不删。这是记录，不是登录：工作台不核实身份，请只为本人或凭本人的签字填写。
    issue: 结果、编号、二维码地址和 PDF 文件即被固定，此后改表格也不会变。编号永不再用。公开之后只能修订或撤销，两者都会留在公开的历史记录中。
    revise: 新版本公开时，原证书和报告即被替代，扫描其二维码会看到这一点。新的结果、编号和 PDF 文件即被固定。如果原版本公开过，修订及其理由会一直留在公开的历史记录中。
    postpone: 此后改表格或批次的时间，都不会使它提前；要提前只能修订。如果它已经公开，下次生成网站时会被撤下，但读者已经看到的无法收回。
    postpone_round: 批次的文章和填写了该批次的所有结果都等到新的时间。此后改文件不会使它们提前。已随本批次公开的内容，下次生成网站时会被撤下。本批次之前公开的版本仍然保留。
    keep: 网站将显示签发时的结果，而不是表格现在的内容。在修订、推迟或撤销之前，已签发的结果一直有效，即使表格再有改动。如果该行此后改为草稿，或不再公开报告，生成网站时会再次询问。
    withdraw: 这个编号的证书和报告永久作废。结果只能通过修订、以新编号恢复。如果它公开过，其页面会保留，并注明已撤销和理由。
  approve:
    lead: 记录针对的是上面的数据指纹，请与确认单上的核对。此后数据如有改动，记录即失效。
    role: 环节
    opinion: 意见
    agrees: 同意
    objects: 有异议
    by: 姓名
    file: 附件，如签字的确认单（可不填）
    note: 备注（可不填，不公开）
  release:
    lead:
      preview: 查看网站在某一时刻的样子。只在这台电脑上显示，不会发布任何内容。
      build: 生成此刻可以公开的全部内容。每次签发、修订、撤销之后，以及到了发布时间，都要重新生成并上传。
      postpone_round: 一步推迟一个批次的文章和全部结果。
      pack: 一家企业的证书、报告、徽章和标签。未签发的结果附带预览件和结果确认单。
      backup: 一个文件，含全部内容、登记簿和档案，属保密资料。在另一台电脑的空文件夹中启动工作台，即可用它恢复。
    would: 如果现在生成网站：
    at: 时间（北京时间；不填为现在）
    unissued: 同时显示尚未签发的结果
    strict: 有警告时也停止
    all_makers: 所有企业（每家一个）
    lately: 本次启动以来的操作
  settings:
    welcome: 建立您的项目
    welcome_lead: 只有前两项必填，以后都可以修改。项目会保存在
    more: 更多设置
    without: 不再使用
    notice: 编辑报告的声明
    notice_en: 编辑英文声明
    as_text: 以文本方式编辑全部设置
    restore: 或者，从备份恢复
    backup_file: 工作台生成的备份文件（.zip）
    choose_again: 还没有保存。请重新选择标志和印章的图片。
  setting:
    publisher: 发布机构名称
    base_url: 网站地址
    logo: 标志
    seal: 印章
    letterhead: 信头
    marks: 资质标志
    address: 机构地址
    telephone: 机构电话
    certificate_note: 证书附注
    document_stylesheet: 文件样式表
    publish: 发布范围
    require_approval: 签发前须经审核和批准
    title: 网站名称
    publisher_en: 发布机构英文名称
    slogan: 首页标语
    colour: 主题色
    icp: ICP 备案号
    police_record: 公安备案号
    valid_months: 有效月数
    ignore_columns: 忽略列
    certificate_no: 证书编号格式
    report_no: 报告编号格式
    approved_by: 证书签发人
    not_secret: 非保密文字
    font: 字体
    timestamp_url: 时间戳服务
  publish:
    issued-only: 只发布已签发的结果
    all: 未签发的结果也照表格发布
    unset: 未选择
  hint:
    publisher: 印在每个页面和每份文件上。
    base_url: 如 https://example.org/ratings/。它会写入证书的二维码，签发后不宜再改。
    logo: PNG 或 JPEG，用于网站、证书和报告。
    seal: PNG 或 JPEG，用于证书和报告封面；透明底最好。
    publish: 签发过结果之后，必须作出选择才能生成网站。
    require_approval: 须有一位审核人和另一位批准人，报告上印出他们的姓名和日期。
    colour: '如 #0b6b4f'
    valid_months: 不填则长期有效。
    ignore_columns: 与发布内容无关的表头，多个用分号隔开
    certificate_no: 如 C-{{year}}-{{seq:04}}
    report_no: 如 R-{{year}}-{{seq:04}}
    approved_by: 会公开。
    letterhead: 横幅图片，印在证书和报告封面的顶部，代替标志。
    marks: 如 CMA、CNAS，最多五个。每份证书和报告都会印上。
    address: 印在报告的声明页。
    telephone: 印在报告的声明页。
    certificate_note: 印在证书底部的一句话。
    document_stylesheet: 用于 PDF 的 CSS 文件，如 documents/our.css。请先在“文件”页添加。
    not_secret: 泄密检查不再查找这些文字，多个用分号隔开。
    font: 用于 PDF，如 fonts/ours.otf，请先在“文件”页添加。不填则用默认字体。
    timestamp_url: 它的网址，用于带数字签名的文件。
  job:
    under_way: 正在进行
    done: 已完成
    may_leave: 关闭本页不会中断。结果可在“发布”页底部找到。
    back: 返回重看
    build_next: 网站要重新生成并上传之后才会改变。也请生成一份新的备份。
    to_release: 前往“发布”
    added: 已新增
    replaced: 已替换，原文件已保留
    removed: 已移除，原文件已保留
    restored: 已恢复 {count} 个文件。
    backed_up: 备份含 {count} 个文件。它属保密资料，请下载并存放到另一台设备上。
    built: 这是 {time}（北京时间）的网站，全部可以公开。上传时请整体替换服务器上的旧文件，不要只覆盖，否则已撤销的证书会留在上面。
    confidential: 资料包属保密资料，只能发给对应的企业。
    no_packs: 没有可以打包的结果。
    files: '{count} 个文件'
    built_ahead: 时钟是固定的。如果那个时间还没到，这个网站可能含有尚不能公开的结果，请勿上传。
  download:
    build: 下载网站
    pack: 下载资料包
    backup: 下载备份
  round:
    title: 标题
    text: 正文
    draft: 草稿：即使到了时间，文章和它的结果也不发布
  confirm:
    lead: 只勾选已对照原始记录核实的数值。审核人会看到这项确认；数值如有改动，会再次提示。
    by: 核实人
    do: 确认勾选的数值无误
previewing:
  title: 内容中的问题
  no_page: 无法显示此页面
  errors: 存在错误，网站无法生成
  old: 当前显示的是出错前的页面。改正并保存后，页面会自动更新。
  mend: 改正并保存后，页面会自动更新。
  warnings: 警告：{count} 条

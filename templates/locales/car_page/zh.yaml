merits:
  verdict: 评语
  title: 优势与不足
  strengths: 优势
  weaknesses: 不足
  note: 由分项得分得出：{strong} 分及以上为优势，低于 {weak} 分为不足。
  scored: "{words}（{score} 分）"
  strong: "{item}得分较高"
  weak: "{item}得分偏低"
  warmup: 乘员舱升温较慢
family:
  title: 其他配置与年款
  replaced: 本车型已换代，不再参与排名。新一代车型：
  covers: 本评价同时适用于：
  replaces: 前代车型：
share:
  embed: 把徽章放到您的网站
  embed_note: 复制下面的 HTML。评价更正或撤销后，徽章会随之更新。
model_year: "{year} 款"
photo_credit: 图片来源：{credit}
earlier:
  question: 持有旧的证书或报告？请核对编号。
  superseded_on: 已被替代（{day}），不再有效。

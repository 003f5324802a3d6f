previewing:
  title: 内容中的问题
  no_page: 无法显示此页面
  errors: 存在错误，网站无法生成
  old: 当前显示的是出错前的页面。改正并保存后，页面会自动更新。
  mend: 改正并保存后，页面会自动更新。
  warnings: 警告：{count} 条

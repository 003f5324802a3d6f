# Reasons that the system or pydantic gives, by their codes. One that is not here stays in English.
errno:EACCES: 没有权限
errno:EADDRINUSE: 地址已被占用
errno:EADDRNOTAVAIL: 地址不可用
errno:EBUSY: 设备或资源正被占用
errno:ECONNREFUSED: 连接被拒绝
errno:ECONNRESET: 连接被对方重置
errno:EDQUOT: 超出磁盘配额
errno:EEXIST: 文件已存在
errno:EFBIG: 文件过大
errno:EHOSTUNREACH: 无法连接到主机
errno:EINVAL: 参数无效
errno:EIO: 读写错误
errno:EISDIR: 这是一个文件夹
errno:ELOOP: 符号链接的层数过多
errno:EMFILE: 打开的文件过多
errno:ENAMETOOLONG: 文件名过长
errno:ENETUNREACH: 网络不可用
errno:ENOENT: 没有此文件或文件夹
errno:ENOMEM: 内存不足
errno:ENOSPC: 磁盘空间不足
errno:ENOTDIR: 这不是文件夹
errno:ENOTEMPTY: 文件夹不是空的
errno:EPERM: 不允许此操作
errno:EROFS: 文件系统是只读的
errno:ESTALE: 网络文件已失效
errno:ETIMEDOUT: 连接超时
errno:EXDEV: 不能跨磁盘链接或移动
pydantic:bool_parsing: 应为 true 或 false
pydantic:bool_type: 应为 true 或 false
pydantic:dataclass_type: 应为若干行“名称：值”
pydantic:decimal_parsing: 应为一个数字
pydantic:decimal_type: 应为一个数字
pydantic:dict_type: 应为若干行“名称：值”
pydantic:enum: 应为以下之一：{expected}
pydantic:extra_forbidden: 不能有此项
pydantic:finite_number: 应为有限的数字
pydantic:frozen_set_type: 应为一个列表
pydantic:greater_than: 应大于 {gt}
pydantic:greater_than_equal: 应不小于 {ge}
pydantic:int_parsing: 应为整数
pydantic:int_type: 应为整数
pydantic:less_than: 应小于 {lt}
pydantic:less_than_equal: 应不大于 {le}
pydantic:list_type: 应为一个列表
pydantic:literal_error: 应为以下之一：{expected}
pydantic:missing: 缺少此项
pydantic:model_type: 应为若干行“名称：值”
pydantic:string_too_long: 应至多有 {max_length} 个字符
pydantic:string_too_short: 应至少有 {min_length} 个字符
pydantic:string_type: 应为文字
pydantic:too_long: 应至多有 {max_length} 项
pydantic:too_short: 应至少有 {min_length} 项
pydantic:tuple_type: 应为一个列表
pydantic:value_error: "{error}"

? "{name} can be changed, but not removed"
: "{name} 可以修改，但不能删除"
? "{reason} ({hint})"
: "{reason}（{hint}）"
the edition has no figure at {path}: 本版本中没有 {path} 这个数值
found "{found}"; expected one of {known}: 填的是“{found}”；应为以下之一：{known}
every car is scored on carbon, so give it a weight: 每辆车都要评价碳足迹，请给 carbon 一个权重
? '"{key}" has a weight but is not under `items`; there are: {known}'
: “{key}”有权重，但 `items` 中没有这个项目；现有：{known}
? '"{key}" has no scale for {name}; add one under {scales}'
: “{key}”的指标 {name} 没有评分表；请写在 {scales} 之下
each point is [measured value, score], and a score is 0 to 100: 每个点写作 [测量值, 得分]，得分为 0 至 100
the points look swapped; write each as [measured value, score]: 各点似乎写反了；每个点应写作 [测量值, 得分]
the scores fall and then rise again; look for a mistyped one: 得分先降后升；请检查是否有笔误
? '{name} counts in both "{other}" and "{key}"; drop one of them'
: "{name} 在“{other}”和“{key}”中重复计分；请去掉其中一项"
carbon is scored on the footprint alone, and no other item is: carbon 只按碳足迹评分，其他项目不能按碳足迹评分
no powertrain is scored on this item; give it a weight under `groups`: 没有哪种动力类型评价此项目；请在 `groups` 中给它权重
expected a key of small letters, digits and _, such as charging_pct: 键名应由小写字母、数字和 _ 组成，如 charging_pct
? '"{key}" already means something else; choose another key'
: “{key}”已有其他含义；请换一个键名
? '{key} is already a column in "{unit}"; use that unit, or another key'
: 已有 {key} 列，单位为“{unit}”；请用这个单位，或换一个键名
? '"{name}" is already a header of {other}; choose another Chinese name'
: “{name}”已是 {other} 列的表头；请换一个中文名称
? '"{found}" is no column of figures'
: “{found}”不是数值列
expected a range for all, and any others for bev, phev or fuel: 应给出 all 的范围；其余范围只能是 bev、phev 或 fuel 的
? '"{name}" is already a name of the row {other}'
: “{name}”已是 {other} 这一行的名称
a fuel needs a row in both fuel_supply and fuel_combustion: 一种燃料须在 fuel_supply 和 fuel_combustion 中各有一行
expected a row of `materials`, with a share for bev, phev and fuel: 应为 `materials` 中的一行，并给出 bev、phev 和 fuel 的占比
edition {id} does not score {name}, so either this cell should be empty or the row's edition (规程版本) is wrong: 版本 {id} 不评价{name}：此格应留空，或者本行的规程版本有误
found {found}; if that is possible, give {name} `limits` in the edition: 填的是 {found}；如果确有可能，请在版本文件的 `limits` 中给出 {name} 的范围

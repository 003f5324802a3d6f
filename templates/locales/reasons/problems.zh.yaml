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

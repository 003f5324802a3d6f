the sheet of results of {name}: "{name} 的结果确认单"

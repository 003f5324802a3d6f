a time with its seconds, like 23:50:00: 带秒的时间，如 23:50:00
? "the time jumps from {before} to {after} s; keep the rows in the logger's order, and put the unit of its time in the header"
: 时间从 {before} s 跳到了 {after} s；请保持记录仪的行序，并在表头写明时间的单位
? "by its clock the whole log lasts {found} s. If the times are Excel's days, format them as h:mm:ss and save again; or else put their unit in the header"
: "按其时间列，整份记录只有 {found} 秒。如果时间是 Excel 的日期序列值，请将其格式设为 `h:mm:ss` 后重新保存；否则请在表头中注明时间的单位"
? "by the log's clock the cabin warms by {rise} ℃ in {found} s, which is too fast to be real. 9:01 is read as minutes and seconds, so write 9:01:00; or else put the unit of the time in the header"
: "按记录的时间列，乘员舱在 {found} 秒内升温 {rise} ℃，快得不可能。9:01 会被读作分和秒，请写成 9:01:00；否则请在表头中注明时间的单位"
? "{name} goes from {before} to {found}, {second} s in, which is too fast to be real; check the sensor, and repeat the test"
: 第 {second} s 时 {name} 从 {before} 变为 {found}，实际不可能变化这么快；请检查传感器后重新试验
"its speed falls by {found} km/h and rises again": 车速下降 {found} km/h 后又回升
? "the pedal reads {found}% {second} s in, but about {usual}% at this point of the other launches"
: 第 {second} s 时踏板位置为 {found}%，而其他各次起步在同一时刻约为 {usual}%
"{name} changes by only {found} ℃ in launches {span}, as if it froze": 第 {span} 次起步期间 {name} 只变化了 {found} ℃，传感器可能已卡住
? "the disc's two readings are {found} ℃ apart {second} s in; up to {most} is usual"
: 第 {second} s 时刹车盘近端与远端温度相差 {found} ℃，通常不超过 {most}
"{reason}. Check both sensors, and repeat the test": "{reason}。请检查两个传感器后重新试验"
? "found {found} km/h; the log must start and end at rest, or distance is missing from it. Send the whole log"
: 车速为 {found} km/h；记录的开头和结尾都必须是静止状态，否则会漏计里程。请提供完整的记录
"the log goes on for {found} s with no speed, as if its sensor died here": 此后的 {found} s 记录都没有车速，传感器可能在此处失效
? "found {found} km/h {second} s in, which is stuck, or is not the {expected} km/h of a highway test; check the sensor, and repeat the test"
: 第 {second} s 时车速为 {found} km/h，信号已卡住，或不是高速试验的 {expected} km/h；请检查传感器后重新试验
? "its first cycle is not the WLTC: the car moves for {moving} s, at up to {top} km/h. Check that this is the log of that test, and its unit"
: 第一个循环不是 WLTC：行驶了 {moving} s，最高车速为 {top} km/h。请确认这是该项试验的记录，并检查单位
? "found {found} km/h, but {expected} at this point of the first cycle ({other}); each WLTC repeats the first. Check the sensor, and repeat the test"
: 车速为 {found} km/h，而第一个循环的同一时刻（{other}）为 {expected}；各个 WLTC 循环应当相同。请检查传感器后重新试验
? "this cycle covers {found} km, but one WLTC is {expected} km in {seconds} s"
: 此循环行驶了 {found} km，而一个 WLTC 循环是 {seconds} s、{expected} km
"{reason}; check that this is the log of that test, and its unit": "{reason}；请确认这是该项试验的记录，并检查单位"
? "this cycle's fuel and battery give at most {found}% of the energy that it needs; check both meters, and the units"
: 此循环的燃料和电池至多只能提供所需能量的 {found}%；请检查两项测量及其单位
? "the cabin starts at {found} ℃; after the soak, {least} to {most} is usual"
: 乘员舱起始温度为 {found} ℃；浸车后通常为 {least} 至 {most}
? "the cabin has no reading for {found} s before this one; send the whole log, and put the unit of its time in the header"
: 此读数之前有 {found} s 没有乘员舱温度；请提供完整的记录，并在表头写明时间的单位
"the cabin's reading does not change for {found} s, as if its sensor froze": 乘员舱温度连续 {found} s 不变，传感器可能已卡住
